package dsplab.ztransform;

import dsplab.internal.Numbers;
import dsplab.internal.Polynomials;
import dsplab.internal.Require;
import java.util.List;
import org.hipparchus.complex.Complex;

/** N(z⁻¹) / Π (1 − pz⁻¹), with a numerator kept so exactly that the algebra loses nothing. */
record Ratio(WidePolynomial numerator, List<Complex> poles) {
  /** The most poles for which a closed form is sought. */
  static final int MAX_POLES = 256;

  Ratio {
    requireSmall(numerator.length(), poles.size());
  }

  static void requireSmall(int coefficients, int poles) {
    requireFewPoles(poles);
    Require.that(
        (long) coefficients * Math.max(1, poles) <= 1_000_000,
        "The numerator has %s coefficients, too many for a closed form with %s poles. Use filter"
            + " or impulseResponse for the samples.",
        coefficients,
        poles);
  }

  static void requireFewPoles(int count) {
    Require.that(
        count <= MAX_POLES,
        "There are %s poles, but a closed form is found for up to %s. Use filter or"
            + " impulseResponse for the samples.",
        count,
        MAX_POLES);
  }

  WidePolynomial denominator() {
    return WidePolynomial.fromRoots(poles);
  }

  Ratio times(Ratio other) {
    return new Ratio(numerator.times(other.numerator), Roots.join(poles, other.poles));
  }

  /** Over the lowest common denominator. */
  Ratio plus(Ratio other) {
    List<Complex> missingHere = Roots.without(other.poles, poles);
    List<Complex> missingThere = Roots.without(poles, other.poles);
    return new Ratio(
        numerator
            .times(WidePolynomial.fromRoots(missingHere))
            .plus(other.numerator.times(WidePolynomial.fromRoots(missingThere))),
        Roots.join(poles, missingHere));
  }

  Ratio with(WidePolynomial numerator) {
    return new Ratio(numerator, poles);
  }

  /** x(0), x(1), … by long division. */
  WidePolynomial firstSamples(int count) {
    return numerator.over(denominator(), count);
  }

  /**
   * The zeros away from the origin. The rounded coefficients show repeated zeros as such, so theirs
   * are taken if they give the same response; else the exact numerator is solved.
   */
  List<Complex> zeros() {
    WidePolynomial core = numerator.shift(-numerator.leadingZeros());
    double[] rounded = core.toArray();
    List<Complex> zeros = Polynomials.roots(rounded);
    if (reproduces(core, zeros)) {
      return zeros;
    }
    WidePolynomial inZ = core.reversed(core.length());
    return Polynomials.roots(rounded, z -> logDerivative(inZ, z)).stream()
        .map(zero -> Math.abs(zero.norm() - 1) < 1e-14 ? zero.divide(zero.norm()) : zero)
        .map(Roots::plain)
        .toList();
  }

  /** As a cascade of sections. */
  Network toNetwork() {
    if (poles.isEmpty() || numerator.length() == 0) {
      return Stage.of(numerator.toArray(), new double[] {1});
    }
    int delay = numerator.leadingZeros();
    return Series.of(
        Pairing.sections(Factored.of(zeros(), poles, delay, numerator.get(delay).toDouble())));
  }

  /** The zeros are tried where they matter most: on the unit circle, beside each pole. */
  private boolean reproduces(WidePolynomial core, List<Complex> zeros) {
    double[] sizes = new double[poles.size()];
    double[] errors = new double[poles.size()];
    for (int i = 0; i < sizes.length; i++) {
      Complex w = Polynomials.onCircle(poles.get(i).getArgument() / Math.PI + 1e-7);
      double below = Roots.product(poles, w).norm();
      Complex exact = core.around(Wide.of(w), 1).get(0).toComplex();
      sizes[i] = exact.norm() / below;
      errors[i] =
          Roots.product(zeros, w).multiply(core.get(0).toDouble()).subtract(exact).norm() / below;
    }
    return Numbers.peak(errors) <= 1e-12 * Numbers.peak(sizes);
  }

  private static Complex logDerivative(WidePolynomial p, Complex z) {
    WidePolynomial series = p.around(Wide.of(z), 2);
    return series.get(0).isZero() ? Complex.NaN : series.get(1).over(series.get(0)).toComplex();
  }
}
