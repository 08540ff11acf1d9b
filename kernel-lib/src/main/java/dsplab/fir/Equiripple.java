package dsplab.fir;

import static java.lang.Math.PI;

import dsplab.fir.Remez.Optimum;
import dsplab.fir.Remez.Pass;
import dsplab.fir.Target.Piece;
import dsplab.internal.Numbers;
import dsplab.internal.Require;
import dsplab.ztransform.TransferFunction;
import java.util.List;

/** Around the Remez exchange: what it may be asked, and what to tell of its result. */
final class Equiripple {
  /** An error of this share of the largest gain leaves the bands hard to tell apart. */
  private static final double USELESS_ERROR = 1.0 / 3;

  /** Errors further down than this are at the mercy of round-off. */
  private static final double DEEPEST_DB = 200;

  private Equiripple() {}

  /** The exchange for this problem, if it is one that has an answer. */
  static Remez problem(Target target, LinearPhase type, int taps) {
    Taps.count(taps, type.isSymmetric() ? 1 : 2, Remez.MOST_TAPS);
    target.requireWithinReachOf(type, taps);
    List<Piece> pieces = target.pieces();
    for (int b = 1; b < pieces.size(); b++) {
      Piece below = pieces.get(b - 1);
      Piece above = pieces.get(b);
      Require.that(
          below.to() < above.from() || below.lastGain() == above.firstGain(),
          "The gain jumps from %s to %s at %s Hz, which no filter can follow. Leave a transition"
              + " band between the two edges.",
          below.lastGain(),
          above.firstGain(),
          Numbers.format(target.hz(above.from())));
    }
    return new Remez(target, type, taps);
  }

  static TransferFunction design(Target target, LinearPhase type, int taps, String kind) {
    Remez remez = problem(target, type, taps);
    return filter(remez, remez.passesFrom(remez.firstGuess()), kind);
  }

  static TransferFunction filter(Remez remez, List<Pass> passes, String kind) {
    Optimum optimum = remez.verified(passes).orElseThrow(() -> notConverged(remez));
    Target target = remez.target();
    TransferFunction h = Taps.design(optimum.taps, kind + ", " + target, target.sampleRate());
    for (Piece piece : target.pieces()) {
      double error = optimum.error / piece.weight(piece.to());
      if (error > USELESS_ERROR * target.largestGain() && target.largestGain() > 0) {
        h =
            h.withWarning(
                "Even the best filter of %s taps is out by %s from %s. Use more taps, wider transition bands or more even weights."
                    .formatted(remez.taps(), Numbers.format(error, 3), target.range(piece)));
        break;
      }
    }
    return Overshoot.flagged(h, target, remez.type(), Overshoot.USUAL_MEND);
  }

  private static IllegalArgumentException notConverged(Remez remez) {
    Target target = remez.target();
    // By Kaiser's estimate each tap gains 14.6·Δf dB across a gap; one at an end counts twice.
    Piece widest = null;
    double dbPerTap = 0;
    for (Piece gap : target.gaps()) {
      double rate = 14.6 * gap.width() / (2 * PI) * (gap.from() == 0 || gap.to() == PI ? 2 : 1);
      if (rate > dbPerTap) {
        dbPerTap = rate;
        widest = gap;
      }
    }
    String cause =
        widest != null && dbPerTap * remez.taps() > DEEPEST_DB
            ? "With nothing asked from %s, so many taps make the error too small, or the gain in that gap too large, for the 16 digits of a double. Use at most about %s taps, or narrow the gap."
                .formatted(target.range(widest), (int) (DEEPEST_DB / dbPerTap))
            : "The error is lost in round-off. Use fewer taps, wider bands or more even weights.";
    return Require.refusal(
        "The Remez exchange did not converge for %s taps (%s). %s", remez.taps(), target, cause);
  }
}
