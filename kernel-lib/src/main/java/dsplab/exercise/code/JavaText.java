package dsplab.exercise.code;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rough questions about Java source, which must also work on source that does not compile. */
public final class JavaText {
  private static final Pattern LITERAL_OR_COMMENT =
      Pattern.compile(
          "\"\"\"(?s:.*?)\"\"\"|\"[^\"\\\\\\n]*+(?:\\\\.[^\"\\\\\\n]*+){0,200}+\"|'(?:\\\\.|[^'\\\\\\n])'"
              + "|//.*|/\\*(?s:.*?)(?:\\*/|\\z)");

  private JavaText() {}

  /** With each comment replaced by a space. */
  public static String withoutComments(String source) {
    return LITERAL_OR_COMMENT
        .matcher(source)
        .replaceAll(
            part -> part.group().startsWith("/") ? " " : Matcher.quoteReplacement(part.group()))
        .strip();
  }

  /** With the comments and literals blanked out, and everything else where it was. */
  public static String codeOnly(String source) {
    return LITERAL_OR_COMMENT.matcher(source).replaceAll(part -> " ".repeat(part.group().length()));
  }

  static boolean mentions(String source, String name) {
    return Pattern.compile("(?<![\\w.])" + Pattern.quote(name) + "\\b")
        .matcher(codeOnly(source))
        .find();
  }

  /** Whether it starts by declaring a variable or a method of this name, or by assigning to it. */
  static boolean defines(String source, String name) {
    String quoted = Pattern.quote(name);
    return Pattern.compile(
            "\\s*+(?:[\\w.<>\\[\\],? \\t]{1,200}?[\\s\\]>]\\s*"
                + quoted
                + "\\s*[(=;\\[]|"
                + quoted
                + "\\s*=)")
        .matcher(codeOnly(source))
        .lookingAt();
  }
}
