package dsplab.fixedpoint;

import dsplab.internal.Numbers;
import dsplab.ztransform.TransferFunction;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The coefficients of an FIR filter or a biquad, as codes that share one binary point. */
final class FixedSection {
  final QFormat format;

  /** b₀, b₁, … */
  final int[] b;

  /** a₁, a₂. The a₀ of 1 is not stored. */
  final int[] a;

  /** Rounds to nearest, with as many fraction bits as the largest coefficient leaves. */
  FixedSection(double[] numerator, double[] denominator, int wordBits) {
    double[] feedback = Arrays.copyOfRange(denominator, 1, denominator.length);
    double[] all = DoubleStream.concat(Arrays.stream(numerator), Arrays.stream(feedback)).toArray();
    format = QFormat.holding(wordBits, all);
    b = format.encode(numerator);
    a = Arrays.stream(feedback).mapToInt(format::encode).toArray();
  }

  boolean isSilent() {
    return Arrays.stream(b).allMatch(code -> code == 0);
  }

  /** Whether a sum can have bits to drop, which it cannot if every coefficient is whole. */
  boolean rounds() {
    return IntStream.concat(Arrays.stream(b), Arrays.stream(a))
        .anyMatch(code -> format.decode(code) % 1 != 0);
  }

  /** B(z) / A(z), with the values that the codes stand for. */
  TransferFunction system() {
    return TransferFunction.of(
        Arrays.stream(b).mapToDouble(format::decode).toArray(), denominator());
  }

  /** 1 / A(z): the way from the rounding of the sum to the section's output. */
  TransferFunction feedback() {
    return TransferFunction.of(new double[] {1}, denominator());
  }

  @Override
  public String toString() {
    return ("b = " + Numbers.list(b.length, k -> String.valueOf(b[k])))
        + (a.length == 0 ? "" : ", feedback a = " + Arrays.toString(a))
        + (" in " + format.name());
  }

  private double[] denominator() {
    return DoubleStream.concat(DoubleStream.of(1), Arrays.stream(a).mapToDouble(format::decode))
        .toArray();
  }
}
