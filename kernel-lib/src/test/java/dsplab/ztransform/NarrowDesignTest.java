package dsplab.ztransform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
}
