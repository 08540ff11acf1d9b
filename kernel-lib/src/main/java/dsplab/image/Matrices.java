package dsplab.image;

import dsplab.internal.Numbers;
import dsplab.internal.Require;
import java.util.Arrays;

/** Rectangular arrays, as [row][column]. */
final class Matrices {
  private Matrices() {}

  static double[][] from(int rows, int columns, Image.Formula formula) {
    double[][] matrix = new double[rows][columns];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        matrix[row][column] = formula.at(row, column);
      }
    }
    return matrix;
  }

  /** The matrix, if it is a rectangle of finite numbers. */
  static double[][] checked(String name, double[][] matrix) {
    Require.that(Require.given(name, matrix).length > 0, "%s has no rows. Give it one.", name);
    for (int row = 0; row < matrix.length; row++) {
      Require.that(
          Require.finite(name + "'s row " + row, matrix[row]).length == matrix[0].length,
          "%s has %s values in row 0 and %s in row %s, but all rows must be equally long.",
          name,
          matrix[0].length,
          matrix[row].length,
          row);
    }
    return matrix;
  }

  static double[][] transposed(double[][] matrix) {
    return from(matrix[0].length, matrix.length, (row, column) -> matrix[column][row]);
  }

  static String size(int rows, int columns) {
    return (rows + (rows == 1 ? " row by " : " rows by "))
        + (columns + (columns == 1 ? " column" : " columns"));
  }

  static String text(double[][] matrix) {
    return Arrays.stream(matrix).map(Numbers::format).toList().toString();
  }
}
