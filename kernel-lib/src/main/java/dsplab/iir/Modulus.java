package dsplab.iir;

import org.hipparchus.complex.Complex;
import org.hipparchus.special.elliptic.carlson.CarlsonEllipticIntegral;
import org.hipparchus.special.elliptic.jacobi.CopolarN;
import org.hipparchus.special.elliptic.jacobi.JacobiEllipticBuilder;
import org.hipparchus.special.elliptic.jacobi.JacobiTheta;
import org.hipparchus.special.elliptic.jacobi.Theta;

/**
 * The modulus k of Jacobi's elliptic functions, with k′ = √(1 − k²). Filters need k within 1e-20 of
 * 0 or 1, where one of the two cannot be recovered from the other, so both are kept.
 */
record Modulus(double k, double kPrime) {
  /** Jacobi's three functions at one argument. */
  record Values(double sn, double cn, double dn) {}

  static Modulus of(double k) {
    return new Modulus(k, Math.sqrt((1 - k) * (1 + k)));
  }

  /** The modulus with K′/K = ratio: k = θ₂²/θ₃² of the nome q = exp(−π·ratio). */
  static Modulus withPeriodRatio(double ratio) {
    if (ratio < 1) {
      return withPeriodRatio(1 / ratio).complement();
    }
    Theta theta = new JacobiTheta(Math.exp(-Math.PI * ratio)).values(Complex.ZERO);
    return of(Math.pow(theta.theta2().getReal() / theta.theta3().getReal(), 2));
  }

  Modulus complement() {
    return new Modulus(kPrime, k);
  }

  /** K, the complete elliptic integral of the first kind. */
  double quarterPeriod() {
    return CarlsonEllipticIntegral.rF(0, kPrime * kPrime, 1);
  }

  /** K′/K. */
  double periodRatio() {
    return complement().quarterPeriod() / quarterPeriod();
  }

  /** The fraction u of K at which sn/cn has this value. */
  double fractionAtTangent(double tangent) {
    double square = tangent * tangent;
    return tangent
        * CarlsonEllipticIntegral.rF(1, 1 + kPrime * kPrime * square, 1 + square)
        / quarterPeriod();
  }

  /** sn, cn and dn of u·K, for u from 0 to 1. */
  Values at(double u) {
    if (u > 0.5) {
      // Towards K, cn and dn shrink to the size of k′. Reflecting keeps their digits.
      Values mirror = at(1 - u);
      return new Values(mirror.cn / mirror.dn, kPrime * mirror.sn / mirror.dn, kPrime / mirror.dn);
    }
    CopolarN values = JacobiEllipticBuilder.build(k * k).valuesN(u * quarterPeriod());
    double sn = values.sn();
    return new Values(sn, values.cn(), Math.hypot(values.cn(), kPrime * sn));
  }
}
