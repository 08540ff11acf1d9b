package dsplab.exercise;

import dsplab.signal.Signal;
import dsplab.ztransform.TransferFunction;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;

/** Any answer that is made of numbers, as one list, so that all kinds are compared in one way. */
record Numeric(List<Complex> items) {
  /** A filter stands for this much of its impulse response, however it was put together. */
  static final int IMPULSE_LENGTH = 128;

  static Optional<Numeric> of(Object value) {
    return flatten(value).map(items -> new Numeric(items.toList()));
  }

  static Numeric from(int size, IntFunction<Complex> item) {
    return new Numeric(IntStream.range(0, size).mapToObj(item).toList());
  }

  int size() {
    return items.size();
  }

  Complex at(int index) {
    return index >= 0 && index < size() ? items.get(index) : Complex.ZERO;
  }

  boolean isReal() {
    return items.stream().allMatch(z -> z.getImaginary() == 0);
  }

  Numeric times(double factor) {
    return from(size(), i -> at(i).multiply(factor));
  }

  double[] realParts() {
    return items.stream().mapToDouble(Complex::getReal).toArray();
  }

  double[] imaginaryParts() {
    return items.stream().mapToDouble(Complex::getImaginary).toArray();
  }

  /**
   * The first index at which two lists differ, or the length of the shorter. NaN always differs.
   */
  int firstDifference(Numeric other, double tolerance) {
    int shared = Math.min(size(), other.size());
    return IntStream.range(0, shared)
        .filter(i -> !at(i).equals(other.at(i)) || at(i).isNaN())
        .filter(i -> !(at(i).subtract(other.at(i)).norm() <= tolerance))
        .findFirst()
        .orElse(shared);
  }

  boolean isCloseTo(Numeric other, double tolerance) {
    return size() == other.size() && firstDifference(other, tolerance) == size();
  }

  private static Optional<Stream<Complex>> flatten(Object value) {
    if (value instanceof Number number) {
      return flatten(new double[] {number.doubleValue()});
    } else if (value instanceof Complex z) {
      return Optional.of(Stream.of(z));
    } else if (value instanceof double[] numbers) {
      return Optional.of(Arrays.stream(numbers).mapToObj(Complex::new));
    } else if (value instanceof int[] numbers) {
      return Optional.of(Arrays.stream(numbers).mapToObj(Complex::new));
    } else if (value instanceof Signal x) {
      return flatten(x.toArray());
    } else if (value instanceof TransferFunction h) {
      return flatten(h.impulseResponse(Math.max(IMPULSE_LENGTH, h.order() + 1)));
    } else if (value instanceof Object[] items) {
      return flatten(Arrays.asList(items));
    } else if (value instanceof List<?> items) {
      List<Optional<Stream<Complex>>> parts = items.stream().map(Numeric::flatten).toList();
      return parts.stream().allMatch(Optional::isPresent)
          ? Optional.of(parts.stream().flatMap(Optional::orElseThrow))
          : Optional.empty();
    }
    return Optional.empty();
  }
}
