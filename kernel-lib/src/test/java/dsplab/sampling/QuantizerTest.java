package dsplab.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dsplab.signal.Signal;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class QuantizerTest {
  @Property(seed = "5")
  void theErrorIsAtMostHalfAStepInsideTheRange(
      @ForAll @IntRange(min = 1, max = 32) int bits,
      @ForAll @DoubleRange(min = 0, max = 1) double share) {
    Quantizer quantizer = Quantizer.of(bits, -3, 5);
    double x = -3 + share * (8 - quantizer.step() / 2);
    assertThat(Math.abs(quantizer.error(x))).isLessThanOrEqualTo(quantizer.step() / 2);
    assertThat(R2rDac.of(bits, 8).volts(quantizer.code(x)) - 3).isEqualTo(quantizer.level(x));
  }

  @Test
  void halvesRoundUpAndTheEndsClip() {
    Quantizer quantizer = Quantizer.bipolar(3, 4);
    assertThat(quantizer.quantize(Signal.of(-1e300, -0.5, 0.5, 3.5, 4, 1e300)).toArray())
        .containsExactly(-4, 0, 1, 3, 3, 3);
    assertThat(quantizer.code(-9)).isEqualTo("000");
    assertThat(quantizer.code(9)).isEqualTo("111");
  }

  @Test
  void aDecimalHalfRoundsUpAsOnPaper() {
    assertThat(Quantizer.unipolar(3, 0.8).index(0.15)).isEqualTo(2);
    assertThat(FlashAdc.of(3, 0.8).code(0.3)).isEqualTo("011");
  }

  @Test
  void measuredNoiseFollowsTheFormula() {
    Signal sine = Signal.sine(50000, 997.3, 48000).scale(0.99);
    assertThat(Snr.measuredDb(sine, Quantizer.bipolar(12, 1).quantize(sine)))
        .isCloseTo(Snr.formulaDb(12, sine.rms()), within(0.1));
  }

  @Test
  void theFlashConverterTruncatesAndClips() {
    FlashAdc adc = FlashAdc.of(2, 4);
    assertThat(Stream.of(-1.0, 0.99, 1.0, 2.99, 9.0).map(adc::code))
        .containsExactly("00", "00", "01", "10", "11");
  }

  @Test
  void badInputNamesItsCause() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Quantizer.of(0, 0, 5))
        .withMessageContaining("bits is 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Quantizer.of(3, 5, 0))
        .withMessageContaining("bits, min, max");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Quantizer.of(3, 0, 5).level(Double.NaN))
        .withMessageContaining("NaN");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> R2rDac.of(2, 5).volts("102"))
        .withMessageContaining("2 digits");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Snr.measuredDb(Signal.of(1, 2), Signal.of(1)))
        .withMessageContaining("same");
  }
}
