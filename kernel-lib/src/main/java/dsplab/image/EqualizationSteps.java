package dsplab.image;

import dsplab.internal.Require;
import java.util.Arrays;

/** Histogram equalization as it is worked on paper: count, accumulate, scale and round. */
public final class EqualizationSteps {
  private final Image image;
  private final int[] counts;

  private EqualizationSteps(Image image, int[] counts) {
    this.image = image;
    this.counts = counts;
  }

  /** For a grey image whose levels round to 0 … levels − 1: 8 levels for 3 bits, 256 for 8. */
  public static EqualizationSteps of(Image image, int levels) {
    Image.requireGrey("An image equalized step by step", image);
    Require.between("The number of levels", levels, 2, Image.WHITE + 1);
    Require.that(
        image.min() >= -0.5 && image.max() < levels - 0.5,
        "The image runs from %s to %s, but %s levels run from 0 to %s. Give more levels, or use"
            + " its rounded().",
        image.min(),
        image.max(),
        levels,
        levels - 1);
    return new EqualizationSteps(image, ImageLevels.counts(image, levels));
  }

  /** The image before. */
  public Image image() {
    return image;
  }

  /** The histogram: how many pixels have each level. */
  public int[] counts() {
    return counts.clone();
  }

  /** C(k): how many pixels are at level k or below. */
  public int[] cumulativeCounts() {
    int[] sums = counts.clone();
    for (int k = 1; k < sums.length; k++) {
      sums[k] += sums[k - 1];
    }
    return sums;
  }

  /** What each level k becomes: round((L − 1)·C(k) / N), for L levels and N pixels. */
  public int[] newLevels() {
    int pixels = image.height() * image.width();
    return Arrays.stream(cumulativeCounts())
        .map(sum -> (int) Math.round((counts.length - 1.0) * sum / pixels))
        .toArray();
  }

  /** The image after. */
  public Image result() {
    int[] newLevels = newLevels();
    return image.map(level -> newLevels[Image.toByte(level)]);
  }

  @Override
  public String toString() {
    return "Equalization to " + counts.length + " levels of " + image;
  }
}
