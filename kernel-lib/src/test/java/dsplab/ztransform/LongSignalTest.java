package dsplab.ztransform;

import static org.assertj.core.api.Assertions.assertThat;

import dsplab.filter.Band;
import dsplab.fir.Fir;
import dsplab.iir.Iir;
import dsplab.signal.InitialConditions;
import dsplab.signal.Signal;
import dsplab.spectrum.Window;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The quick ways of filtering a long signal, against the recursion as it is written. */
class LongSignalTest {
  private static final Signal INPUT = Signal.noise(300_001, 9).startingAt(-7).sampledAt(8000);

  static Stream<TransferFunction> filters() {
    return Stream.of(
        Iir.butterworth(8, Band.lowpass(1000, 8000)),
        Iir.elliptic(5, 0.5, 60, Band.bandstop(1000, 2000, 8000)),
        Iir.butterworth(2, Band.bandpass(49, 51, 8000)),
        TransferFunction.parse("y(n) = x(n) + y(n-1)"),
        TransferFunction.parse("y(n) = x(n) + 0.001y(n-300)"),
        TransferFunction.parse("y(n) = x(n) + x(n-900) + 0.5y(n-1)"),
        Fir.windowed(Band.lowpass(900, 8000), 133, Window.HAMMING));
  }

  @ParameterizedTest
  @MethodSource("filters")
  void sharingTheWorkChangesNothing(TransferFunction h) {
    Signal plain = INPUT;
    for (TransferFunction part : h.order() <= 10 ? h.sections() : List.of(h)) {
      plain = part.differenceEquation().filter(plain, InitialConditions.REST);
    }
    Signal quick = h.filter(INPUT);
    assertThat(List.of(quick.firstIndex(), quick.length())).containsExactly(-7, 300_001);
    assertThat(quick.subtract(plain).peak()).isLessThan(1e-11 * plain.peak());
  }
}
