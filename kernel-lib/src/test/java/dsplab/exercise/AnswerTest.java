package dsplab.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dsplab.exercise.code.CheckFailure;
import dsplab.filter.Spec;
import dsplab.fir.Fir;
import dsplab.iir.Iir;
import dsplab.signal.Signal;
import dsplab.spectrum.Dft;
import dsplab.ztransform.Stability;
import dsplab.ztransform.TransferFunction;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class AnswerTest {
  private static final Complex[] BINS = Dft.of(Signal.of(1, 2, 3, 4));

  static Stream<Arguments> usualMistakes() {
    double[] b = {1, 2};
    return Stream.of(
        Arguments.of(Mistake.HZ_FOR_RADIANS, 100.0, 628.319),
        Arguments.of(Mistake.DEGREES_FOR_RADIANS, 2.35619, 135.0),
        Arguments.of(
            Mistake.MISSING_ONE_OVER_N, new double[] {4, 8, 12, 16}, new double[] {1, 2, 3, 4}),
        Arguments.of(Mistake.EXPONENT_SIGN, Dft.of(Signal.of(1, 4, 3, 2)), BINS),
        Arguments.of(
            Mistake.FEEDBACK_SIGN, new double[] {1, 0.5, -0.2}, new double[] {1, -0.5, 0.2}),
        Arguments.of(
            Mistake.FEEDBACK_SIGN,
            TransferFunction.of(b, new double[] {1, 0.5}),
            TransferFunction.of(b, new double[] {1, -0.5})),
        Arguments.of(Mistake.TEN_LOG_FOR_TWENTY_LOG, -20.0, -40.0),
        Arguments.of(Mistake.OFF_BY_ONE, 24, 25),
        Arguments.of(Mistake.OFF_BY_ONE, new double[] {9, 9, 11, 5}, new double[] {9, 9, 11, 5, 2}),
        Arguments.of(Mistake.OFF_BY_ONE, Signal.of(1, 2).shift(1), Signal.of(1, 2)),
        Arguments.of(Mistake.DOUBLED_DC, new double[] {5, 1.4, 0.5}, new double[] {2.5, 1.4, 0.5}));
  }

  @ParameterizedTest
  @MethodSource("usualMistakes")
  void eachMistakeIsRecognisedAndOnlyWhenItWasMade(Mistake mistake, Object wrong, Object right) {
    assertThat(failure(() -> answer(wrong).suspect(mistake).isCloseTo(right, 1e-3)).diagnosis())
        .isEqualTo(mistake.advice());
    assertThat(
            failure(() -> answer(new double[] {77}).suspect(mistake).isCloseTo(right, 1e-3))
                .diagnosis())
        .isEmpty();
    answer(right).suspect(mistake).isCloseTo(right, 0);
  }

  @Test
  void aCheckCanNameTheWrongValue() {
    assertThat(
            failure(
                    () ->
                        answer(94.25)
                            .suspect(Mistake.NO_PREWARPING, 2 * Math.PI * 15)
                            .isCloseTo(103.92, 0.01))
                .diagnosis())
        .contains("prewarped");
  }

  @Test
  void aFailureSaysWhatCameBackAndWhatWasExpected() {
    CheckFailure failure =
        failure(
            () ->
                answer(new double[] {3, 6, 9, 12, 15, 18})
                    .isCloseTo(Signal.of(1, 2, 3, 4, 5, 6), 0.01));
    assertThat(failure.facts().toString())
        .contains("[3, 6, 9, 12, 15, 18]", "[1, 2, 3, 4, 5, 6], to within 0.01", "3 times");
    assertThat(failure.picture().orElseThrow().output().data()).containsKey("image/png");
  }

  @Test
  void theNotebookIsNotToldTheValueToType() {
    CheckFailure failure = failure(() -> new Answer("x", 1200.0, false).isCloseTo(3456, 0.5));
    assertThat(failure.facts().toString())
        .contains("1200", "too low", "0.5")
        .doesNotContain("3456");
  }

  @Test
  void notANumberIsCloseToNothing() {
    assertThat(
            failure(() -> answer(new double[] {1, Double.NaN}).isCloseTo(new double[] {1, 2}, 1e9))
                .facts()
                .toString())
        .contains("index 1");
  }

  @Test
  void anyFilterThatMeetsTheSpecificationPasses() {
    Spec spec = Spec.lowpass(800, 1600, 8000).rippleDb(1).attenuationDb(30);
    answer(Iir.elliptic(spec)).meets(spec);
    answer(Fir.windowed(spec).numerator()).meets(spec);
    assertThat(failure(() -> answer(new double[] {0.5, 0.5}).meets(spec)).picture()).isPresent();
    assertThat(failure(() -> answer("lowpass").meets(spec)).facts().toString())
        .contains("TransferFunction");
  }

  @Test
  void textIsComparedWithoutCaseOrOuterSpaces() {
    answer(" stable").isEqualTo(Stability.STABLE);
    assertThat(
            failure(() -> answer(true).suspect("Try x(n) = 0.", true).isEqualTo(false)).diagnosis())
        .isEqualTo("Try x(n) = 0.");
  }

  @Test
  void aMeasuredFigureIsJudgedInPlaceOfTheAnswerAndShownBesideIt() {
    Answer design = answer(new double[] {0.25, 0.5, 0.25});
    design.measured("Its taps", 3).isAtMost(3);
    CheckFailure failure =
        failure(
            () -> design.measured("Its taps", 3).suspectIf("Too long.", any -> true).isAtMost(2));
    assertThat(failure.diagnosis()).isEqualTo("Too long.");
    assertThat(failure.facts().toString()).contains("0.25", "Its taps=3", "Expected=at most 2");
  }

  @Test
  void limitsForgiveRoundOffAndNothingElse() {
    answer(0.1 + 0.2).isAtMost(0.3);
    answer(Double.NEGATIVE_INFINITY).isAtMost(-30);
    answer(-0.1 - 0.2).isBetween(-0.3, 0.3);
    for (double outside : new double[] {-0.3001, 0.3001, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertThat(failure(() -> answer(outside).isBetween(-0.3, 0.3)).facts().toString())
          .contains("from -0.3 to 0.3");
    }
  }

  @Test
  void aRelativeToleranceDoesNotGiveTheValueAway() {
    answer(-372.0).isWithinPercentOf(-375, 1);
    assertThat(
            failure(() -> new Answer("x", 371.0, false).isWithinPercentOf(375, 1))
                .facts()
                .toString())
        .contains("to within 1%")
        .doesNotContain("75");
  }

  @Test
  void anArrayIsShownBesideAnArrayEvenIfTheCheckExpectsASignal() {
    assertThat(
            failure(() -> answer(new double[] {1, 7}).isCloseTo(Signal.of(1, 2), 0))
                .facts()
                .toString())
        .contains("Expected=[1, 2]");
  }

  @Test
  void aNaNIsExplained() {
    assertThat(failure(() -> answer(Double.NaN).isCloseTo(1, 0.1)).diagnosis()).contains("0 / 0");
  }

  private static Answer answer(Object value) {
    return new Answer("x", value, true);
  }

  private static CheckFailure failure(Runnable check) {
    return assertThrows(CheckFailure.class, check::run);
  }
}
