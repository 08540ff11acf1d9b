package dsplab.fir;

import dsplab.fir.Target.Piece;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** Finds the peaks of a weighted error curve: roughly on a grid, and then exactly between. */
final class Ripples {
  private static final int PARABOLA_STEPS = 4;

  /** A point this share of a step inside a band edge tells whether the edge itself is the peak. */
  private static final double JUST_INSIDE = 1e-3;

  /** A frequency in a band, and the weighted error there. */
  record Point(Piece piece, double omega, double error) {
    double size() {
      return Math.abs(error);
    }
  }

  private Ripples() {}

  /** The rising knots with points between: at least {@code cuts} steps, none over {@code step}. */
  static double[] grid(double[] knots, int cuts, double step) {
    int[] steps = new int[knots.length - 1];
    Arrays.setAll(steps, k -> Math.max(cuts, (int) ((knots[k + 1] - knots[k]) / step) + 1));
    double[] grid = new double[Arrays.stream(steps).sum() + 3];
    int next = 1;
    for (int k = 0; k < steps.length; k++) {
      for (int i = 0; i < steps[k]; i++) {
        grid[next++] = knots[k] + (knots[k + 1] - knots[k]) * i / steps[k];
      }
    }
    grid[0] = knots[0];
    grid[1] = grid[0] + JUST_INSIDE * (grid[2] - grid[0]);
    grid[next + 1] = knots[steps.length];
    grid[next] = grid[next + 1] - JUST_INSIDE * (grid[next + 1] - grid[next - 1]);
    return grid;
  }

  /** Every crest above zero and trough below it, the grid's ends included, from low to high. */
  static List<Point> peaks(Piece piece, double[] grid, UnaryOperator<double[]> amplitude) {
    double[] error = errors(piece, grid, amplitude);
    int last = grid.length - 1;
    List<Bracket> brackets = new ArrayList<>();
    for (int i = 0; i <= last; i++) {
      int before = Math.max(i - 1, 0);
      int after = Math.min(i + 1, last);
      double sign = Math.signum(error[i]);
      boolean overBefore = i == 0 || sign * error[i] > sign * error[before];
      if (Double.isNaN(sign) || (overBefore && sign * error[i] >= sign * error[after])) {
        brackets.add(new Bracket(grid, error, before, i, after));
      }
    }
    for (int step = 0; step < PARABOLA_STEPS; step++) {
      double[] guesses = new double[brackets.size()];
      Arrays.setAll(guesses, i -> brackets.get(i).vertex());
      double[] found = errors(piece, guesses, amplitude);
      for (int i = 0; i < guesses.length; i++) {
        brackets.get(i).narrow(guesses[i], found[i]);
      }
    }
    List<Point> peaks = new ArrayList<>();
    brackets.forEach(bracket -> peaks.add(new Point(piece, bracket.best, bracket.atBest)));
    return peaks;
  }

  /** The largest size of an error; NaN if any is. */
  static double largest(List<Point> points) {
    double largest = 0;
    for (Point point : points) {
      largest = Math.max(largest, point.size());
    }
    return largest;
  }

  static double[] errors(Piece piece, double[] omegas, UnaryOperator<double[]> amplitude) {
    double[] errors = amplitude.apply(omegas);
    for (int i = 0; i < errors.length; i++) {
      errors[i] = piece.error(omegas[i], errors[i]);
    }
    return errors;
  }

  /** The frequency with the largest error so far and two beside it, which close in on a peak. */
  private static final class Bracket {
    private final double from;
    private final double to;
    private double best;
    private double second;
    private double third;
    private double atBest;
    private double atSecond;
    private double atThird;

    Bracket(double[] grid, double[] error, int before, int at, int after) {
      from = grid[before];
      to = grid[after];
      best = grid[at];
      atBest = error[at];
      boolean beforeIsSecond = Math.signum(atBest) * (error[before] - error[after]) > 0;
      second = beforeIsSecond ? from : to;
      third = beforeIsSecond ? to : from;
      atSecond = error[beforeIsSecond ? before : after];
      atThird = error[beforeIsSecond ? after : before];
    }

    /** The top of the parabola through the three; at a band edge, the edge. */
    double vertex() {
      double p = (best - second) * (atBest - atThird);
      double q = (best - third) * (atBest - atSecond);
      double vertex = best - ((best - second) * p - (best - third) * q) / (2 * (p - q));
      return vertex > from && vertex < to ? vertex : best;
    }

    void narrow(double omega, double error) {
      if (omega == best) {
        return;
      }
      boolean better = Math.signum(atBest) * (error - atBest) > 0;
      third = second;
      atThird = atSecond;
      second = better ? best : omega;
      atSecond = better ? atBest : error;
      if (better) {
        best = omega;
        atBest = error;
      }
    }
  }
}
