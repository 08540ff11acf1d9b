package dsplab.exercise.code;

import java.util.function.Supplier;

/**
 * Whose code the checks on this thread are about. JUnit makes the checks' objects itself, so this
 * is how they learn it.
 *
 * @param studentId the id from which the numbers follow
 * @param code the answers
 * @param showsValues whether feedback may state the value that a variable should have had
 */
public record Attempt(String studentId, StudentCode code, boolean showsValues) {
  private static final ThreadLocal<Attempt> CURRENT = new ThreadLocal<>();

  /** The attempt that is being checked. */
  public static Attempt current() {
    Attempt attempt = CURRENT.get();
    if (attempt == null) {
      throw new IllegalStateException("Run checks with check(...), dsplab assign or dsplab grade.");
    }
    return attempt;
  }

  /** Does the work with this as the current attempt. */
  public <T> T during(Supplier<T> work) {
    CURRENT.set(this);
    try {
      return work.get();
    } finally {
      CURRENT.remove();
    }
  }
}
