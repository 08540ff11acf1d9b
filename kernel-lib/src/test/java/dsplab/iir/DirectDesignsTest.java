package dsplab.iir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dsplab.filter.Band;
import dsplab.signal.Signal;
import dsplab.ztransform.TransferFunction;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

/** The designs that need no analog filter, and Goertzel's algorithm. */
class DirectDesignsTest {
  @Test
  void placementFollowsTheRulesOfThumb() {
    double r = 1 - Math.PI * 200 / 8000;
    double cos = Math.cos(Math.PI / 4);
    double[] a = {1, -2 * r * cos, r * r};
    double peak = (1 - r) * Math.sqrt(1 + r * r) / (2 * cos);
    double dc = (a[0] + a[1] + a[2]) / (2 - 2 * cos);
    assertCoefficients(PoleZeroPlacement.resonator(1000, 200, 8000), a, peak, 0, -peak);
    assertCoefficients(PoleZeroPlacement.notch(1000, 200, 8000), a, dc, -2 * cos * dc, dc);
    double alpha = 1 - Math.PI / 40;
    assertCoefficients(
        PoleZeroPlacement.lowpass(100, 8000),
        new double[] {1, -alpha},
        (1 - alpha) / 2,
        (1 - alpha) / 2);
    assertCoefficients(
        PoleZeroPlacement.highpass(3900, 8000),
        new double[] {1, alpha},
        (1 - alpha) / 2,
        (alpha - 1) / 2);
  }

  @Test
  void placementWarnsWhereItsRuleFails() {
    assertThat(PoleZeroPlacement.lowpass(1000, 8000).warnings())
        .singleElement()
        .asString()
        .contains("0.215");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PoleZeroPlacement.notch(1000, 3000, 8000));
  }

  @Test
  void allpassSectionsChangeOnlyThePhase() {
    TransferFunction first = Allpass.firstOrder(700, 8000);
    TransferFunction second = Allpass.secondOrder(700, 100, 8000);
    for (TransferFunction h :
        List.of(
            first,
            second,
            Allpass.withPole(new Complex(-0.3, 0.8)),
            Allpass.withPole(Complex.ZERO))) {
      for (double hz = 0; hz <= 4000; hz += 100) {
        assertThat(h.gain(hz, 8000)).isCloseTo(1, within(1e-13));
      }
    }
    assertThat(first.phaseDegrees(700, 8000)).isCloseTo(-90, within(1e-10));
    assertThat(second.response(700, 8000).add(1).norm()).isLessThan(1e-12);
    assertThatIllegalArgumentException().isThrownBy(() -> Allpass.withPole(Complex.I));
  }

  @Test
  void pronyRecoversASystemEvenWithPolesToSpare() {
    TransferFunction system = Iir.elliptic(4, 1, 40, Band.lowpass(1000, 8000));
    TransferFunction fit = Iir.prony(system.impulseResponse(60), 4, 4);
    assertCoefficients(fit, system.denominator(), system.numerator());
    assertThat(fit.sampleRate()).isEqualTo(8000);
    assertThat(Iir.prony(system.impulseResponse(60), 7, 7).impulseResponse(200).toArray())
        .containsExactly(system.impulseResponse(200).toArray(), within(1e-10));
  }

  @Test
  void pronyFlagsOrRefusesAUselessFit() {
    assertThat(Iir.prony(Signal.exponential(20, 1.1), 0, 1).warnings())
        .singleElement()
        .asString()
        .contains("Not stable", "1.1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Iir.prony(Signal.of(1, 2, 3), 2, 2))
        .withMessageContaining("from 5");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Iir.prony(Signal.of(0, 0, 1, 2, 1), 1, 1))
        .withMessageContaining("delay");
  }

  @Test
  void goertzelKeepsItsDigitsNearDcAndNyquist() {
    int length = 500_000;
    for (int k : new int[] {1, length / 2 - 1}) {
      Signal x = Signal.from(length, n -> Math.sin(2 * Math.PI * ((long) k * n % length) / length));
      Cases.assertClose(Goertzel.bin(x, k), new Complex(0, -length / 2.0), 1e-9);
    }
  }

  @Test
  void goertzelAmplitudesAreOneSided() {
    for (double hz : new double[] {0, 4, 5}) {
      assertThat(Goertzel.amplitude(Signal.cosine(100, hz, 10).scale(4), hz))
          .isCloseTo(4, within(1e-12));
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Goertzel.at(Signal.of(1, 2), 697))
        .withMessageContaining("sampledAt");
    assertThatIllegalArgumentException().isThrownBy(() -> Goertzel.bin(Signal.of(1, 2), 2));
  }

  private static void assertCoefficients(TransferFunction h, double[] a, double... b) {
    assertThat(h.numerator()).containsExactly(b, within(1e-11));
    assertThat(h.denominator()).containsExactly(a, within(1e-11));
    assertThat(h.warnings()).isEmpty();
  }
}
