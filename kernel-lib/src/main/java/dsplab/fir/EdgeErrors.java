package dsplab.fir;

import static java.lang.Math.PI;

import dsplab.fir.Ripples.Point;
import dsplab.fir.Target.Piece;
import java.util.function.UnaryOperator;

/**
 * A quick look at a window design beside the band edges, where its errors are largest. Both are
 * multiples of what the specification allows.
 *
 * @param skirt the error where the transition spills over an edge; more taper raises it
 * @param sidelobes the largest of the other ripples; more taper lowers it
 */
record EdgeErrors(double skirt, double sidelobes) {
  private static final int RIPPLES = 5;
  private static final int POINTS_PER_RIPPLE = 8;

  static EdgeErrors of(double[] taps, Target target) {
    LinearPhase type = LinearPhase.symmetric(taps.length);
    UnaryOperator<double[]> amplitude = omegas -> type.amplitude(taps, omegas);
    double ripple = 2 * PI / taps.length;
    double skirt = 0;
    double sidelobes = 0;
    for (Piece piece : target.pieces()) {
      double reach = Math.min(RIPPLES * ripple, piece.width());
      for (double edge : new double[] {piece.from(), piece.to()}) {
        if (edge == 0 || edge == PI) {
          continue;
        }
        double from = edge == piece.from() ? edge : edge - reach;
        double to = edge == piece.from() ? edge + reach : edge;
        double[] grid = Ripples.grid(new double[] {from, to}, 2, ripple / POINTS_PER_RIPPLE);
        for (Point peak : Ripples.peaks(piece, grid, amplitude)) {
          // The transition pulls a passband down and a stopband up.
          if (peak.omega() == edge && (peak.error() > 0) == (piece.firstGain() > 0)) {
            skirt = Math.max(skirt, peak.size());
          } else {
            sidelobes = Math.max(sidelobes, peak.size());
          }
        }
      }
    }
    return new EdgeErrors(skirt, sidelobes);
  }

  double worst() {
    return Math.max(skirt, sidelobes);
  }

  /** Whether more taper and less would both leave the design outside the mask. */
  boolean bothTooLarge() {
    return Math.min(skirt, sidelobes) > 1;
  }
}
