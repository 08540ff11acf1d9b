package dsplab.ztransform;

import dsplab.internal.Polynomials;
import dsplab.internal.Require;
import dsplab.signal.Signal;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The inner loops of filtering. Each keeps what it needs of one block for the next. */
final class BlockFilters {
  private BlockFilters() {}

  static UnaryOperator<double[]> of(double[] b, double[] a) {
    if (b.length <= 3 && a.length <= 3) {
      return new Biquad(Arrays.copyOf(b, 3), Arrays.copyOf(a, 3));
    }
    Feedforward zeros = new Feedforward(b);
    Feedback poles = new Feedback(a);
    return a.length == 1 ? zeros : x -> poles.apply(zeros.apply(x));
  }

  private static void requireFinite(double output) {
    Require.that(
        Double.isFinite(output),
        "The output overflows: the system is unstable. Look at stability() and at the signs in a,"
            + " or ask for fewer samples.");
  }

  /** A dying output would linger among the subnormal numbers, where arithmetic is far slower. */
  private static double flushed(double value) {
    return Math.abs(value) < Double.MIN_NORMAL ? 0 : value;
  }

  /** A second-order section in transposed direct form II. */
  private static final class Biquad implements UnaryOperator<double[]> {
    private final double[] b;
    private final double[] a;
    private final double[] state = new double[2];

    Biquad(double[] b, double[] a) {
      this.b = b;
      this.a = a;
    }

    @Override
    public double[] apply(double[] samples) {
      double b0 = b[0];
      double b1 = b[1];
      double b2 = b[2];
      double a1 = a[1];
      double a2 = a[2];
      double s1 = state[0];
      double s2 = state[1];
      for (int n = 0; n < samples.length; n++) {
        double x = samples[n];
        double y = flushed(b0 * x + s1);
        s1 = b1 * x + s2 - a1 * y;
        s2 = b2 * x - a2 * y;
        samples[n] = y;
      }
      requireFinite(samples[samples.length - 1]);
      state[0] = s1;
      state[1] = s2;
      return samples;
    }
  }

  /** Convolution, whose tail past the end of a block is added to the next. */
  private static final class Feedforward implements UnaryOperator<double[]> {
    private final Signal taps;
    private double[] tail = {};

    Feedforward(double[] b) {
      taps = Signal.of(b);
    }

    @Override
    public double[] apply(double[] x) {
      double[] y = Polynomials.add(Signal.of(x).convolve(taps).toArray(), tail);
      tail = Arrays.copyOfRange(y, x.length, y.length);
      return Arrays.copyOf(y, x.length);
    }
  }

  /** y(n) = x(n) − Σ aₖy(n − k), skipping the zeros that make up most of an echo's a. */
  private static final class Feedback implements UnaryOperator<double[]> {
    private final double[] a;
    private final int[] delays;
    private double[] past;

    Feedback(double[] a) {
      this.a = a;
      delays = IntStream.range(1, a.length).filter(k -> a[k] != 0).toArray();
      past = new double[a.length - 1];
    }

    @Override
    public double[] apply(double[] x) {
      int order = past.length;
      double[] y = Arrays.copyOf(past, order + x.length);
      for (int n = order; n < y.length; n++) {
        double sum = x[n - order];
        for (int k : delays) {
          sum -= a[k] * y[n - k];
        }
        if (!Double.isFinite(sum)) {
          requireFinite(sum);
        }
        y[n] = flushed(sum);
      }
      past = Arrays.copyOfRange(y, x.length, y.length);
      return Arrays.copyOfRange(y, order, y.length);
    }
  }
}
