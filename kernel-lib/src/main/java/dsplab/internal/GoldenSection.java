package dsplab.internal;

import java.util.function.DoubleUnaryOperator;

/** Finds the bottom of a valley. Hipparchus keeps its optimizers in a jar that we do not load. */
public final class GoldenSection {
  private static final double SHRINK = (Math.sqrt(5) - 1) / 2;

  private GoldenSection() {}

  /** Where f is least between two ends. Each step costs one f and narrows the search by 0.618. */
  public static double minimum(DoubleUnaryOperator f, double from, double to, int steps) {
    double near = from;
    double far = to;
    double best = far - SHRINK * (far - near);
    double atBest = f.applyAsDouble(best);
    for (int step = 0; step < steps; step++) {
      double trial = near + SHRINK * (far - near);
      double atTrial = f.applyAsDouble(trial);
      if (atTrial < atBest) {
        near = best;
        best = trial;
        atBest = atTrial;
      } else {
        far = near;
        near = trial;
      }
    }
    return best;
  }
}
