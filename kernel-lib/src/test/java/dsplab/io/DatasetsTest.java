package dsplab.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dsplab.signal.Signal;
import dsplab.spectrum.Spectrum;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatasetsTest {
  /** Lengths and levels of the original files, as SoX reports them. */
  @ParameterizedTest
  @CsvSource({"speech, 16000, 47840, 0.044074", "speech-long, 16000, 113600, 0.060182"})
  void speechIsTheOriginal(String name, double rate, int length, double rms) {
    Signal speech = Datasets.load(name);
    assertThat(speech.sampleRate()).isEqualTo(rate);
    assertThat(speech.length()).isEqualTo(length);
    assertThat(speech.rms()).isCloseTo(rms, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"speech-8k, 8000, 23920", "guitar, 44100, 263356", "piano, 44100, 123998"})
  void convertedSoundKeepsItsDuration(String name, double rate, int length) {
    assertThat(Datasets.load(name).durationSeconds()).isEqualTo(length / rate);
  }

  @Test
  void theEcgHasTheFiguresInScipysManual() {
    Signal ecg = Datasets.load("ecg");
    assertThat(ecg.slice(0, 3).toArray()).containsExactly(-0.245, -0.215, -0.185);
    assertThat(ecg.mean()).isCloseTo(-0.16510875, within(1e-12));
    assertThat(ecg.durationSeconds()).isEqualTo(300);
  }

  @Test
  void sunspotsAreIndexedByYearAndHaveTheElevenYearCycle() {
    Signal sunspots = Datasets.load("sunspots");
    assertThat(List.of(sunspots.firstIndex(), sunspots.lastIndex())).containsExactly(1700, 2008);
    assertThat(1 / Spectrum.of(sunspots).peakHz()).isCloseTo(11, within(0.2));
  }

  @Test
  void aWrongNameListsTheRightOnes() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Datasets.load("speach"))
        .withMessageContaining("speech, speech-8k");
  }
}
