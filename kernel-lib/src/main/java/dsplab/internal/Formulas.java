package dsplab.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.hipparchus.complex.Complex;

/** Sums and polynomials in plain text, as a person would write them. */
public final class Formulas {
  /** A sum with more terms than this is written without its middle. */
  public static final int MOST_TERMS = 32;

  private static final int MOST_DIGITS = 15;

  private Formulas() {}

  /** The weight in front of a symbol, left out if it is 1: 0.5z, -z, 3·0.5^n. */
  public static String weighted(double weight, String symbol, int digits) {
    String number = Numbers.format(weight, digits);
    if (symbol.isEmpty()) {
      return number;
    }
    if (number.equals("1") || number.equals("-1")) {
      return (weight < 0 ? "-" : "") + symbol;
    }
    boolean runsTogether =
        Character.isDigit(symbol.charAt(0)) || symbol.startsWith("(-") || number.contains("e");
    return number + (runsTogether ? "·" : "") + symbol;
  }

  /** The terms joined by their signs; 0 if there are none. */
  public static String sum(List<String> terms) {
    StringBuilder sum = new StringBuilder();
    for (String term : terms) {
      if (sum.isEmpty()) {
        sum.append(term);
      } else {
        sum.append(term.startsWith("-") ? " - " + term.substring(1) : " + " + term);
      }
    }
    return sum.isEmpty() ? "0" : sum.toString();
  }

  /** Σ cₖ·symbol(k) without its zero terms, and without the middle of a long sum. */
  public static String combination(double[] c, IntFunction<String> symbol, int digits) {
    List<String> terms = new ArrayList<>();
    for (int k = 0; k < c.length; k++) {
      if (c[k] != 0) {
        terms.add(weighted(c[k], symbol.apply(k), digits));
      }
    }
    return sum(shortened(terms, MOST_TERMS));
  }

  /** c₀ + c₁z^-1 + c₂z^-2 + … */
  public static String inDelays(double[] c) {
    return combination(c, k -> powerOfZ(-k), Numbers.DIGITS);
  }

  /** c₀z^n + c₁z^(n−1) + … + cₙ. */
  public static String inZ(double[] c) {
    return combination(c, k -> powerOfZ(c.length - 1 - k), Numbers.DIGITS);
  }

  /** z^power, and nothing for the power 0. */
  public static String powerOfZ(int power) {
    return power == 0 ? "" : power == 1 ? "z" : "z^" + power;
  }

  /** top / bottom, with brackets where they are needed. */
  public static String fraction(String top, String bottom) {
    return bottom.equals("1") ? top : bracketed(top) + " / " + bracketed(bottom);
  }

  /** "1 delay", "2 delays". */
  public static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** In brackets, if it is a sum. */
  public static String bracketed(String formula) {
    return formula.contains(" ") ? "(" + formula + ")" : formula;
  }

  /** The terms, with "…" for the middle ones if there are more than so many. */
  public static List<String> shortened(List<String> terms, int most) {
    if (terms.size() <= most) {
      return terms;
    }
    List<String> ends = new ArrayList<>(terms.subList(0, most / 2));
    ends.add("…");
    ends.addAll(terms.subList(terms.size() - 2, terms.size()));
    return ends;
  }

  /** Enough digits to tell these roots from each other and from the unit circle. */
  public static int digitsToTellApart(List<Complex> roots) {
    double least = 1;
    for (Complex root : roots) {
      double offCircle = Math.abs(root.norm() - 1);
      least = offCircle > 1e-15 ? Math.min(least, offCircle) : least;
      for (Complex other : roots) {
        double gap = root.subtract(other).norm() / root.norm();
        least = gap > 1e-15 ? Math.min(least, gap) : least;
      }
    }
    int needed = (int) Math.ceil(-Math.log10(least)) + 2;
    return Math.min(MOST_DIGITS, Math.max(Numbers.DIGITS, needed));
  }

  /** With 0 for each coefficient that is round-off beside larger ones on both sides of it. */
  public static double[] withoutRoundOff(double[] c) {
    double[] after = new double[c.length];
    for (int k = c.length - 2; k >= 0; k--) {
      after[k] = Math.max(after[k + 1], Math.abs(c[k + 1]));
    }
    double[] tidy = c.clone();
    double before = 0;
    for (int k = 0; k < c.length; k++) {
      tidy[k] = Numbers.tidy(c[k], Math.min(before, after[k]) / 10);
      before = Math.max(before, Math.abs(c[k]));
    }
    return tidy;
  }
}
