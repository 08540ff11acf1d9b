package dsplab.image;

import dsplab.internal.Require;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The example quantization tables of the JPEG standard, scaled by quality as libjpeg does it. */
final class JpegTables {
  static final int SIDE = 8;

  /** The places 8·row + column along the diagonals, which run down and up in turn. */
  private static final int[] ZIGZAG =
      IntStream.range(0, SIDE * SIDE)
          .boxed()
          .sorted(
              Comparator.comparingInt(JpegTables::diagonal)
                  .thenComparingInt(place -> diagonal(place) % 2 == 1 ? place : -place))
          .mapToInt(Integer::intValue)
          .toArray();

  private static final int[][] BRIGHTNESS = {
    {16, 11, 10, 16, 24, 40, 51, 61},
    {12, 12, 14, 19, 26, 58, 60, 55},
    {14, 13, 16, 24, 40, 57, 69, 56},
    {14, 17, 22, 29, 51, 87, 80, 62},
    {18, 22, 37, 56, 68, 109, 103, 77},
    {24, 35, 55, 64, 81, 104, 113, 92},
    {49, 64, 78, 87, 103, 121, 120, 101},
    {72, 92, 95, 98, 112, 100, 103, 99}
  };

  /** The top left quarter; every other step is 99. */
  private static final int[][] COLOUR = {
    {17, 18, 24, 47}, {18, 21, 26, 66}, {24, 26, 56, 99}, {47, 66, 99, 99}
  };

  private JpegTables() {}

  static double[][] forBrightness(int quality) {
    return Matrices.from(SIDE, SIDE, (u, v) -> scaled(BRIGHTNESS[u][v], quality));
  }

  static double[][] forColour(int quality) {
    return Matrices.from(SIDE, SIDE, (u, v) -> scaled(u < 4 && v < 4 ? COLOUR[u][v] : 99, quality));
  }

  static int[] zigzag(double[][] block) {
    return Arrays.stream(ZIGZAG).map(place -> (int) block[place / SIDE][place % SIDE]).toArray();
  }

  private static int diagonal(int place) {
    return place / SIDE + place % SIDE;
  }

  private static int scaled(int step, int quality) {
    Require.between("The quality", quality, 1, 100);
    int percent = quality < 50 ? 5000 / quality : 200 - 2 * quality;
    return Math.max(1, Math.min(255, (step * percent + 50) / 100));
  }
}
