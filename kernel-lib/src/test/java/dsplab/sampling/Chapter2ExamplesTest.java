package dsplab.sampling;

import static dsplab.testing.WorkedExample.example;
import static org.assertj.core.api.Assertions.assertThat;

import dsplab.signal.Signal;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Chapter2ExamplesTest {
  @Test
  void replicasOfOneTone() {
    SpectralLines lines = Tones.of(5, 1000).linesAfterSampling(20000, 8000);
    example("2.1")
        .has("lines_hz", lines.frequencies())
        .has("line_height", Tones.of(5, 1000).lines().heights());
    assertThat(lines.heights()).containsOnly(example("2.1").number("line_height"));
  }

  @ParameterizedTest
  @CsvSource({"2.2, 3, 3000", "2.3, 1, 5000"})
  void twoTones(String id, double amplitude, double hz) {
    Tones tones = Tones.of(5, 2000).plus(amplitude, hz);
    example(id)
        .has("lines_hz", tones.linesAfterSampling(20000, 8000).frequencies())
        .has("recovered_hz", tones.recovered(8000).frequencies());
  }

  @Test
  void sallenKey() {
    SallenKey circuit = SallenKey.lowpass(3400, 0.01e-6, 1.4142);
    example("2.sallen-key")
        .has("r_ohm", circuit.resistanceOhms())
        .has("c1_microfarad", 1e6 * circuit.c1Farads());
  }

  @Test
  void aliasingLevels() {
    example("2.4")
        .has(
            "percent",
            100 * Sampling.aliasingLevel(3400, 2, 3400, 8000),
            100 * Sampling.aliasingLevel(1000, 2, 3400, 8000));
    example("2.5").has("percent", 100 * Sampling.aliasingLevel(3400, 2, 3400, 16000));
    example("2.6")
        .has(
            "percent_by_order",
            IntStream.rangeClosed(1, 4)
                .mapToDouble(n -> 100 * Sampling.aliasingLevel(8000, n, 8000, 40000))
                .toArray())
        .has("order", Sampling.antiAliasingOrder(8000, 0.01, 8000, 40000));
  }

  @Test
  void holdDistortion() {
    example("2.7")
        .has(
            "percent",
            100 * Sampling.holdDistortion(3400, 8000),
            100 * Sampling.holdDistortion(1000, 8000));
  }

  @Test
  void antiImageFilter() {
    AntiImageFilter filter = AntiImageFilter.design(3000, 2, 13000, 33, 16000);
    example("2.8")
        .has("hold_gain", Sampling.holdGain(3000, 16000), Sampling.holdGain(13000, 16000))
        .has("exact_order", filter.exactOrder())
        .has("order", filter.order())
        .has("cutoff_bounds_hz", filter.lowestCutoffHz(), filter.highestCutoffHz());
  }

  @Test
  void flashAdcIntoDac() {
    String code = FlashAdc.of(2, 5).code(3);
    double volts = R2rDac.of(2, 5).volts(code);
    example("2.flash-dac").says("code", code).has("volts", volts).has("error", volts - 3);
  }

  @Test
  void oneSampleQuantized() {
    Quantizer adc = Quantizer.of(3, 0, 5);
    example("2.9")
        .has("levels", adc.levelCount())
        .has("step", adc.step())
        .has("level", adc.level(3.2))
        .says("code", adc.code(3.2));
    example("2.10").has("error", adc.error(3.2));
  }

  @Test
  void snrFormulas() {
    double slope = Snr.formulaDb(2) - Snr.formulaDb(1);
    example("2.11").has("slope_db", slope).has("offset_db", Snr.formulaDb(1) - slope);
    example("2.12").has("offset_db", Snr.formulaDb(1, 1) - slope);
    example("2.14").has("formula_db", Snr.textbookDb(4, 0.203));
  }

  @Test
  void snrMeasured() {
    Signal sine = Signal.sine(161, 100, 8000).scale(4.5);
    example("2.13")
        .has("measured_db", Snr.measuredDb(sine, Quantizer.bipolar(4, 5).quantize(sine)))
        .has("formula_db", Snr.textbookDb(4));
  }
}
