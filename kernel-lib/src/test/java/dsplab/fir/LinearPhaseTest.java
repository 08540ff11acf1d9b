package dsplab.fir;

import static dsplab.fir.Measure.of;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dsplab.filter.Band;
import dsplab.spectrum.Window;
import dsplab.ztransform.TransferFunction;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

class LinearPhaseTest {
  private static final Map<LinearPhase, TransferFunction> ONE_OF_EACH =
      Map.of(
          LinearPhase.TYPE_I, TransferFunction.of(1, 2, 5, 2, 1),
          LinearPhase.TYPE_II, TransferFunction.of(1, 3, 3, 1),
          LinearPhase.TYPE_III, TransferFunction.of(1, 2, 0, -2, -1),
          LinearPhase.TYPE_IV, TransferFunction.of(1, 3, -3, -1));

  @Test
  void eachTypeIsKnownAndHasItsZeros() {
    ONE_OF_EACH.forEach(
        (type, h) -> {
          assertThat(LinearPhase.of(h)).contains(type);
          assertThat(LinearPhase.of(h.series(TransferFunction.of(0, 1)))).contains(type);
          assertThat(h.gain(0, 2) == 0).isEqualTo(type.isZeroAtDc());
          assertThat(h.gain(1, 2) == 0).isEqualTo(type.isZeroAtNyquist());
        });
  }

  @Test
  void theResponseIsTheAmplitudeAndADelay() {
    ONE_OF_EACH.forEach(
        (type, h) -> {
          double phase = (type.isSymmetric() ? 0 : PI / 2) - 2.5 * h.order() / 2;
          Complex built = new Complex(0, phase).exp().multiply(Fir.amplitude(h, 2.5, 2 * PI));
          assertThat(built.subtract(h.response(2.5, 2 * PI)).norm()).isCloseTo(0, within(1e-12));
        });
  }

  @Test
  void otherFiltersHaveNoType() {
    assertThat(LinearPhase.of(TransferFunction.of(1, 2, 3))).isEmpty();
    assertThat(LinearPhase.of(TransferFunction.of(of(1, 1), of(1, -0.5)))).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fir.amplitude(TransferFunction.of(1, 2, 3), 1, 8))
        .withMessageContaining("h.gain");
  }

  @Test
  void everyMethodRefusesGainAtNyquistWhereItsTypeHasNone() {
    double[] edges = of(0, 1000, 1200, 4000);
    List<ThrowingCallable> designs =
        List.of(
            () -> Fir.windowed(Band.highpass(1000, 8000), 128, Window.HAMMING),
            () -> Fir.windowed(Band.bandstop(1000, 2000, 8000), 128, Window.HANN),
            () -> Fir.frequencySampled(128, hz -> 1, 8000),
            () -> Fir.leastSquares(128, edges, of(0, 0, 1, 1), of(1, 1), 8000),
            () -> Fir.equiripple(128, edges, of(0, 0, 1, 1), of(1, 1), 8000));
    for (ThrowingCallable design : designs) {
      assertThatIllegalArgumentException()
          .isThrownBy(design)
          .withMessageContainingAll("Nyquist", "type II ", "127 or 129");
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fir.hilbert(31, 100, 4000, 8000))
        .withMessageContainingAll("type III", "30 or 32");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fir.differentiator(31, 4000, 8000))
        .withMessageContainingAll("type III", "30 or 32");
  }

  @Test
  void anAntisymmetricFilterCannotPassDc() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fir.equirippleAntisymmetric(32, of(0, 3000), of(1, 1), of(1), 8000))
        .withMessageContaining("always zero there");
  }
}
