package dsplab.sampling;

import dsplab.internal.Numbers;
import dsplab.internal.Require;
import dsplab.signal.Signal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** An analog signal that is a sum of cosines, Σ A·cos(2πft). Immutable. */
public final class Tones {
  private record Tone(double amplitude, double hz) {}

  private final List<Tone> tones;

  private Tones(List<Tone> tones) {
    this.tones = tones;
  }

  /** The one tone A·cos(2πft). */
  public static Tones of(double amplitude, double frequencyHz) {
    return new Tones(List.of()).plus(amplitude, frequencyHz);
  }

  /** With one more tone. Two at the same frequency become one. */
  public Tones plus(double amplitude, double frequencyHz) {
    Require.finite("The amplitude", amplitude);
    Require.notNegative("The frequency in Hz", frequencyHz);
    List<Tone> sum = new ArrayList<>();
    double total = amplitude;
    for (Tone tone : tones) {
      if (Numbers.tidy(tone.hz - frequencyHz, 1000 * frequencyHz) == 0) {
        total += tone.amplitude;
      } else {
        sum.add(tone);
      }
    }
    sum.add(new Tone(total, frequencyHz));
    sum.sort((a, b) -> Double.compare(a.hz, b.hz));
    return new Tones(sum);
  }

  /** The value at a time in seconds. */
  public double at(double seconds) {
    Require.finite("The time in seconds", seconds);
    return tones.stream()
        .mapToDouble(tone -> tone.amplitude * Math.cos(2 * Math.PI * tone.hz * seconds))
        .sum();
  }

  /** The frequency of each tone in Hz, rising. */
  public double[] frequencies() {
    return tones.stream().mapToDouble(Tone::hz).toArray();
  }

  /** The amplitude A of each tone, in the order of {@link #frequencies}. */
  public double[] amplitudes() {
    return tones.stream().mapToDouble(Tone::amplitude).toArray();
  }

  /** The first samples, taken at this rate in Hz. */
  public Signal sample(int length, double sampleRate) {
    return Signal.sample(length, this::at, sampleRate);
  }

  /** The spectrum before sampling: each tone is a line of height A / 2 at f and at −f. */
  public SpectralLines lines() {
    return new SpectralLines(frequencies(), heights(), 0);
  }

  /**
   * The spectrum after sampling, up to a limit: the lines again around every multiple of fs. The
   * heights leave out the common factor fs = 1 / T.
   */
  public SpectralLines linesAfterSampling(double upToHz, double sampleRate) {
    List<Tone> lines = new ArrayList<>();
    for (Tone tone : recovered(sampleRate).tones) {
      boolean linesMeet = tone.hz == 0 || tone.hz == sampleRate / 2;
      for (double hz : Sampling.replicas(tone.hz, upToHz, sampleRate)) {
        lines.add(new Tone(linesMeet ? tone.amplitude : tone.amplitude / 2, hz));
      }
    }
    lines.sort((a, b) -> Double.compare(a.hz, b.hz));
    Tones sorted = new Tones(lines);
    return new SpectralLines(sorted.frequencies(), sorted.amplitudes(), sampleRate);
  }

  /** What an ideal lowpass filter at fs / 2 makes of the samples: each tone at its alias. */
  public Tones recovered(double sampleRate) {
    Tones sum = new Tones(List.of());
    for (Tone tone : tones) {
      sum = sum.plus(tone.amplitude, Sampling.alias(tone.hz, sampleRate));
    }
    return sum;
  }

  @Override
  public String toString() {
    return tones.stream().map(Tones::term).collect(Collectors.joining(" + ")).replace("+ -", "- ");
  }

  private double[] heights() {
    double[] heights = amplitudes();
    Arrays.setAll(heights, i -> tones.get(i).hz == 0 ? heights[i] : heights[i] / 2);
    return heights;
  }

  private static String term(Tone tone) {
    String amplitude = Numbers.format(tone.amplitude);
    return tone.hz == 0
        ? amplitude
        : (amplitude.equals("1") ? "" : amplitude) + "cos(2π·" + Numbers.format(tone.hz) + "t)";
  }
}
