package dsplab.sampling;

import dsplab.internal.Numbers;
import java.util.OptionalDouble;

/** The spectrum of some {@link Tones}, from 0 Hz up; the negative side is its mirror image. */
public final class SpectralLines {
  private final double[] frequencies;
  private final double[] heights;
  private final double sampleRate;

  SpectralLines(double[] frequencies, double[] heights, double sampleRateOrZero) {
    this.frequencies = frequencies;
    this.heights = heights;
    this.sampleRate = sampleRateOrZero;
  }

  /** Where the lines are, in Hz, rising. */
  public double[] frequencies() {
    return frequencies.clone();
  }

  /** The height of each line. */
  public double[] heights() {
    return heights.clone();
  }

  /** The rate in Hz, if these are the lines after sampling. */
  public OptionalDouble sampleRate() {
    return sampleRate > 0 ? OptionalDouble.of(sampleRate) : OptionalDouble.empty();
  }

  @Override
  public String toString() {
    return "Lines at " + Numbers.format(frequencies) + " Hz, of heights " + Numbers.format(heights);
  }
}
