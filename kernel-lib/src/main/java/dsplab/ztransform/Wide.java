package dsplab.ztransform;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.hipparchus.complex.Complex;

/**
 * A complex number of 200 digits. The partial fractions of close poles are huge and nearly cancel,
 * so 16 digits would leave nothing of their sum.
 */
record Wide(BigDecimal re, BigDecimal im) {
  static final Wide ZERO = of(0);
  static final Wide ONE = of(1);

  private static final MathContext DIGITS = new MathContext(200, RoundingMode.DOWN);
  private static final MathContext DOUBLE = new MathContext(20);
  private static final int NOISE_DIGITS = 180;

  static Wide of(double value) {
    return new Wide(exact(value), BigDecimal.ZERO);
  }

  static Wide of(Complex value) {
    return new Wide(exact(value.getReal()), exact(value.getImaginary()));
  }

  Wide plus(Wide other) {
    return new Wide(sum(re, other.re), sum(im, other.im));
  }

  Wide minus(Wide other) {
    return plus(other.negated());
  }

  Wide negated() {
    return new Wide(re.negate(), im.negate());
  }

  Wide times(Wide other) {
    return new Wide(
        sum(re.multiply(other.re), im.multiply(other.im).negate()),
        sum(re.multiply(other.im), im.multiply(other.re)));
  }

  Wide times(double factor) {
    return times(of(factor));
  }

  Wide over(Wide other) {
    BigDecimal square = other.times(other.conjugate()).re;
    Wide top = times(other.conjugate());
    return new Wide(top.re.divide(square, DIGITS), top.im.divide(square, DIGITS));
  }

  Wide power(long n) {
    if (n <= 0) {
      return n == 0 ? ONE : ONE.over(power(-n));
    }
    Wide half = power(n / 2);
    return n % 2 == 0 ? half.times(half) : half.times(half).times(this);
  }

  Wide conjugate() {
    return new Wide(re, im.negate());
  }

  Wide realPart() {
    return new Wide(re, BigDecimal.ZERO);
  }

  boolean isZero() {
    return re.signum() == 0 && im.signum() == 0;
  }

  double toDouble() {
    return re.round(DOUBLE).doubleValue() + 0.0;
  }

  Complex toComplex() {
    return new Complex(toDouble(), im.round(DOUBLE).doubleValue() + 0.0);
  }

  private static BigDecimal exact(double value) {
    return value == 0 ? BigDecimal.ZERO : BigDecimal.valueOf(value);
  }

  /** A sum that cancels down to the last few digits is zero. */
  private static BigDecimal sum(BigDecimal a, BigDecimal b) {
    if (a.signum() == 0 || b.signum() == 0) {
      return a.signum() != 0
          ? a.round(DIGITS)
          : b.signum() != 0 ? b.round(DIGITS) : BigDecimal.ZERO;
    }
    BigDecimal sum = a.add(b, DIGITS);
    return sum.signum() == 0 || exponent(sum) < exponent(a) - NOISE_DIGITS ? BigDecimal.ZERO : sum;
  }

  private static long exponent(BigDecimal value) {
    return (long) value.precision() - value.scale();
  }
}
