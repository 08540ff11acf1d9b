package dsplab.adaptive;

import dsplab.internal.Numbers;
import dsplab.internal.Require;
import dsplab.signal.Signal;
import java.util.Arrays;
import java.util.function.IntFunction;

/** The mean square error of a filter as it learns. */
public final class LearningCurve {
  private static final int MOST_TRIALS = 10_000;

  private final Signal mse;
  private final String name;
  private final boolean diverged;

  LearningCurve(Signal mse, String name, boolean diverged) {
    this.mse = mse;
    this.name = name;
    this.diverged = diverged;
  }

  /**
   * The mean of e(n)² over 1 to 10,000 runs. The lambda gets 0, 1, 2, … to seed new signals with.
   * If a run diverges, the curve ends there.
   */
  public static LearningCurve average(int trials, IntFunction<Adaptation> trial) {
    Require.between("The number of trials", trials, 1, MOST_TRIALS);
    Adaptation first = Require.given("Trial 0", Require.given("The trial", trial).apply(0));
    Signal sum = first.learningCurve().mse;
    boolean diverged = first.diverged();
    for (int i = 1; i < trials; i++) {
      Adaptation run = Require.given("Trial " + i, trial.apply(i));
      Require.that(
          run.desired().length() == first.desired().length(),
          "Trial %s has %s samples and trial 0 has %s, but all need the same length.",
          i,
          run.desired().length(),
          first.desired().length());
      Signal squares = run.learningCurve().mse.startingAt(sum.firstIndex());
      int last = Math.min(sum.lastIndex(), squares.lastIndex());
      sum = sum.add(squares).slice(sum.firstIndex(), last + 1);
      diverged |= run.diverged();
    }
    return new LearningCurve(sum.scale(1.0 / trials), first.rule().toString(), diverged);
  }

  /** With each value replaced by the mean of its block of so many samples. */
  public LearningCurve smoothed(int samples) {
    Require.between("The block length", samples, 1, Signal.MAX_LENGTH);
    double[] values = mse.toArray();
    for (int from = 0; from < values.length; from += samples) {
      int to = Math.min(values.length, from + samples);
      Arrays.fill(values, from, to, Arrays.stream(values, from, to).sum() / (to - from));
    }
    return new LearningCurve(mse.withSamples(values), name, diverged);
  }

  /** With another name for legends. */
  public LearningCurve named(String name) {
    return new LearningCurve(mse, Require.given("The name", name), diverged);
  }

  /** The name for legends: at first, that of the rule. */
  public String name() {
    return name;
  }

  /** The mean square error at each sample or step. */
  public Signal mse() {
    return mse;
  }

  /** The mean over the last quarter: where the curve has settled, if it has. */
  public double finalMse() {
    int end = mse.lastIndex() + 1;
    return mse.slice(end - Math.max(1, mse.length() / 4), end).mean();
  }

  /** Whether the error ran away. */
  public boolean diverged() {
    return diverged;
  }

  @Override
  public String toString() {
    return diverged
        ? name + ": diverges"
        : name + ": mean square error " + Numbers.format(finalMse()) + " in the last quarter";
  }
}
