package dsplab.exercise;

import dsplab.display.Displayable;
import dsplab.display.Plot;
import dsplab.display.Plots;
import dsplab.internal.Numbers;
import dsplab.signal.Signal;
import dsplab.ztransform.TransferFunction;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** An answer in numbers beside the right one: whether they agree, and if not, how they differ. */
final class Comparison {
  private static final int FEWEST_TO_PLOT = 6;

  private final Object actualValue;
  private final Object expectedValue;
  private final Numeric actual;
  private final Numeric expected;
  private final double tolerance;

  Comparison(Object actualValue, Numeric actual, Object expectedValue, double tolerance) {
    this.actualValue = actualValue;
    this.expectedValue = expectedValue;
    this.actual = actual;
    this.expected = numbersOf(expectedValue);
    this.tolerance = tolerance;
  }

  static Numeric numbersOf(Object value) {
    return Numeric.of(value)
        .orElseThrow(() -> new IllegalArgumentException("isCloseTo needs numbers, not " + value));
  }

  boolean agrees() {
    return actual.isCloseTo(expected, tolerance) && startsLateBy() == 0;
  }

  boolean hasNaN() {
    return actual.items().stream().anyMatch(z -> z.isNaN());
  }

  boolean answerIs(Object wrongValue) {
    boolean sameStart =
        !(wrongValue instanceof Signal wrong && actualValue instanceof Signal x)
            || wrong.firstIndex() == x.firstIndex();
    return sameStart && Numeric.of(wrongValue).filter(this::matches).isPresent();
  }

  boolean shows(Mistake mistake) {
    if (mistake == Mistake.FEEDBACK_SIGN && expectedValue instanceof TransferFunction h) {
      double[] a = mistake.outcomes(numbersOf(h.denominator())).get(0).realParts();
      return answerIs(TransferFunction.of(h.numerator(), a));
    }
    return (mistake == Mistake.OFF_BY_ONE && Math.abs(startsLateBy()) == 1)
        || (startsLateBy() == 0 && mistake.outcomes(expected).stream().anyMatch(this::matches));
  }

  /** Mistakes whose pattern is too particular to be chance, so that no check need name them. */
  Optional<Mistake> evidentMistake() {
    List<Mistake> evident =
        expected.size() < 3
            ? List.of()
            : expected.isReal()
                ? List.of(Mistake.OFF_BY_ONE)
                : List.of(Mistake.OFF_BY_ONE, Mistake.EXPONENT_SIGN, Mistake.MISSING_ONE_OVER_N);
    return evident.stream().filter(this::shows).findFirst();
  }

  /** Where the two part. Unless values may be shown, it does not say what the right one is. */
  String difference(boolean showsValues) {
    if (actual.size() != expected.size()) {
      return "It has " + actual.size() + " values, and should have " + expected.size() + ".";
    }
    if (agreesButForStart()) {
      return "The samples are right, but start at the wrong n.";
    }
    if (actual.isCloseTo(expected.times(-1), tolerance)) {
      return "The size is right, but the sign is wrong.";
    }
    int at = actual.firstDifference(expected, tolerance);
    if (expected.size() == 1) {
      double excess = actual.at(0).getReal() - expected.at(0).getReal();
      return !expected.isReal() || Double.isNaN(excess)
          ? ""
          : excess > 0 ? "It is too high." : "It is too low.";
    }
    String place =
        expectedValue instanceof TransferFunction
            ? "The impulse response first differs at n = "
            : "It first differs at index ";
    return (place + at)
        + (showsValues
            ? ": "
                + Numbers.format(actual.at(at), 8)
                + " for "
                + Numbers.format(expected.at(at), 8)
                + "."
            : ".")
        + (showsValues ? commonFactor() : "");
  }

  Optional<Displayable> picture() {
    if (expected.size() < FEWEST_TO_PLOT || !isPlottable(actual) || !isPlottable(expected)) {
      return Optional.empty();
    }
    if (actual.isReal() && expected.isReal()) {
      String label = expectedValue instanceof TransferFunction ? "Impulse response" : "Value";
      return Optional.of(overlay(actual.realParts(), expected.realParts(), label).size(620, 200));
    }
    return Optional.of(
        Plots.sideBySide(
            overlay(actual.realParts(), expected.realParts(), "Real part").size(360, 200),
            overlay(actual.imaginaryParts(), expected.imaginaryParts(), "Imaginary part")
                .size(360, 200)));
  }

  private Plot overlay(double[] yours, double[] right, String label) {
    return Plots.plot(
            Signal.of(yours).startingAt(firstIndex(actualValue)).named("yours"),
            Signal.of(right).startingAt(firstIndex(expectedValue)).named("expected"))
        .xLabel("Index")
        .yLabel(label);
  }

  /** A wrong value was rounded as the right one would be, so its tolerance grows with its size. */
  private boolean matches(Numeric wrong) {
    double growth = peak(expected) > 0 ? peak(wrong) / peak(expected) : 1;
    return actual.isCloseTo(wrong, tolerance * Math.max(1, Math.min(growth, 1e6)));
  }

  private boolean agreesButForStart() {
    return actual.isCloseTo(expected, tolerance);
  }

  private String commonFactor() {
    int largest =
        IntStream.range(0, expected.size())
            .reduce((i, j) -> expected.at(j).norm() > expected.at(i).norm() ? j : i)
            .orElse(0);
    double factor = actual.at(largest).divide(expected.at(largest)).getReal();
    return Double.isFinite(factor) && factor != 0 && matches(expected.times(factor))
        ? " Every value is " + Numbers.format(factor) + " times what it should be."
        : "";
  }

  private long startsLateBy() {
    return actualValue instanceof Signal x && expectedValue instanceof Signal right
        ? (long) x.firstIndex() - right.firstIndex()
        : 0;
  }

  private static int firstIndex(Object value) {
    return value instanceof Signal x ? x.firstIndex() : 0;
  }

  private static double peak(Numeric values) {
    return values.items().stream().mapToDouble(z -> z.norm()).max().orElse(0);
  }

  private static boolean isPlottable(Numeric values) {
    return values.size() > 0 && peak(values) < 1e100;
  }
}
