package dsplab.ztransform;

import static dsplab.ztransform.Samples.assertSame;
import static dsplab.ztransform.Samples.list;
import static dsplab.ztransform.Samples.system;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dsplab.internal.Polynomials;
import dsplab.signal.Signal;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

class TransferFunctionTest {
  private static final TransferFunction ACCUMULATOR = system(list(1), 1, -1);

  private static void assertRefused(ThrowingCallable call, String words) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(words);
  }

  @Property(tries = 100, seed = "7")
  void everyFormLeadsBackToTheSameSystem(@ForAll long seed) {
    TransferFunction h = Samples.anySystem(new Random(seed));
    Signal expected = h.differenceEquation().impulseResponse(40);
    for (TransferFunction same :
        new TransferFunction[] {
          h,
          TransferFunction.ofZerosPolesGain(h.zeros(), h.poles(), h.gainFactor()),
          TransferFunction.ofPowersOfZ(h.numeratorInZ(), h.denominatorInZ()),
          TransferFunction.ofSections(h.sectionCoefficients()),
          h.scale(0.25).parallel(h.scale(0.75)).simplified()
        }) {
      assertSame(same.impulseResponse(40), expected, 1e-10);
    }
  }

  @Property(tries = 100, seed = "8")
  void blocksOfAnySizeComeOutAsTheWhole(@ForAll long seed) {
    Random random = new Random(seed);
    TransferFunction h =
        Samples.anySystem(random)
            .series(Samples.anySystem(random))
            .parallel(Samples.anySystem(random));
    Signal x = Signal.noise(100, seed);
    RunningFilter running = h.start();
    Signal y = Signal.of(running.next(x.at(0)));
    while (y.length() < x.length()) {
      y =
          y.append(
              running.next(
                  x.slice(y.length(), Math.min(x.length(), y.length() + 1 + random.nextInt(12)))));
    }
    assertSame(y, h.filter(x), 1e-11);
  }

  @Property(tries = 100, seed = "9")
  void groupDelayIsTheSlopeOfThePhase(@ForAll long seed) {
    Random random = new Random(seed);
    TransferFunction h =
        Samples.anySystem(random)
            .series(Samples.anySystem(random))
            .parallel(Samples.anySystem(random));
    double omega = random.nextDouble(Math.PI);
    Complex turn =
        h.response(omega + 1e-6, 2 * Math.PI).divide(h.response(omega - 1e-6, 2 * Math.PI));
    assertThat(h.groupDelay(omega, 2 * Math.PI))
        .isCloseTo(-turn.getArgument() / 2e-6, within(1e-5));
  }

  @Test
  void groupDelayAtAndNearZerosOnTheCircle() {
    double[] notch = {1, -2 * Math.cos(Math.PI / 4), 1};
    TransferFunction feedback = system(list(1), 1, -0.5);
    TransferFunction mixed =
        TransferFunction.of(
            Polynomials.multiply(Polynomials.multiply(notch, notch), list(1, -0.5)));
    TransferFunction branches =
        feedback.parallel(feedback.series(TransferFunction.of(0, notch[1], 1)));
    for (double offset : new double[] {0, 1e-12, 1e-9, 1e-6, 1e-3, 1}) {
      double f = 1000 + offset;
      double ofPole = feedback.groupDelay(f, 8000);
      assertThat(TransferFunction.of(1, 1, 1, 1, 1, 1, 1, 1).groupDelay(f, 8000)).isEqualTo(3.5);
      assertThat(TransferFunction.of(0, 0, 1, 0, -1).groupDelay(offset, 8000)).isEqualTo(3);
      assertThat(mixed.groupDelay(f, 8000)).isCloseTo(2 - ofPole, within(1e-9));
      assertThat(branches.groupDelay(f, 8000)).isCloseTo(1 + ofPole, within(1e-8));
      assertThat(ACCUMULATOR.groupDelay(offset, 8000)).isCloseTo(-0.5, within(1e-9));
    }
  }

  @Test
  void polesOnTheCircleAreMarginalOnlyWhenSingle() {
    for (double angle : new double[] {0, 0.05, 0.3, 1, Math.PI / 2, 2.9, Math.PI}) {
      double[] factor = Polynomials.realFactor(Polynomials.onCircle(angle / Math.PI));
      double[] a = Polynomials.multiply(factor, list(1, -0.7, 0.123));
      assertThat(system(list(1), a).stability()).isEqualTo(Stability.MARGINAL);
      for (int repeats = 2; repeats <= 6; repeats++) {
        a = Polynomials.multiply(a, factor);
        assertThat(system(list(1), a).stability()).isEqualTo(Stability.UNSTABLE);
      }
    }
    assertThat(ACCUMULATOR.series(ACCUMULATOR).stability()).isEqualTo(Stability.UNSTABLE);
    assertThat(ACCUMULATOR.parallel(ACCUMULATOR).stability()).isEqualTo(Stability.MARGINAL);
  }

  @Test
  void aRepeatedPoleThatRoundingScattersOutsideIsUnstable() {
    TransferFunction once = system(list(1), 1, -0.999);
    TransferFunction twice = once.series(once);
    TransferFunction sixTimes = twice.series(twice).series(twice);
    TransferFunction rounded = system(list(1), sixTimes.denominator());
    assertThat(sixTimes.stability()).isEqualTo(Stability.STABLE);
    assertThat(rounded.stability()).isEqualTo(Stability.UNSTABLE);
    assertThat(rounded.impulseResponse(50_000).peak())
        .isGreaterThan(1e6 * sixTimes.impulseResponse(50_000).peak());
  }

  @Test
  void aPoleJustOffTheCircleIsNotOnIt() {
    assertThat(system(list(1), 1, -(1 - 1e-12)).stability()).isEqualTo(Stability.STABLE);
    assertThat(system(list(1), 1, -(1 + 1e-12)).stability()).isEqualTo(Stability.UNSTABLE);
    assertThat(system(list(1), 1, -1.9998, 0.99980001).stability()).isEqualTo(Stability.STABLE);
    assertThat(TransferFunction.parse("y(n) = x(n) + 0.99y(n-44100)").stability())
        .isEqualTo(Stability.STABLE);
    assertThat(TransferFunction.parse("y(n) = x(n) + y(n-800)").stability())
        .isEqualTo(Stability.MARGINAL);
  }

  @Test
  void aPoleOnTheCircleHasInfiniteGainUnlessAZeroCancelsIt() {
    assertThat(ACCUMULATOR.gain(0, 8000)).isInfinite();
    assertThat(ACCUMULATOR.gainDb(8000, 8000)).isInfinite();
    TransferFunction runningSum = TransferFunction.parse("y(n) = y(n-1) + x(n) - x(n-8)");
    assertThat(runningSum.gain(0, 8000)).isCloseTo(8, within(1e-13));
    assertThat(runningSum.groupDelay(0, 8000)).isEqualTo(3.5);
    assertThat(runningSum.stability()).isEqualTo(Stability.MARGINAL);
    assertThat(runningSum.simplified().numerator())
        .containsExactly(list(1, 1, 1, 1, 1, 1, 1, 1), within(1e-14));
    assertThat(ACCUMULATOR.series(TransferFunction.of(2, -2)).gainDb(0, 1))
        .isCloseTo(20 * Math.log10(2), within(1e-13));
  }

  @Test
  void rootsAtTheOriginAreCounted() {
    assertThat(TransferFunction.of(1, -0.5, 0).poles()).containsExactly(Complex.ZERO);
    assertThat(system(list(1), 1, -0.5, 0).zeros()).containsExactly(Complex.ZERO);
    assertThat(TransferFunction.of(0, 0, 3).poles()).containsExactly(Complex.ZERO, Complex.ZERO);
    assertThat(TransferFunction.of(0, 0, 3).zeros()).isEmpty();
    assertThat(
            TransferFunction.ofZerosPolesGain(new Complex[] {Complex.ONE}, new Complex[0], 10)
                .numerator())
        .containsExactly(10, -10);
  }

  @Test
  void thePhaseOfALongDelayIsFollowedOnACoarseGrid() {
    TransferFunction delay = TransferFunction.parse("y(n) = x(n-100)");
    assertThat(FrequencyResponse.of(delay, list(0, 1000, 4000), 8000).unwrappedPhaseDegrees())
        .containsExactly(list(0, -4500, -18000), within(1e-9));
    assertThat(
            FrequencyResponse.of(TransferFunction.of(1, 0, -1), list(0, 2000, 4000), 8000)
                .unwrappedPhaseDegrees())
        .containsExactly(list(90, 0, -90), within(1e-6));
  }

  @Test
  void allpassAndCombFiltersHaveTypesOfTheirOwn() {
    assertThat(system(list(-0.5, 1), 1, -0.5).type()).isEqualTo(FilterType.ALLPASS);
    assertThat(TransferFunction.parse("y(n) = x(n) + x(n-8)").type())
        .isEqualTo(FilterType.MULTIBAND);
    assertThat(ACCUMULATOR.type()).isEqualTo(FilterType.LOWPASS);
  }

  @Test
  void aLongFirFilterIsItsConvolution() {
    Signal taps = Signal.noise(301, 1);
    Signal x = Signal.noise(20_000, 2).sampledAt(8000).startingAt(-5);
    TransferFunction h = TransferFunction.of(taps.toArray()).sampledAt(2);
    assertSame(h.filter(x), h.differenceEquation().filter(x), 1e-13);
    assertThat(h.filter(x).sampleRate()).isEqualTo(8000);
    assertSame(
        TransferFunction.ofSections(h.sectionCoefficients()).impulseResponse(301), taps, 1e-11);
  }

  @Test
  void notesAndWarningsAreShown() {
    TransferFunction h =
        TransferFunction.of(1, 1).sampledAt(8000).withNote("A sum").withWarning("Loud");
    assertThat(h.scale(2).named("Twice"))
        .hasToString("Twice\nA sum\nb = [2, 2], a = [1], fs = 8000 Hz\nWarning: Loud");
    assertThat(ACCUMULATOR.series(h).warnings()).containsExactly("Loud");
    assertThat(ACCUMULATOR.series(h).sampleRate()).isEqualTo(8000);
  }

  @Test
  void mistakesAreRefused() {
    Complex[] none = {};
    assertRefused(() -> system(list(1), 0, 1), "a[0] is 0");
    assertRefused(() -> TransferFunction.of(1, Double.NaN), "b[1] is NaN");
    assertRefused(() -> TransferFunction.ofPowersOfZ(list(1, 0, 0), list(1, 1)), "non-causal");
    assertRefused(
        () -> TransferFunction.ofZerosPolesGain(none, new Complex[] {new Complex(0.5, 0.5)}, 1),
        "Add 0.5 - 0.5j");
    assertRefused(() -> TransferFunction.ofSections(list(1, 2, 1, 1, 0.5)), "needs six");
    assertRefused(() -> system(list(1), 1, -2).impulseResponse(2000), "unstable");
    assertRefused(() -> system(list(1), 1, 0, 0, -8).impulseResponse(2000), "unstable");
    assertRefused(() -> ACCUMULATOR.filterZeroPhase(Signal.step(9)), "stable system");
    assertRefused(
        () -> ACCUMULATOR.sampledAt(8000).series(ACCUMULATOR.sampledAt(44100)), "one rate");
    assertRefused(() -> ACCUMULATOR.gain(100, 0), "sample rate");
    assertRefused(() -> TransferFunction.of(1, -1).withGainAt(1, 0, 8000), "passband");
  }

  @Test
  void severalLongEchoesAreStableWithoutFindingTheirPoles() {
    TransferFunction echoes = TransferFunction.parse("y(n) = x(n) + 0.5y(n-8000) - 0.4y(n-12001)");
    assertThat(echoes.stability()).isEqualTo(Stability.STABLE);
    assertRefused(echoes::poles, "up to degree 4096");
  }
}
