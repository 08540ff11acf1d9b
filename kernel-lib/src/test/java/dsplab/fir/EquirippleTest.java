package dsplab.fir;

import static dsplab.fir.Measure.of;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import dsplab.filter.Spec;
import dsplab.signal.Signal;
import dsplab.ztransform.TransferFunction;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EquirippleTest {
  private static final double[] LOWPASS = of(1, 1, 0, 0);
  private static final double[] BANDPASS = of(0, 0, 1, 1, 0, 0);
  private static final double[] EDGES = of(0, 800, 1000, 4000);

  @Test
  void aPeakInAWideTransitionIsTheOptimumAndIsFlagged() {
    double[] edges = of(0, .29, .301, .36, .402, .5);
    TransferFunction h = optimal(200, edges, BANDPASS, of(1, 1, 1));
    assertThat(h.warnings()).singleElement().asString().contains("62.9 dB", "0.36 to 0.402 Hz");
    assertThat(Fir.leastSquares(201, edges, BANDPASS, of(1, 1, 1), 1).warnings()).hasSize(1);
    assertThat(optimal(200, of(0, .29, .301, .36, .371, .5), BANDPASS, of(1, 1, 1)).warnings())
        .isEmpty();
  }

  @Test
  void aPeakBeyondTheLastBandIsFlagged() {
    assertThat(optimal(41, of(0, .1, .15, .4), LOWPASS, of(1, 1)).warnings())
        .singleElement()
        .asString()
        .contains("0.4 to 0.5 Hz");
  }

  @Test
  void farTooFewTapsAreFlagged() {
    assertThat(Fir.equiripple(5, EDGES, LOWPASS, of(1, 1), 8000).warnings().get(0))
        .contains("more taps");
  }

  @Test
  void oneNarrowBandGivesAFilterOrSaysWhyNot() {
    for (int taps : new int[] {100, 101}) {
      TransferFunction h = Fir.equiripple(taps, of(1000, 1011.5), of(0.7, 0.7), of(3), 20000);
      assertThat(h.numerator()).hasSize(taps);
      assertThat(h.gain(1005, 20000)).isCloseTo(0.7, within(1e-9));
    }
    refused(() -> Fir.equiripple(101, of(1000, 1011.5), of(1, 0), of(1), 20000), "not converge");
  }

  @ParameterizedTest
  @CsvSource({"1, 0.1", "2, 0.1", "255, 0.04", "600, 0.02", "1201, 0.007"})
  void shortLongAndDeepFiltersAlternate(int taps, double transition) {
    optimal(taps, of(0, .1, .1 + transition, .5), LOWPASS, of(1, 3));
  }

  @Test
  void awkwardBandsAlternate() {
    optimal(101, of(0, .2, .3, .5), LOWPASS, of(1, 1));
    optimal(45, of(0, .15, .2, .3, .35, .5), BANDPASS, of(1, 1, 1));
    optimal(151, of(0, 1e-6, .02, .5), LOWPASS, of(1, 1));
    optimal(151, of(0, .2, .22, .220001, .24, .5), BANDPASS, of(1, 1, 1));
    optimal(319, of(0, .06829, .07482, .3016, .30813, .5), of(1, 1, 0, 0, 1, 1), of(1, 26.6, 1));
    optimal(61, of(0, .1, .15, .5), LOWPASS, of(1, 1e6));
    optimal(41, of(0, .1, .1, .2, .25, .5), of(1, 1, 1, 2, 0, 0), of(5, 1, 1));
    optimal(3, of(0, .1, .15, .2, .25, .3, .35, .5), of(1, 1, 0, 0, 1, 1, 0, 0), of(1, 2, 3, 4));
  }

  @Test
  void moreTapsThanADoubleCanUseAreLeftAtZero() {
    TransferFunction h = Fir.equiripple(255, of(0, 1000, 2000, 4000), LOWPASS, of(1, 1), 8000);
    assertThat(h.warnings()).singleElement().asString().contains("Only the middle");
    assertThat(h.groupDelay(500, 8000)).isEqualTo(127);
    assertThat(Spec.lowpass(1000, 2000, 8000).rippleDb(1e-8).attenuationDb(200).check(h).met())
        .isTrue();
    assertThat(Fir.differentiator(31, 2000, 8000).gain(1000, 8000)).isCloseTo(PI / 4, within(1e-9));
  }

  @Test
  void aGainTooLargeForADoubleIsRefusedWithALengthThatWorks() {
    double[] edges = of(0, .1, .105, .2, .4, .5);
    String message =
        catchThrowable(() -> Fir.equiripple(301, edges, BANDPASS, of(1, 1, 1), 1)).getMessage();
    assertThat(message).contains("did not converge", "0.2 to 0.4 Hz");
    int taps = Integer.parseInt(message.replaceAll(".*does converge for (\\d+) taps.", "$1"));
    assertThat(Fir.equiripple(taps, edges, BANDPASS, of(1, 1, 1), 1).numerator()).hasSize(taps);
  }

  @Test
  void badArraysAreExplained() {
    refused(() -> design(of(0, 800, 1000), LOWPASS, of(1, 1)), "each band needs two");
    refused(() -> design(EDGES, of(1, 0), of(1, 1)), "{1, 1, 0, 0}");
    refused(() -> design(EDGES, LOWPASS, of(1)), "1 weights for 2 bands");
    refused(() -> design(EDGES, LOWPASS, of(1, 0)), "weight of band 2");
    refused(() -> design(of(0, 800, 1000, 8000), LOWPASS, of(1, 1)), "Nyquist frequency, 4000 Hz");
    refused(() -> design(of(-1, 800, 1000, 4000), LOWPASS, of(1, 1)), "-1 Hz");
    refused(() -> design(of(0, 1000, 800, 4000), LOWPASS, of(1, 1)), "must rise");
    refused(() -> design(of(0, 0, 800, 4000), LOWPASS, of(1, 1)), "some width");
    refused(() -> design(of(0, 800, 800, 4000), LOWPASS, of(1, 1)), "Leave a transition");
    refused(() -> design(of(0, Double.NaN, 900, 4000), LOWPASS, of(1, 1)), "edges[1] is NaN");
    refused(() -> Fir.equiripple(100_000, EDGES, LOWPASS, of(1, 1), 8000), "from 1 to 4001");
  }

  @Test
  void edgesGivenAsFractionsAreRefusedInHz() {
    refused(() -> design(of(0, .1, .2, .5), LOWPASS, of(1, 1)), "gap is 0.5 to 4000 Hz");
  }

  @Test
  void aHilbertTransformerTurnsACosineIntoASine() {
    Signal y = Fir.hilbert(61, 400, 3600, 8000).filter(Signal.cosine(200, 700, 8000));
    assertThat(y.at(130)).isCloseTo(Math.sin(2 * PI * 700 * 100 / 8000), within(1e-4));
  }

  @Test
  void aDifferentiatorGivesTheSlopeOfARamp() {
    for (int taps : new int[] {30, 31}) {
      Signal y = Fir.differentiator(taps, 3000, 8000).filter(Signal.from(100, n -> 3.0 * n));
      assertThat(y.at(80)).isCloseTo(3, within(1e-3));
    }
  }

  @Test
  void theStepsCloseInOnTheOptimumFromAnyStart() {
    RemezSteps steps = Fir.equirippleSteps(9, of(0, 1000, 1500, 4000), LOWPASS, of(1, 1), 8000);
    RemezSteps poor = steps.startingFrom(0, 1500, 1600, 1700, 1800, 1900);
    double best = steps.passes().get(steps.passes().size() - 1).peakError();
    assertThat(poor.passes().stream().map(RemezSteps.Pass::levelledError).toList()).isSorted();
    for (RemezSteps.Pass pass : poor.passes()) {
      assertThat(best).isBetween(pass.levelledError() - 1e-8, pass.peakError() + 1e-8);
    }
    assertThat(poor.filter().numerator()).containsExactly(steps.filter().numerator(), within(1e-7));
    refused(() -> steps.startingFrom(0, 1000), "need 6");
    refused(() -> steps.startingFrom(0, 1200, 1600, 1700, 1800, 1900), "none of the bands");
    refused(() -> steps.startingFrom(0, 1600, 1600, 1700, 1800, 1900), "must rise");
  }

  @Test
  void aSpecificationWithAVeryWideTransitionIsStillMet() {
    Spec spec = Spec.bandpass(950, 1000, 2000, 3500, 8000).rippleDb(0.1).attenuationDb(60);
    TransferFunction h = Fir.equiripple(spec);
    assertThat(spec.check(h).met()).isTrue();
    assertThat(h.notes().get(1)).contains("narrowed");
  }

  @Test
  void aSpecificationOutOfReachIsRefused() {
    Spec steep = Spec.lowpass(1000, 1001, 44100).rippleDb(0.1).attenuationDb(60);
    refused(() -> Fir.equiripple(steep), "It needs about");
    refused(() -> Fir.windowed(steep), "It needs about");
    Spec deep = Spec.lowpass(1000, 2000, 8000).rippleDb(0.1).attenuationDb(300);
    refused(() -> Fir.equiripple(deep), "round-off");
    refused(() -> Fir.kaiser(deep), "round-off");
    refused(() -> Fir.windowedByTextbookRule(deep), "Fir.kaiser");
  }

  /** By the alternation theorem, this proves the design to be within 1% of the best. */
  private static TransferFunction optimal(
      int taps, double[] edges, double[] gains, double[] weights) {
    TransferFunction h = Fir.equiripple(taps, edges, gains, weights, 1);
    List<Double> errors = Measure.errors(h.numerator(), edges, gains, weights, 1);
    assertThat(Measure.alternations(errors)).isGreaterThan((taps + 1) / 2);
    return h;
  }

  private static TransferFunction design(double[] edges, double[] gains, double[] weights) {
    return Fir.equiripple(31, edges, gains, weights, 8000);
  }

  private static void refused(ThrowingCallable call, String words) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(words);
  }
}
