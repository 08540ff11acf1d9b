package dsplab.coding;

import dsplab.internal.Require;
import dsplab.signal.Signal;
import org.jtransforms.dct.DoubleDCT_1D;

/**
 * The discrete cosine transform (type II), scaled to keep energy: X(k) = c(k)·Σ x(n)·cos(π(n +
 * ½)k/N), with c(0) = √(1/N) and c(k) = √(2/N) otherwise.
 */
public final class Dct {
  private static final int LONGEST = 1 << 24;

  private Dct() {}

  /** The N coefficients of N samples, for any N. Coefficient k lies at k·fs / 2N. */
  public static double[] of(Signal x) {
    double[] values = Require.given("The signal", x).toArray();
    plan(values.length).forward(values, true);
    return values;
  }

  /** x(n) = Σ c(k)·X(k)·cos(π(n + ½)k/N). */
  public static Signal inverse(double... coefficients) {
    double[] values = Require.finite("The coefficients X", coefficients).clone();
    plan(values.length).inverse(values, true);
    return Signal.of(values);
  }

  /** The cosine that coefficient k measures, c(k)·cos(π(n + ½)k/N). Its energy is 1. */
  public static Signal basis(int k, int length) {
    Require.between("k", k, 0, Require.between("The length", length, 1, LONGEST) - 1);
    double scale = Math.sqrt((k == 0 ? 1.0 : 2.0) / length);
    return Signal.from(length, n -> scale * Math.cos(Math.PI * (n + 0.5) * k / length))
        .named("k = " + k);
  }

  /** The sums of {@link #of} written out, for up to 16 samples. */
  public static DctSteps steps(Signal x) {
    return new DctSteps(x);
  }

  private static DoubleDCT_1D plan(int length) {
    return new DoubleDCT_1D(Require.between("The length", length, 1, LONGEST));
  }
}
