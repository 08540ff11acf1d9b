package dsplab.iir;

/**
 * The number fraction · 2^exponent. The gain of an order-100 filter a few hertz wide is a product
 * of a hundred tiny factors, far below the smallest double, so its exponent is kept apart.
 */
record Gain(double fraction, int exponent) {
  private static final double LN_2 = Math.log(2);

  static Gain of(double value) {
    return new Gain(1, 0).times(value);
  }

  Gain times(double factor) {
    return normalized(fraction * factor);
  }

  Gain times(Gain other) {
    return new Gain(fraction, exponent + other.exponent).times(other.fraction);
  }

  Gain over(double divisor) {
    return normalized(fraction / divisor);
  }

  /** As a double, which is 0 or infinite when it does not fit. */
  double value() {
    return Math.scalb(fraction, exponent);
  }

  /** The natural logarithm of its size. */
  double log() {
    return Math.log(Math.abs(fraction)) + exponent * LN_2;
  }

  private Gain normalized(double newFraction) {
    int shift = newFraction == 0 ? 0 : Math.getExponent(newFraction);
    return new Gain(Math.scalb(newFraction, -shift), exponent + shift);
  }
}
