package dsplab.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dsplab.signal.Signal;
import dsplab.testing.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SamplingTest {
  static List<Reference> butterworth() {
    return Reference.cases("signals-and-spectra", "butterworth");
  }

  @ParameterizedTest
  @MethodSource("butterworth")
  void butterworthGainIsScipys(Reference scipy) {
    scipy.has(
        "gain",
        Arrays.stream(scipy.numbers("hz"))
            .map(hz -> Sampling.butterworthGain(hz, scipy.count("order"), scipy.number("cutoff")))
            .toArray());
  }

  @Property(seed = "2")
  void aToneAndItsAliasHaveTheSameSamples(@ForAll @IntRange(min = -50000, max = 50000) int hz) {
    double alias = Sampling.alias(hz, 8000);
    assertThat(alias).isBetween(0.0, 4000.0);
    assertThat(Signal.cosine(32, alias, 8000).toArray())
        .containsExactly(Signal.cosine(32, hz, 8000).toArray(), within(1e-12));
  }

  @Test
  void linesThatMeetAtDcAndNyquistAddUp() {
    SpectralLines lines = Tones.of(2, 4000).plus(3, 8000).linesAfterSampling(12000, 8000);
    assertThat(lines.frequencies()).containsExactly(0, 4000, 8000, 12000);
    assertThat(lines.heights()).containsExactly(3, 2, 3, 2);
    assertThat(Tones.of(1, 3000).plus(2, 5000).recovered(8000).amplitudes()).containsExactly(3);
  }

  @Test
  void aVeryHighOrderDoesNotOverflow() {
    assertThat(Sampling.aliasingLevel(3990, 1000, 100, 8000))
        .isCloseTo(Math.pow(3990.0 / 4010, 1000), within(1e-12));
  }

  @Test
  void theButterworthCircuitHasTheButterworthGain() {
    SallenKey circuit = SallenKey.butterworth(3400, 1e-8);
    for (double hz : new double[] {0, 1000, 3400, 20000}) {
      assertThat(circuit.gain(hz))
          .isCloseTo(1 / Math.sqrt(1 + Math.pow(hz / 3400, 4)), within(1e-12));
    }
  }

  @Test
  void theEqualizerCancelsTheDroopWhereItWasAskedTo() {
    Signal tone = Signal.cosine(64, 2500, 8000);
    Signal boosted = tone.convolve(Sampling.holdEqualizer(2500, 8000));
    assertThat(boosted.at(16) * Sampling.holdGain(2500, 8000)).isCloseTo(1, within(1e-12));
    assertThat(Sampling.holdEqualizer(2500, 8000).mean() * 3).isCloseTo(1, within(1e-12));
  }

  @Property(seed = "3")
  void anAntiImageFilterMeetsBothEdges(
      @ForAll @IntRange(min = 500, max = 5000) int passHz,
      @ForAll @IntRange(min = 35, max = 90) int stopDb) {
    AntiImageFilter filter = AntiImageFilter.design(passHz, 2, 16000 - passHz, stopDb, 16000);
    assertThat(filter.totalGainDb(passHz)).isGreaterThanOrEqualTo(-2);
    assertThat(filter.totalGainDb(16000 - passHz)).isLessThanOrEqualTo(-stopDb);
  }

  @Test
  void sincReconstructionGivesABandLimitedPulseBack() {
    DoubleUnaryOperator pulse = t -> Math.exp(-Math.pow((t - 0.5) * 15, 2));
    Signal samples = Signal.sample(100, pulse, 100);
    assertThat(Reconstruction.SINC.of(samples, 7).toArray())
        .containsExactly(Signal.sample(700, pulse, 700).toArray(), within(1e-12));
    assertThat(Reconstruction.SINC.at(samples, 0.4567))
        .isCloseTo(pulse.applyAsDouble(0.4567), within(1e-12));
  }

  @Test
  void theHoldKeepsEachSampleUntilTheNext() {
    Signal x = Signal.of(1, 2, 3).startingAt(-1).sampledAt(10);
    assertThat(Reconstruction.HOLD.of(x, 2))
        .isEqualTo(Signal.of(1, 1, 2, 2, 3, 3).startingAt(-2).sampledAt(20));
    assertThat(Reconstruction.HOLD.at(x, 0.099)).isEqualTo(2);
    assertThat(Reconstruction.HOLD.at(x, 0.3 - 0.2)).isEqualTo(3);
  }

  @Test
  void badInputNamesItsCause() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Sampling.alias(100, 0))
        .withMessageContaining("sample rate");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Sampling.alias(Double.NaN, 8))
        .withMessageContaining("NaN");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Sampling.aliasingLevel(5000, 2, 3400, 8000))
        .withMessageContaining("Nyquist");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Sampling.antiAliasingOrder(8000, 1, 8000, 40000))
        .withMessageContaining("0.01");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Sampling.antiAliasingOrder(4000, 0.01, 3400, 8000))
        .withMessageContaining("Raise the sample rate");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> AntiImageFilter.design(7000, 1, 9000, 40, 16000))
        .withMessageContaining("hold alone");
  }
}
