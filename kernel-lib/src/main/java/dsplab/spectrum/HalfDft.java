package dsplab.spectrum;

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
    return of(samples, new DoubleFFT_1D(samples.length));
  }

  /** The same, with a plan that many frames of one length share. */
  static HalfDft of(double[] samples, DoubleFFT_1D plan) {
    plan.realForward(samples);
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
    double real = real(k);
    double imaginary = imaginary(k);
    double squared = real * real + imaginary * imaginary;
    // hypot is slow, and only needed where the squares leave the range of a double.
    return squared > 1e-290 && squared < 1e290 ? Math.sqrt(squared) : Math.hypot(real, imaginary);
  }

  Complex[] allBins() {
    Complex[] bins = new Complex[packed.length];
    Arrays.setAll(bins, k -> new Complex(real(k), imaginary(k)));
    return bins;
  }
}
