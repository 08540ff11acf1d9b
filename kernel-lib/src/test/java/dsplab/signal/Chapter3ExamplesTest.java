package dsplab.signal;

import static dsplab.testing.WorkedExample.example;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class Chapter3ExamplesTest {
  private final DifferenceEquation feedback = DifferenceEquation.parse("y(n)=0.25y(n−1)+x(n)");

  @Test
  void sequences() {
    example("3.tables")
        .has("cosine", Signal.cosine(8, 1, 16).scale(10))
        .has("exponential", Signal.exponential(8, 0.75).scale(10));
    example("3.2")
        .has("decay", Signal.sample(5, t -> 10 * Math.exp(-5000 * t), 8000))
        .has("sine", Signal.sine(8, 1000, 8000).scale(10));
  }

  @Test
  void sumOfImpulses() {
    Signal delta = Signal.impulse(1);
    Signal x = delta.shift(-1).add(delta.shift(1).scale(0.5)).add(delta.shift(2).scale(2));
    example("3.1").has("first_index", x.firstIndex()).has("samples", x);
  }

  @Test
  void properties() {
    example("3.linearity")
        .says("first", Systems.linearity(x -> x.scale(10)).holds())
        .says("second", Systems.linearity(x -> x.multiply(x)).holds());
    example("3.3")
        .says("first", Systems.timeInvariance((x, n) -> 2 * x.at(n - 5)).holds())
        .says("second", Systems.timeInvariance((x, n) -> 2 * x.at(3 * n)).holds());
    DifferenceEquation oneSampleLate =
        DifferenceEquation.parse("y(n)=0.25x(n-2)+0.5x(n)-0.4y(n-1)");
    example("3.4")
        .says("first", Systems.causality((x, n) -> 0.5 * x.at(n) + 2.5 * x.at(n - 2)).holds())
        .says("second", Systems.causality(x -> oneSampleLate.filter(x).shift(-1)).holds());
  }

  @Test
  void coefficients() {
    example("3.5").has("b", feedback.b()).has("a", feedback.a());
    DifferenceEquation plain = DifferenceEquation.parse("y(n)=x(n)+0.5x(n−1)");
    example("3.6").has("b", plain.b()).has("a", plain.a());
  }

  @Test
  void responses() {
    example("3.7").has("h", DifferenceEquation.parse("y(n)=0.5x(n)+0.25x(n−1)").impulseResponse(4));
    example("3.8")
        .has("h", feedback.impulseResponse(4))
        .has("step", feedback.stepResponse(4))
        .has("step", Signal.step(4).convolve(feedback.impulseResponse(4)).slice(0, 4));
  }

  @Test
  void stability() {
    BiboSum sum = BiboSum.of(feedback);
    example("3.9")
        .has("absolute_sum", sum.value())
        .says("stability", sum.stable() ? "STABLE" : "UNSTABLE");
  }

  @Test
  void flipAndSlide() {
    Signal flipped = Signal.of(3, 3, 1, 1).reverse();
    example("3.10")
        .has("reversed_samples", flipped)
        .has(
            "first_indexes",
            flipped.firstIndex(),
            flipped.shift(3).firstIndex(),
            flipped.shift(-2).firstIndex());
  }

  @Test
  void convolutions() {
    ConvolutionSteps steps = ConvolutionSteps.of(Signal.of(3, 1, 2), Signal.of(3, 2, 1));
    example("3.11")
        .has("y", steps.output())
        .has("y", Signal.from(5, n -> Arrays.stream(steps.products(n).toArray()).sum()));
    example("3.12").has("y", Signal.of(1, 1, 1).convolve(Signal.of(0, 1, 1)));
    example("3.13").has("y", Signal.step(3).convolve(Signal.exponential(3, 0.25)).slice(0, 3));
  }
}
