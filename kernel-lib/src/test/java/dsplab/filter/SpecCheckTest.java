package dsplab.filter;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dsplab.signal.Signal;
import dsplab.ztransform.TransferFunction;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpecCheckTest {
  /** |H| = cos(Ω/2). */
  private static final TransferFunction AVERAGE = TransferFunction.of(0.5, 0.5);

  private static final Spec EDGES = Spec.lowpass(1000, 3000, 8000);
  private static final double RIPPLE = -20 * Math.log10(Math.cos(PI / 8));
  private static final double ATTENUATION = -20 * Math.log10(Math.cos(3 * PI / 8));
  private static final Spec TOUCHED = EDGES.rippleDb(RIPPLE).attenuationDb(ATTENUATION);

  @Test
  void touchingTheMaskPassesAndAHairMoreFails() {
    assertThat(TOUCHED.check(AVERAGE).met()).isTrue();
    assertThat(TOUCHED.check(AVERAGE).toString()).contains("on the limit");
    assertThat(TOUCHED.rippleDb(RIPPLE - 1e-5).check(AVERAGE).met()).isFalse();
    assertThat(TOUCHED.attenuationDb(ATTENUATION + 1e-5).check(AVERAGE).met()).isFalse();
  }

  @Test
  void aMissSaysWhereAndByHowMuch() {
    assertThat(EDGES.rippleDb(0.5).attenuationDb(10).check(AVERAGE))
        .hasToString(
            """
            Not met: ripple 0.6877 dB (at most 0.5), attenuation 8.343 dB (at least 10)
              passband 0 to 1000 Hz: -0.68769 dB at 1000 Hz, 0.188 dB too low
              stopband 3000 to 4000 Hz: -8.3432 dB at 3000 Hz, 1.66 dB too high""");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-4, 1e-6, 1e-8})
  void aResonanceIsFoundHoweverNarrow(double distance) {
    // A zero ten times as far from the circle as its pole: a gain of 10 there, and 1 elsewhere.
    TransferFunction spike = pair(1 - 10 * distance, 1 - distance, 1234.567);
    SpecCheck check = Spec.highpass(3000, 3500, 8000).rippleDb(1).attenuationDb(1).check(spike);
    assertThat(check.attenuationDb()).isCloseTo(-20, within(50 * distance + 1e-5));
    assertThat(check.worstPoints().get(0).frequencyHz())
        .isCloseTo(1234.567, within(1e3 * distance));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e-6, 1e-8})
  void aDipIsFoundHoweverNarrow(double distance) {
    TransferFunction dip = pair(1 - distance, 1 - 10 * distance, 777.7);
    assertThat(TOUCHED.check(dip).rippleDb()).isCloseTo(20, within(0.01));
  }

  @Test
  void theOneNarrowLobeOfALongFirFilterIsFound() {
    int taps = 9001;
    TransferFunction h =
        TransferFunction.of(Signal.cosine(taps, 3333.21, 8000).scale(2.0 / taps).toArray());
    SpecCheck check = TOUCHED.check(h);
    assertThat(check.attenuationDb()).isCloseTo(0, within(0.003));
    assertThat(-check.attenuationDb()).isGreaterThanOrEqualTo(h.gainDb(3333.21, 8000) - 1e-9);
  }

  @Test
  void anUnstableFilterFailsThoughItsGainFits() {
    TransferFunction allPass = TransferFunction.of(new double[] {-2, 1}, new double[] {1, -2});
    SpecCheck check = TOUCHED.check(AVERAGE.series(allPass));
    assertThat(check.worstPoints()).allMatch(SpecCheck.WorstPoint::met);
    assertThat(check.met()).isFalse();
    assertThat(check.verdict()).contains("unstable");
  }

  @Test
  void infiniteAndZeroGainsGiveNoNaN() {
    SpecCheck integrator = TOUCHED.check(TransferFunction.parse("y(n) = x(n) + y(n-1)"));
    assertThat(integrator.met()).isFalse();
    assertThat(integrator.toString()).contains("marginal").doesNotContain("NaN");
    SpecCheck silence = TOUCHED.check(TransferFunction.of(0));
    assertThat(silence.met()).isFalse();
    assertThat(silence.toString()).doesNotContain("NaN");
  }

  @Test
  void aDesignForAnotherRateIsPointedOut() {
    assertThat(TOUCHED.check(AVERAGE.sampledAt(44100)).toString()).contains("for 44100 Hz");
  }

  private static TransferFunction pair(double zeroRadius, double poleRadius, double hz) {
    Complex unit = new Complex(0, 2 * PI * hz / 8000).exp();
    return TransferFunction.ofZerosPolesGain(
        new Complex[] {unit.multiply(zeroRadius), unit.conjugate().multiply(zeroRadius)},
        new Complex[] {unit.multiply(poleRadius), unit.conjugate().multiply(poleRadius)},
        1);
  }
}
