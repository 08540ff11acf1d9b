package dsplab.ztransform;

import dsplab.internal.Numbers;
import dsplab.internal.Polynomials;
import dsplab.internal.Require;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/** One ratio of polynomials B(z) / A(z), which runs as one difference equation. */
final class Stage implements Network {
  private final double[] b;
  private final double[] a;
  private final Lazy<List<Complex>> zeros;
  private final Lazy<List<Complex>> poles;
  private final boolean isFromRoots;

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
  }

  /** From coefficients with a[0] = 1. */
  static Stage of(double[] b, double[] a) {
    return new Stage(b, a, new Lazy<>(() -> Roots.of(b)), new Lazy<>(() -> Roots.of(a)), false);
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
  public Complex at(Complex w) {
    if (!isFromRoots) {
      return Polynomials.at(b, w).divide(Polynomials.at(a, w));
    }
    int delay = Polynomials.leadingZeros(b);
    Complex value = Roots.product(zeros(), w).multiply(b[delay]);
    for (int k = 0; k < delay; k++) {
      value = value.multiply(w);
    }
    return value.divide(Roots.product(poles(), w));
  }

  @Override
  public double groupDelay(Complex w) {
    return groupDelay(b, zeros, w) - groupDelay(a, poles, w);
  }

  /** Re(Σ k·cₖwᵏ / Σ cₖwᵏ), or the sum over the roots where that is nearly 0 / 0. */
  private double groupDelay(double[] c, Lazy<List<Complex>> roots, Complex w) {
    int delay = Polynomials.leadingZeros(c);
    if (!isFromRoots) {
      double centre = centreOfSymmetry(c);
      if (centre >= 0) {
        return centre;
      }
      Complex value = Polynomials.at(c, w);
      boolean isNearRoot = value.norm() < 1e-3 * Polynomials.absoluteSum(c);
      if (!isNearRoot || (c.length > Pairing.MAX_ORDER && value.norm() > 0)) {
        double[] ramped = IntStream.range(0, c.length).mapToDouble(k -> k * c[k]).toArray();
        return Polynomials.at(ramped, w).divide(value).getReal();
      }
    }
    return delay + Roots.groupDelay(roots.get(), w);
  }

  /** The index about which the coefficients are even or odd, and so the phase linear; else −1. */
  private static double centreOfSymmetry(double[] c) {
    double roundOff = 1e-14 * Numbers.peak(c);
    int first = 0;
    int last = c.length - 1;
    while (first < last && Math.abs(c[first]) <= roundOff && Math.abs(c[last]) <= roundOff) {
      first++;
      last--;
    }
    while (first < last && Math.abs(c[first]) <= roundOff && c[last] != c[first]) {
      first++;
    }
    while (first < last && Math.abs(c[last]) <= roundOff) {
      last--;
    }
    boolean even = true;
    boolean odd = true;
    for (int k = 0; first + k <= last - k && (even || odd); k++) {
      even &= Math.abs(c[first + k] - c[last - k]) <= roundOff;
      odd &= Math.abs(c[first + k] + c[last - k]) <= roundOff;
    }
    return even || odd ? (first + last) / 2.0 : -1;
  }

  @Override
  public List<Stage> sections() {
    if (b.length <= 3 && a.length <= 3) {
      return List.of(this);
    }
    int delay = Polynomials.leadingZeros(b);
    return Pairing.sections(zeros(), poles(), delay, b[delay]);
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
