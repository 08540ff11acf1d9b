package dsplab.coding;

import dsplab.internal.Numbers;
import dsplab.internal.Require;
import java.util.function.DoubleUnaryOperator;

/** A smooth curve that stretches quiet samples before they are quantized, and its inverse. */
public final class Compander {
  private final String name;
  private final DoubleUnaryOperator compress;
  private final DoubleUnaryOperator expand;

  private Compander(String name, DoubleUnaryOperator compress, DoubleUnaryOperator expand) {
    this.name = name;
    this.compress = compress;
    this.expand = expand;
  }

  /** |y| = ln(1 + µ|x|) / ln(1 + µ). Telephones use µ = 255. */
  public static Compander muLaw(double mu) {
    double top = Math.log1p(Require.positive("µ", mu));
    return new Compander(
        "µ-law (µ = " + Numbers.format(mu) + ")",
        x -> Math.log1p(mu * x) / top,
        y -> Math.expm1(y * top) / mu);
  }

  /** |y| = A|x| / (1 + ln A) up to 1/A, then (1 + ln A|x|) / (1 + ln A). Telephones use 87.6. */
  public static Compander aLaw(double a) {
    Require.that(Require.finite("A", a) >= 1, "A is %s, but must be 1 or more. Try 87.6.", a);
    double top = 1 + Math.log(a);
    return new Compander(
        "A-law (A = " + Numbers.format(a) + ")",
        x -> (a * x < 1 ? a * x : 1 + Math.log(a * x)) / top,
        y -> (y * top < 1 ? y * top : Math.exp(y * top - 1)) / a);
  }

  /** The curve at a sample within ±1. It keeps the sign. */
  public double compress(double x) {
    return odd(compress, x);
  }

  /** The inverse of {@link #compress}. */
  public double expand(double y) {
    return odd(expand, y);
  }

  @Override
  public String toString() {
    return name;
  }

  private static double odd(DoubleUnaryOperator curve, double value) {
    if (!(Math.abs(value) <= 1)) {
      throw Require.refusal(
          "The sample is %s, but must lie within ±1. Divide it by the full scale first.", value);
    }
    return Math.copySign(Math.min(1, curve.applyAsDouble(Math.abs(value))), value);
  }
}
