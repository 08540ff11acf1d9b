package dsplab.fir;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.Gson;
import dsplab.filter.Band;
import dsplab.filter.Spec;
import dsplab.filter.SpecCheck;
import dsplab.spectrum.Window;
import dsplab.testing.Reference;
import dsplab.ztransform.TransferFunction;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Against SciPy; src/test/python/fir_reference.py makes the cases. */
class FirReferenceTest {
  /** SciPy's remez is optimal on a grid only, even at a grid density of 1024. */
  private static final double REMEZ_GRID = 1e-4;

  @TestFactory
  Stream<DynamicTest> windowed() {
    return each("windowed", c -> c.has("b", Fir.windowed(band(c), taps(c), window(c)).numerator()));
  }

  @TestFactory
  Stream<DynamicTest> kaisersFormulas() {
    return each(
        "kaiser",
        c -> {
          double taps = FirLength.kaiserWindow(c.number("db"), c.number("width"), c.number("fs"));
          assertThat(Math.ceil(taps)).isEqualTo(c.count("taps"));
          assertThat(Fir.kaiserBeta(c.number("db"))).isCloseTo(c.number("beta"), within(1e-12));
        });
  }

  @TestFactory
  Stream<DynamicTest> dirichlet() {
    return each(
        "dirichlet",
        c ->
            c.has(
                "kernel",
                Arrays.stream(c.numbers("omega"))
                    .map(omega -> Fir.dirichlet(c.count("length"), omega, 2 * PI))
                    .toArray()));
  }

  @TestFactory
  Stream<DynamicTest> frequencySampled() {
    return each(
        "frequencySampled",
        c -> {
          double[] gains = c.numbers("gains");
          c.has("b", Fir.frequencySampled(taps(c), hz -> gains[(int) hz], taps(c)).numerator());
          if (taps(c) % 2 == 1) {
            c.has("b", Fir.frequencySampled(gains).numerator());
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> leastSquares() {
    return each("leastSquares", c -> c.has("b", design(c, taps(c), Fir::leastSquares)));
  }

  @TestFactory
  Stream<DynamicTest> equiripple() {
    return each("equiripple", c -> matchesOrBeats(c, design(c, taps(c), Fir::equiripple)));
  }

  @TestFactory
  Stream<DynamicTest> antisymmetric() {
    return each(
        "antisymmetric", c -> matchesOrBeats(c, design(c, taps(c), Fir::equirippleAntisymmetric)));
  }

  @TestFactory
  Stream<DynamicTest> differentiator() {
    return each(
        "differentiator",
        c ->
            c.has(
                "b",
                Fir.differentiator(taps(c), c.number("edge"), c.number("fs")).numerator(),
                REMEZ_GRID));
  }

  @TestFactory
  Stream<DynamicTest> slopedBandsReachTheErrorOfALinearProgramme() {
    return each(
        "sloped",
        c ->
            assertThat(peakError(c, design(c, c.count("taps"), Fir::equiripple)))
                .isCloseTo(c.number("error"), withinPercentage(0.01)));
  }

  @TestFactory
  Stream<DynamicTest> checkAgreesWithAVeryDenseGrid() {
    return each(
        "check",
        c -> {
          double[][][] sections =
              new Gson().fromJson(c.fields().get("sections"), double[][][].class);
          TransferFunction h =
              Arrays.stream(sections)
                  .map(section -> TransferFunction.of(section[0], section[1]))
                  .reduce(TransferFunction::series)
                  .orElseThrow();
          SpecCheck check = spec(c).rippleDb(1).attenuationDb(40).check(h);
          assertThat(Measure.of(check.rippleDb(), check.attenuationDb()))
              .containsExactly(c.numbers("achieved"), within(1e-5));
        });
  }

  @TestFactory
  Stream<DynamicTest> theShortestLengthIsTheFirstAtWhichRemezMeetsTheMask() {
    return each(
        "shortest",
        c -> {
          Spec spec = spec(c).rippleDb(c.number("ripple")).attenuationDb(c.number("attenuation"));
          assertThat(Fir.equiripple(spec).numerator()).hasSize(c.count("taps"));
        });
  }

  private interface Method {
    TransferFunction design(int taps, double[] edges, double[] gains, double[] weights, double fs);
  }

  private static double[] design(Reference c, int taps, Method method) {
    return method
        .design(taps, c.numbers("edges"), c.numbers("gains"), c.numbers("weights"), c.number("fs"))
        .numerator();
  }

  private static void matchesOrBeats(Reference c, double[] b) {
    c.has("b", b, REMEZ_GRID);
    assertThat(peakError(c, b)).isLessThanOrEqualTo(peakError(c, c.numbers("b")) * (1 + 1e-6));
  }

  private static double peakError(Reference c, double[] b) {
    return Measure.peak(
        Measure.errors(
            b, c.numbers("edges"), c.numbers("gains"), c.numbers("weights"), c.number("fs")));
  }

  private static Stream<DynamicTest> each(String group, Consumer<Reference> test) {
    return DynamicTest.stream(
        Reference.cases("fir", group).stream(), Reference::label, test::accept);
  }

  private static int taps(Reference c) {
    return c.numbers("b").length;
  }

  private static Spec spec(Reference c) {
    return Measure.spec(c.text("type"), c.numbers("edges"), c.number("fs"));
  }

  private static Band band(Reference c) {
    double[] e = c.numbers("edges");
    return switch (c.text("type")) {
      case "lowpass" -> Band.lowpass(e[0], c.number("fs"));
      case "highpass" -> Band.highpass(e[0], c.number("fs"));
      case "bandpass" -> Band.bandpass(e[0], e[1], c.number("fs"));
      default -> Band.bandstop(e[0], e[1], c.number("fs"));
    };
  }

  private static Window window(Reference c) {
    return switch (c.text("window")) {
      case "boxcar" -> Window.RECTANGULAR;
      case "bartlett" -> Window.TRIANGULAR;
      case "hann" -> Window.HANN;
      case "hamming" -> Window.HAMMING;
      case "blackman" -> Window.BLACKMAN;
      case "lanczos" -> Window.LANCZOS;
      case "kaiser" -> Window.kaiser(c.number("parameter"));
      default -> Window.tukey(c.number("parameter"));
    };
  }
}
