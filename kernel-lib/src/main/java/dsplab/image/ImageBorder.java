package dsplab.image;

/** What a filter sees beyond the edge of a row a b c d, and likewise of a column. */
public enum ImageBorder {
  /** b a | a b c d | d c. The default, as in SciPy's ndimage. */
  REFLECT,
  /** a a | a b c d | d d. */
  NEAREST,
  /** c d | a b c d | a b, as the DFT assumes. */
  WRAP,
  /** 0 0 | a b c d | 0 0, which darkens the edges. */
  ZERO;

  double level(Image grey, int row, int column) {
    if (row >= 0 && row < grey.height() && column >= 0 && column < grey.width()) {
      return grey.level(row, column);
    }
    return this == ZERO ? 0 : grey.level(inside(row, grey.height()), inside(column, grey.width()));
  }

  private int inside(int index, int length) {
    if (this == NEAREST) {
      return Math.max(0, Math.min(length - 1, index));
    } else if (this == WRAP) {
      return Math.floorMod(index, length);
    }
    int folded = Math.floorMod(index, 2 * length);
    return folded < length ? folded : 2 * length - 1 - folded;
  }
}
