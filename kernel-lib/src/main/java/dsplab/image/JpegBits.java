package dsplab.image;

import java.util.Arrays;
import java.util.PriorityQueue;

/**
 * Counts the bits that Huffman codes would spend on JPEG's symbols. A symbol holds a run of zeros
 * and the number of bits in the next value; those bits then follow as they are.
 */
final class JpegBits {
  private static final int LONGEST_RUN = 16;
  private static final int END_OF_BLOCK = 0x00;
  private static final int SIXTEEN_ZEROS = 0xF0;

  private final int[] dcSymbols = new int[256];
  private final int[] acSymbols = new int[256];
  private long valueBits;
  private int previousDc;

  void add(JpegSteps block) {
    int[] values = block.zigzag();
    count(dcSymbols, 0, values[0] - previousDc);
    previousDc = values[0];
    for (int[] run : block.runs()) {
      acSymbols[SIXTEEN_ZEROS] += run[0] / LONGEST_RUN;
      count(acSymbols, run[0] % LONGEST_RUN, run[1]);
    }
    if (values[values.length - 1] == 0) {
      acSymbols[END_OF_BLOCK]++;
    }
  }

  long total() {
    return valueBits + huffmanBits(dcSymbols) + huffmanBits(acSymbols);
  }

  private void count(int[] symbols, int zeros, int value) {
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.abs(value));
    symbols[(zeros << 4) | bits]++;
    valueBits += bits;
  }

  /** Huffman joins the two rarest groups again and again; each join adds a bit to all in them. */
  private static long huffmanBits(int[] counts) {
    PriorityQueue<Long> groups = new PriorityQueue<>();
    Arrays.stream(counts).filter(count -> count > 0).asLongStream().forEach(groups::add);
    groups.add(0L); // JPEG leaves the code of all ones unused
    long bits = 0;
    while (groups.size() > 1) {
      long joined = groups.remove() + groups.remove();
      bits += joined;
      groups.add(joined);
    }
    return bits;
  }
}
