package dsplab.multirate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dsplab.internal.Numbers;
import dsplab.signal.Signal;
import dsplab.spectrum.Spectrum;
import org.junit.jupiter.api.Test;

class RateStagesTest {
  private static final RateStages DOWN = RateStages.cheapest(400, 60, 24000, 1000);

  @Test
  void stagesCostLessThanOneFilter() {
    assertThat(DOWN.stages().size()).isGreaterThan(1);
    assertThat(DOWN.multipliesPerSecond())
        .isLessThan(RateStages.of(400, 60, 24000, 1000, 24).multipliesPerSecond() / 3);
  }

  @Test
  void passesTheBandWithNoDelay() {
    Signal y = DOWN.apply(Signal.sine(9600, 390, 24000));
    assertThat(y.sampleRate()).isEqualTo(1000);
    assertThat(y.subtract(Signal.sine(400, 390, 1000)).slice(50, 350).peak()).isLessThan(0.005);
  }

  @Test
  void noToneAliases() {
    for (double hz = 500; hz <= 12000; hz += 57.5) {
      assertThat(DOWN.apply(Signal.cosine(3600, hz, 24000)).slice(50, 100).peak())
          .as("%s Hz", hz)
          .isLessThan(1e-3);
    }
  }

  @Test
  void interpolationLeavesNoImage() {
    Signal y = RateStages.of(400, 80, 1000, 12000, 2, 2, 3).apply(Signal.sine(400, 380, 1000));
    double[] amplitude = Spectrum.of(y.slice(1200, 3600)).oneSided().amplitude();
    assertThat(amplitude[76]).isCloseTo(1, within(1e-3));
    amplitude[76] = 0;
    assertThat(Numbers.peak(amplitude)).isLessThan(1e-4);
  }

  @Test
  void refusesAnImpossiblePlan() {
    assertThatThrownBy(() -> RateStages.of(400, 60, 24000, 1000, 5, 5)).hasMessageContaining("24");
    assertThatThrownBy(() -> RateStages.cheapest(400, 60, 2500, 1000))
        .hasMessageContaining("resampleTo");
    assertThatThrownBy(() -> RateStages.cheapest(500, 60, 2000, 1000))
        .hasMessageContaining("Nyquist");
    assertThatThrownBy(() -> RateStages.cheapest(499.999, 60, 2000, 1000))
        .hasMessageContaining("taps");
    assertThatThrownBy(() -> DOWN.apply(Signal.sine(9, 1, 8000))).hasMessageContaining("8000 Hz");
  }
}
