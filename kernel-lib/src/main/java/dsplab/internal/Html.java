package dsplab.internal;

/** Keeps text from being read as markup. */
public final class Html {
  private Html() {}

  /** Safe between tags and inside a quoted attribute. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  /** As {@link #escape}, and two dollar signs do not become a formula either. */
  public static String literal(String text) {
    // MathJax does not pair delimiters across elements.
    return escape(text).replace("$", "<span>$</span>").replace("\\", "<span>\\</span>");
  }

  /** The text, literally, inside an element. */
  public static String element(String tag, String text) {
    return "<" + tag + ">" + literal(text) + "</" + tag + ">";
  }
}
