package dsplab.cli.grade;

import dsplab.exercise.grading.Marking;
import org.jspecify.annotations.Nullable;

/**
 * What came of one try at marking a notebook.
 *
 * @param cause why there is no marking, or ""
 * @param statement the one that the compiler is stuck on, or 0
 */
record Outcome(Kind kind, @Nullable Marking marking, String cause, int statement) {
  enum Kind {
    MARKED,
    /** To be tried again without one statement. */
    STUCK,
    /** The notebook went past a limit on the whole of it, and scores 0. */
    STOPPED,
    /** The fault is not the student's, so the row gets no total at all. */
    FAILED
  }

  static Outcome marked(Marking marking) {
    return new Outcome(Kind.MARKED, marking, "", 0);
  }

  static Outcome stuckOn(int statement) {
    return new Outcome(Kind.STUCK, null, "", statement);
  }

  static Outcome stopped(String cause) {
    return new Outcome(Kind.STOPPED, null, cause, 0);
  }

  static Outcome tooMuchForCompiler() {
    return stopped("the compiler cannot get through it");
  }

  static Outcome failed(String cause) {
    return new Outcome(Kind.FAILED, null, cause, 0);
  }
}
