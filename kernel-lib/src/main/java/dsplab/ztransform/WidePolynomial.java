package dsplab.ztransform;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/** c₀ + c₁w + c₂w² + … with {@link Wide} coefficients; cut short, it also serves as a series. */
final class WidePolynomial {
  static final WidePolynomial ONE = of(1);

  private final List<Wide> c;

  private WidePolynomial(List<Wide> c) {
    int length = c.size();
    while (length > 0 && c.get(length - 1).isZero()) {
      length--;
    }
    this.c = c.subList(0, length);
  }

  static WidePolynomial of(double... c) {
    return from(c.length, k -> Wide.of(c[k]));
  }

  static WidePolynomial of(Wide... c) {
    return new WidePolynomial(List.of(c));
  }

  static WidePolynomial from(int length, IntFunction<Wide> coefficient) {
    return new WidePolynomial(IntStream.range(0, length).mapToObj(coefficient).toList());
  }

  /** Π (1 − rw), over roots that are real or come in conjugate pairs. */
  static WidePolynomial fromRoots(List<Complex> roots) {
    WidePolynomial product = ONE;
    for (Complex root : roots) {
      Wide r = Wide.of(root);
      if (root.getImaginary() == 0) {
        product = product.times(of(Wide.ONE, r.negated()));
      } else if (root.getImaginary() > 0) {
        product = product.times(of(Wide.ONE, r.realPart().times(-2), r.times(r.conjugate())));
      }
    }
    return product;
  }

  /** The degree plus one; 0 for the zero polynomial. */
  int length() {
    return c.size();
  }

  Wide get(int k) {
    return k >= 0 && k < c.size() ? c.get(k) : Wide.ZERO;
  }

  int leadingZeros() {
    return IntStream.range(0, length()).filter(k -> !get(k).isZero()).findFirst().orElse(0);
  }

  WidePolynomial plus(WidePolynomial other) {
    return from(Math.max(length(), other.length()), k -> get(k).plus(other.get(k)));
  }

  WidePolynomial minus(WidePolynomial other) {
    return plus(other.times(of(-1)));
  }

  WidePolynomial times(WidePolynomial other) {
    Wide[] product = new Wide[length() + other.length()];
    Arrays.fill(product, Wide.ZERO);
    for (int i = 0; i < length(); i++) {
      for (int k = 0; !get(i).isZero() && k < other.length(); k++) {
        product[i + k] = product[i + k].plus(get(i).times(other.get(k)));
      }
    }
    return of(product);
  }

  /** Times w^samples; a negative shift drops the first coefficients. */
  WidePolynomial shift(int samples) {
    return from(length() + samples, k -> get(k - samples));
  }

  WidePolynomial first(int count) {
    return from(count, this::get);
  }

  /** The first so many coefficients, in reverse. */
  WidePolynomial reversed(int count) {
    return from(count, k -> get(count - 1 - k));
  }

  /** The first terms of this / divisor, by long division from the constant term up. */
  WidePolynomial over(WidePolynomial divisor, int count) {
    Wide[] quotient = new Wide[count];
    Wide inverse = Wide.ONE.over(divisor.get(0));
    for (int n = 0; n < count; n++) {
      Wide left = get(n);
      for (int k = 1; k <= n && k < divisor.length(); k++) {
        left = left.minus(divisor.get(k).times(quotient[n - k]));
      }
      quotient[n] = left.times(inverse);
    }
    return of(quotient);
  }

  /** The first terms of the series in t of this polynomial at x + t, by Horner's rule. */
  WidePolynomial around(Wide x, int count) {
    Wide[] terms = new Wide[count];
    Arrays.fill(terms, Wide.ZERO);
    for (int i = length() - 1; i >= 0; i--) {
      for (int k = count - 1; k >= 0; k--) {
        terms[k] = terms[k].times(x).plus(k == 0 ? get(i) : terms[k - 1]);
      }
    }
    return of(terms);
  }

  /** The real parts, rounded; at least one. */
  double[] toArray() {
    return IntStream.range(0, Math.max(1, length())).mapToDouble(k -> get(k).toDouble()).toArray();
  }
}
