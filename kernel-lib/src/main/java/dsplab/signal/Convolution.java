package dsplab.signal;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;

/** The convolution sum: as it is defined, and through the FFT where that is quicker. */
final class Convolution {
  private static final int SHORTEST_FOR_FFT = 64;
  private static final long FEWEST_PRODUCTS_FOR_FFT = 1 << 20;

  private Convolution() {}

  static double[] of(double[] x, double[] h) {
    if (h.length > x.length) {
      return of(h, x);
    }
    // Short sums stay direct, so that whole numbers in give whole numbers out.
    boolean isLong =
        h.length >= SHORTEST_FOR_FFT && (long) x.length * h.length >= FEWEST_PRODUCTS_FOR_FFT;
    return isLong ? overlapAdd(x, h) : direct(x, h);
  }

  /** Each h(k) adds a copy of x to the output, scaled by h(k) and delayed by k. */
  static double[] direct(double[] x, double[] h) {
    double[] y = new double[x.length + h.length - 1];
    for (int k = 0; k < h.length; k++) {
      for (int n = 0; n < x.length; n++) {
        y[n + k] += h[k] * x[n];
      }
    }
    return y;
  }

  /** Cuts x into blocks, multiplies each block's DFT by that of h, and adds up the results. */
  static double[] overlapAdd(double[] x, double[] h) {
    double[] y = new double[x.length + h.length - 1];
    int wanted = (int) Math.min(8L * h.length, y.length);
    int size = Math.max(2, Integer.highestOneBit(wanted - 1) << 1);
    int blockLength = size - h.length + 1;
    DoubleFFT_1D fft = new DoubleFFT_1D(size);
    double[] response = Arrays.copyOf(h, size);
    fft.realForward(response);
    double[] block = new double[size];
    for (int start = 0; start < x.length; start += blockLength) {
      int count = Math.min(blockLength, x.length - start);
      System.arraycopy(x, start, block, 0, count);
      Arrays.fill(block, count, size, 0);
      fft.realForward(block);
      multiplyPacked(block, response);
      fft.realInverse(block, true);
      for (int i = 0; i < count + h.length - 1; i++) {
        y[start + i] += block[i];
      }
    }
    return y;
  }

  /** JTransforms packs the two real bins, 0 and N/2, first; then come real and imaginary parts. */
  private static void multiplyPacked(double[] a, double[] b) {
    a[0] *= b[0];
    a[1] *= b[1];
    for (int i = 2; i < a.length; i += 2) {
      double real = a[i] * b[i] - a[i + 1] * b[i + 1];
      a[i + 1] = a[i] * b[i + 1] + a[i + 1] * b[i];
      a[i] = real;
    }
  }
}
