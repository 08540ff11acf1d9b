package dsplab.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;

/**
 * A polynomial written as rest · f₁^m₁ · f₂^m₂ · …, with real factors f of degree one or two, and
 * fitted to its coefficients by Gauss–Newton steps. With the multiplicities held fixed, the roots
 * are no longer sensitive to round-off.
 */
final class FactorFit {
  private static final int MOST_STEPS = 12;

  private final double[] target;
  private final List<Factor> factors;

  /** The first factor is the rest, with power 1; the others start with the coefficient 1. */
  private static final class Factor {
    private final double[] c;
    private final int power;

    Factor(double[] c, int power) {
      this.c = c.clone();
      this.power = power;
    }
  }

  private FactorFit(double[] target, List<Factor> factors) {
    this.target = target;
    this.factors = factors;
  }

  static FactorFit of(double[] p) {
    return new FactorFit(p, List.of(new Factor(p, 1)));
  }

  /** What is left of the polynomial beside its repeated roots. */
  double[] rest() {
    return factors.get(0).c.clone();
  }

  List<Complex> repeatedRoots() {
    List<Complex> roots = new ArrayList<>();
    for (Factor factor : factors.subList(1, factors.size())) {
      for (Complex root : RootFinder.simple(factor.c)) {
        roots.addAll(Collections.nCopies(factor.power, root));
      }
    }
    return roots;
  }

  /** With one more repeated root (and its conjugate), if every coefficient then fits so closely. */
  Optional<FactorFit> with(Complex root, int repeats, double tolerance) {
    double[] factor = Polynomials.realFactor(root);
    int restLength = rest().length - repeats * (factor.length - 1);
    if (restLength < 1) {
      return Optional.empty();
    }
    List<Factor> all = new ArrayList<>();
    all.add(new Factor(new double[restLength], 1));
    factors.stream().skip(1).forEach(known -> all.add(new Factor(known.c, known.power)));
    all.add(new Factor(factor, repeats));
    FactorFit fit = new FactorFit(target, all);
    double[] sizes = sizes(target);
    // The first step finds the rest alone, which is a linear problem.
    for (int step = 0;
        step < MOST_STEPS && fit.improve(sizes, step == 0 ? 1 : all.size());
        step++) {
      if (step >= 2 && Numbers.peak(fit.misfit(sizes)) <= tolerance) {
        return Optional.of(fit);
      }
    }
    return Optional.empty();
  }

  /** One Gauss–Newton step on the first so many factors; false if there is none to take. */
  private boolean improve(double[] sizes, int count) {
    List<double[]> columns = new ArrayList<>();
    for (int f = 0; f < count; f++) {
      double[] slope = Polynomials.scale(product(f), factors.get(f).power);
      for (int k = f == 0 ? 0 : 1; k < factors.get(f).c.length; k++) {
        double[] column = Arrays.copyOf(Polynomials.delay(slope, k), target.length);
        Arrays.setAll(column, i -> column[i] / sizes[i]);
        columns.add(column);
      }
    }
    DecompositionSolver solver =
        new QRDecomposition(
                MatrixUtils.createRealMatrix(columns.toArray(double[][]::new)).transpose())
            .getSolver();
    if (!solver.isNonSingular()) {
      return false;
    }
    double[] change = solver.solve(new ArrayRealVector(misfit(sizes))).toArray();
    int next = 0;
    for (int f = 0; f < count; f++) {
      for (int k = f == 0 ? 0 : 1; k < factors.get(f).c.length; k++) {
        factors.get(f).c[k] += change[next++];
      }
    }
    return true;
  }

  private double[] misfit(double[] sizes) {
    double[] misfit = product(-1);
    Arrays.setAll(misfit, i -> (target[i] - misfit[i]) / sizes[i]);
    return misfit;
  }

  /** The product of all the factors, with one of them taken once less. */
  private double[] product(int lessOne) {
    double[] product = {1};
    int most = factors.stream().mapToInt(factor -> factor.power).max().orElseThrow();
    // In turns, since whole powers have large coefficients that would cancel.
    for (int turn = 0; turn < most; turn++) {
      for (int f = 0; f < factors.size(); f++) {
        if (turn < factors.get(f).power - (f == lessOne ? 1 : 0)) {
          product = Polynomials.multiply(product, factors.get(f).c);
        }
      }
    }
    return product;
  }

  /** The size against which each coefficient's error is judged; one that cancelled is not small. */
  private static double[] sizes(double[] p) {
    double[] sizes = new double[p.length];
    sizes[0] = Math.abs(p[0]);
    Complex[] circles = RootFinder.startingPoints(p);
    for (int k = 1; k < p.length; k++) {
      sizes[k] = sizes[k - 1] * circles[k - 1].norm();
    }
    return sizes;
  }
}
