package dsplab.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.hipparchus.complex.Complex;

/** Numbers as a person would write them, the same in every locale. */
public final class Numbers {
  /** Significant digits that a reader is shown. */
  public static final int DIGITS = 5;

  private static final int LONGEST_LIST = 32;
  private static final double ROUND_OFF = 1e-13;

  private Numbers() {}

  /** Five significant digits without trailing zeros: 0.70711, 8000, 1.538e-5. */
  public static String format(double value) {
    return format(value, DIGITS);
  }

  /** So many significant digits; a whole part of up to nine digits is never rounded away. */
  public static String format(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NaN" : value > 0 ? "∞" : "-∞";
    }
    if (value == 0) {
      return "0";
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    int wholeDigits = exact.precision() - exact.scale();
    int kept = wholeDigits <= 9 ? Math.max(digits, wholeDigits) : digits;
    BigDecimal rounded = exact.round(new MathContext(kept)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -4 && exponent < 9
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** In the engineer's notation: -2 + 2j, -0.5j, 10. */
  public static String format(Complex value) {
    return format(value, DIGITS);
  }

  /** As {@link #format(Complex)}, with so many significant digits in each part. */
  public static String format(Complex value, int digits) {
    Complex z = tidy(value, value.norm());
    String real = format(z.getReal(), digits);
    if (z.getImaginary() == 0) {
      return real;
    }
    String size = format(Math.abs(z.getImaginary()), digits);
    String imaginary = size.equals("1") ? "j" : size + "j";
    boolean negative = z.getImaginary() < 0;
    if (z.getReal() == 0) {
      return (negative ? "-" : "") + imaginary;
    }
    return real + (negative ? " - " : " + ") + imaginary;
  }

  /** In square brackets, with the middle of a long list left out. */
  public static String format(double[] values) {
    return list(values.length, i -> format(values[i]));
  }

  /** In square brackets, with the middle of a long list left out. */
  public static String format(Complex[] values) {
    return list(values.length, i -> format(values[i]));
  }

  /** All the digits that a user could have typed, for quoting their value in an error. */
  public static String quote(double value) {
    return format(value, 15);
  }

  /** Zero where a value is only round-off beside numbers of the size {@code scale}. */
  public static double tidy(double value, double scale) {
    return Double.isFinite(scale) && Math.abs(value) <= ROUND_OFF * scale ? 0 : value;
  }

  /** As {@link #tidy(double, double)}, for each part. */
  public static Complex tidy(Complex value, double scale) {
    return new Complex(tidy(value.getReal(), scale), tidy(value.getImaginary(), scale));
  }

  /** Without the round-off beside the largest of them. */
  public static Complex[] tidy(Complex[] values) {
    double peak = Arrays.stream(values).mapToDouble(Complex::norm).max().orElse(0);
    return Arrays.stream(values).map(value -> tidy(value, peak)).toArray(Complex[]::new);
  }

  /** Without the round-off beside the largest finite one of them. */
  public static double[] tidy(double[] values) {
    double peak = peak(Arrays.stream(values).filter(Double::isFinite).toArray());
    return Arrays.stream(values).map(value -> tidy(value, peak)).toArray();
  }

  /** The largest absolute value; 0 of none. */
  public static double peak(double[] values) {
    double peak = 0;
    for (double value : values) {
      peak = Math.max(peak, Math.abs(value));
    }
    return peak;
  }

  /** The items in square brackets, with the middle of a long list left out. */
  public static String list(int count, IntFunction<String> item) {
    StringJoiner text = new StringJoiner(", ", "[", "]");
    int head = count <= LONGEST_LIST ? count : 8;
    for (int i = 0; i < head; i++) {
      text.add(item.apply(i));
    }
    if (head < count) {
      text.add("… " + (count - head - 3) + " more …");
      for (int i = count - 3; i < count; i++) {
        text.add(item.apply(i));
      }
    }
    return text.toString();
  }
}
