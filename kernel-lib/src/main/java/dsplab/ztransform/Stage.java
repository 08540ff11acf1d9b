package dsplab.ztransform;

import dsplab.internal.Numbers;
import dsplab.internal.Polynomials;
import dsplab.internal.Require;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/** One ratio of polynomials B(z) / A(z), which runs as one difference equation. */
final class Stage implements Network {
  private static final int SHORT = 64;

  private final double[] b;
  private final double[] a;
  private final Lazy<List<Complex>> zeros;
  private final Lazy<List<Complex>> poles;
  private final boolean isFromRoots;
  private final Lazy<Double> linearPhaseDelay;

  private Stage(
      double[] b,
      double[] a,
      Lazy<List<Complex>> zeros,
      Lazy<List<Complex>> poles,
      boolean isFromRoots) {
    this.b = Require.finite("b", b);
    this.a = Require.finite("a", a);
    this.zeros = zeros;
    this.poles = poles;
    this.isFromRoots = isFromRoots;
    linearPhaseDelay = new Lazy<>(() -> centreOfSymmetry(b));
  }

  /** From coefficients with a[0] = 1. */
  static Stage of(double[] b, double[] a) {
    return new Stage(
        b,
        a,
        new Lazy<>(() -> Polynomials.roots(b)),
        new Lazy<>(() -> Polynomials.roots(a)),
        false);
  }

  /** z^−delay · Π (1 − zero·z⁻¹) / Π (1 − pole·z⁻¹). */
  static Stage ofRoots(List<Complex> zeros, List<Complex> poles, int delay) {
    return new Stage(
        Polynomials.delay(Polynomials.fromRoots(zeros), delay),
        Polynomials.fromRoots(poles),
        new Lazy<>(() -> zeros),
        new Lazy<>(() -> poles),
        true);
  }

  @Override
  public double[] numerator() {
    return b.clone();
  }

  @Override
  public double[] denominator() {
    return a.clone();
  }

  @Override
  public List<Complex> zeros() {
    return zeros.get();
  }

  @Override
  public List<Complex> poles() {
    return poles.get();
  }

  @Override
  public int numeratorDegree() {
    return Polynomials.trim(b).length - 1;
  }

  @Override
  public int denominatorDegree() {
    return Polynomials.trim(a).length - 1;
  }

  @Override
  public List<Complex> modes() {
    return poles();
  }

  @Override
  public Ratio ratio() {
    Ratio.requireFewPoles(denominatorDegree());
    if (!isFromRoots) {
      return new Ratio(WidePolynomial.of(b), poles());
    }
    int delay = Polynomials.leadingZeros(b);
    WidePolynomial gain = WidePolynomial.of(b[delay]).shift(delay);
    return new Ratio(gain.times(WidePolynomial.fromRoots(zeros())), poles());
  }

  @Override
  public Complex at(Complex w) {
    Complex below = isFromRoots ? Roots.product(poles(), w) : Polynomials.at(a, w);
    if (below.norm() < 1e-12 * Polynomials.absoluteSum(a)
        && poles().stream().anyMatch(pole -> Roots.same(pole, w.conjugate()))) {
      return Complex.NaN;
    }
    if (!isFromRoots) {
      return Polynomials.at(b, w).divide(below);
    }
    int delay = Polynomials.leadingZeros(b);
    Complex above = Roots.product(zeros(), w).multiply(b[delay]);
    for (int k = 0; k < delay; k++) {
      above = above.multiply(w);
    }
    return above.divide(below);
  }

  @Override
  public Complex slope(Complex w) {
    return slope(b, w).subtract(at(w).multiply(slope(a, w))).divide(Polynomials.at(a, w));
  }

  /** Σ k·cₖwᵏ. */
  private static Complex slope(double[] c, Complex w) {
    double[] ramped = new double[c.length];
    Arrays.setAll(ramped, k -> k * c[k]);
    return Polynomials.at(ramped, w);
  }

  @Override
  public double groupDelay(Complex w) {
    double above =
        isFromRoots || linearPhaseDelay.get() < 0
            ? groupDelay(b, zeros, w)
            : linearPhaseDelay.get();
    return above - groupDelay(a, poles, w);
  }

  /** Re(Σ k·cₖwᵏ / Σ cₖwᵏ), or the sum over the roots where that is too near 0 / 0. */
  private double groupDelay(double[] c, Lazy<List<Complex>> roots, Complex w) {
    if (!isFromRoots) {
      Complex value = Polynomials.at(c, w);
      Complex ratio = slope(c, w).divide(value);
      double doubt = 2e-16 * Polynomials.absoluteSum(c) * (ratio.norm() + c.length) / value.norm();
      // The roots of a long filter take a while to find, and so are left for the closest cases.
      if (doubt < (c.length <= SHORT ? 1e-10 : c.length <= Pairing.MAX_ORDER ? 1e-6 : 1e-2)) {
        return ratio.getReal();
      }
    }
    return Polynomials.leadingZeros(c) + Roots.groupDelay(roots.get(), w);
  }

  /** The index about which the coefficients are even or odd, and so the phase linear; else −1. */
  private static double centreOfSymmetry(double[] c) {
    double roundOff = 1e-14 * Numbers.peak(c);
    int[] large = IntStream.range(0, c.length).filter(k -> Math.abs(c[k]) > roundOff).toArray();
    int[] sums = {c.length - 1, large.length == 0 ? 0 : large[0] + large[large.length - 1]};
    for (int sum : sums) {
      for (int sign : new int[] {1, -1}) {
        IntPredicate isMirrored =
            k ->
                Math.abs(c[k] - (k <= sum && sum - k < c.length ? sign * c[sum - k] : 0))
                    <= roundOff;
        if (IntStream.range(0, c.length).allMatch(isMirrored)) {
          return sum / 2.0;
        }
      }
    }
    return -1;
  }

  @Override
  public List<Stage> sections() {
    if (numeratorDegree() <= 2 && denominatorDegree() <= 2) {
      return List.of(this);
    }
    Pairing.requireLowOrder(Math.max(numeratorDegree(), denominatorDegree()));
    int delay = Polynomials.leadingZeros(b);
    return Pairing.sections(Factored.of(zeros(), poles(), delay, b[delay]));
  }

  @Override
  public Stage scale(double factor) {
    double[] scaled = Polynomials.scale(b, factor);
    return new Stage(scaled, a, factor == 0 ? new Lazy<>(List::of) : zeros, poles, isFromRoots);
  }

  @Override
  public UnaryOperator<double[]> start() {
    return BlockFilters.of(Polynomials.trim(b), Polynomials.trim(a));
  }
}
