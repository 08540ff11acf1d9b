package dsplab.ztransform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dsplab.internal.Polynomials;
import dsplab.signal.Signal;
import java.util.Random;
import org.hipparchus.complex.Complex;

/** What the tests of systems share. */
public final class Samples {
  private Samples() {}

  static double[] list(double... values) {
    return values;
  }

  static TransferFunction system(double[] b, double... a) {
    return TransferFunction.of(b, a);
  }

  /** Equal to within a fraction of the expected peak. */
  public static void assertSame(Signal actual, Signal expected, double tolerance) {
    assertThat(actual.firstIndex()).isEqualTo(expected.firstIndex());
    assertThat(actual.toArray())
        .containsExactly(expected.toArray(), within(tolerance * expected.peak()));
  }

  /** Poles on a coarse grid, so that they often repeat, under any numerator, perhaps delayed. */
  public static TransferFunction anySystem(Random random) {
    double[] a = {1};
    for (int group = random.nextInt(4); group > 0; group--) {
      Complex pole =
          Polynomials.onCircle(random.nextInt(4) / 3.0).multiply(0.3 * (1 + random.nextInt(3)));
      for (int repeats = 1 + random.nextInt(2); repeats > 0; repeats--) {
        a = Polynomials.multiply(a, Polynomials.realFactor(pole));
      }
    }
    double[] b = random.doubles(1 + random.nextInt(6), -2, 2).toArray();
    return TransferFunction.of(Polynomials.delay(b, random.nextInt(3)), a);
  }
}
