package dsplab.ztransform;

import static dsplab.testing.WorkedExample.example;
import static dsplab.ztransform.ClosedForm.exponential;
import static dsplab.ztransform.ClosedForm.step;
import static dsplab.ztransform.Samples.assertSame;
import static dsplab.ztransform.Samples.list;
import static dsplab.ztransform.Samples.system;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dsplab.filter.Band;
import dsplab.iir.Iir;
import dsplab.realization.Realization;
import dsplab.signal.InitialConditions;
import dsplab.signal.Signal;
import dsplab.testing.WorkedExample;
import dsplab.ztransform.PartialFractions.Fraction;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

class WorkedExamplesTest {
  private static final Pattern DECIMAL = Pattern.compile("\\d+\\.\\d+");
  private static final double[] EIGHTHS = {0, 1000, 2000, 3000, 4000};
  private static final InitialConditions PAST = InitialConditions.outputs(0, 1).withInputs(-1);
  private static final ZTransform REAL_POLES = ZTransform.of(list(1), list(1, -1.5, 0.5));
  private static final ZTransform COMPLEX_POLES =
      ZTransform.ofPowersOfZ(list(1, 1, 0, 0), list(1, -2, 1.5, -0.5));
  private static final ZTransform DOUBLE_POLE =
      ZTransform.ofPowersOfZ(list(1, 0, 0), list(1, -2, 1.25, -0.25));

  private static void hasTransform(WorkedExample example, String part, ClosedForm x) {
    example.has(part + "b", x.transform().numerator()).has(part + "a", x.transform().denominator());
  }

  /** The same symbols, and the same decimals to the four places that the example gives. */
  private static void hasFormula(WorkedExample example, String key, ClosedForm x) {
    String expected = example.text(key).replace('−', '-');
    assertThat(DECIMAL.matcher(x.formula()).replaceAll("#"))
        .isEqualTo(DECIMAL.matcher(expected).replaceAll("#"));
    assertThat(decimals(x.formula())).containsExactly(decimals(expected), within(5.1e-5));
  }

  private static double[] decimals(String text) {
    return DECIMAL
        .matcher(text)
        .results()
        .mapToDouble(m -> Double.parseDouble(m.group()))
        .toArray();
  }

  private static double[] gains(TransferFunction h) {
    return FrequencyResponse.of(h, EIGHTHS, 8000).gain();
  }

  @Test
  void tableTransforms() {
    hasTransform(example("5.1").has("roc_radius", step().transform().rocRadius()), "", step());
    hasTransform(
        example("5.2").has("roc_radius", exponential(0.5).transform().rocRadius()),
        "",
        exponential(0.5));
    hasTransform(example("5.3"), "a_", step().scale(10));
    hasTransform(example("5.3"), "b_", ClosedForm.sine(PI / 4).scale(10));
    hasTransform(example("5.3"), "c_", exponential(0.5));
    hasTransform(example("5.3"), "d_", ClosedForm.sine(PI / 4).timesExponential(0.5));
    hasTransform(example("5.3"), "e_", ClosedForm.cosine(PI / 4).timesExponential(Math.exp(-0.1)));
  }

  @Test
  void linearityShiftAndConvolution() {
    hasTransform(example("5.4"), "", step().subtract(exponential(0.5)));
    hasTransform(example("5.5"), "", exponential(0.5).shift(5));
    Signal x = Signal.of(1, 4, -2);
    Signal h = Signal.of(3, 0, 1, 5);
    assertThat(ZTransform.of(x.convolve(h)).at(1.5))
        .as("example 5.6")
        .isCloseTo(ZTransform.of(x).at(1.5) * ZTransform.of(h).at(1.5), within(1e-12));
    ZTransform product = ZTransform.of(Signal.of(3, 2)).multiply(ZTransform.of(Signal.of(2, -1)));
    example("5.7").has("x", product.inverse().samples(3));
  }

  @Test
  void inverseByTable() {
    ZTransform one = ClosedForm.impulse().transform();
    ZTransform unitStep = ZTransform.ofPowersOfZ(list(1, 0), list(1, -1));
    ZTransform a =
        one.scale(2)
            .add(unitStep.scale(4))
            .subtract(ZTransform.ofPowersOfZ(list(1, 0), list(1, -0.5)));
    ZTransform b =
        ZTransform.ofPowersOfZ(list(5, 0), list(1, -2, 1))
            .subtract(ZTransform.ofPowersOfZ(list(2, 0), list(1, -1, 0.25)));
    ZTransform c = ZTransform.ofPowersOfZ(list(10, 0), list(1, -1, 1));
    ZTransform d =
        unitStep
            .shift(5)
            .add(one.shift(6))
            .add(ZTransform.ofPowersOfZ(list(1), list(1, 0.5)).shift(3));
    example("5.8")
        .has("a", a.inverse().samples(10))
        .has("b", b.inverse().samples(10))
        .has("c", c.inverse().samples(10))
        .has("c_amplitude", c.inverse().terms().get(0).amplitude())
        .has("d", d.inverse().samples(10));
    assertThat(c.inverse().formula()).isEqualTo("11.547sin(60°n)");
  }

  @Test
  void inverseByPartialFractions() {
    List<ZTransform> transforms = List.of(REAL_POLES, COMPLEX_POLES, DOUBLE_POLE);
    for (int i = 0; i < 3; i++) {
      ZTransform x = transforms.get(i);
      WorkedExample example = example("5." + (9 + i));
      example.has("x", x.inverse().samples(8)).has("x", x.longDivision(8).quotient());
      hasFormula(example, "closed_form", x.inverse());
      String which = List.of("first", "second", "third").get(i);
      List<Fraction> fractions = x.partialFractions().fractionsInZ();
      example("5.12")
          .has(
              which + "_residues",
              fractions.stream().map(Fraction::residue).toArray(Complex[]::new))
          .has(which + "_poles", fractions.stream().map(Fraction::pole).toArray(Complex[]::new));
    }
  }

  @Test
  void differenceEquationsInClosedForm() {
    ClosedForm y =
        TransferFunction.parse("y(n) − 0.5y(n−1) = x(n)")
            .solve(exponential(0.2).scale(5), InitialConditions.outputs(1))
            .output();
    hasFormula(example("5.13").has("y", y.samples(8)), "closed_form", y);
    TransferFunction h = TransferFunction.parse("y(n)+0.1y(n−1)−0.2y(n−2)=x(n)+x(n−1)");
    hasFormula(example("5.14").has("impulse", h.inverse().samples(8)), "impulse_form", h.inverse());
    ClosedForm s = h.responseTo(step());
    hasFormula(example("5.14").has("step", s.samples(8)), "step_form", s);
  }

  @Test
  void filteringWithInitialConditions() {
    TransferFunction h = TransferFunction.parse("y(n)=0.5y(n−2)+x(n−1)");
    Signal x = Signal.exponential(4, 0.5);
    example("6.1").has("y", h.filter(x, PAST)).has("from_rest", h.filter(x));
    h = TransferFunction.parse("y(n)=2x(n)−4x(n−1)−0.5y(n−1)−0.5y(n−2)");
    x = Signal.exponential(20, 0.8);
    example("6.2").has("y", h.filter(x, PAST)).has("from_rest", h.filter(x));
  }

  @Test
  void fromOneFormToAnother() {
    TransferFunction h = TransferFunction.parse("y(n)=x(n)−x(n−2)−1.3y(n−1)−0.36y(n−2)");
    example("6.3").has("b", h.numerator()).has("a", h.denominator());
    example("6.6").has("zeros", h.zeros()).has("poles", h.poles());
    h = TransferFunction.parse("y(n)=x(n)−0.5x(n−1)+0.36x(n−2)");
    example("6.4").has("b", h.numerator()).has("a", h.denominator());
    h = TransferFunction.ofPowersOfZ(list(1, 0, -1), list(1, 1.3, 0.36));
    example("6.5")
        .has("first_b", h.differenceEquation().b())
        .has("first_a", h.differenceEquation().a());
    h = TransferFunction.ofPowersOfZ(list(1, -0.5, 0.36), list(1, 0, 0));
    example("6.5")
        .has("second_b", h.differenceEquation().b())
        .has("second_a", h.differenceEquation().a());
    h = system(list(0, 1, -0.5), 1, 1.2, 0.45);
    example("6.8").has("zeros", h.zeros()).has("poles", h.poles());
  }

  @Test
  void responsesInClosedForm() {
    TransferFunction h = TransferFunction.ofPowersOfZ(list(1, 1), list(1, -0.5));
    List<ClosedForm> inputs = List.of(ClosedForm.impulse(), step(), exponential(0.25));
    for (int i = 0; i < 3; i++) {
      String key = List.of("impulse", "step", "third").get(i);
      ClosedForm y = h.responseTo(inputs.get(i));
      hasFormula(example("6.7").has(key, y.samples(8)), key + "_form", y);
    }
  }

  @Test
  void stability() {
    example("6.9")
        .says("a", TransferFunction.ofPowersOfZ(list(1, 0.5), list(1, 0.5, 0, -0.25)).stability())
        .says(
            "b", TransferFunction.ofPowersOfZ(list(1, 0, 0.25), list(1, 2.5, 1, -1.25)).stability())
        .says(
            "c",
            TransferFunction.ofPowersOfZ(list(1, 0.5), list(1, 0.9142, 0.2929, -0.5)).stability())
        .says(
            "d",
            TransferFunction.ofPowersOfZ(list(1, 1, 0.5), list(1, -1.6, -0.4, 1.6, -0.6))
                .stability());
  }

  @Test
  void frequencyResponses() {
    TransferFunction average = TransferFunction.of(0.5, 0.5);
    example("6.10")
        .has("gain", gains(average))
        .has(
            "phase_degrees",
            Arrays.stream(EIGHTHS, 0, 4).map(f -> average.phaseDegrees(f, 8000)).toArray());
    assertThat(average.response(9000, 8000)).isEqualTo(average.response(1000, 8000));
    assertThat(average.response(-1000, 8000)).isEqualTo(average.response(1000, 8000).conjugate());
    assertSame(
        average.responseTo(ClosedForm.sine(1000, 8000)).steadyState().samples(16),
        ClosedForm.cosine(1000, -90 - 22.5, 8000).scale(Math.cos(PI / 8)).samples(16),
        1e-12);
    TransferFunction h = TransferFunction.parse("y(n)=x(n)−0.5y(n−1)");
    example("6.11")
        .has("gain", gains(h))
        .has("phase_degrees", FrequencyResponse.of(h, EIGHTHS, 8000).unwrappedPhaseDegrees());
  }

  @Test
  void filterTypes() {
    example("6.12")
        .says("a", system(list(1), 1, -0.5).type())
        .says("b", TransferFunction.of(1, -0.5).type())
        .says("c", system(list(0.5, 0, -0.32), 1, -0.5, 0.25).type())
        .says("d", system(list(1, -0.9, 0.81), 1, -0.6, 0.36).type());
  }

  @Test
  void realizations() {
    TransferFunction h = system(list(0.5, 0, -0.5), 1, 1.3, 0.36);
    TransferFunction firstOrders =
        system(list(0.5, -0.5), 1, 0.4).series(system(list(1, 1), 1, 0.9));
    assertThat(Realization.cascade(firstOrders).branches().get(0)).hasSize(2);
    for (Realization form :
        List.of(
            Realization.directFormI(h),
            Realization.directFormII(h),
            Realization.cascade(firstOrders),
            Realization.parallel(h))) {
      example("6.13").has("impulse", form.filter(Signal.impulse(8)));
    }
    List<TransferFunction> parts = h.parallelSections();
    example("6.13")
        .has("parallel_constant", parts.get(0).numerator())
        .has("parallel_gains", parts.get(1).gainFactor(), parts.get(2).gainFactor())
        .has("parallel_poles", new Complex[] {parts.get(1).poles()[0], parts.get(2).poles()[0]});
  }

  @Test
  void speechFilters() {
    example("6.pre-emphasis").has("gain", gains(TransferFunction.of(1, -0.9)));
    TransferFunction h = Iir.butterworth(2, Band.bandpass(1000, 1400, 8000));
    example("6.speech-bandpass").has("b", h.numerator()).has("a", h.denominator());
  }
}
