package dsplab.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dsplab.testing.Reference;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SignalTest {
  static List<Reference> convolutions() {
    return Reference.cases("signals-and-spectra", "convolution");
  }

  @ParameterizedTest
  @MethodSource("convolutions")
  void convolutionIsNumpys(Reference numpy) {
    numpy.has("y", Signal.of(numpy.numbers("x")).convolve(Signal.of(numpy.numbers("h"))).toArray());
  }

  @Property(seed = "7", tries = 40)
  void theFftGivesTheDirectSum(
      @ForAll @IntRange(min = 1, max = 5000) int length,
      @ForAll @IntRange(min = 1, max = 300) int taps) {
    double[] x = Signal.noise(length + taps, 1).toArray();
    double[] h = Signal.noise(taps, 2).toArray();
    assertThat(Convolution.overlapSave(x, h, x.length + length % taps))
        .containsExactly(Convolution.direct(x, h, x.length + length % taps), within(1e-11));
  }

  @Test
  void indexesAreKept() {
    Signal x = Signal.of(1, 2, 3).startingAt(-1);
    assertThat(x.convolve(Signal.of(1, 1).startingAt(5)))
        .isEqualTo(Signal.of(1, 3, 5, 3).startingAt(4));
    assertThat(x.add(Signal.of(10).startingAt(3)))
        .isEqualTo(Signal.of(1, 2, 3, 0, 10).startingAt(-1));
    assertThat(x.shift(2).reverse()).isEqualTo(Signal.of(3, 2, 1).startingAt(-3));
    assertThat(x.append(x)).isEqualTo(Signal.of(1, 2, 3, 1, 2, 3).startingAt(-1));
    assertThat(Signal.of(1, 2, 3, 4, 5, 6).startingAt(-3).downsample(2))
        .isEqualTo(Signal.of(2, 4, 6).startingAt(-1));
    assertThat(x.at(Integer.MIN_VALUE)).isZero();
  }

  @Test
  void aPlainSequenceTakesTheRateOfTheOther() {
    Signal sampled = Signal.of(1, 2).sampledAt(100);
    assertThat(Signal.of(3, 2, 1).convolve(sampled).sampleRate()).isEqualTo(100);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> sampled.add(sampled.sampledAt(200)))
        .withMessageContainingAll("100 Hz", "200 Hz");
  }

  @Test
  void aSliceInSecondsDoesNotDependOnRounding() {
    Signal slice = Signal.from(10, n -> n).sampledAt(10).sliceSeconds(0.1 + 0.2, 0.7);
    assertThat(slice).isEqualTo(Signal.of(3, 4, 5, 6).startingAt(3).sampledAt(10));
  }

  @Test
  void blocksComeInOrderAndMustKeepTheirLength() {
    Signal x = Signal.of(1, 2, 3, 4, 5).startingAt(7);
    assertThat(x.mapBlocks(2, 5, () -> block -> Signal.of(block).reverse().toArray()))
        .isEqualTo(Signal.of(2, 1, 4, 3, 5).startingAt(7));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> x.mapBlocks(2, 5, () -> block -> new double[1]))
        .withMessageContaining("got 2 samples");
  }

  @Test
  void noArrayIsShared() {
    double[] samples = {1, 2};
    Signal x = Signal.of(samples);
    samples[0] = 9;
    x.toArray()[1] = 9;
    assertThat(x.toArray()).containsExactly(1, 2);
  }

  @Test
  void noiseRepeatsWithItsSeedAndHasUnitVariance() {
    Signal noise = Signal.noise(100_000, 5);
    assertThat(noise).isEqualTo(Signal.noise(100_000, 5)).isNotEqualTo(Signal.noise(100_000, 6));
    assertThat(noise.rms()).isCloseTo(1, within(0.01));
    assertThat(noise.mean()).isCloseTo(0, within(0.01));
  }

  @Test
  void badInputNamesItsCause() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Signal.of())
        .withMessageContaining("empty");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Signal.of(1, Double.NaN))
        .withMessageContaining("[1] is NaN");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Signal.of(1, 0).map(v -> 1 / v))
        .withMessageContaining("n = 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Signal.step(2_000_000_000))
        .withMessageContaining("200000000");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Signal.of(1).sampledAt(1 / 2))
        .withMessageContaining("1.0 / 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Signal.of(1).shift(Integer.MAX_VALUE))
        .withMessageContaining("first index");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Signal.of(1).add(null))
        .withMessageContaining("Run the cell");
  }
}
