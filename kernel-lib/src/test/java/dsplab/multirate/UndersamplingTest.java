package dsplab.multirate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dsplab.sampling.Sampling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UndersamplingTest {
  @ParameterizedTest
  @CsvSource({"38, 42", "20, 25", "0, 10", "7, 19"})
  void aRateWorksIfFoldingKeepsTheBandsWidth(double low, double high) {
    Undersampling band = Undersampling.of(low, high);
    for (double rate = 1; rate < 100; rate += 0.125) {
      double fs = rate;
      double width = Sampling.alias(high, fs) - Sampling.alias(low, fs);
      boolean works = Math.abs(width) == high - low;
      assertThat(band.zoneAt(fs).isPresent()).as("%s Hz", fs).isEqualTo(works);
      assertThat(band.zones().stream().anyMatch(z -> z.minRateHz() <= fs && fs <= z.maxRateHz()))
          .isEqualTo(works);
      band.zoneAt(fs).ifPresent(zone -> assertThat(zone.isInverted()).isEqualTo(width < 0));
    }
  }

  @Test
  void theLowestRateCountsDespiteRounding() {
    Undersampling band = Undersampling.of(0.2, 0.3);
    assertThat(band.lowestRateHz()).isCloseTo(0.2, within(1e-15));
    assertThat(band.zoneAt(0.2)).isPresent();
    assertThat(Undersampling.of(0.7, 0.8).zones()).hasSize(8);
  }

  @Test
  void refusesWhatIsNoBand() {
    assertThatThrownBy(() -> Undersampling.of(40, 4)).hasMessageContaining("must rise");
    assertThatThrownBy(() -> Undersampling.of(1e9, 1e9 + 1)).hasMessageContaining("millionth");
  }
}
