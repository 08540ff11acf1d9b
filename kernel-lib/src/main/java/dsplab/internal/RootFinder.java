package dsplab.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hipparchus.complex.Complex;

/**
 * All roots of a polynomial at once, by Aberth's method. Hipparchus divides each root out before it
 * seeks the next, which loses the zeros of a long filter.
 */
final class RootFinder {
  private static final int MOST_SWEEPS = 400;

  private RootFinder() {}

  /** The roots of c₀zⁿ + … + cₙ, where neither c₀ nor cₙ is zero. */
  static List<Complex> of(double[] c) {
    // A power of two changes no digit, and keeps the sums clear of overflow.
    double[] p = Polynomials.scale(c, Math.scalb(1.0, -Math.getExponent(Numbers.peak(c))));
    List<Complex> roots = RepeatedRoots.merged(p, simple(p));
    return roots.stream().map(root -> asMeant(p, root, roots)).toList();
  }

  /** The exact roots of the coefficients as they are stored, with no regard for their round-off. */
  static List<Complex> simple(double[] p) {
    if (p.length <= 2) {
      return p.length == 2 ? List.of(new Complex(-p[1] / p[0])) : List.of();
    }
    return conjugatePairs(refine(startingPoints(p), z -> logDerivative(p, z)));
  }

  /** The distance from one of the roots to the nearest other. */
  static double gap(Complex root, List<Complex> roots) {
    int own = roots.indexOf(root);
    double square = Double.POSITIVE_INFINITY;
    for (int i = 0; i < roots.size(); i++) {
      double dx = roots.get(i).getReal() - root.getReal();
      double dy = roots.get(i).getImaginary() - root.getImaginary();
      square = i == own ? square : Math.min(square, dx * dx + dy * dy);
    }
    return Math.sqrt(square);
  }

  /**
   * Moves a root back to the unit circle, or to a short decimal, if only round-off moved it off.
   */
  private static Complex asMeant(double[] p, Complex root, List<Complex> roots) {
    double gap = gap(root, roots);
    Horner at = Horner.of(p, root, 2);
    double doubt =
        gap == 0 ? 1e-13 : 2.3e-16 * Math.sqrt(p.length) * at.size(0) / at.term(1).norm();
    Complex decimal = new Complex(sixPlaces(root.getReal()), sixPlaces(root.getImaginary()));
    boolean isDecimal = decimal.subtract(root).norm() <= Math.min(doubt, 1e-12 * root.norm());
    Complex meant = isDecimal ? decimal : root;
    double reach = gap == 0 ? 10 * doubt : Math.min(doubt, Math.min(1e-6, 1e-4 * gap));
    double offCircle = Math.abs(meant.norm() - 1);
    return offCircle > 3e-16 && offCircle <= reach ? meant.divide(meant.norm()) : meant;
  }

  private static double sixPlaces(double value) {
    return Math.rint(value * 1e6) / 1e6 + 0.0;
  }

  /** Newton's step for each root, with all the other roots divided out so that they repel it. */
  static Complex[] refine(Complex[] start, UnaryOperator<Complex> logDerivative) {
    Complex[] roots = start.clone();
    boolean[] settled = new boolean[roots.length];
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      for (int i = 0; i < roots.length; i++) {
        if (!settled[i]) {
          Complex slope = logDerivative.apply(roots[i]);
          Complex step = slope.subtract(repulsion(roots, i)).reciprocal();
          boolean moves = Double.isFinite(slope.norm()) && Double.isFinite(step.norm());
          roots[i] = moves ? roots[i].subtract(step) : roots[i];
          settled[i] = !moves || step.norm() <= 2e-16 * roots[i].norm();
        }
      }
    }
    return roots;
  }

  /** Σ 1 / (zᵢ − zₖ) over the other roots. */
  private static Complex repulsion(Complex[] roots, int i) {
    double re = 0;
    double im = 0;
    for (Complex other : roots) {
      double dx = roots[i].getReal() - other.getReal();
      double dy = roots[i].getImaginary() - other.getImaginary();
      double square = dx * dx + dy * dy;
      if (square > 0) {
        re += dx / square;
        im -= dy / square;
      }
    }
    return new Complex(re, im);
  }

  /** p′(z) / p(z), or NaN at a root. Outside the unit circle it works in 1 / z, to stay finite. */
  private static Complex logDerivative(double[] p, Complex z) {
    boolean outside = z.norm() > 1 && (p.length - 1) * Math.log(z.norm()) > 200;
    Complex x = outside ? z.reciprocal() : z;
    Horner horner = new Horner(x, 2);
    for (int k = 0; k < p.length; k++) {
      horner.take(p[outside ? p.length - 1 - k : k]);
    }
    if (horner.term(0).norm() <= 1e-31 * horner.size(0)) {
      return Complex.NaN;
    }
    Complex ratio = horner.term(1).divide(horner.term(0));
    return outside ? x.multiply(x.multiply(ratio).negate().add(p.length - 1.0)) : ratio;
  }

  /** Circles whose radii the upper hull of log |cₖ| gives (Newton's polygon). */
  static Complex[] startingPoints(double[] p) {
    Complex[] points = new Complex[p.length - 1];
    for (int from = 0; from < points.length; ) {
      int to = from + 1;
      double steepest = Double.NEGATIVE_INFINITY;
      for (int k = from + 1; k < p.length; k++) {
        double slope = (Math.log(Math.abs(p[k])) - Math.log(Math.abs(p[from]))) / (k - from);
        if (slope >= steepest) {
          steepest = slope;
          to = k;
        }
      }
      double radius = Math.exp(steepest);
      Require.that(
          radius > 1e-150 && radius < 1e150,
          "The coefficients %s and %s differ too much in size for roots to be found. Set the"
              + " negligible one to 0.",
          p[from],
          p[to]);
      for (int k = from; k < to; k++) {
        // The offset keeps the points from being mirror images, which could never become real.
        double angle = 2 * Math.PI * (k - from) / (to - from) + 0.7 + 2.4 * from;
        points[k] = new Complex(radius * Math.cos(angle), radius * Math.sin(angle));
      }
      from = to;
    }
    return points;
  }

  /** Makes each root the exact conjugate of its partner, or real if it is its own. */
  static List<Complex> conjugatePairs(Complex[] roots) {
    List<Complex> left = new ArrayList<>(List.of(roots));
    List<Complex> paired = new ArrayList<>();
    while (!left.isEmpty()) {
      Complex mirror = left.remove(left.size() - 1).conjugate();
      int partner = -1;
      double nearest = 2 * Math.abs(mirror.getImaginary());
      for (int i = 0; i < left.size() && nearest > 1e-15 * mirror.norm(); i++) {
        double distance = left.get(i).subtract(mirror).norm();
        if (distance < nearest) {
          nearest = distance;
          partner = i;
        }
      }
      if (partner < 0) {
        paired.add(new Complex(mirror.getReal()));
      } else {
        Complex mean =
            Numbers.tidy(left.remove(partner).add(mirror).divide(2), mirror.norm() / 1e3);
        paired.add(mean);
        paired.add(new Complex(mean.getReal(), 0.0 - mean.getImaginary()));
      }
    }
    return paired;
  }
}
