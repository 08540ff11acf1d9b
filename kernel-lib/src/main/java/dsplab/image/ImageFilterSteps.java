package dsplab.image;

import dsplab.internal.Numbers;
import dsplab.internal.Require;
import java.util.Arrays;

/** One pixel of {@link ImageFilters#correlate}, as on paper: cut out, multiply and add. */
public final class ImageFilterSteps {
  private static final int LARGEST_KERNEL = 7;

  private final Image neighbours;
  private final Image kernel;

  private ImageFilterSteps(Image neighbours, Image kernel) {
    this.neighbours = neighbours;
    this.kernel = kernel;
  }

  /** With the middle of a kernel of up to 7 by 7 on this pixel of a grey image. */
  public static ImageFilterSteps of(Image image, double[][] kernel, int row, int column) {
    Image.requireGrey("An image filtered step by step", image);
    Matrices.checked("The kernel", kernel);
    int rows = Require.between("The kernel's height", kernel.length, 1, LARGEST_KERNEL);
    int columns = Require.between("The kernel's width", kernel[0].length, 1, LARGEST_KERNEL);
    int top = Require.between("The row", row, 0, image.height() - 1) - rows / 2;
    int left = Require.between("The column", column, 0, image.width() - 1) - columns / 2;
    return new ImageFilterSteps(
        Image.from(rows, columns, (i, j) -> ImageBorder.REFLECT.level(image, top + i, left + j)),
        Image.of(kernel));
  }

  /** The pixels under the kernel. */
  public double[][] neighbours() {
    return neighbours.toArray();
  }

  /** The weights. */
  public double[][] kernel() {
    return kernel.toArray();
  }

  /** Each pixel times the weight that lies on it. */
  public double[][] products() {
    return neighbours.combine(kernel, (level, weight) -> level * weight).toArray();
  }

  /** The new level: the sum of the products. */
  public double result() {
    return Arrays.stream(products()).flatMapToDouble(Arrays::stream).sum();
  }

  @Override
  public String toString() {
    return "The products " + Matrices.text(products()) + " sum to " + Numbers.format(result());
  }
}
