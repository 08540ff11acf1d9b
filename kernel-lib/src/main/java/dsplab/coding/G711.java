package dsplab.coding;

import dsplab.internal.Require;

/**
 * The telephone's 8-bit codes for 16-bit samples. A code is a tiny floating-point number: a sign, 3
 * bits for a segment, and 4 for one of its 16 equal steps. Each segment doubles the step.
 */
public enum G711 {
  /** North America and Japan. It uses the top 14 bits, and inverts the code. */
  MU_LAW,

  /** Elsewhere. It uses the top 13 bits, and inverts every other bit of the code. */
  A_LAW;

  /** Added to a µ-law magnitude, so that every segment starts at a power of two. */
  private static final int BIAS = 33;

  /** The code, 0 to 255, of a sample from −32768 to 32767. */
  public int encode(int sample) {
    return steps(sample).code();
  }

  /** The middle of the range of samples that a code stands for. A Java byte may be given. */
  public int decode(int code) {
    int bits = Require.between("The code", code, Byte.MIN_VALUE, 255) ^ inverted();
    int segment = bits >> 4 & 7;
    int middle = 2 * (bits & 15) + 1;
    boolean signBit = (bits & 0x80) != 0;
    if (this == MU_LAW) {
      int size = 4 * (((32 + middle) << segment) - BIAS);
      return signBit ? -size : size;
    }
    int size = 8 * (segment == 0 ? middle : (32 + middle) << (segment - 1));
    return signBit ? size : -size;
  }

  /** {@link #encode} with its working. */
  public G711Steps steps(int sample) {
    Require.between("The 16-bit sample", sample, Short.MIN_VALUE, Short.MAX_VALUE);
    boolean isMuLaw = this == MU_LAW;
    int shortened = sample >> (isMuLaw ? 2 : 3);
    int magnitude =
        isMuLaw
            ? Math.min(Math.abs(shortened) + BIAS, 8191)
            : (shortened < 0 ? ~shortened : shortened);
    int length = Integer.SIZE - Integer.numberOfLeadingZeros(magnitude);
    int segment = Math.max(0, length - (isMuLaw ? 6 : 5));
    // The four bits after the leading one. A-law's first segment has no leading one.
    int position = magnitude >> Math.max(1, length - 5) & 15;
    int sign = (sample < 0) == isMuLaw ? 0x80 : 0;
    int code = (sign | segment << 4 | position) ^ inverted();
    return new G711Steps(this, sample, shortened, magnitude, segment, position, code);
  }

  private int inverted() {
    return this == MU_LAW ? 0xFF : 0x55;
  }

  @Override
  public String toString() {
    return this == MU_LAW ? "G.711 µ-law" : "G.711 A-law";
  }
}
