package dsplab.fir;

import static dsplab.fir.Measure.of;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dsplab.filter.Band;
import dsplab.filter.Spec;
import dsplab.spectrum.Window;
import dsplab.ztransform.TransferFunction;
import java.util.List;
import org.junit.jupiter.api.Test;

class FirTest {
  @Test
  void aCutoffMeantAsAFractionIsStatedInHzAndFlagged() {
    TransferFunction h = Fir.windowed(Band.lowpass(0.1, 1000), 51, Window.HAMMING);
    assertThat(h.toString()).contains("cutoff 0.1 Hz, sampled at 1000 Hz", "not fractions");
    assertThat(Fir.windowed(Band.highpass(0.1, 1000), 51, Window.HAMMING).warnings()).hasSize(1);
    assertThat(Fir.windowed(Band.lowpass(100, 1000), 51, Window.HAMMING).warnings()).isEmpty();
  }

  @Test
  void everyDesignCarriesItsRateAndItsEdges() {
    Spec spec = Spec.lowpass(800, 1200, 8000).rippleDb(1).attenuationDb(30);
    double[] edges = of(0, 800, 1200, 4000);
    List<TransferFunction> designs =
        List.of(
            Fir.windowed(spec),
            Fir.kaiser(spec),
            Fir.equiripple(spec),
            Fir.equiripple(31, edges, of(1, 1, 0, 0), of(1, 1), 8000),
            Fir.leastSquares(31, edges, of(1, 1, 0, 0), of(1, 1), 8000),
            Fir.hilbert(21, 800, 3200, 8000),
            Fir.differentiator(10, 800, 8000));
    for (TransferFunction h : designs) {
      assertThat(h.sampleRate()).isEqualTo(8000);
      assertThat(String.join(" ", h.notes())).contains("800 ", "sampled at 8000 Hz");
    }
  }

  @Test
  void leastSquaresWithNoTransitionIsTruncation() {
    for (int taps : new int[] {30, 31, 400}) {
      assertThat(
              Fir.leastSquares(taps, of(0, 900, 900, 4000), of(1, 1, 0, 0), of(1, 1), 8000)
                  .numerator())
          .containsExactly(
              Fir.windowed(Band.lowpass(900, 8000), taps, Window.RECTANGULAR).numerator(),
              within(1e-13));
    }
  }

  @Test
  void leastSquaresWithFarMoreTapsThanNeededStaysTame() {
    TransferFunction h = Fir.leastSquares(301, of(0, 1, 2, 4), of(1, 1, 0, 0), of(1, 1), 8);
    assertThat(Spec.lowpass(1, 2, 8).rippleDb(1e-6).attenuationDb(200).check(h).met()).isTrue();
    assertThat(h.impulseResponse(301).peak()).isLessThan(1);
  }

  @Test
  void roundingKeepsAntisymmetryAndStaysWithinItsBound() {
    assertThat(Fir.quantized(TransferFunction.of(0.375, 0, -0.375), 2).numerator())
        .containsExactly(0.5, 0, -0.5);
    TransferFunction h = Fir.windowed(Band.lowpass(900, 8000), 41, Window.HANN);
    for (int bits = 0; bits <= 30; bits++) {
      TransferFunction error = Fir.quantized(h, bits).parallel(h.scale(-1));
      assertThat(error.impulseResponse(41).absoluteSum())
          .isLessThanOrEqualTo(Fir.quantizationBound(41, bits));
    }
    assertThat(Fir.quantized(h, 0).warnings()).hasSize(1);
  }

  @Test
  void badArgumentsAreExplained() {
    Band band = Band.lowpass(900, 8000);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fir.windowed(band, 0, Window.HANN))
        .withMessageContaining("taps is 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fir.windowed(band, 2, Window.BLACKMAN))
        .withMessageContaining("zero throughout");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fir.frequencySampled(9, hz -> 1 / hz, 8000))
        .withMessageContaining("gain at 0 Hz");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FirLength.kaiser(1, 40, 200, 8000))
        .withMessageContaining("not decibels");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fir.quantized(TransferFunction.of(of(1), of(1, -0.5)), 8))
        .withMessageContaining("feedback");
  }
}
