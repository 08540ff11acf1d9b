package dsplab.sampling;

import dsplab.internal.Numbers;
import dsplab.internal.Require;
import dsplab.signal.Signal;
import java.util.Arrays;

/**
 * Rounds to the nearest of the 2^bits levels min + i·Δ, where Δ = (max − min) / 2^bits. Halves
 * round up, and a value past either end clips. The top level is max − Δ, not max. Immutable.
 */
public final class Quantizer {
  private static final int MAX_BITS = 32;
  private static final int MAX_LISTED_BITS = 20;

  private final int bits;
  private final double min;
  private final double max;

  private Quantizer(int bits, double min, double max) {
    this.bits = bits;
    this.min = min;
    this.max = max;
  }

  /** With 1 to 32 bits, over the range from min to max. */
  public static Quantizer of(int bits, double min, double max) {
    Require.that(
        Require.finite("min", min) < Require.finite("max", max) && Double.isFinite(max - min),
        "The range from %s to %s is empty. The arguments are bits, min, max.",
        min,
        max);
    return new Quantizer(checkedBits(bits), min, max);
  }

  /** Over 0 … max. */
  public static Quantizer unipolar(int bits, double max) {
    return of(bits, 0, Require.positive("max", max));
  }

  /** Over −peak … peak. */
  public static Quantizer bipolar(int bits, double peak) {
    return of(bits, -Require.positive("The peak", peak), peak);
  }

  /** The length of a code. */
  public int bits() {
    return bits;
  }

  /** The bottom of the range, and the lowest level. */
  public double min() {
    return min;
  }

  /** The top of the range, one step above the highest level. */
  public double max() {
    return max;
  }

  /** L = 2^bits. */
  public long levelCount() {
    return 1L << bits;
  }

  /** Δ = (max − min) / L. */
  public double step() {
    return (max - min) / levelCount();
  }

  /** Every level, rising, for up to 20 bits. */
  public double[] levels() {
    Require.that(
        bits <= MAX_LISTED_BITS,
        "%s levels are too many to list. Level i is min() + i * step().",
        levelCount());
    double[] levels = new double[1 << bits];
    Arrays.setAll(levels, i -> min + i * step());
    return levels;
  }

  /** i = round((x − min) / Δ), kept within 0 … L − 1. */
  public long index(double x) {
    double steps = (Require.finite("The input", x) - min) / step();
    return Math.max(0, Math.min(levelCount() - 1, Math.round(steps + roundOff(steps))));
  }

  /** The index in binary, such as "101". */
  public String code(double x) {
    return binary(index(x), bits);
  }

  /** The level that x is rounded to: min + i·Δ. */
  public double level(double x) {
    return min + index(x) * step();
  }

  /** The level minus the input. It lies within ±Δ/2 unless the input clips. */
  public double error(double x) {
    return level(x) - x;
  }

  /** The level of each sample. */
  public Signal quantize(Signal x) {
    return Require.given("The signal", x).map(this::level);
  }

  /** The error of each sample. */
  public Signal error(Signal x) {
    return Require.given("The signal", x).map(this::error);
  }

  @Override
  public String toString() {
    return (bits + "-bit quantizer from " + Numbers.format(min) + " to " + Numbers.format(max))
        + (": " + levelCount() + " levels, step " + Numbers.format(step()));
  }

  static int checkedBits(int bits) {
    return Require.between("The number of bits", bits, 1, MAX_BITS);
  }

  static String binary(long index, int bits) {
    String digits = Long.toBinaryString(index);
    return "0".repeat(bits - digits.length()) + digits;
  }

  /** A decimal that lies on a threshold on paper, such as 0.15 / 0.1, can fall just short of it. */
  static double roundOff(double steps) {
    return 4 * Math.ulp(Math.min(Math.abs(steps), 1L << MAX_BITS));
  }
}
