package dsplab.sampling;

import dsplab.internal.Numbers;
import dsplab.internal.Require;

/** A converter whose ladder of R and 2R resistors halves the reference once for each bit. */
public final class R2rDac {
  private final int bits;
  private final double referenceVolts;

  private R2rDac(int bits, double referenceVolts) {
    this.bits = bits;
    this.referenceVolts = referenceVolts;
  }

  /** With 1 to 32 bits. */
  public static R2rDac of(int bits, double referenceVolts) {
    return new R2rDac(
        Quantizer.checkedBits(bits), Require.positive("The reference in volts", referenceVolts));
  }

  /** Vref·(b₁/2 + b₂/4 + …) for a code such as "10", with the most significant bit first. */
  public double volts(String code) {
    Require.that(
        Require.given("The code", code).matches("[01]{" + bits + "}"),
        "The code is \"%s\", but must be %s digits, each 0 or 1.",
        code,
        bits);
    double volts = 0;
    double weight = referenceVolts;
    for (int i = 0; i < bits; i++) {
      weight /= 2;
      volts += code.charAt(i) == '1' ? weight : 0;
    }
    return volts;
  }

  @Override
  public String toString() {
    return bits + "-bit R-2R DAC with a reference of " + Numbers.format(referenceVolts) + " V";
  }
}
