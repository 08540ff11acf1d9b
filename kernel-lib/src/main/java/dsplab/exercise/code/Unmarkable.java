package dsplab.exercise.code;

/** The grader's own machinery failed, which must never be counted against a student. */
public final class Unmarkable extends IllegalStateException {
  private static final long serialVersionUID = 1;

  Unmarkable(String message, Throwable cause) {
    super(message + " " + cause.getMessage(), cause);
  }
}
