package dsplab.ztransform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dsplab.internal.Numbers;
import dsplab.signal.InitialConditions;
import dsplab.signal.Signal;
import dsplab.testing.Reference;
import dsplab.ztransform.PartialFractions.Fraction;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The cases that src/test/python/systems.py made. */
class ScipyTest {
  private static Stream<DynamicTest> each(String group, Consumer<Reference> check) {
    return DynamicTest.stream(
        Reference.cases("systems", group).stream(), Reference::label, check::accept);
  }

  private static TransferFunction system(Reference scipy) {
    return TransferFunction.of(scipy.numbers("b"), scipy.numbers("a"));
  }

  private static double[] atEachF(Reference scipy, DoubleUnaryOperator quantity) {
    return Arrays.stream(scipy.numbers("f")).map(quantity).toArray();
  }

  private static TransferFunction sections(double[] rows) {
    return TransferFunction.ofSections(
        IntStream.range(0, rows.length / 6)
            .mapToObj(i -> Arrays.copyOfRange(rows, 6 * i, 6 * i + 6))
            .toArray(double[][]::new));
  }

  private static void assertSameRoots(Complex[] actual, Complex[] expected) {
    assertThat(actual).hasSameSizeAs(expected);
    for (Complex root : expected) {
      assertThat(actual).anyMatch(found -> found.subtract(root).norm() < 1e-9);
    }
  }

  @TestFactory
  Stream<DynamicTest> response() {
    return each(
        "response",
        scipy -> {
          TransferFunction h = system(scipy);
          double fs = scipy.number("fs");
          scipy.has("gain", atEachF(scipy, f -> h.gain(f, fs)));
          scipy.has("angle", atEachF(scipy, f -> h.phaseDegrees(f, fs)));
          scipy.has("groupDelay", atEachF(scipy, f -> h.groupDelay(f, fs)));
          double[] phase =
              FrequencyResponse.of(h, fs / 8192, fs / 2 - fs / 8192, fs).unwrappedPhaseDegrees();
          assertThat(phase[phase.length - 1] - phase[0])
              .isCloseTo(scipy.number("phaseChange"), within(1e-7));
        });
  }

  @TestFactory
  Stream<DynamicTest> filtering() {
    return each(
        "filtering",
        scipy -> {
          TransferFunction h = system(scipy);
          Signal x = Signal.of(scipy.numbers("x"));
          InitialConditions past =
              InitialConditions.outputs(scipy.numbers("pastY")).withInputs(scipy.numbers("pastX"));
          scipy.has("y", h.filter(x).toArray());
          scipy.has("zeroPhase", h.filterZeroPhase(x).toArray());
          scipy.has("continued", h.filter(x, past).toArray());
          scipy.has(
              "continued",
              TransferFunction.ofSections(h.sectionCoefficients()).filter(x, past).toArray());
          scipy.has(
              "continued", h.solve(ClosedForm.of(x), past).output().samples(x.length()).toArray());
        });
  }

  @TestFactory
  Stream<DynamicTest> factoring() {
    return each(
        "factoring",
        scipy -> {
          TransferFunction h = system(scipy);
          assertSameRoots(h.zeros(), scipy.complexes("zeros"));
          assertSameRoots(h.poles(), scipy.complexes("poles"));
          assertThat(h.gainFactor()).isCloseTo(scipy.number("gain"), within(1e-12));
          TransferFunction back =
              TransferFunction.ofZerosPolesGain(
                  scipy.complexes("zeros"), scipy.complexes("poles"), scipy.number("gain"));
          scipy.has("b", back.numerator());
          scipy.has("a", back.denominator());
        });
  }

  @TestFactory
  Stream<DynamicTest> fractions() {
    return each(
        "fractions",
        scipy -> {
          TransferFunction h = system(scipy);
          scipy.has("h", h.inverse().samples(30).toArray());
          PartialFractions expansion = h.transform().partialFractions();
          scipy.has("direct", expansion.direct());
          Complex[] poles = scipy.complexes("poles");
          Complex[] residues = scipy.complexes("residues");
          double largest =
              Numbers.peak(Arrays.stream(residues).mapToDouble(Complex::norm).toArray());
          // SciPy averages the scattered roots of a repeated pole, and loses digits in doing so.
          double tolerance = largest * (scipy.count("repeats") == 1 ? 1e-9 : 1e-7);
          List<Fraction> fractions = expansion.fractions();
          assertThat(fractions).hasSize(poles.length);
          for (Fraction fraction : fractions) {
            int first =
                IntStream.range(0, poles.length)
                    .filter(i -> poles[i].subtract(fraction.pole()).norm() < 1e-8)
                    .findFirst()
                    .orElseThrow();
            assertThat(residues[first + fraction.power() - 1].subtract(fraction.residue()).norm())
                .isLessThan(tolerance);
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> closePoles() {
    return each(
        "closePoles",
        exact -> {
          ClosedForm h = system(exact).inverse();
          exact.has("h", IntStream.range(0, 60).mapToDouble(h::at).toArray());
        });
  }

  @TestFactory
  Stream<DynamicTest> narrow() {
    return each(
        "narrow",
        scipy -> {
          TransferFunction h =
              TransferFunction.ofZerosPolesGain(
                  scipy.complexes("zeros"), scipy.complexes("poles"), scipy.number("k"));
          assertThat(h.stability()).isEqualTo(Stability.STABLE);
          // 1e-9 of each gain, however deep in the stopband, is 8.7e-9 dB.
          assertThat(atEachF(scipy, f -> h.gainDb(f, 2)))
              .containsExactly(scipy.numbers("gainDb"), within(8.7e-9));
          scipy.has("groupDelay", atEachF(scipy, f -> h.groupDelay(f, 2)));
          scipy.has("stepEvery100", h.stepResponse(4000).downsample(100).toArray());
          ClosedForm step = h.responseTo(ClosedForm.step());
          scipy.has("stepEvery100", Signal.from(40, n -> step.at(100 * n)).toArray());
        });
  }

  @TestFactory
  Stream<DynamicTest> connection() {
    return each(
        "connection",
        scipy -> {
          TransferFunction first = sections(scipy.numbers("first"));
          TransferFunction second = sections(scipy.numbers("second"));
          TransferFunction sum = first.parallel(second);
          Signal x = Signal.of(scipy.numbers("x"));
          scipy.has("series", first.series(second).filter(x).toArray());
          scipy.has("parallel", sum.filter(x).toArray());
          scipy.has(
              "parallel",
              TransferFunction.ofSections(sum.sectionCoefficients()).filter(x).toArray());
          scipy.has("zeroPhase", first.filterZeroPhase(x).toArray());
        });
  }
}
