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
      return new Cascade(new double[][] {Forms.row(Stage.of(b, a))});
    }
    Feedforward zeros = new Feedforward(b);
    Feedback poles = new Feedback(a);
    return a.length == 1 ? zeros : x -> poles.apply(zeros.apply(x));
  }

  /** For sections given as rows b₀, b₁, b₂, 1, a₁, a₂. */
  static UnaryOperator<double[]> cascade(double[][] rows) {
    return new Cascade(rows);
  }

  private static void requireFinite(double output) {
    if (!Double.isFinite(output)) {
      throw Require.refusal(
          "The output overflows: the system is unstable. Look at stability() and at the signs in a,"
              + " or ask for fewer samples.");
    }
  }

  /** A dying output would linger among the subnormal numbers, where arithmetic is far slower. */
  private static double flushed(double value) {
    return Math.abs(value) < Double.MIN_NORMAL ? 0 : value;
  }

  /**
   * Second-order sections in transposed direct form II. They run two at a time, so that the
   * processor works on one while the other waits for its last output.
   */
  private static final class Cascade implements UnaryOperator<double[]> {
    private static final int CHUNK = 512;
    private static final double[] WIRE = {1, 0, 0, 1, 0, 0};

    private final double[][] rows;
    private final double[] state;

    Cascade(double[][] rows) {
      this.rows = rows;
      state = new double[2 * rows.length + 2];
    }

    @Override
    public double[] apply(double[] samples) {
      for (int from = 0; from < samples.length; from += CHUNK) {
        int to = Math.min(samples.length, from + CHUNK);
        for (int s = 0; s < rows.length; s += 2) {
          runPair(rows[s], s + 1 < rows.length ? rows[s + 1] : WIRE, 2 * s, samples, from, to);
        }
        requireFinite(samples[to - 1]);
      }
      return samples;
    }

    private void runPair(double[] p, double[] q, int at, double[] samples, int from, int to) {
      double p1 = flushed(state[at]);
      double p2 = flushed(state[at + 1]);
      double q1 = flushed(state[at + 2]);
      double q2 = flushed(state[at + 3]);
      for (int n = from; n < to; n++) {
        double x = samples[n];
        double between = p[0] * x + p1;
        p1 = p[1] * x + p2 - p[4] * between;
        p2 = p[2] * x - p[5] * between;
        double y = q[0] * between + q1;
        q1 = q[1] * between + q2 - q[4] * y;
        q2 = q[2] * between - q[5] * y;
        samples[n] = y;
      }
      state[at] = p1;
      state[at + 1] = p2;
      state[at + 2] = q1;
      state[at + 3] = q2;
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
        requireFinite(sum);
        y[n] = flushed(sum);
      }
      past = Arrays.copyOfRange(y, x.length, y.length);
      return Arrays.copyOfRange(y, order, y.length);
    }
  }
}
