package dsplab.fir;

import static dsplab.fir.Measure.of;
import static dsplab.fir.Measure.taps;
import static dsplab.testing.WorkedExample.example;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dsplab.filter.Band;
import dsplab.filter.Spec;
import dsplab.filter.SpecCheck;
import dsplab.signal.Signal;
import dsplab.spectrum.Window;
import dsplab.testing.WorkedExample;
import dsplab.ztransform.TransferFunction;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

/** The worked examples of chapter 7 and of the notes on FIR design. */
class FirExamplesTest {
  /** The file's achieved figures were read off a grid, which passes just under a peak. */
  private static final double GRID_DB = 1e-4;

  private static final Band AT_800 = Band.lowpass(800, 8000);
  private static final Band AT_2000 = Band.lowpass(2000, 8000);

  @Test
  void tapsAreTheImpulseResponse() {
    TransferFunction h = TransferFunction.parse("y(n) = 0.1x(n) + 0.25x(n-1) + 0.2x(n-2)");
    example("7.1").has("b", h.numerator()).has("b", h.impulseResponse(3));
  }

  @Test
  void truncation() {
    TransferFunction h = Fir.windowed(AT_800, 3, Window.RECTANGULAR);
    example("7.2").has("b", h.numerator()).has("gain", gains(h)).has("b17", Fir.ideal(AT_800, 8));
    example("7.3").has("b", Fir.ideal(Band.bandpass(2000, 2400, 8000), 2));
    example("notes.three-taps").has("b", Fir.ideal(Band.lowpass(PI / 2, 2 * PI), 1).scale(2));
  }

  @Test
  void windows() {
    Band quarter = Band.lowpass(PI / 4, 2 * PI);
    example("7.4").has("b", Fir.windowed(quarter, 7, Window.HAMMING).numerator());
    TransferFunction h = Fir.windowed(AT_800, 3, Window.HAMMING);
    example("7.5").has("b", h.numerator()).has("gain", gains(h));
    example("7.6")
        .has("b", Fir.windowed(Band.bandstop(2000, 2400, 8000), 5, Window.HAMMING).numerator());
    example("7.7")
        .has("rectangular", Fir.windowed(AT_2000, 25, Window.RECTANGULAR).numerator())
        .has("hamming", Fir.windowed(AT_2000, 25, Window.HAMMING).numerator());
    example("notes.hann-lowpass").has("b", Fir.windowed(quarter, 15, Window.HANN).numerator());
  }

  @Test
  void theWindowTable() {
    example("7.window-table")
        .has("factor", column(WindowRule::factor))
        .has("ripple_db", column(WindowRule::rippleDb))
        .has("attenuation_db", column(WindowRule::attenuationDb));
  }

  @Test
  void designsByTheRuleThatMeetTheirSpecifications() {
    Spec lowpass = Spec.lowpass(1850, 2150, 8000).rippleDb(1).attenuationDb(20);
    example("7.8")
        .has("taps", taps(byRule("7.8", lowpass, true)))
        .has("cutoff_hz", lowpass.band().edges());
    Spec bandstop = Spec.bandstop(500, 2000, 2200, 3500, 8000).rippleDb(0.02).attenuationDb(60);
    example("7.11").has("b", byRule("7.11", bandstop, true).numerator());
  }

  @Test
  void designsByTheRuleThatMiss() {
    Spec highpass = Spec.highpass(1500, 2500, 8000).rippleDb(0.1).attenuationDb(40);
    example("7.9").has("b", byRule("7.9", highpass, false).numerator());
    Spec bandpass = Spec.bandpass(500, 1600, 2300, 3500, 8000).rippleDb(0.05).attenuationDb(50);
    example("7.10").has("b", byRule("7.10", bandpass, false).numerator());
    Spec noise = Spec.lowpass(800, 1000, 8000).rippleDb(0.02).attenuationDb(50);
    TransferFunction h = byRule("7.noise-reduction", noise, false);
    example("7.noise-reduction")
        .has("taps", taps(h))
        .has("cutoff_hz", noise.band().edges())
        .has("delay_samples", h.groupDelay(500, 8000));
  }

  @Test
  void theCrossoversBranchesSumToADelay() {
    TransferFunction low =
        byRule(
            "7.crossover", Spec.lowpass(600, 1400, 44100).rippleDb(0.02).attenuationDb(50), true);
    TransferFunction high =
        Fir.windowedByTextbookRule(
            Spec.highpass(600, 1400, 44100).rippleDb(0.02).attenuationDb(50));
    Signal sum = low.parallel(high).impulseResponse(183);
    example("7.crossover")
        .has("taps", taps(low))
        .has("largest_sum_error", sum.subtract(Signal.from(183, n -> n == 91 ? 1 : 0)).peak());
  }

  @Test
  void frequencySampling() {
    example("7.12").has("b", Fir.frequencySampled(1, 1, 0, 0).numerator());
    example("7.13")
        .has("abrupt", Fir.frequencySampled(1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0).numerator())
        .has("smooth", Fir.frequencySampled(1, 1, 1, 1, 1, 1, 1, .5, 0, 0, 0, 0, 0).numerator());
    example("7.14")
        .has("abrupt", Fir.frequencySampled(0, 0, 0, 0, 1, 1, 1, 1, 1, 0, 0, 0, 0).numerator())
        .has("smooth", Fir.frequencySampled(0, 0, 0, .5, 1, 1, 1, 1, 1, .5, 0, 0, 0).numerator());
    example("notes.treble-boost")
        .has("b", Fir.frequencySampled(9, w -> w < PI / 2 ? 1 : 2, 2 * PI).numerator());
  }

  @Test
  void parksMcClellanLowpassMissesItsRipple() {
    Spec spec = Spec.lowpass(800, 1000, 8000).rippleDb(1).attenuationDb(40);
    TransferFunction h =
        equiripple("7.15", spec, of(0, 800, 1000, 4000), of(1, 1, 0, 0), of(1, 12));
    assertThat(spec.check(h).met()).isFalse();
    assertThat(spec.check(Fir.equiripple(spec)).met()).isTrue();
  }

  @Test
  void parksMcClellanBandpass() {
    Spec spec = Spec.bandpass(600, 1000, 1600, 2000, 8000).rippleDb(1).attenuationDb(30);
    double[] edges = of(0, 600, 1000, 1600, 2000, 4000);
    TransferFunction h = equiripple("7.16", spec, edges, of(0, 0, 1, 1, 0, 0), of(39, 10, 39));
    assertThat(spec.check(h).met()).isTrue();
  }

  @Test
  void theEquirippleCrossoverAlternates32Times() {
    Spec spec = Spec.lowpass(4400, 6600, 44000).rippleDb(1).attenuationDb(40);
    double[] edges = of(0, 4400, 6600, 22000);
    double[] b =
        equiripple("notes.equiripple-crossover", spec, edges, of(1, 1, 0, 0), of(1, 1)).numerator();
    assertThat(Measure.alternations(Measure.errors(b, edges, of(1, 1, 0, 0), of(1, 1), 44000)))
        .isEqualTo(32);
  }

  @Test
  void remezByHand() {
    List<RemezSteps.Pass> passes =
        Fir.equirippleSteps(3, of(0, PI / 4, PI / 2, PI), of(0.5, 1, 0.75, 0), of(1, 1), 2 * PI)
            .startingFrom(0, PI / 2, PI)
            .passes();
    assertThat(passes).hasSize(2);
    RemezSteps.Pass first = passes.get(0);
    RemezSteps.Pass second = passes.get(1);
    example("7.17")
        .has("first_pass", first.taps()[0], first.taps()[1], first.levelledError())
        .has("second_pass", second.taps()[0], second.taps()[1], second.levelledError());
    assertThat(second.extremalsHz()).containsExactly(of(0, PI / 4, PI), within(1e-9));
    assertThat(first.error(PI / 4)).isCloseTo(0.5 - 0.25 * Math.sqrt(0.5), within(1e-12));
  }

  @Test
  void transversalFiltering() {
    example("7.18").has("y", TransferFunction.of(1, 1.2, 0.36).filter(Signal.from(10, n -> n + 1)));
  }

  @Test
  void quantization() {
    TransferFunction exact = Fir.windowed(AT_2000, 25, Window.HAMMING);
    TransferFunction rounded = Fir.quantized(exact, 7);
    TransferFunction error = rounded.parallel(exact.scale(-1));
    double largest =
        IntStream.rangeClosed(0, 8000).mapToDouble(f -> error.gain(f, 16000)).max().orElseThrow();
    example("7.19")
        .has("b", rounded.numerator())
        .has("bound", Fir.quantizationBound(25, 7))
        .hasWithin("largest_error", 1e-6, largest);
  }

  @Test
  void theMethodsThatSuitACrossoverAndAnEqualizerDoTheirJobs() {
    example("7.20").says("a", "window").says("b", "frequency sampling");
    Spec crossover = Spec.lowpass(600, 1400, 44100).rippleDb(0.02).attenuationDb(50);
    assertThat(crossover.check(Fir.windowed(crossover)).met()).isTrue();
    TransferFunction equalizer = Fir.frequencySampled(25, hz -> 1 + Math.sin(hz / 500), 8000);
    assertThat(equalizer.gain(960, 8000)).isCloseTo(1 + Math.sin(960.0 / 500), within(1e-12));
  }

  @Test
  void linearPhase() {
    TransferFunction h = TransferFunction.of(0.5, 1, 0.5);
    example("notes.linear-phase")
        .has("gain", gains(h))
        .has("group_delay", h.groupDelay(1, 8))
        .has("zeros", h.zeros());
    Complex[] zeros = Fir.windowed(Band.lowpass(900, 8000), 12, Window.HAMMING).zeros();
    for (Complex zero : zeros) {
      assertThat(zeros).anyMatch(other -> other.multiply(zero).subtract(1).norm() < 1e-9);
    }
    double delay = Fir.windowed(Band.lowpass(5000, 44000), 45, Window.HANN).groupDelay(1, 44000);
    example("notes.delay").has("samples", delay).has("milliseconds", delay / 44);
  }

  @Test
  void sidelobes() {
    example("notes.windows")
        .hasWithin(
            "peak_sidelobe_db",
            GRID_DB,
            peakSidelobeDb(Window.RECTANGULAR, 1 / 61.0),
            peakSidelobeDb(Window.HANN, 2 / 60.0));
  }

  @Test
  void lengthEstimates() {
    int shortest = 40;
    // The example gives only the width; SciPy too needs 56 taps here, and 53 to 55 elsewhere.
    double[] edges = of(0, 0.1, 0.15, 0.5);
    double[] gains = of(1, 1, 0, 0);
    double[] weights = of(100, 1000);
    while (Measure.peak(
            Measure.errors(
                Fir.equiripple(shortest, edges, gains, weights, 1).numerator(),
                edges,
                gains,
                weights,
                1))
        > 1) {
      shortest++;
    }
    example("notes.length-estimate")
        .has("kaiser", FirLength.kaiser(0.01, 0.001, 0.05, 1))
        .has("shortest_taps", shortest);
    // By hand: D = 1.791432 + 0.74976 and f = 11.52461.
    assertThat(FirLength.herrmann(0.01, 0.001, 0.05, 1)).isCloseTo(51.24761, within(1e-5));
  }

  private static TransferFunction byRule(String id, Spec spec, boolean meets) {
    TransferFunction h = Fir.windowedByTextbookRule(spec);
    example(id).says("window", WindowRule.choose(spec).window());
    achieves(example(id), spec.check(h));
    assertThat(spec.check(h).met()).isEqualTo(meets);
    assertThat(h.warnings().isEmpty()).isEqualTo(meets);
    assertThat(spec.check(Fir.windowed(spec)).met()).isTrue();
    return h;
  }

  private static TransferFunction equiripple(
      String id, Spec spec, double[] edges, double[] gains, double[] weights) {
    double[] given = example(id).numbers("b");
    double fs = spec.sampleRate();
    TransferFunction h = Fir.equiripple(given.length, edges, gains, weights, fs);
    achieves(
        example(id).hasWithin("b", 5e-4, h.numerator()), spec.check(TransferFunction.of(given)));
    assertThat(Measure.peak(Measure.errors(h.numerator(), edges, gains, weights, fs)))
        .isLessThanOrEqualTo(Measure.peak(Measure.errors(given, edges, gains, weights, fs)));
    return h;
  }

  private static void achieves(WorkedExample example, SpecCheck check) {
    example
        .hasWithin("achieved_ripple_db", GRID_DB, check.rippleDb())
        .hasWithin("achieved_attenuation_db", GRID_DB, check.attenuationDb());
  }

  private static double peakSidelobeDb(Window window, double firstNull) {
    TransferFunction h = TransferFunction.of(window.samples(61).toArray()).withGainAt(1, 0, 1);
    return -Spec.lowpass(1e-3, firstNull, 1).rippleDb(1).attenuationDb(1).check(h).attenuationDb();
  }

  private static double[] gains(TransferFunction h) {
    return IntStream.rangeClosed(0, 4).mapToDouble(k -> h.gain(k, 8)).toArray();
  }

  private static double[] column(ToDoubleFunction<WindowRule> figure) {
    return Arrays.stream(WindowRule.values()).mapToDouble(figure).toArray();
  }
}
