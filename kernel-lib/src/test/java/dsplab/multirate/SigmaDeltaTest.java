package dsplab.multirate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dsplab.signal.Signal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SigmaDeltaTest {
  private static final Signal TONE = Signal.sine(1 << 16, 47.3, 1 << 16).scale(0.5);

  @ParameterizedTest
  @CsvSource({"0, 12, 3.01", "1, 1, 9.03", "2, 1, 15.05", "1, 8, 9.03", "2, 8, 15.05"})
  void eachOctaveGainsWhatTheoryPredicts(int order, int bits, double gainDb) {
    SigmaDelta adc = SigmaDelta.of(order, bits);
    double fourOctaves = adc.measuredSnrDb(TONE, 256) - adc.measuredSnrDb(TONE, 4096);
    assertThat(fourOctaves / 4).isCloseTo(gainDb, within(bits == 1 ? 1 : 0.3));
    assertThat(adc.predictedSnrDb(0.3, 64) - adc.predictedSnrDb(0.3, 32))
        .isCloseTo(gainDb, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void withManyBitsTheLevelIsAsPredictedToo(int order) {
    SigmaDelta adc = SigmaDelta.of(order, 20);
    assertThat(adc.measuredSnrDb(TONE, 2048))
        .isCloseTo(adc.predictedSnrDb(TONE.rms(), 16), within(0.5));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void theOutputIsTheInputAndTheShapedError(int order) {
    SigmaDelta adc = SigmaDelta.of(order, 3);
    Signal x = Signal.sine(300, 7, 1000).scale(0.4).startingAt(-4);
    Signal[] trace = adc.trace(x);
    Signal y = trace[order + 1];
    Signal error = y.subtract(trace[order]);
    assertThat(error.peak()).isLessThanOrEqualTo(adc.step() / 2 + 1e-12);
    assertThat(y.subtract(x).subtract(adc.noiseTransfer().filter(error)).peak()).isLessThan(1e-12);
  }

  @Test
  void oneBitAveragesToTheInput() {
    assertThat(SigmaDelta.of(1, 1).modulate(Signal.step(8).scale(0.5)).toArray())
        .containsExactly(1, 1, -1, 1, 1, 1, -1, 1);
  }

  @Test
  void refusesWhatItCannotMeasure() {
    SigmaDelta adc = SigmaDelta.of(2, 1);
    assertThatThrownBy(() -> SigmaDelta.of(3, 1)).hasMessageContaining("unstable");
    assertThatThrownBy(() -> adc.modulate(Signal.of(2))).hasMessageContaining("Scale it down");
    assertThatThrownBy(() -> adc.measuredSnrDb(TONE, 1)).hasMessageContaining("longer signal");
    assertThatThrownBy(() -> adc.measuredSnrDb(TONE.scale(0), 99)).hasMessageContaining("silent");
    assertThatThrownBy(() -> adc.predictedSnrDb(1, 0.5)).hasMessageContaining("1 or more");
  }
}
