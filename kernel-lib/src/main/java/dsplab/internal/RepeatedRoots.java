package dsplab.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.complex.Complex;

/**
 * Recognises repeated roots. Rounding the coefficients of (z − 0.9)⁶ scatters its roots over a
 * circle of radius 0.004, so distance cannot tell them from close but distinct ones. They count as
 * one when a polynomial within round-off of the given one has them as one.
 */
final class RepeatedRoots {
  private static final int LONGEST_TO_FIT = 64;
  private static final int LONGEST_TO_MERGE = 1024;
  private static final int MOST_REPEATS_WHEN_LONG = 8;

  private final double[] p;
  private final double roundOff;
  private final double cancelling;

  private RepeatedRoots(double[] p, List<Complex> roots) {
    this.p = p;
    roundOff = 2.3e-16 * Math.min(p.length, 24);
    double uncancelled =
        roots.stream().mapToDouble(root -> 1 + root.norm()).reduce(Math.abs(p[0]), (a, b) -> a * b);
    cancelling = Math.min(uncancelled / Polynomials.absoluteSum(p), 1000);
  }

  /**
   * The roots of p, with each scattered cluster replaced by the repeated root that it came from.
   */
  static List<Complex> merged(double[] p, List<Complex> roots) {
    if (roots.size() > LONGEST_TO_MERGE) {
      return roots;
    }
    RepeatedRoots search = new RepeatedRoots(p, roots);
    return roots.size() <= LONGEST_TO_FIT
        ? search.fitted(roots, search.blurred(roots, search.cancelling))
        : search.gathered(roots, Math.min(search.blurred(roots, 1), MOST_REPEATS_WHEN_LONG));
  }

  /** How many roots so many times the round-off could move as far as their neighbours. */
  private int blurred(List<Complex> roots, double allowance) {
    int count = 0;
    for (Complex root : roots) {
      Horner at = Horner.of(p, root, 2);
      double gap = RootFinder.gap(root, roots);
      count += 8 * allowance * roundOff * at.size(0) > gap * at.term(1).norm() ? 1 : 0;
    }
    return count;
  }

  /** Takes the highest multiplicities first, each only if the whole polynomial still fits. */
  private List<Complex> fitted(List<Complex> roots, int mostRepeats) {
    FactorFit fit = FactorFit.of(p);
    for (int m = mostRepeats; m >= 2; m--) {
      if (m <= fit.rest().length - 1) {
        // Factors that were multiplied out leave more round-off where their products cancelled. A
        // lone pair gets no such allowance, since it may as well be two close roots.
        boolean isLonePair = m == 2 && fit.repeatedRoots().isEmpty();
        double tolerance = roundOff * (isLonePair ? 1 : cancelling);
        for (Complex candidate : candidates(m, tolerance)) {
          fit = fit.with(candidate, m, roundOff * cancelling).orElse(fit);
        }
      }
    }
    List<Complex> repeated = fit.repeatedRoots();
    if (repeated.isEmpty()) {
      return roots;
    }
    List<Complex> all = new ArrayList<>(repeated);
    all.addAll(RootFinder.simple(fit.rest()));
    // In a crowd of blurred roots, such as a narrow design's poles, a few fit as repeats by chance.
    int unexplained = blurred(all, 1) - repeated.size();
    boolean isChance = repeated.size() - repeated.stream().distinct().count() < 2L * unexplained;
    return isChance ? roots : all;
  }

  /** For a long filter, whose clusters lie far apart: each candidate takes the roots around it. */
  private List<Complex> gathered(List<Complex> roots, int mostRepeats) {
    List<Complex> left = new ArrayList<>(roots);
    List<Complex> all = new ArrayList<>();
    for (int m = mostRepeats; m >= 2; m--) {
      for (Complex candidate : candidates(m, roundOff)) {
        List<Complex> cluster =
            roots.stream()
                .sorted(Comparator.comparingDouble(root -> root.subtract(candidate).norm()))
                .limit(m)
                .toList();
        List<Complex> mirror = cluster.stream().map(RepeatedRoots::conjugate).toList();
        boolean isReal = candidate.getImaginary() == 0;
        boolean isWhole =
            isReal ? cluster.containsAll(mirror) : Collections.disjoint(cluster, mirror);
        if (isWhole && left.containsAll(cluster)) {
          left.removeAll(cluster);
          left.removeAll(mirror);
          all.addAll(Collections.nCopies(m, candidate));
          all.addAll(Collections.nCopies(isReal ? 0 : m, candidate.conjugate()));
        }
      }
    }
    all.addAll(left);
    return all;
  }

  /** An m-fold root is a simple root of derivative m − 1 at which all lower ones vanish too. */
  private List<Complex> candidates(int m, double tolerance) {
    double[] derivative = p;
    for (int k = 1; k < m; k++) {
      derivative = derivative(derivative);
    }
    return RootFinder.simple(Polynomials.trim(derivative)).stream()
        .filter(root -> root.getImaginary() >= 0 && misfit(root, m) <= tolerance)
        .sorted(Comparator.comparingDouble(root -> misfit(root, m)))
        .toList();
  }

  private double misfit(Complex root, int m) {
    Horner at = Horner.of(p, root, m - 1);
    double worst = 0;
    for (int k = 0; k < m - 1; k++) {
      worst = Math.max(worst, at.term(k).norm() / at.size(k));
    }
    return worst;
  }

  private static double[] derivative(double[] p) {
    double[] derivative = new double[p.length - 1];
    for (int k = 0; k < derivative.length; k++) {
      derivative[k] = p[k] * (derivative.length - k);
    }
    return derivative;
  }

  private static Complex conjugate(Complex z) {
    return new Complex(z.getReal(), 0.0 - z.getImaginary());
  }
}
