package dsplab.fir;

import static java.lang.Math.PI;

import dsplab.fir.Ripples.Point;
import dsplab.fir.Target.Piece;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * The Remez exchange, as Parks and McClellan applied it to filters. By the alternation theorem, the
 * filter with r free taps whose largest weighted error is least is the one whose error reaches that
 * size, with alternating signs, at r + 1 frequencies. So: guess the frequencies, level the error on
 * them, move them to the peaks of the error that results, and repeat until they stay.
 */
record Remez(Target target, LinearPhase type, int taps) {
  static final int MOST_TAPS = 4001;

  /** The exchange ends when no peak stands further above the level than this share of it. */
  static final double TOLERANCE = 1e-8;

  /** Where round-off ends it sooner, the result must still be this near to the optimum. */
  private static final double ACCEPTED = 0.01;

  /** An error of this share of the gain cannot be told from none. */
  private static final double EXACT = 2e-14;

  /** A peak this share above the level is one that the grid missed. */
  private static final double MISSED_PEAK = 1e-5;

  // Grid steps from one extremal to the next.
  private static final int COARSE_CUTS = 3;
  private static final int CHECKING_CUTS = 7;
  private static final int FINE_CUTS = 14;

  private static final int MOST_PASSES = 100;
  private static final int MOST_STALLED_PASSES = 3;

  /** One levelling, and the peaks of the error that it leaves. */
  record Pass(LevelledFit fit, List<Point> peaks) {
    double peakError() {
      return Ripples.largest(peaks);
    }
  }

  /** Taps that were measured to be the best. */
  static final class Optimum {
    final double[] taps;

    /** The largest weighted error. */
    final double error;

    /** The largest error without the bands' weights. */
    final double deviation;

    Optimum(double[] taps, List<Point> peaks) {
      this.taps = taps;
      this.error = Ripples.largest(peaks);
      this.deviation =
          peaks.stream().mapToDouble(peak -> peak.size() / peak.piece().weight()).max().orElse(0);
    }
  }

  /** The passes of an exchange, and the best filter unless round-off hid it. */
  record Run(List<Pass> passes, Optional<Optimum> optimum) {
    /** No filter of this length has a smaller peak error. */
    double level() {
      return passes.get(passes.size() - 1).fit().level();
    }
  }

  int extremalCount() {
    return type.freeTaps(taps) + 1;
  }

  /** From the first guess, and from others if that one goes astray. */
  Run solve() {
    List<Supplier<List<Point>>> guesses = FirstGuess.of(target, type, extremalCount());
    Run first = runFrom(guesses.get(0).get());
    for (int i = 1;
        first.optimum().isEmpty() && isAboveRoundOff(first) && i < guesses.size();
        i++) {
      Run other = runFrom(guesses.get(i).get());
      if (other.optimum().isPresent()) {
        return other;
      }
    }
    return first;
  }

  /** On a coarse grid, and on from there with a fine one if the taps show a peak that it missed. */
  Run runFrom(List<Point> start) {
    List<Pass> passes = passesFrom(start, COARSE_CUTS);
    Run coarse = new Run(passes, verified(passes));
    double error = coarse.optimum().map(found -> found.error).orElse(Double.POSITIVE_INFINITY);
    if (error <= (1 + MISSED_PEAK) * coarse.level() || !isAboveRoundOff(coarse)) {
      return coarse;
    }
    List<Pass> more = passesFrom(best(passes).fit().extremals(), FINE_CUTS);
    Optional<Optimum> better = verified(more);
    List<Pass> all = new ArrayList<>(passes.subList(0, passes.indexOf(best(passes))));
    all.addAll(more);
    return better.isPresent() ? new Run(all, better) : coarse;
  }

  private boolean isAboveRoundOff(Run run) {
    return !(run.level() < target.roundOff() / MISSED_PEAK);
  }

  private static Pass best(List<Pass> passes) {
    return Collections.min(passes, Comparator.comparingDouble(Pass::peakError));
  }

  /** Every pass from these extremals on, until the error is level or round-off takes over. */
  private List<Pass> passesFrom(List<Point> start, int cuts) {
    List<Pass> passes = new ArrayList<>();
    List<Point> extremals = start;
    double highestLevel = -1;
    int stalled = 0;
    while (passes.size() < MOST_PASSES && stalled < MOST_STALLED_PASSES) {
      LevelledFit fit = LevelledFit.at(extremals, type);
      Pass pass = new Pass(fit, peaks(fit::amplitude, extremals, cuts));
      passes.add(pass);
      if (!(pass.peakError() - fit.level() > TOLERANCE * fit.level() + target.roundOff())) {
        break;
      }
      // In exact arithmetic every exchange raises the level.
      stalled = fit.level() > highestLevel ? 0 : stalled + 1;
      highestLevel = Math.max(highestLevel, fit.level());
      extremals = exchange(pass);
    }
    return passes;
  }

  /** The best pass's taps, if their own error, measured afresh, alternates at its full size. */
  private Optional<Optimum> verified(List<Pass> passes) {
    LevelledFit fit = best(passes).fit();
    double[] h = fit.taps(taps);
    List<Point> extremals = fit.extremals();
    Optimum found =
        new Optimum(h, peaks(omegas -> type.amplitude(h, omegas), extremals, CHECKING_CUTS));
    double[] amplitudes = type.amplitude(h, extremals.stream().mapToDouble(Point::omega).toArray());
    double least = found.error;
    for (int k = 0; k < amplitudes.length; k++) {
      Point point = extremals.get(k);
      double error = point.piece().error(point.omega(), amplitudes[k]);
      least = Math.min(least, Math.signum(point.error()) * error);
    }
    boolean best = found.error <= (1 + ACCEPTED) * least;
    boolean exact = found.deviation <= EXACT * target.largestGain();
    return (best || exact) && Double.isFinite(found.error) ? Optional.of(found) : Optional.empty();
  }

  /**
   * The peaks in every band, on a grid that follows the extremals and so is fine where they are.
   */
  private List<Point> peaks(UnaryOperator<double[]> amplitude, List<Point> extremals, int cuts) {
    List<Point> peaks = new ArrayList<>();
    for (Piece piece : target.pieces()) {
      double from = Math.max(piece.from(), piece.relative() ? Target.NEARLY_ZERO * piece.to() : 0);
      double[] knots = new double[extremals.size() + 2];
      int count = 0;
      knots[count++] = from;
      for (Point point : extremals) {
        if (point.omega() > from && point.omega() < piece.to()) {
          knots[count++] = point.omega();
        }
      }
      knots[count++] = piece.to();
      double step = Math.min(3 * PI / taps, piece.width() / 8) / cuts;
      double[] grid = Ripples.grid(Arrays.copyOf(knots, count), cuts, step);
      peaks.addAll(Ripples.peaks(piece, grid, amplitude));
    }
    return peaks;
  }

  /** The next extremals: the largest errors that still alternate in sign. */
  private List<Point> exchange(Pass pass) {
    List<Point> candidates = pass.fit().extremals();
    for (Point peak : pass.peaks()) {
      if (peak.size() > pass.fit().level() && type.fixedFactor(peak.omega()) > 1e-15) {
        candidates.add(peak);
      }
    }
    candidates.sort(Comparator.comparingDouble(Point::omega));
    List<Point> kept = new ArrayList<>();
    for (Point point : candidates) {
      int last = kept.size() - 1;
      if (last >= 0 && (point.error() > 0) == (kept.get(last).error() > 0)) {
        kept.set(last, point.size() > kept.get(last).size() ? point : kept.get(last));
      } else if (last < 0 || point.omega() > kept.get(last).omega()) {
        kept.add(point);
      }
    }
    while (kept.size() > extremalCount()) {
      dropSmallest(kept, kept.size() - extremalCount());
    }
    return kept.size() == extremalCount() ? kept : pass.fit().extremals();
  }

  /** The signs still alternate if a point goes from an end, or two neighbours go together. */
  private static void dropSmallest(List<Point> points, int surplus) {
    int last = points.size() - 1;
    int smallest = points.get(0).size() < points.get(last).size() ? 0 : last;
    for (int i = 1; surplus > 1 && i < last; i++) {
      if (points.get(i).size() < points.get(smallest).size()) {
        smallest = i;
      }
    }
    points.remove(smallest);
    if (smallest > 0 && smallest < last) {
      boolean before = points.get(smallest - 1).size() < points.get(smallest).size();
      points.remove(before ? smallest - 1 : smallest);
    }
  }
}
