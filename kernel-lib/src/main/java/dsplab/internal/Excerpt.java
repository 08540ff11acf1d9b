package dsplab.internal;

/** Text from a user's file, made fit for a message. */
public final class Excerpt {
  private static final int LONGEST = 60;

  private Excerpt() {}

  /** The start of the text in quotation marks, without control characters. */
  public static String quoted(String text) {
    String start = text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text;
    return '"' + start.replaceAll("[\\p{Cc}\\p{Cf}]", " ") + '"';
  }
}
