package dsplab.cli.grade;

import dsplab.cli.host.Problem;
import dsplab.exercise.code.Sandbox;
import dsplab.exercise.grading.CheckSource;
import dsplab.internal.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.zip.CRC32;

/**
 * All that decides a notebook's marks, apart from the notebook and the library.
 *
 * @param checks the source of the checks
 * @param limitMillis for one statement or one call
 * @param totalMillis for one submission, by the clock
 * @param showsValues whether feedback may say what a variable should have held
 */
record Rules(
    String checks, Sandbox.Guard guard, long limitMillis, long totalMillis, boolean showsValues) {
  private static final int LIMITS_IN_TOTAL = 60;

  static Rules of(
      CheckSource checks, Sandbox.Guard guard, double limitSeconds, boolean showsValues) {
    if (!(limitSeconds >= 0.5 && limitSeconds <= 600)) {
      throw new Problem(
          "--time-limit is "
              + Numbers.format(limitSeconds)
              + ", but must be from 0.5 to 600 seconds.");
    }
    long limit = Math.round(1000 * limitSeconds);
    long total = LIMITS_IN_TOTAL * Math.max(limit, Sandbox.USUAL_LIMIT.toMillis());
    return new Rules(checks.text(), guard, limit, total, showsValues);
  }

  /** For the compiler, on one statement. */
  Duration compileLimit() {
    return Duration.ofMillis(2 * Math.max(limitMillis, 2000));
  }

  /** Changes with these rules, with any jar, and with the version of Java. */
  String fingerprint() throws IOException {
    CRC32 jars = new CRC32();
    for (Path jar : MarkerProcess.jars()) {
      jars.update(Files.readAllBytes(jar));
    }
    return Workspace.digest(this + " " + jars.getValue() + " " + Runtime.version().feature());
  }
}
