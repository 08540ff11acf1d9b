package dsplab.exercise;

import static java.nio.charset.StandardCharsets.UTF_8;

import dsplab.exercise.code.Attempt;
import dsplab.internal.Require;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;

/**
 * Extend this to write the checks of an assignment.
 *
 * <pre>
 * class SamplingChecks extends Checks {
 *   &#64;Given final double toneHz = pick("tone", 4100, 7900, 100);
 *
 *   &#64;Check(exercise = "alias", points = 2)
 *   void aliasOfYourTone() {
 *     value("aliasHz").isCloseTo(Sampling.alias(toneHz, 8000), 0.5);
 *   }
 * }
 * </pre>
 *
 * <p>What crosses to and from the student's code: numbers, booleans, strings (an enum arrives as
 * its name), {@code double[]}, {@code int[]}, {@code double[][]}, {@code Complex}, {@code
 * Complex[]}, lists of these, {@code Signal} and {@code TransferFunction}.
 */
public abstract class Checks {
  private final Attempt attempt = Attempt.current();

  /** JUnit makes one object for each check. */
  protected Checks() {}

  /** The student's variable of this name. */
  protected final Answer value(String name) {
    return new Answer(name, attempt.code().value(name), attempt.showsValues());
  }

  /** What the student's method of this name returns for these arguments. */
  protected final Answer call(String name, Object... arguments) {
    // Java spreads a lone Complex[] or double[][] over the arguments; it was meant as one.
    List<Object> all =
        arguments.getClass() == Object[].class ? List.of(arguments) : List.of((Object) arguments);
    return Answer.ofCall(name, all, attempt.code());
  }

  /** This student's own number among min, min + step, … max. It follows from the id and the key. */
  protected final double pick(String key, double min, double max, double step) {
    Require.that(
        Require.finite("min", min) <= Require.finite("max", max),
        "The range for \"%s\" runs from %s down to %s.",
        key,
        min,
        max);
    // In decimal, so that the student is given 0.3 and not 0.30000000000000004.
    BigDecimal first = BigDecimal.valueOf(min);
    BigDecimal stride = BigDecimal.valueOf(Require.positive("The step", step));
    long steps =
        BigDecimal.valueOf(max).subtract(first).divide(stride, 0, RoundingMode.DOWN).longValue();
    long chosen = Math.floorMod(seed(key), steps + 1);
    return first.add(stride.multiply(BigDecimal.valueOf(chosen))).doubleValue();
  }

  /** This student's own whole number, from min to max. */
  protected final int pickInt(String key, int min, int max) {
    return (int) pick(key, min, max, 1);
  }

  /** This student's own seed for {@code Signal.noise}: 64 bits of SHA-256 of the id and the key. */
  protected final long seed(String key) {
    try {
      byte[] text = (attempt.studentId() + "\n" + key).getBytes(UTF_8);
      return ByteBuffer.wrap(MessageDigest.getInstance("SHA-256").digest(text)).getLong();
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256.", e);
    }
  }
}
