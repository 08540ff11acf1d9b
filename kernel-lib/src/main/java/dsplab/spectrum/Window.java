package dsplab.spectrum;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.sqrt;

import dsplab.internal.Numbers;
import dsplab.internal.Require;
import dsplab.signal.Signal;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.function.Sinc;

/**
 * A taper w(n), for spectra and for FIR design. Every window is symmetric, with N − 1 in the
 * denominator: its formula is in t = (2n − (N − 1)) / (N − 1), which runs from −1 to 1.
 */
public final class Window {
  /** w = 1: no taper. */
  public static final Window RECTANGULAR = new Window("rectangular", t -> 1);

  /** w = 1 − |t|, zero at both ends; also called Bartlett's window. */
  public static final Window TRIANGULAR = new Window("triangular", t -> 1 - t);

  /** w = 0.5 + 0.5cos(πt); the textbook's "Hanning". */
  public static final Window HANN = new Window("Hann", t -> 0.5 + 0.5 * cos(PI * t));

  /** w = 0.54 + 0.46cos(πt). */
  public static final Window HAMMING = new Window("Hamming", t -> 0.54 + 0.46 * cos(PI * t));

  /** w = 0.42 + 0.5cos(πt) + 0.08cos(2πt). */
  public static final Window BLACKMAN =
      new Window("Blackman", t -> 0.42 + 0.08 * cos(2 * PI * t) + 0.5 * cos(PI * t));

  /** w = sin(πt) / (πt). */
  public static final Window LANCZOS = new Window("Lanczos", new Sinc(true)::value);

  private static final int LARGEST_BETA = 700;

  private final String name;
  private final double parameter;
  private final DoubleUnaryOperator rightHalf;

  private Window(String name, DoubleUnaryOperator rightHalf) {
    this(name, 0, rightHalf);
  }

  private Window(String name, double parameter, DoubleUnaryOperator rightHalf) {
    this.name = name;
    this.parameter = parameter;
    this.rightHalf = rightHalf;
  }

  /** w = I₀(β√(1 − t²)) / I₀(β). A larger β, from 0 to 700, gives lower sidelobes. */
  public static Window kaiser(double beta) {
    Require.that(
        beta >= 0 && beta <= LARGEST_BETA,
        "Kaiser's beta is %s, but must be from 0 to %s; 2 to 12 is usual.",
        beta,
        LARGEST_BETA);
    double centre = besselI0(beta);
    return new Window(
        "Kaiser (β = " + Numbers.format(beta) + ")",
        beta,
        t -> besselI0(beta * sqrt(1 - t * t)) / centre);
  }

  /** Flat, with cosine ends that take up this fraction of it: 0 is rectangular and 1 is Hann. */
  public static Window tukey(double taperedFraction) {
    Require.that(
        taperedFraction >= 0 && taperedFraction <= 1,
        "Tukey's tapered fraction is %s, but must be from 0 to 1.",
        taperedFraction);
    double flat = 1 - taperedFraction;
    return new Window(
        "Tukey (α = " + Numbers.format(taperedFraction) + ")",
        taperedFraction,
        t -> t <= flat ? 1 : 0.5 + 0.5 * cos(PI * (t - flat) / taperedFraction));
  }

  /** w(0) … w(N − 1), named after the window. A window of one sample is 1. */
  public Signal samples(int length) {
    double span = length - 1;
    return Signal.from(length, n -> span == 0 ? 1 : weight(abs(2.0 * n - span) / span))
        .named(toString());
  }

  /** x(n)·w(n), with the window stretched over the whole signal. */
  public Signal apply(Signal x) {
    return Require.given("The signal", x).multiply(samples(x.length()).startingAt(x.firstIndex()));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Window that && name.equals(that.name) && parameter == that.parameter;
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  /** Its name, such as "Hamming" or "Kaiser (β = 5.6533)". */
  @Override
  public String toString() {
    return name;
  }

  private double weight(double t) {
    return Math.max(0, rightHalf.applyAsDouble(t));
  }

  /** I₀(x) = Σ ((x/2)ᵏ / k!)². Hipparchus has the Bessel function J, but not I. */
  private static double besselI0(double x) {
    double sum = 1;
    double term = 1;
    for (int k = 1; term > 1e-17 * sum; k++) {
      term *= x * x / (4.0 * k * k);
      sum += term;
    }
    return sum;
  }
}
