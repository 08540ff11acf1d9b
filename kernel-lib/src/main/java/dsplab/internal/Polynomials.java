package dsplab.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hipparchus.complex.Complex;
import org.hipparchus.util.ArithmeticUtils;

/**
 * Real polynomials c₀ + c₁z⁻¹ + c₂z⁻² + …, held as their coefficients. Read from the highest power
 * down, the same array is c₀zⁿ + c₁zⁿ⁻¹ + …, which has the same roots.
 */
public final class Polynomials {
  /** The highest degree whose roots are sought. */
  public static final int MAX_ROOTS = 4096;

  /** By real part, then by imaginary part. */
  public static final Comparator<Complex> LEFT_TO_RIGHT =
      Comparator.<Complex>comparingDouble(z -> z.getReal() + 0.0)
          .thenComparingDouble(Complex::getImaginary);

  private Polynomials() {}

  /** The product, whose coefficients are the convolution of the two lists. */
  public static double[] multiply(double[] p, double[] q) {
    double[] product = new double[p.length + q.length - 1];
    for (int i = 0; i < p.length; i++) {
      for (int k = 0; p[i] != 0 && k < q.length; k++) {
        product[i + k] += p[i] * q[k];
      }
    }
    return product;
  }

  /** The sum, with the first coefficients lined up. */
  public static double[] add(double[] p, double[] q) {
    double[] sum = Arrays.copyOf(p, Math.max(p.length, q.length));
    for (int k = 0; k < q.length; k++) {
      sum[k] += q[k];
    }
    return sum;
  }

  /** Every coefficient times the factor. */
  public static double[] scale(double[] p, double factor) {
    return Arrays.stream(p).map(c -> c * factor + 0.0).toArray();
  }

  /** Times z^−samples: so many zeros in front. */
  public static double[] delay(double[] p, int samples) {
    double[] delayed = new double[p.length + samples];
    System.arraycopy(p, 0, delayed, samples, p.length);
    return delayed;
  }

  /** Without the zeros at the end; one coefficient always stays. */
  public static double[] trim(double[] p) {
    int length = p.length;
    while (length > 1 && p[length - 1] == 0) {
      length--;
    }
    return Arrays.copyOf(p, length);
  }

  /** The number of zeros in front of the first other coefficient; 0 if there is none. */
  public static int leadingZeros(double[] p) {
    for (int k = 0; k < p.length; k++) {
      if (p[k] != 0) {
        return k;
      }
    }
    return 0;
  }

  /** Without the zeros at either end. */
  public static double[] core(double[] p) {
    return trim(Arrays.copyOfRange(p, leadingZeros(p), p.length));
  }

  /** Σ |cₖ|, which no value on the unit circle exceeds. */
  public static double absoluteSum(double[] p) {
    double sum = 0;
    for (double c : p) {
      sum += Math.abs(c);
    }
    return sum;
  }

  /** Π (1 − rz⁻¹) over roots that are real or come in conjugate pairs. */
  public static double[] fromRoots(List<Complex> roots) {
    double[] product = {1};
    for (Complex root : spreadOut(roots)) {
      product = multiply(product, realFactor(root));
    }
    return product;
  }

  /** 1 − rz⁻¹ for a real root; for a complex one, that times the factor of its conjugate. */
  public static double[] realFactor(Complex root) {
    double re = root.getReal();
    double im = root.getImaginary();
    return im == 0 ? new double[] {1, -re} : new double[] {1, -2 * re, re * re + im * im};
  }

  /**
   * The roots other than z = 0, from left to right. Complex ones come as exact conjugates, and a
   * repeated root as so many equal values.
   */
  public static List<Complex> roots(double[] p) {
    return solved(p, RootFinder::of);
  }

  /**
   * The roots of a denominator. As {@link #roots(double[])}, unless rounding has scattered a
   * cluster from inside the unit circle to outside it: that recursion does blow up, and its poles
   * are given where they are.
   */
  public static List<Complex> poles(double[] a) {
    List<Complex> meant = roots(a);
    boolean hasRepeats = meant.stream().distinct().count() < meant.size();
    if (!hasRepeats || meant.stream().anyMatch(pole -> pole.norm() > 1 - 1e-15)) {
      return meant;
    }
    List<Complex> stored = solved(a, RootFinder::simple);
    return stored.stream().anyMatch(pole -> pole.norm() > 1) ? stored : meant;
  }

  private static List<Complex> solved(double[] p, Function<double[], List<Complex>> finder) {
    double[] core = core(p);
    // An echo's polynomial holds powers of z^step only, and is solved for that.
    int step = 0;
    for (int k = 1; k < core.length; k++) {
      step = core[k] == 0 ? step : ArithmeticUtils.gcd(step, k);
    }
    int stride = Math.max(1, step);
    double[] reduced = new double[(core.length - 1) / stride + 1];
    Arrays.setAll(reduced, k -> core[k * stride]);
    Require.that(
        reduced.length - 1 <= MAX_ROOTS,
        "The polynomial has degree %s, but roots are found up to degree %s. Use a shorter filter.",
        core.length - 1,
        MAX_ROOTS);
    return finder.apply(reduced).stream()
        .flatMap(root -> nthRoots(root, stride).stream())
        .map(root -> new Complex(root.getReal() + 0.0, root.getImaginary() + 0.0))
        .sorted(LEFT_TO_RIGHT)
        .toList();
  }

  /**
   * The roots of a polynomial that is known more exactly than its coefficients p can hold.
   *
   * @param logDerivative p′(z) / p(z) of the exact polynomial; NaN at a root
   */
  public static List<Complex> roots(double[] p, UnaryOperator<Complex> logDerivative) {
    return RootFinder.conjugatePairs(
        RootFinder.refine(RootFinder.startingPoints(p), logDerivative));
  }

  /** e^(jπ·halfTurns), exact where that is 1, j, −1 or −j. */
  public static Complex onCircle(double halfTurns) {
    double angle = Math.IEEEremainder(halfTurns, 2);
    return new Complex(
        Math.abs(angle) == 0.5 ? 0 : Math.cos(Math.PI * angle),
        Math.abs(angle) == 1 ? 0 : Math.sin(Math.PI * angle) + 0.0);
  }

  /** The n-th roots of a real number; or, for the upper one of a conjugate pair, those of both. */
  private static List<Complex> nthRoots(Complex value, int n) {
    if (n == 1) {
      return List.of(value);
    }
    List<Complex> roots = new ArrayList<>();
    boolean isReal = value.getImaginary() == 0;
    double halfTurns = Math.abs(value.getArgument()) / Math.PI;
    double radius = Math.pow(value.norm(), 1.0 / n);
    for (int k = 0; k < n && value.getImaginary() >= 0; k++) {
      Complex root = onCircle((halfTurns + 2 * k) / n).multiply(radius);
      if (!isReal || root.getImaginary() > 0) {
        roots.addAll(List.of(root, root.conjugate()));
      } else if (root.getImaginary() == 0) {
        roots.add(root);
      }
    }
    return roots;
  }

  /**
   * One root of each conjugate pair, each as far as can be from those before it (Leja's order).
   * Multiplied out in this order, no partial product grows large and then cancels.
   */
  private static List<Complex> spreadOut(List<Complex> roots) {
    List<Complex> order = new ArrayList<>(roots);
    order.removeIf(root -> root.getImaginary() < 0);
    double[] logDistance = new double[order.size()];
    for (int done = 1; done < order.size(); done++) {
      Complex last = order.get(done - 1);
      int best = done;
      for (int i = done; i < order.size(); i++) {
        Complex root = order.get(i);
        logDistance[i] +=
            Math.log(root.subtract(last).norm() * root.subtract(last.conjugate()).norm() + 1e-30);
        best = logDistance[i] > logDistance[best] ? i : best;
      }
      order.set(best, order.set(done, order.get(best)));
      logDistance[best] = logDistance[done];
    }
    return order;
  }
}
