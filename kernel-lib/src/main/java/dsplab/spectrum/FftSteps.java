package dsplab.spectrum;

import dsplab.internal.Numbers;
import dsplab.internal.Require;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/** Every value of a radix-2 {@link Fft}. Up to 32 points, it shows as a butterfly diagram. */
public final class FftSteps {
  /**
   * Two rows of the diagram that are combined.
   *
   * @param top the row that takes the sum
   * @param bottom the row that takes the difference
   * @param exponent the power of W = e^(−j2π/N) in its one multiplication
   */
  public record Butterfly(int top, int bottom, int exponent) {}

  private final Fft algorithm;
  private final boolean inverse;
  private final List<Complex[]> columns;

  FftSteps(Fft algorithm, boolean inverse, List<Complex[]> columns) {
    this.algorithm = algorithm;
    this.inverse = inverse;
    this.columns = columns;
  }

  /** Which of the two algorithms ran. */
  public Fft algorithm() {
    return algorithm;
  }

  /** Whether it went from bins to samples. */
  public boolean isInverse() {
    return inverse;
  }

  /** log₂N. */
  public int stageCount() {
    return columns.size() - 1;
  }

  /** The rows of the diagram after a stage, before any division by N. Stage 0 is the input. */
  public Complex[] afterStage(int stage) {
    return columns.get(Require.between("The stage", stage, 0, stageCount())).clone();
  }

  /** The butterflies of a stage, counted from 1. */
  public List<Butterfly> butterflies(int stage) {
    Require.between("The stage", stage, 1, stageCount());
    return algorithm.butterflies(length(), stage, inverse);
  }

  /** The index of the input that enters on each row. */
  public int[] inputOrder() {
    return order(algorithm == Fft.DECIMATION_IN_TIME);
  }

  /** The index of the output that leaves on each row. */
  public int[] outputOrder() {
    return order(algorithm == Fft.DECIMATION_IN_FREQUENCY);
  }

  /** The transform, in natural order. */
  public Complex[] result() {
    Complex[] last = columns.get(stageCount());
    int divisor = inverse ? length() : 1;
    return Arrays.stream(outputOrder())
        .mapToObj(i -> last[i].divide(divisor))
        .toArray(Complex[]::new);
  }

  @Override
  public String toString() {
    return (inverse ? "x = " : "X = ") + Numbers.format(Numbers.tidy(result()));
  }

  private int length() {
    return columns.get(0).length;
  }

  private int[] order(boolean reversed) {
    return reversed ? Fft.bitReversedOrder(length()) : IntStream.range(0, length()).toArray();
  }
}
