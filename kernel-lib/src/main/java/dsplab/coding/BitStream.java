package dsplab.coding;

import java.util.BitSet;

/** Codes of any width packed end to end, highest bit first. Reading and writing both move on. */
final class BitStream {
  private final BitSet ones = new BitSet();
  private int position;

  static BitStream of(byte[] bytes) {
    BitStream stream = new BitStream();
    for (byte value : bytes) {
      stream.write(value, Byte.SIZE);
    }
    stream.position = 0;
    return stream;
  }

  void write(int code, int bits) {
    for (int bit = bits - 1; bit >= 0; bit--) {
      ones.set(position++, (code >> bit & 1) == 1);
    }
  }

  int read(int bits) {
    int code = 0;
    for (int bit = 0; bit < bits; bit++) {
      code = code << 1 | (ones.get(position++) ? 1 : 0);
    }
    return code;
  }

  void skip(int bits) {
    position += bits;
  }

  /** All that was written, with zeros to fill the last byte. */
  byte[] toBytes() {
    byte[] bytes = new byte[(position + 7) / 8];
    ones.stream().forEach(bit -> flip(bytes, bit));
    return bytes;
  }

  static void flip(byte[] bytes, int bit) {
    bytes[bit / 8] = (byte) (bytes[bit / 8] ^ (0x80 >> (bit % 8)));
  }

  static String binary(int code, int bits) {
    return Integer.toBinaryString(code | 1 << bits).substring(1);
  }
}
