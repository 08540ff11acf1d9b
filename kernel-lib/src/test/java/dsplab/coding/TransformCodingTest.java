package dsplab.coding;

import static dsplab.coding.WaveformCodecTest.snrDb;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dsplab.io.Datasets;
import dsplab.signal.Signal;
import dsplab.spectrum.Window;
import dsplab.testing.Reference;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransformCodingTest {
  private static final Signal SPEECH = Datasets.load("speech-8k");

  @Test
  void theDctAgreesWithSciPy() {
    for (Reference scipy : Reference.cases("coding", "dct")) {
      Signal x = Signal.of(scipy.numbers("x"));
      int size = x.length();
      scipy.has("X", Dct.of(x), 1e-12);
      scipy.has("x", Dct.inverse(scipy.numbers("X")).toArray(), 1e-12);
      scipy.has(
          "X",
          Signal.from(size, k -> Dct.basis(k, size).multiply(x).mean() * size).toArray(),
          1e-12);
    }
  }

  @Test
  void theMdctIsItsDefiningSumUnderAnotherWindowToo() {
    for (Reference numpy : Reference.cases("coding", "mdct")) {
      Mdct mdct = Mdct.withWindow(Signal.of(numpy.numbers("window")));
      Signal x = Signal.of(numpy.numbers("x"));
      numpy.has("X", mdct.forward(x)[1], 1e-12);
      numpy.has("x", mdct.inverse(mdct.forward(x), x.length()).toArray(), 1e-12);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2, 1",
    "2, 9",
    "18, 36",
    "256, 255",
    "256, 5000",
    "576, 3001",
    "4094, 9000",
    "4096, 9000"
  })
  void theMdctReconstructsAndKeepsEnergy(int size, int length) {
    Mdct mdct = Mdct.of(size);
    Signal x = Signal.noise(length, size);
    double[][] frames = mdct.forward(x.startingAt(-7));
    assertThat(mdct.inverse(frames, length).subtract(x).peak()).isLessThan(1e-12);
    assertThat(Arrays.stream(frames).mapToDouble(frame -> Signal.of(frame).energy()).sum())
        .isCloseTo(x.energy(), withinPercentage(1e-10));
  }

  @Test
  void eachFrameIsAliasedAndTheAliasingCancels() {
    Signal x = Signal.of(1, 2, 3, 4, 5);
    MdctSteps steps = Mdct.of(2).steps(x);
    assertThat(steps.fromLaterFrame().subtract(x).peak()).isGreaterThan(1);
    assertThat(steps.fromEarlierFrame().add(steps.fromLaterFrame()).subtract(x).peak())
        .isLessThan(1e-14);
  }

  @Test
  void noOtherAllocationHasLessNoise() {
    double[] levels = {31, 4, 22.5};
    double least = Double.POSITIVE_INFINITY;
    for (int a = 0; a <= 7; a++) {
      for (int b = 0; a + b <= 7; b++) {
        least = Math.min(least, noise(levels, a, b, 7 - a - b));
      }
    }
    assertThat(noise(levels, BitAllocation.of(7, levels).bits())).isEqualTo(least);
    assertThat(BitAllocation.of(3, 5, 5).bits()).containsExactly(2, 1);
  }

  @Test
  void eachBitBuysAboutSixDecibelsAndTheRateIsKept() {
    assertThat((snrDb(TransformCoder.of(8), SPEECH) - snrDb(TransformCoder.of(4), SPEECH)) / 4)
        .isCloseTo(6.02, within(0.5));
    // 23,920 samples fill 94 frames, and one more completes the last.
    assertThat(TransformCoder.of(2).encode(SPEECH).bitCount()).isEqualTo(95 * 512);
  }

  @Test
  void itBeatsAdpcmAtTheSameRate() {
    Signal guitar = Datasets.load("guitar").sliceSeconds(0, 1);
    assertThat(snrDb(TransformCoder.of(4), SPEECH))
        .isGreaterThan(snrDb(WaveformCodec.imaAdpcm(), SPEECH) + 3);
    assertThat(snrDb(TransformCoder.of(4, 1024), guitar))
        .isGreaterThan(snrDb(WaveformCodec.imaAdpcm(), guitar) + 15);
  }

  @Test
  void silenceStaysSilentAndFullScaleFits() {
    assertThat(TransformCoder.of(2).roundTrip(Signal.of(new double[600])).peak()).isZero();
    assertThat(snrDb(TransformCoder.of(8, 4096), Signal.step(20_000))).isGreaterThan(60);
  }

  @Test
  void fullShapingGivesBandsTheSameBits() {
    int[] bits = TransformCoder.of(4.375).withNoiseShaping(1).frameAt(SPEECH, 2.5).bits();
    assertThat(bits).containsOnly(4);
  }

  @Test
  void refusesBadInput() {
    Map<String, Runnable> calls =
        Map.of(
            "must be even", () -> Mdct.of(5),
            "must be 1", () -> Mdct.withWindow(Window.HANN.samples(16)),
            "symmetric", () -> Mdct.withWindow(Signal.of(1, 1, 0, 0)),
            "this MDCT has 2", () -> Mdct.of(2).inverseFrame(1, 2, 3),
            "from 1 to 2", () -> Mdct.of(2).inverse(new double[2][2], 3),
            "by the sample rate", () -> TransformCoder.of(64_000),
            "scale factors alone", () -> TransformCoder.of(0.2),
            "runs from 0 s", () -> TransformCoder.of(2).frameAt(SPEECH, 9),
            "Dct.of(x)", () -> Dct.steps(SPEECH));
    calls.forEach(
        (words, call) ->
            assertThatIllegalArgumentException()
                .isThrownBy(call::run)
                .withMessageContaining(words));
  }

  private static double noise(double[] levelsDb, int... bits) {
    return IntStream.range(0, bits.length)
        .mapToDouble(b -> Math.pow(10, levelsDb[b] / 10) / Math.pow(4, bits[b]))
        .sum();
  }
}
