package dsplab.fir;

import static java.lang.Math.PI;

import dsplab.fir.Ripples.Point;
import dsplab.fir.Target.Piece;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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

  /** An error of no more than so many last digits cannot be told from none. */
  private static final double EXACT = 100;

  private static final int MOST_PASSES = 100;
  private static final int MOST_STALLED_PASSES = 3;

  /** One levelling, and the peaks of the error that it leaves. */
  record Pass(LevelledFit fit, List<Point> peaks) {
    double peakError() {
      return Ripples.largest(peaks);
    }
  }

  /** Taps that were measured to be the best, and their largest weighted error. */
  static final class Optimum {
    final double[] taps;
    final double error;

    Optimum(double[] taps, double error) {
      this.taps = taps;
      this.error = error;
    }
  }

  int extremalCount() {
    return type.freeTaps(taps) + 1;
  }

  List<Point> firstGuess() {
    return FirstGuess.of(target, type, extremalCount());
  }

  /** Every pass from these extremals on, until the error is level or round-off takes over. */
  List<Pass> passesFrom(List<Point> start) {
    List<Pass> passes = new ArrayList<>();
    List<Point> extremals = start;
    double highestLevel = -1;
    int stalled = 0;
    while (passes.size() < MOST_PASSES && stalled < MOST_STALLED_PASSES) {
      LevelledFit fit = LevelledFit.at(extremals, type);
      Pass pass = new Pass(fit, peaks(fit::amplitude, extremals, 3));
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
  Optional<Optimum> verified(List<Pass> passes) {
    LevelledFit fit =
        passes.stream().min(Comparator.comparingDouble(Pass::peakError)).orElseThrow().fit();
    double[] h = fit.taps(taps);
    List<Point> extremals = fit.extremals();
    double peak = Ripples.largest(peaks(omegas -> type.amplitude(h, omegas), extremals, 5));
    double[] amplitudes = type.amplitude(h, extremals.stream().mapToDouble(Point::omega).toArray());
    double least = peak;
    for (int k = 0; k < amplitudes.length; k++) {
      Point point = extremals.get(k);
      double error = point.piece().error(point.omega(), amplitudes[k]);
      least = Math.min(least, Math.signum(point.error()) * error);
    }
    boolean best = peak <= (1 + ACCEPTED) * least || peak <= EXACT * target.roundOff();
    return best && Double.isFinite(peak) ? Optional.of(new Optimum(h, peak)) : Optional.empty();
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
