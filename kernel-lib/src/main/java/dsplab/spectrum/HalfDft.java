package dsplab.spectrum;

import dsplab.internal.FftPlans;
import java.util.Arrays;
import org.hipparchus.complex.Complex;
import org.jtransforms.fft.DoubleFFT_1D;

/** The DFT of real samples. Only bins 0 … N/2 are kept, since X(N − k) is X(k) conjugated. */
final class HalfDft {
  /** In the layout of {@link DoubleFFT_1D#realForward(double[])}. */
  private final double[] packed;

  private HalfDft(double[] packed) {
    this.packed = packed;
  }

  /** Transforms the array in place, and keeps it. */
  static HalfDft of(double[] samples) {
    FftPlans.of(samples.length).realForward(samples);
    return new HalfDft(samples);
  }

  int length() {
    return packed.length;
  }

  /** DC and, at an even length, the Nyquist bin are their own mirror images, and real. */
  boolean isOwnMirror(int k) {
    return k == 0 || 2 * k == packed.length;
  }

  double real(int k) {
    return 2 * k == packed.length ? packed[1] : packed[2 * Math.min(k, packed.length - k)];
  }

  double imaginary(int k) {
    if (isOwnMirror(k)) {
      return 0;
    }
    if (2 * k > packed.length) {
      return -imaginary(packed.length - k);
    }
    return 2 * k + 1 == packed.length ? packed[1] : packed[2 * k + 1];
  }

  double magnitude(int k) {
    return size(real(k), imaginary(k));
  }

  private static double size(double real, double imaginary) {
    double squared = real * real + imaginary * imaginary;
    // hypot is slow, and only needed where the squares leave the range of a double.
    return squared > 1e-290 && squared < 1e290 ? Math.sqrt(squared) : Math.hypot(real, imaginary);
  }

  /** |X(k)| times a factor for k = 0 … N/2: the work of {@link #magnitude} in one tight loop. */
  double[] magnitudes(double factor) {
    double[] sizes = new double[packed.length / 2 + 1];
    int last = sizes.length - 1;
    for (int k = 1; k < last; k++) {
      sizes[k] = factor * size(packed[2 * k], packed[2 * k + 1]);
    }
    sizes[0] = factor * magnitude(0);
    sizes[last] = factor * magnitude(last);
    return sizes;
  }

  Complex[] allBins() {
    Complex[] bins = new Complex[packed.length];
    Arrays.setAll(bins, k -> new Complex(real(k), imaginary(k)));
    return bins;
  }
}
