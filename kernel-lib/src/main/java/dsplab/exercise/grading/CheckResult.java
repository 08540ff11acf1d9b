package dsplab.exercise.grading;

import dsplab.exercise.code.CodeFailure;

/**
 * How one check went.
 *
 * @param exercise the exercise that it belongs to
 * @param title its name in words; a hidden check has only a number
 * @param points what passing it is worth
 * @param hidden whether the student may see no more than the outcome and the diagnosis
 * @param passed whether it passed
 * @param diagnosis a sentence that quotes no input, or ""
 * @param details for the instructor, also of a hidden check: the input, the answer, what was
 *     expected
 * @param detailsHtml the same for the student, with any plot; "" for a hidden check
 */
public record CheckResult(
    String exercise,
    String title,
    double points,
    boolean hidden,
    boolean passed,
    String diagnosis,
    String details,
    String detailsHtml) {
  /** Its points if it passed, and otherwise 0. */
  public double earned() {
    return passed ? points : 0;
  }

  /** Whether it failed only because the exercise was not tried. */
  public boolean isUnanswered() {
    return diagnosis.equals(CodeFailure.Kind.UNANSWERED.toString());
  }
}
