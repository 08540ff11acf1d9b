package dsplab.ztransform;

import dsplab.internal.Polynomials;
import java.util.List;
import org.hipparchus.complex.Complex;

/** gain·2^exponent · z^−delay · Π (1 − zero·z⁻¹) / Π (1 − pole·z⁻¹). */
record Factored(List<Complex> zeros, List<Complex> poles, int delay, double gain, int exponent) {
  static Factored of(List<Complex> zeros, List<Complex> poles, int delay, double gain) {
    int exponent = gain == 0 ? 0 : Math.getExponent(gain);
    return new Factored(zeros, poles, delay, Math.scalb(gain, -exponent), exponent);
  }

  /** Without the pairs of a pole and a zero that lie at the same place. */
  static Factored lowestTerms(Network network) {
    int delay = 0;
    double gain = 1;
    int exponent = 0;
    for (Network factor : network.factors()) {
      double[] b = factor.numerator();
      int first = Polynomials.leadingZeros(b);
      delay += first;
      gain *= b[first];
      int spare = gain == 0 ? 0 : Math.getExponent(gain);
      gain = Math.scalb(gain, -spare);
      exponent += spare;
    }
    List<Complex> zeros = network.zeros();
    List<Complex> poles = network.poles();
    return new Factored(
        Roots.without(zeros, poles), Roots.without(poles, zeros), delay, gain, exponent);
  }

  /** H at z⁻¹ = w, summed in logarithms since a partial product may overflow; ∞ at a pole. */
  Complex at(Complex w) {
    Complex log = w.log().multiply(delay).add(exponent * Math.log(2));
    for (Complex pole : poles) {
      if (gain != 0 && Roots.same(pole, w.conjugate())) {
        return new Complex(Double.POSITIVE_INFINITY);
      }
      log = log.subtract(Complex.ONE.subtract(pole.multiply(w)).log());
    }
    for (Complex zero : zeros) {
      if (Roots.same(zero, w.conjugate())) {
        return Complex.ZERO;
      }
      log = log.add(Complex.ONE.subtract(zero.multiply(w)).log());
    }
    return gain == 0 ? Complex.ZERO : log.exp().multiply(gain);
  }
}
