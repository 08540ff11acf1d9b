package dsplab.coding;

import dsplab.signal.Signal;
import java.util.Arrays;

/** One frame of a transform coder, before and after, made by {@link TransformCoder#frameAt}. */
public final class CodedFrame {
  private final double[] coefficients;
  private final double[] decoded;
  private final int[] bits;
  private final double sampleRate;

  CodedFrame(double[] coefficients, double[] decoded, int[] bits, double sampleRate) {
    this.coefficients = coefficients;
    this.decoded = decoded;
    this.bits = bits;
    this.sampleRate = sampleRate;
  }

  /** The frequency of each coefficient in Hz: (k + ½)·fs / 2N. */
  public double[] frequencies() {
    return Signal.from(bits.length, k -> (k + 0.5) * sampleRate / (2 * bits.length)).toArray();
  }

  /** The frame's MDCT. */
  public double[] coefficients() {
    return coefficients.clone();
  }

  /** The coefficients as the decoder gets them. */
  public double[] decoded() {
    return decoded.clone();
  }

  /** The bits that each coefficient was given. */
  public int[] bits() {
    return bits.clone();
  }

  @Override
  public String toString() {
    return "%s bits for %s coefficients, with %s dropped"
        .formatted(
            Arrays.stream(bits).sum(),
            bits.length,
            Arrays.stream(bits).filter(b -> b == 0).count());
  }
}
