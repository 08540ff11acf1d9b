package dsplab.fixedpoint;

import dsplab.internal.Require;

/** Bit patterns as text. */
final class Binary {
  private Binary() {}

  /** The low bits of a two's complement number, the highest first. */
  static String digits(long code, int count) {
    StringBuilder text = new StringBuilder();
    for (int bit = count - 1; bit >= 0; bit--) {
      text.append((code >> bit) & 1);
    }
    return text.toString();
  }

  /** With a point before the fraction. */
  static String withPoint(long code, int count, int fractionBits) {
    StringBuilder text = new StringBuilder(digits(code, count));
    return (fractionBits == 0 ? text : text.insert(count - fractionBits, '.')).toString();
  }

  /** The length of the shortest two's complement word that holds the code. */
  static int bitsNeeded(long code) {
    return Long.SIZE + 1 - Long.numberOfLeadingZeros(code < 0 ? ~code : code);
  }

  /** What was typed, without the spaces and underscores that group its digits. */
  static String typed(String bits) {
    String text = Require.given("The pattern", bits).replaceAll("[\\s_]", "");
    Require.that(
        text.matches("[01]+\\.?[01]*") && text.length() <= Long.SIZE,
        "A bit pattern is up to 64 of the digits 0 and 1, such as \"0110\", but this is \"%s\".",
        bits.length() > 80 ? bits.substring(0, 80) + "…" : bits);
    return text;
  }
}
