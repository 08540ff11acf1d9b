package dsplab.coding;

import dsplab.internal.Numbers;
import dsplab.internal.Require;
import dsplab.signal.Signal;
import java.util.Arrays;

/** A coder and its decoder: a {@link WaveformCodec} or a {@link TransformCoder}. */
public abstract class AudioCodec {
  /** About 19 minutes at the CD's rate. At 32 bits each, their bits can be counted in an int. */
  private static final int MOST_SAMPLES = 50_000_000;

  AudioCodec() {}

  /** The bits for a signal within ±1. */
  public final CodedAudio encode(Signal x) {
    BitStream bits = new BitStream();
    write(checked(x), bits);
    return new CodedAudio(
        this, bits.toBytes(), x.length(), x.slice(x.firstIndex(), x.firstIndex() + 1).scale(0));
  }

  /** So many samples, from bytes that were stored or that another program wrote. */
  public final Signal decode(byte[] bytes, int length, double sampleRate) {
    int needed = (bitCount(Require.between("The length", length, 1, MOST_SAMPLES)) + 7) / 8;
    Require.that(
        Require.given("The bytes", bytes).length >= needed,
        "There are %s bytes, but %s samples of %s take %s. Check the length and the codec.",
        bytes.length,
        length,
        this,
        needed);
    return Signal.of(read(BitStream.of(Arrays.copyOf(bytes, needed)), length))
        .sampledAt(sampleRate);
  }

  /** What a listener gets: the signal encoded and then decoded. */
  public final Signal roundTrip(Signal x) {
    return encode(x).decode();
  }

  /** The kind of codec, without its settings, such as "DPCM". */
  public abstract String family();

  @Override
  public abstract String toString();

  abstract int bitCount(int samples);

  abstract void write(double[] x, BitStream bits);

  abstract double[] read(BitStream bits, int length);

  static double[] checked(Signal x) {
    Require.between("The length", Require.given("The signal", x).length(), 1, MOST_SAMPLES);
    Require.that(
        x.peak() <= 1,
        "The signal peaks at %s, but a codec takes samples within ±1. Scale it first:"
            + " x.scale(0.99 / x.peak()).",
        Numbers.format(x.peak(), 7));
    return x.toArray();
  }

  static double clipped(double sample) {
    return Math.max(-1, Math.min(1, sample));
  }
}
