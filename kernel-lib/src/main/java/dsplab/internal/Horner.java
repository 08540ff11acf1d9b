package dsplab.internal;

import org.hipparchus.complex.Complex;

/**
 * The first Taylor coefficients p(x), p′(x), p″(x)/2, … by Horner's rule. Every rounding error is
 * carried along, which gives about 32 digits: near a cluster of roots the first 16 cancel.
 */
final class Horner {
  private final double re;
  private final double im;
  private final double radius;
  private final double[][] terms;
  private final double[] sizes;

  Horner(Complex x, int count) {
    re = x.getReal();
    im = x.getImaginary();
    radius = x.norm();
    // Each term is a real part, an imaginary part, and the errors of the two.
    terms = new double[count][4];
    sizes = new double[count];
  }

  /** The first so many terms of c₀xⁿ + … + cₙ. */
  static Horner of(double[] c, Complex x, int count) {
    Horner horner = new Horner(x, count);
    for (double coefficient : c) {
      horner.take(coefficient);
    }
    return horner;
  }

  /** Takes the next coefficient, from the highest power down. */
  void take(double coefficient) {
    for (int k = terms.length - 1; k > 0; k--) {
      double[] lower = terms[k - 1];
      multiplyAdd(terms[k], lower[0], lower[1]);
      terms[k][2] += lower[2];
      terms[k][3] += lower[3];
      sizes[k] = sizes[k] * radius + sizes[k - 1];
    }
    multiplyAdd(terms[0], coefficient, 0);
    sizes[0] = sizes[0] * radius + Math.abs(coefficient);
  }

  /** The k-th derivative over k!. */
  Complex term(int k) {
    return new Complex(terms[k][0] + terms[k][2], terms[k][1] + terms[k][3]);
  }

  /** What the term would be if nothing in it cancelled. */
  double size(int k) {
    return sizes[k];
  }

  private void multiplyAdd(double[] t, double addRe, double addIm) {
    double errorRe = t[2] * re - t[3] * im + error(t[0], re, -t[1], im, addRe);
    t[3] = t[2] * im + t[3] * re + error(t[0], im, t[1], re, addIm);
    t[2] = errorRe;
    double nextRe = t[0] * re + -t[1] * im + addRe;
    t[1] = t[0] * im + t[1] * re + addIm;
    t[0] = nextRe;
  }

  /** What rounding takes from ab + cd + e. */
  private static double error(double a, double b, double c, double d, double e) {
    double ab = a * b;
    double cd = c * d;
    return Math.fma(a, b, -ab) + Math.fma(c, d, -cd) + sumError(ab, cd) + sumError(ab + cd, e);
  }

  private static double sumError(double a, double b) {
    double sum = a + b;
    double part = sum - a;
    return (a - (sum - part)) + (b - part);
  }
}
