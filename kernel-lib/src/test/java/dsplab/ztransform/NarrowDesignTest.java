package dsplab.ztransform;

import static dsplab.ztransform.Samples.assertSame;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dsplab.realization.Realization;
import dsplab.signal.InitialConditions;
import dsplab.signal.Signal;
import java.util.Arrays;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

class NarrowDesignTest {
  /** A Butterworth bandpass filter from its formula, so that no design code is under test. */
  static TransferFunction bandpass(int order, double low, double high, double fs) {
    double w1 = Math.tan(Math.PI * low / fs);
    double w2 = Math.tan(Math.PI * high / fs);
    Complex[] poles = new Complex[2 * order];
    Complex[] zeros = new Complex[2 * order];
    for (int k = 0; k < order; k++) {
      Complex half =
          new Complex(0, Math.PI * (2 * k + order + 1) / (2 * order)).exp().multiply((w2 - w1) / 2);
      Complex root = half.multiply(half).subtract(w1 * w2).sqrt();
      poles[2 * k] = half.add(root);
      poles[2 * k + 1] = half.subtract(root);
    }
    Arrays.setAll(poles, i -> Complex.ONE.add(poles[i]).divide(Complex.ONE.subtract(poles[i])));
    Arrays.setAll(zeros, i -> new Complex(i < order ? 1 : -1));
    double centre = Math.atan(Math.sqrt(w1 * w2)) * fs / Math.PI;
    return TransferFunction.ofZerosPolesGain(zeros, poles, 1).withGainAt(1, centre, fs);
  }

  @Test
  void twoHertzWideAt44Kilohertz() {
    TransferFunction h = bandpass(5, 49, 51, 44000);
    assertThat(h.stability()).isEqualTo(Stability.STABLE);
    assertThat(h.sections()).hasSize(5);
    assertThat(h.gain(49, 44000)).isCloseTo(Math.sqrt(0.5), within(1e-10));
    assertThat(h.gain(51, 44000)).isCloseTo(Math.sqrt(0.5), within(1e-10));
    assertThat(h.gain(60, 44000)).isCloseTo(1.538e-5, within(1e-8));
    Signal y = h.filter(Signal.sine(44000 * 12, 50, 44000));
    assertThat(y.sliceSeconds(11, 12).rms()).isCloseTo(Math.sqrt(0.5), within(1e-8));
  }

  @Test
  void aGainTooSmallForADoubleIsSharedAmongTheSections() {
    TransferFunction h = bandpass(100, 49, 51, 44000);
    assertThat(h.order()).isEqualTo(200);
    assertThat(h.zeros()).hasSize(200);
    assertThat(h.gain(49, 44000)).isCloseTo(Math.sqrt(0.5), within(1e-8));
    assertThat(h.gainDb(5000, 44000)).isBetween(-7000.0, -6700.0);
    assertThat(h.type()).isEqualTo(FilterType.BANDPASS);
  }

  @Test
  void aHundredSectionsAddNoAudibleRoundOff() {
    TransferFunction h = bandpass(100, 500, 3000, 8000);
    Signal y = h.filter(Signal.cosine(40_000, 1500, 8000)).slice(39_000, 40_000);
    Signal expected = Signal.cosine(40_000, 1500, h.phaseDegrees(1500, 8000), 8000);
    assertSame(y, expected.slice(39_000, 40_000), 1e-10);
  }

  @Test
  void connectionsKeepTheAccuracy() {
    TransferFunction low = bandpass(5, 49, 51, 44000);
    TransferFunction high = bandpass(4, 52, 55, 44000);
    TransferFunction sum = low.parallel(high);
    TransferFunction cascade =
        TransferFunction.ofZerosPolesGain(sum.zeros(), sum.poles(), sum.gainFactor());
    assertThat(sum.stability()).isEqualTo(Stability.STABLE);
    assertThat(low.series(low).gain(49, 44000)).isCloseTo(0.5, within(1e-10));
    for (double f = 45; f < 60; f += 0.5) {
      Complex expected = low.response(f, 44000).add(high.response(f, 44000));
      assertThat(cascade.response(f, 44000).subtract(expected).norm()).isLessThan(1e-10);
      double delay = cascade.groupDelay(f, 44000);
      assertThat(sum.groupDelay(f, 44000)).isCloseTo(delay, within(1e-7 * Math.abs(delay)));
    }
  }

  @Test
  void theClosedFormAndTheSectionedRealizationsKeepItToo() {
    TransferFunction h = bandpass(5, 49, 51, 44000);
    Signal expected = h.impulseResponse(60_000);
    ClosedForm formula = h.inverse();
    assertSame(
        Signal.from(60, n -> formula.at(1000 * n)), expected.downsample(1000).sampledAt(1), 1e-9);
    assertThat(h.inverse().at(3)).isCloseTo(expected.at(3), within(1e-12 * expected.at(3)));
    for (Realization form : new Realization[] {Realization.cascade(h), Realization.parallel(h)}) {
      assertSame(form.filter(Signal.impulse(60_000)), expected, 1e-9);
      assertThat(form.warnings()).isEmpty();
    }
    assertThat(Realization.directFormII(h).warnings())
        .singleElement()
        .asString()
        .contains("cascade");
  }

  @Test
  void zeroPhaseFilteringSquaresTheGain() {
    TransferFunction h = bandpass(5, 49, 51, 8000);
    Signal x = Signal.sine(8000 * 30, 49, 8000);
    assertSame(h.filterZeroPhase(x).sliceSeconds(15, 16), x.scale(0.5).sliceSeconds(15, 16), 1e-8);
  }

  @Test
  void aSettledPastStaysSettled() {
    double[] level = new double[10];
    Arrays.fill(level, 3);
    // A constant input that has always been there has long since stopped getting through.
    InitialConditions past = InitialConditions.REST.withInputs(level);
    Signal y = bandpass(5, 49, 51, 44000).filter(Signal.step(20_000).scale(3), past);
    assertThat(y.peak()).isLessThan(1e-9);
  }

  @Test
  void multipliedOutItIsCalledStableOnlyIfItsRecursionDiesAway() {
    for (int order = 2; order <= 8; order++) {
      for (double fs : new double[] {500, 8000, 44000}) {
        TransferFunction h = bandpass(order, 49, 51, fs);
        TransferFunction rounded = TransferFunction.of(h.numerator(), h.denominator());
        if (rounded.stability() == Stability.STABLE) {
          assertThat(rounded.impulseResponse(200_000).slice(190_000, 200_000).peak())
              .isLessThan(1e-3);
        }
      }
    }
    TransferFunction h = bandpass(5, 49, 51, 44000);
    assertThat(TransferFunction.of(h.numerator(), h.denominator()).stability())
        .isEqualTo(Stability.UNSTABLE);
  }
}
