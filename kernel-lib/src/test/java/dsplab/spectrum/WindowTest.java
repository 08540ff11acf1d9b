package dsplab.spectrum;

import static dsplab.testing.WorkedExample.example;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dsplab.testing.Reference;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WindowTest {
  static List<Reference> windows() {
    return Reference.cases("signals-and-spectra", "window");
  }

  @ParameterizedTest
  @MethodSource("windows")
  void everyWindowIsScipysSymmetricOne(Reference scipy) {
    Window window =
        switch (scipy.text("name")) {
          case "boxcar" -> Window.RECTANGULAR;
          case "bartlett" -> Window.TRIANGULAR;
          case "hann" -> Window.HANN;
          case "hamming" -> Window.HAMMING;
          case "blackman" -> Window.BLACKMAN;
          case "lanczos" -> Window.LANCZOS;
          case "kaiser" -> Window.kaiser(scipy.number("parameter"));
          default -> Window.tukey(scipy.number("parameter"));
        };
    scipy.has("w", window.samples(scipy.numbers("w").length).toArray());
  }

  @Test
  void tukeyRunsFromRectangularToHann() {
    assertThat(Window.tukey(0).samples(9)).isEqualTo(Window.RECTANGULAR.samples(9));
    assertThat(Window.tukey(1).samples(9)).isEqualTo(Window.HANN.samples(9));
  }

  @Test
  void leakageHasTheKnownLobes() {
    // The example's figures were read off a grid, which passes just beside each peak.
    example("notes.windows")
        .hasWithin(
            "peak_sidelobe_db",
            1e-4,
            Leakage.of(Window.RECTANGULAR, 61).peakSidelobeDb(),
            Leakage.of(Window.HANN, 61).peakSidelobeDb());
    assertThat(Leakage.of(Window.RECTANGULAR, 61).mainLobeBins()).isCloseTo(2, within(1e-6));
    assertThat(Leakage.of(Window.HANN, 61).mainLobeBins()).isCloseTo(4.0 * 61 / 60, within(1e-6));
  }
}
