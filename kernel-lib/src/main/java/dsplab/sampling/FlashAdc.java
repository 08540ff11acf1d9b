package dsplab.sampling;

import dsplab.internal.Numbers;
import dsplab.internal.Require;
import java.util.Arrays;

/**
 * A flash converter: a resistor ladder makes 2^bits − 1 thresholds, and one comparator watches
 * each. It truncates, where a {@link Quantizer} rounds.
 */
public final class FlashAdc {
  private static final int MAX_BITS = 12;

  private final int bits;
  private final double referenceVolts;

  private FlashAdc(int bits, double referenceVolts) {
    this.bits = bits;
    this.referenceVolts = referenceVolts;
  }

  /** With 1 to 12 bits, for inputs from 0 V to the reference. */
  public static FlashAdc of(int bits, double referenceVolts) {
    return new FlashAdc(
        Require.between("The number of bits", bits, 1, MAX_BITS),
        Require.positive("The reference in volts", referenceVolts));
  }

  /** The thresholds i·Vref / 2^bits for i = 1 … 2^bits − 1. */
  public double[] thresholdsVolts() {
    double[] thresholds = new double[(1 << bits) - 1];
    Arrays.setAll(thresholds, i -> (i + 1) * referenceVolts / (1 << bits));
    return thresholds;
  }

  /** For each threshold, 1 if the input reaches it and otherwise 0. */
  public int[] comparators(double volts) {
    double steps = Require.finite("The input in volts", volts) / referenceVolts * (1 << bits);
    int[] outputs = new int[(1 << bits) - 1];
    Arrays.setAll(outputs, i -> steps + Quantizer.roundOff(steps) >= i + 1 ? 1 : 0);
    return outputs;
  }

  /** The number of comparators that are on, in binary. */
  public String code(double volts) {
    return Quantizer.binary(Arrays.stream(comparators(volts)).sum(), bits);
  }

  @Override
  public String toString() {
    return bits + "-bit flash ADC with thresholds at " + Numbers.format(thresholdsVolts()) + " V";
  }
}
