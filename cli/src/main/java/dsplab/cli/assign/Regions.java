package dsplab.cli.assign;

import dsplab.cli.host.Problem;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the stretches of a cell between nbgrader's markers, such as BEGIN and END SOLUTION. */
final class Regions {
  /** A stretch without its marker lines, and the text on either side of them. */
  record Region(String before, String indent, String inside, String after) {}

  private Regions() {}

  static boolean marked(String text, String kind) {
    return marker(kind).matcher(text).find();
  }

  /** The text with each region, markers and all, replaced. */
  static String replace(String text, String kind, Function<Region, String> replacement) {
    Matcher marker = marker(kind).matcher(text);
    StringBuilder result = new StringBuilder();
    int done = 0;
    while (marker.find()) {
      int start = marker.start();
      int inside = marker.end();
      String indent = marker.group().replaceFirst("(?s)\\S.*", "");
      if (!marker.group(1).equalsIgnoreCase("BEGIN")
          || !marker.find()
          || !marker.group(1).equalsIgnoreCase("END")) {
        throw new Problem("BEGIN " + kind + " and END " + kind + " do not come in pairs.");
      }
      Region region =
          new Region(
              text.substring(0, start),
              indent,
              text.substring(inside, marker.start()),
              text.substring(marker.end()));
      result.append(text, done, start).append(replacement.apply(region));
      done = marker.end();
    }
    return result.append(text.substring(done)).toString().stripTrailing();
  }

  /** Any case and spacing counts: a marker that was missed would give a solution away. */
  private static Pattern marker(String kind) {
    return Pattern.compile(
        "(?im)^[^\\w\\n]*(BEGIN|END)[\\h_-]*" + kind.replace(" ", "[\\h_-]*") + "\\b.*\\n?");
  }
}
