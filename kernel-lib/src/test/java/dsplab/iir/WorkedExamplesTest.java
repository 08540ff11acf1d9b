package dsplab.iir;

import static dsplab.testing.WorkedExample.example;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dsplab.filter.Band;
import dsplab.filter.Spec;
import dsplab.ztransform.TransferFunction;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

class WorkedExamplesTest {
  private static AnalogFilter firstOrder(double gain, double alpha) {
    return AnalogFilter.of(new double[] {gain}, new double[] {1, alpha});
  }

  @Test
  void aRecursiveFilter() {
    TransferFunction h = TransferFunction.parse("y(n) = 0.2x(n) + 0.4x(n-1) + 0.5y(n-1)");
    example("8.1").has("b", h.numerator()).has("a", h.denominator()).has("h", h.impulseResponse(5));
  }

  @Test
  void prototypeTransformations() {
    AnalogFilter highpass = firstOrder(1, 1).toHighpass(40);
    AnalogFilter bandpass = firstOrder(1, 1).toBandpass(100, 20);
    example("8.2")
        .has("highpass_b", highpass.numerator())
        .has("highpass_a", highpass.denominator())
        .has("bandpass_b", bandpass.numerator())
        .has("bandpass_a", bandpass.denominator());
  }

  @Test
  void pointsUnderTheBilinearMap() {
    List<Complex> z =
        Stream.of(new Complex(-1, 1), new Complex(1, -1), Complex.I, Complex.MINUS_I)
            .map(s -> Bilinear.toZ(s, 0.5))
            .toList();
    example("8.3")
        .has("radius", z.stream().mapToDouble(Complex::norm).toArray())
        .has(
            "angle_degrees",
            z.stream().mapToDouble(p -> Math.toDegrees(p.getArgument())).toArray());
  }

  @Test
  void bilinearTransform() {
    TransferFunction h = firstOrder(10, 10).bilinear(100);
    example("8.4").has("b", h.numerator()).has("a", h.denominator());
  }

  @Test
  void frequencyWarping() {
    DoubleStream digital =
        DoubleStream.of(10, 157, 314).map(w -> 2 * Math.PI * Bilinear.warpHz(w, 100));
    example("8.5").has("rad_per_s", digital.toArray());
  }

  @Test
  void firstOrderLowpassInThreeSteps() {
    IirSteps steps = IirSteps.of(firstOrder(1, 1), Band.lowpass(15, 90));
    example("8.6")
        .has("prewarped", steps.prewarpedRadPerSecond())
        .has("b", steps.result().numerator())
        .has("a", steps.result().denominator());
  }

  @Test
  void butterworthFromASpecification() {
    Spec spec = Spec.lowpass(1500, 3000, 8000).rippleDb(10 * Math.log10(2)).attenuationDb(10);
    IirOrder order = IirOrder.of(IirFamily.BUTTERWORTH, spec);
    example("8.7")
        .has("prewarped", order.passEdgesRadPerSecond()[0], order.stopEdgesRadPerSecond()[0])
        .has("exact_order", order.exactOrder())
        .has("b", Iir.butterworth(spec).numerator())
        .has("a", Iir.butterworth(spec).denominator());
  }

  @Test
  void prototypeTables() {
    for (int order = 1; order <= 6; order++) {
      example("8.prototypes")
          .has("butterworth_" + order, AnalogFilter.butterworth(order).denominator())
          .has("chebyshev_half_db_" + order, AnalogFilter.chebyshev1(order, 0.5).denominator())
          .has("chebyshev_1_db_" + order, AnalogFilter.chebyshev1(order, 1).denominator());
    }
  }

  @Test
  void firstOrderByThreeMethods() {
    TransferFunction h = firstOrder(1, 1).bilinear(1);
    example("notes.bilinear-first-order")
        .has("b", h.numerator())
        .has("a", h.denominator())
        .has("h", h.impulseResponse(6));
    assertThat(firstOrder(1, 1).backwardDifference(1).impulseResponse(3).toArray())
        .containsExactly(new double[] {0.5, 0.25, 0.125}, within(1e-15));
    assertThat(firstOrder(1, 1).impulseInvariant(1).impulseResponse(3).toArray())
        .containsExactly(new double[] {1, Math.exp(-1), Math.exp(-2)}, within(1e-15));
  }

  @Test
  void chebyshevCrossover() {
    TransferFunction h = Iir.chebyshev1(13, 0.01, Band.lowpass(4400, 44_000));
    example("notes.chebyshev-crossover")
        .has(
            "gain_db", DoubleStream.of(0, 4400, 5500, 6600).map(f -> h.gainDb(f, 44_000)).toArray())
        .has(
            "largest_pole_radius",
            Arrays.stream(h.poles()).mapToDouble(Complex::norm).max().orElseThrow());
  }
}
