package dsplab.image;

import dsplab.internal.Require;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import org.hipparchus.complex.Complex;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * The 2-D DFT of a grey image of M rows and N columns, X(k, l) = Σ x(r, c)·e^(−j2π(kr/M + lc/N)).
 * Bin (k, l) makes k cycles down the image and l across it. Immutable.
 */
public final class ImageSpectrum {
  private final double[][] bins; // in each row, real and imaginary parts in turn
  private final String name;

  private ImageSpectrum(double[][] bins, String name) {
    this.bins = bins;
    this.name = name;
  }

  /** The spectrum of a grey image of any size. */
  public static ImageSpectrum of(Image image) {
    Image.requireGrey("An image whose spectrum is taken", image);
    double[][] bins =
        Matrices.from(
            image.height(), 2 * image.width(), (r, i) -> i % 2 == 0 ? image.level(r, i / 2) : 0);
    transform(bins, true);
    return new ImageSpectrum(bins, image.name());
  }

  /** M, the number of rows. */
  public int height() {
    return bins.length;
  }

  /** N, the number of columns. */
  public int width() {
    return bins[0].length / 2;
  }

  /** The name of its image, or "". */
  public String name() {
    return name;
  }

  /** X(k, l). The bins repeat, so k = −1 is k = M − 1. */
  public Complex at(int k, int l) {
    double[] row = bins[Math.floorMod(k, height())];
    int real = 2 * Math.floorMod(l, width());
    return new Complex(row[real], row[real + 1]);
  }

  /** |X| / MN, centred: the mean level, X(0, 0) / MN, is at row M / 2 and column N / 2. */
  public Image amplitude() {
    int pixels = height() * width();
    return Image.from(
        height(), width(), (r, c) -> at(r - height() / 2, c - width() / 2).norm() / pixels);
  }

  /**
   * With each bin multiplied by a gain: {@code filter((down, across) -> hypot(down, across) < 0.1 ?
   * 1 : 0)}. Both frequencies are in cycles per pixel, from −0.5 to just under 0.5.
   */
  public ImageSpectrum filter(DoubleBinaryOperator gain) {
    Require.given("The gain", gain);
    return from(
        (k, l) -> {
          double down = cyclesPerPixel(k, height());
          double across = cyclesPerPixel(l, width());
          return at(k, l).multiply(Require.finite("The gain", gain.applyAsDouble(down, across)));
        });
  }

  /** With its own amplitudes, and the phases of another spectrum of the same size. */
  public ImageSpectrum withPhaseOf(ImageSpectrum other) {
    Require.that(
        height() == Require.given("The other spectrum", other).height() && width() == other.width(),
        "The sizes differ: %s, and %s. Crop the images to one size.",
        this,
        other);
    return from(
        (k, l) -> new Complex(0, other.at(k, l).getArgument()).exp().multiply(at(k, l).norm()));
  }

  /**
   * The real part of the inverse DFT. Of a gain that differs between a frequency and its negative,
   * this keeps the mean of the two.
   */
  public Image inverse() {
    double[][] pixels = Arrays.stream(bins).map(double[]::clone).toArray(double[][]::new);
    transform(pixels, false);
    return Image.from(height(), width(), (r, c) -> pixels[r][2 * c]);
  }

  @Override
  public String toString() {
    return ("spectrum of " + (name.isEmpty() ? "an image" : name))
        + (", " + Matrices.size(height(), width()));
  }

  private ImageSpectrum from(BiFunction<Integer, Integer, Complex> bin) {
    double[][] parts = new double[height()][2 * width()];
    for (int k = 0; k < height(); k++) {
      for (int l = 0; l < width(); l++) {
        Complex value = bin.apply(k, l);
        parts[k][2 * l] = value.getReal();
        parts[k][2 * l + 1] = value.getImaginary();
      }
    }
    return new ImageSpectrum(parts, "");
  }

  private static double cyclesPerPixel(int bin, int length) {
    return (double) (2 * bin < length ? bin : bin - length) / length;
  }

  /** The sum separates: a DFT of every row, then one of every column. */
  private static void transform(double[][] rows, boolean isForward) {
    Consumer<double[]> alongRow = dft(rows[0].length / 2, isForward);
    Arrays.stream(rows).forEach(alongRow);
    Consumer<double[]> alongColumn = dft(rows.length, isForward);
    double[] column = new double[2 * rows.length];
    for (int real = 0; real < rows[0].length; real += 2) {
      for (int r = 0; r < rows.length; r++) {
        System.arraycopy(rows[r], real, column, 2 * r, 2);
      }
      alongColumn.accept(column);
      for (int r = 0; r < rows.length; r++) {
        System.arraycopy(column, 2 * r, rows[r], real, 2);
      }
    }
  }

  private static Consumer<double[]> dft(int length, boolean isForward) {
    DoubleFFT_1D fft = new DoubleFFT_1D(length);
    return isForward ? fft::complexForward : parts -> fft.complexInverse(parts, true);
  }
}
