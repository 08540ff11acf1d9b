package dsplab.multirate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsplab.filter.Band;
import dsplab.fir.Fir;
import dsplab.iir.Iir;
import dsplab.signal.Signal;
import dsplab.spectrum.Window;
import dsplab.testing.Reference;
import dsplab.ztransform.TransferFunction;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MultirateTest {
  static List<Reference> rates() {
    return Reference.cases("multirate", "rates");
  }

  @ParameterizedTest
  @MethodSource("rates")
  void agreesWithSciPy(Reference scipy) {
    Signal x = Signal.of(scipy.numbers("x"));
    TransferFunction h = TransferFunction.of(scipy.numbers("h"));
    int up = scipy.count("up");
    int down = scipy.count("down");
    scipy.has("upfirdn", Multirate.upFirDown(x, h, up, down).toArray(), 1e-12);
    scipy.has("resampled", Multirate.resample(x, up, down).toArray(), 1e-12);
    if (scipy.fields().has("own")) {
      scipy.has("own", Multirate.resample(x, up, down, h).toArray(), 1e-12);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {-7, -1, 0, 5})
  void isTheThreeStepsInOneWhereverTheSignalStarts(int start) {
    Signal x = Signal.noise(20, 1).startingAt(start);
    Signal h = Signal.noise(8, 2);
    Signal slow = Multirate.upsample(x, 3).convolve(h).downsample(2);
    Signal fast = Multirate.upFirDown(x, TransferFunction.of(h.toArray()), 3, 2);
    assertThat(fast.firstIndex()).isEqualTo(slow.firstIndex());
    assertThat(fast.subtract(slow).peak()).isLessThan(1e-12);
  }

  @Test
  void aToneKeepsItsTimesLevelAndUnit() {
    Signal x = Signal.sine(4410, 1000, 44100).slice(1001, 4000).withUnit("V");
    Signal y = Multirate.resampleTo(x, 48000);
    assertThat(y.sampleRate()).isEqualTo(48000);
    assertThat(y.unit()).isEqualTo("V");
    assertThat(y.subtract(Signal.sine(4800, 1000, 48000)).slice(1200, 4200).peak())
        .isLessThan(2e-3);
    assertThat(Multirate.decimate(x, 3).sampleRate()).isEqualTo(14700);
    assertThat(Multirate.interpolate(Signal.of(1, 2), 3).sampleRate()).isEqualTo(1);
  }

  @Test
  void showsItsBranchesAndWorking() {
    TransferFunction h = TransferFunction.of(1, 2, 3, 4, -5);
    assertThat(Multirate.branches(h, 2)).containsExactly(Signal.of(1, 3, -5), Signal.of(2, 4, 0));
    assertThat(PolyphaseSteps.of(Signal.of(7, 8, 9), h, 2, 3).toString())
        .contains("y(1) = 2 × 8 + 4 × 7 + 0 × 0 = 44", "y(2) = 1 × 0 + 3 × 9 + (-5) × 8 = -13");
  }

  @Test
  void refusesWhatItCannotConvert() {
    Signal x = Signal.step(2000).sampledAt(8000);
    Band band = Band.lowpass(1000, 8000);
    assertThatThrownBy(() -> Multirate.decimate(x, 0)).hasMessageContaining("factor is 0");
    assertThatThrownBy(() -> Multirate.upsample(x, 48000)).hasMessageContaining("limits");
    assertThatThrownBy(() -> Multirate.resampleTo(x, 8000.0001)).hasMessageContaining("rounder");
    assertThatThrownBy(() -> Multirate.resampleTo(Signal.of(1), 8)).hasMessageContaining("no rate");
    assertThatThrownBy(() -> Multirate.resample(x, 1, 2, Iir.butterworth(2, band)))
        .hasMessageContaining("feedback");
    assertThatThrownBy(() -> Multirate.resample(x, 3, 1, Fir.windowed(band, 9, Window.HANN)))
        .hasMessageContaining("24000 Hz");
  }
}
