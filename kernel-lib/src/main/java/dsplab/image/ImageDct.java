package dsplab.image;

import org.jtransforms.dct.DoubleDCT_1D;

/** The orthonormal 2-D DCT-II of a block of any size, M rows by N columns. */
public final class ImageDct {
  private ImageDct() {}

  /**
   * F(u, v) = a(u)·a(v)·Σ x(r, c)·cos(π(2r + 1)u / 2M)·cos(π(2c + 1)v / 2N), where a(0) = √(1/M)
   * and otherwise a(u) = √(2/M); likewise a(v) with N.
   */
  public static double[][] of(double[][] block) {
    return downColumns(downColumns(Matrices.checked("The block", block), true), true);
  }

  /** The block that has these coefficients. */
  public static double[][] inverse(double[][] coefficients) {
    return downColumns(downColumns(Matrices.checked("The DCT", coefficients), false), false);
  }

  /** Transforms each column into a row, so that doing it twice covers both directions. */
  private static double[][] downColumns(double[][] matrix, boolean isForward) {
    double[][] columns = Matrices.transposed(matrix);
    DoubleDCT_1D dct = new DoubleDCT_1D(matrix.length);
    for (double[] column : columns) {
      if (isForward) {
        dct.forward(column, true);
      } else {
        dct.inverse(column, true);
      }
    }
    return columns;
  }
}
