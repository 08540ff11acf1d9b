package dsplab.coding;

/** The 16-bit integers in which the standard codecs are defined. */
final class Pcm16 {
  static final double FULL_SCALE = 32768;

  private Pcm16() {}

  static int of(double sample) {
    return clipped((int) Math.round(sample * FULL_SCALE));
  }

  static int clipped(int value) {
    return Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, value));
  }
}
