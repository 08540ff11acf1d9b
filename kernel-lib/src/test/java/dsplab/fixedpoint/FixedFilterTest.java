package dsplab.fixedpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dsplab.filter.Band;
import dsplab.fir.Fir;
import dsplab.iir.Iir;
import dsplab.sampling.Snr;
import dsplab.signal.Signal;
import dsplab.spectrum.Window;
import dsplab.testing.Reference;
import dsplab.ztransform.Stability;
import dsplab.ztransform.TransferFunction;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FixedFilterTest {
  private static final QFormat Q15 = QFormat.Q15;
  private static final TransferFunction ELLIPTIC = Iir.elliptic(6, 1, 60, Band.lowpass(800, 8000));
  private static final Signal NOISE = Signal.noise(60_000, 1).scale(0.08);

  static List<Reference> filters() {
    return Reference.cases("fixed-point", "filters");
  }

  @ParameterizedTest
  @MethodSource("filters")
  void agreesBitForBitWithExactFractions(Reference exact) {
    QFormat format = QFormatTest.formatOf(exact, exact.count("bits") - 1);
    FixedFilter filter = FixedFilter.of(design(exact), format);
    int[] x = QFormatTest.codes(exact, "x");
    int[] y = QFormatTest.codes(exact, "y");
    assertThat(filter.filterCodes(x)).isEqualTo(y);
    Signal input = Signal.from(x.length, n -> format.decode(x[n])).startingAt(-5);
    assertThat(filter.filter(input).at(35)).isEqualTo(format.decode(y[40]));
    assertThat(QFormatTest.result(filter.steps(input, 35)).code()).isEqualTo(y[40]);
  }

  @ParameterizedTest
  @EnumSource(names = {"NEAREST", "NEAREST_EVEN", "FLOOR"})
  void roundOffIsWhatTheoryPredicts(Rounding rounding) {
    TransferFunction fir = Fir.windowed(Band.lowpass(1000, 8000), 31, Window.HAMMING);
    for (TransferFunction h : List.of(ELLIPTIC, fir)) {
      for (FixedScaling scaling : FixedScaling.values()) {
        FixedFilter filter = FixedFilter.of(h, Q15.with(rounding), scaling);
        assertThat(filter.overflows(NOISE)).isZero();
        assertThat(filter.roundOff(NOISE).rms())
            .as("%s", scaling)
            .isCloseTo(filter.predictedRoundOffRms(), withinPercentage(3));
        assertThat(Snr.measuredDb(h.filter(NOISE), filter.transferFunction().filter(NOISE)))
            .isGreaterThan(45);
      }
    }
  }

  @Test
  void onePoleHasTheTextbookNoiseAndAWholeGainNone() {
    assertThat(FixedFilter.of(onePole(0.75), Q15).predictedRoundOffRms())
        .isCloseTo(Q15.step() / Math.sqrt(12 * (1 - 0.75 * 0.75)), withinPercentage(1e-7));
    assertThat(FixedFilter.of(TransferFunction.of(1, -1), Q15).predictedRoundOffRms()).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {11, 15, 23})
  void theWorstInputOverflowsUnlessScaledByTheAbsoluteSum(int fractionBits) {
    QFormat format = QFormat.of(0, fractionBits);
    FixedFilter safe = FixedFilter.of(ELLIPTIC, format, FixedScaling.ABSOLUTE_SUM);
    Signal worst = safe.transferFunction().impulseResponse(3000).reverse().map(Math::signum);
    assertThat(safe.overflows(worst)).isZero();
    assertThat(safe.filter(worst).peak() / safe.outputGain()).isBetween(0.9, 1.0);
    assertThat(FixedFilter.of(ELLIPTIC, format, FixedScaling.PEAK_GAIN).overflows(worst))
        .isPositive();
  }

  @Test
  void theOtherRulesSetTheirMeasureToOne() {
    TransferFunction loud = ELLIPTIC.scale(7);
    assertThat(FixedFilter.of(loud, Q15, FixedScaling.PEAK_GAIN).outputGain())
        .isCloseTo(7, withinPercentage(0.5));
    assertThat(FixedFilter.of(loud, Q15, FixedScaling.ENERGY).outputGain())
        .isCloseTo(Math.sqrt(loud.impulseResponse(5000).energy()), withinPercentage(0.5));
  }

  @Test
  void roundingSustainsACycleAtTheEdgeOfTheDeadBand() {
    // The dead band is 0.5 / (1 − 0.9) = 5 steps, and 0.9 is stored a little high.
    Signal kick = Signal.of(0.5);
    assertThat(FixedFilter.of(onePole(-0.9), Q15).limitCycle(kick).toArray())
        .containsExactlyInAnyOrder(5 * Q15.step(), -5 * Q15.step());
    assertThat(FixedFilter.of(onePole(-0.9), Q15.with(Rounding.TOWARD_ZERO)).limitCycle(kick))
        .isEqualTo(Signal.of(0));
    assertThat(FixedFilter.of(TransferFunction.of(0.5, 0.5), Q15).limitCycle(kick).peak()).isZero();
  }

  @Test
  void wrappingSustainsALargeCycleAndSaturationDoesNot() {
    TransferFunction h = TransferFunction.of(new double[] {1}, new double[] {1, -1.5, 0.75});
    Signal kick = Signal.of(0.65, 0.45);
    double largest = FixedFilter.of(h, Q15.with(Overflow.WRAP)).limitCycle(kick).peak();
    // y alternates between ±v, where v = −1.5v − 0.75v + 2.
    assertThat(largest).isCloseTo(2 / 3.25, within(1e-3));
    assertThat(FixedFilter.of(h, Q15).limitCycle(kick).peak()).isLessThan(5 * Q15.step());
  }

  @Test
  void biquadsKeepPolesThatTheDirectFormLoses() {
    PoleMovement moved = PoleMovement.of(Iir.elliptic(6, 1, 60, Band.lowpass(300, 8000)), 16);
    assertThat(moved.direct().stability()).isNotEqualTo(Stability.STABLE);
    assertThat(moved.cascade().stability()).isEqualTo(Stability.STABLE);
    assertThat(PoleMovement.of(onePole(0.8), 4).direct().denominator()).containsExactly(1, -0.75);
  }

  @Test
  void warnsOfCoefficientsThatMissTheDesign() {
    assertThat(FixedFilter.of(ELLIPTIC, Q15).toString()).contains("Q1.14").doesNotContain("Warn");
    assertThat(FixedFilter.of(onePole(0.999), QFormat.of(0, 7)).toString()).contains("not stable");
    assertThat(FixedFilter.of(onePole(0.975), QFormat.of(0, 7)).toString()).contains("% of its");
  }

  @Test
  void refusesWhatItCannotRun() {
    FixedFilter filter = FixedFilter.of(ELLIPTIC, Q15);
    assertThatThrownBy(() -> filter.filter(Signal.of(3))).hasMessageContaining("Scale it down");
    assertThatThrownBy(() -> filter.filterCodes(40000)).hasMessageContaining("32767");
    assertThatThrownBy(() -> FixedFilter.of(ELLIPTIC, QFormat.Q31)).hasMessageContaining("24");
    assertThatThrownBy(() -> FixedFilter.of(TransferFunction.of(1e-9), Q15))
        .hasMessageContaining("rounds to 0");
    assertThatThrownBy(() -> FixedFilter.of(TransferFunction.of(1e9), Q15))
        .hasMessageContaining("does not fit");
    assertThatThrownBy(() -> FixedFilter.of(onePole(1), Q15, FixedScaling.ENERGY))
        .hasMessageContaining("does not die away");
    assertThatThrownBy(
            () -> FixedFilter.of(onePole(0.95), QFormat.of(0, 4), FixedScaling.ABSOLUTE_SUM))
        .hasMessageContaining("longer word");
    assertThatThrownBy(() -> PoleMovement.of(TransferFunction.of(1, 1), 8))
        .hasMessageContaining("no poles");
  }

  private static TransferFunction onePole(double pole) {
    return TransferFunction.of(new double[] {1}, new double[] {1, -pole});
  }

  private static TransferFunction design(Reference exact) {
    if (exact.fields().has("taps")) {
      return TransferFunction.of(exact.numbers("taps"));
    }
    double[] flat = exact.numbers("sections");
    return TransferFunction.ofSections(
        IntStream.range(0, flat.length / 6)
            .mapToObj(k -> Arrays.copyOfRange(flat, 6 * k, 6 * k + 6))
            .toArray(double[][]::new));
  }
}
