package dsplab.filter;

import dsplab.internal.Numbers;
import dsplab.internal.Require;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;

/** Which frequencies a filter keeps: a type, one or two cutoffs in Hz, and the sample rate. */
public final class Band {
  /** The four ways to keep or remove one stretch of frequencies. */
  public enum Type {
    LOWPASS,
    HIGHPASS,
    BANDPASS,
    BANDSTOP;

    /** Whether 0 Hz is kept: true of a lowpass and a bandstop. */
    public boolean passesDc() {
      return this == LOWPASS || this == BANDSTOP;
    }

    /** Whether half the sample rate is kept: true of a highpass and a bandstop. */
    public boolean passesNyquist() {
      return this == HIGHPASS || this == BANDSTOP;
    }

    /** In lower case, as in a sentence. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Type type;
  private final double[] edges;
  private final double sampleRate;

  Band(Type type, double sampleRate, double... edges) {
    for (double edge : edges) {
      Require.belowNyquist("The " + type + " cutoff", edge, sampleRate);
    }
    if (edges.length == 2) {
      Require.that(
          edges[0] < edges[1],
          "The %s cutoffs are %s Hz and %s Hz, but must rise. Give the lower cutoff and then the"
              + " upper one, not a centre and a width.",
          type,
          edges[0],
          edges[1]);
    }
    this.type = type;
    this.edges = edges;
    this.sampleRate = sampleRate;
  }

  /** Keeps what lies below the cutoff. */
  public static Band lowpass(double cutoffHz, double sampleRate) {
    return new Band(Type.LOWPASS, sampleRate, cutoffHz);
  }

  /** Keeps what lies above the cutoff. */
  public static Band highpass(double cutoffHz, double sampleRate) {
    return new Band(Type.HIGHPASS, sampleRate, cutoffHz);
  }

  /** Keeps what lies between the cutoffs. */
  public static Band bandpass(double lowHz, double highHz, double sampleRate) {
    return new Band(Type.BANDPASS, sampleRate, lowHz, highHz);
  }

  /** Removes what lies between the cutoffs. */
  public static Band bandstop(double lowHz, double highHz, double sampleRate) {
    return new Band(Type.BANDSTOP, sampleRate, lowHz, highHz);
  }

  /** Lowpass, highpass, bandpass or bandstop. */
  public Type type() {
    return type;
  }

  /** The cutoff, or the two cutoffs rising, in Hz. */
  public double[] edges() {
    return edges.clone();
  }

  /** In Hz. */
  public double sampleRate() {
    return sampleRate;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Band that
        && type == that.type
        && Arrays.equals(edges, that.edges)
        && sampleRate == that.sampleRate;
  }

  @Override
  public int hashCode() {
    return Objects.hash(type, Arrays.hashCode(edges), sampleRate);
  }

  /** Such as "lowpass, cutoff 800 Hz, sampled at 8000 Hz". */
  @Override
  public String toString() {
    String where =
        edges.length == 1
            ? "cutoff " + Numbers.format(edges[0]) + " Hz"
            : new Spec.Range(edges[0], edges[1]).toString();
    return type + ", " + where + ", sampled at " + Numbers.format(sampleRate) + " Hz";
  }
}
