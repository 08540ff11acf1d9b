package dsplab.image;

import dsplab.internal.Require;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Motion between two frames, found by block matching. Each block of the current frame is compared
 * with every nearby place in the previous one, by the sum of absolute differences in brightness:
 * SAD(down, right) = Σ |current(r, c) − previous(r − down, c − right)|.
 */
public final class BlockMotion {
  private static final int LARGEST = 64;

  /** How far something has moved since the previous frame, in pixels. */
  public record Shift(int down, int right) {
    @Override
    public String toString() {
      return (Math.abs(down) + (down < 0 ? " up, " : " down, "))
          + (Math.abs(right) + (right < 0 ? " left" : " right"));
    }
  }

  private final Image previous;
  private final Image current;
  private final Image before;
  private final Image now;
  private final int blockSize;
  private final int range;
  private final Shift[][] shifts;

  private BlockMotion(Image previous, Image current, int blockSize, int range) {
    this.previous = previous;
    this.current = current;
    this.before = previous.grey();
    this.now = current.grey();
    this.blockSize = blockSize;
    this.range = range;
    this.shifts = new Shift[blocksIn(current.height())][blocksIn(current.width())];
    List<Shift> candidates = shortestFirst(range);
    for (int row = 0; row < shifts.length; row++) {
      for (int column = 0; column < shifts[row].length; column++) {
        shifts[row][column] = bestOf(candidates, row, column);
      }
    }
  }

  /**
   * Tries every shift of up to {@code range} pixels each way; of equally good ones the shortest
   * wins. Beyond its edges the previous frame repeats its edge pixels. Both numbers go up to 64.
   */
  public static BlockMotion of(Image previous, Image current, int blockSize, int range) {
    Image.given(previous).requireSizeOf(current);
    Require.between("The block size", blockSize, 1, LARGEST);
    Require.between("The search range", range, 0, LARGEST);
    current.channel(0).requireAffordable("A search of ±" + range, Math.pow(2.0 * range + 1, 2));
    return new BlockMotion(previous, current, blockSize, range);
  }

  /** The side of a block in pixels. Those at the bottom and on the right may be smaller. */
  public int blockSize() {
    return blockSize;
  }

  /** The motion vector of each block, as [block row][block column]. */
  public Shift[][] shifts() {
    return Arrays.stream(shifts).map(Shift[]::clone).toArray(Shift[][]::new);
  }

  /** The shift that most blocks have: the camera's, if it panned. */
  public Shift commonest() {
    Map<Shift, Long> votes =
        Arrays.stream(shifts)
            .flatMap(Arrays::stream)
            .collect(Collectors.groupingBy(shift -> shift, Collectors.counting()));
    return Collections.max(
        shortestFirst(range), Comparator.comparingLong(shift -> votes.getOrDefault(shift, 0L)));
  }

  /** One block's search: its SAD at row range + down and column range + right. */
  public Image costs(int blockRow, int blockColumn) {
    Require.between("The block row", blockRow, 0, shifts.length - 1);
    Require.between("The block column", blockColumn, 0, shifts[0].length - 1);
    return Image.from(
        2 * range + 1,
        2 * range + 1,
        (r, c) -> sad(blockRow, blockColumn, new Shift(r - range, c - range), Double.MAX_VALUE));
  }

  /** The frame whose blocks were searched for. */
  public Image current() {
    return current;
  }

  /** Motion compensation: the current frame, built from moved blocks of the previous one. */
  public Image predicted() {
    return previous.eachChannel(
        x ->
            Image.from(
                x.height(),
                x.width(),
                (r, c) -> moved(x, r, c, shifts[r / blockSize][c / blockSize])));
  }

  /** current − predicted: what a video coder must still send. */
  public Image residual() {
    return current.subtract(predicted());
  }

  @Override
  public String toString() {
    return ("motion of " + shifts.length + " by " + shifts[0].length + " blocks")
        + (", most often " + commonest());
  }

  private int blocksIn(int pixels) {
    return (pixels + blockSize - 1) / blockSize;
  }

  private static List<Shift> shortestFirst(int range) {
    int side = 2 * range + 1;
    return IntStream.range(0, side * side)
        .mapToObj(i -> new Shift(i / side - range, i % side - range))
        .sorted(Comparator.comparingInt(s -> s.down * s.down + s.right * s.right))
        .toList();
  }

  private Shift bestOf(List<Shift> candidates, int blockRow, int blockColumn) {
    Shift best = candidates.get(0);
    double least = Double.MAX_VALUE;
    for (Shift shift : candidates) {
      double cost = sad(blockRow, blockColumn, shift, least);
      if (cost < least) {
        least = cost;
        best = shift;
      }
    }
    return best;
  }

  /** Gives up once the sum has reached the bound, since that shift can no longer win. */
  private double sad(int blockRow, int blockColumn, Shift shift, double bound) {
    int bottom = Math.min(now.height(), (blockRow + 1) * blockSize);
    int end = Math.min(now.width(), (blockColumn + 1) * blockSize);
    double sum = 0;
    for (int r = blockRow * blockSize; r < bottom && sum < bound; r++) {
      for (int c = blockColumn * blockSize; c < end; c++) {
        sum += Math.abs(now.level(r, c) - moved(before, r, c, shift));
      }
    }
    return sum;
  }

  private static double moved(Image frame, int row, int column, Shift shift) {
    return ImageBorder.NEAREST.level(frame, row - shift.down, column - shift.right);
  }
}
