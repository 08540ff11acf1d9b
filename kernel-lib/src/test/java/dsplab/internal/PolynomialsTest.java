package dsplab.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PolynomialsTest {
  private static List<Complex> repeated(Complex root, int times) {
    List<Complex> roots = new ArrayList<>(Collections.nCopies(times, root));
    roots.addAll(Collections.nCopies(root.getImaginary() == 0 ? 0 : times, root.conjugate()));
    return roots;
  }

  /** Multiplied out one factor after another, as a student's convolutions would. */
  private static double[] expand(List<Complex> roots) {
    return roots.stream()
        .filter(root -> root.getImaginary() >= 0)
        .map(Polynomials::realFactor)
        .reduce(new double[] {1}, Polynomials::multiply);
  }

  private static void assertFinds(List<Complex> roots, double tolerance) {
    List<Complex> found = Polynomials.roots(expand(roots));
    assertThat(found).hasSameSizeAs(roots);
    for (Complex root : roots) {
      List<Complex> near = found.stream().filter(z -> z.subtract(root).norm() < tolerance).toList();
      assertThat(near)
          .as("%s of %s among %s", root, roots, found)
          .hasSize(Collections.frequency(roots, root))
          .containsOnly(near.get(0));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 7, 8, 12})
  void aRepeatedRootComesBackAsEqualValues(int times) {
    for (double radius : new double[] {0.1, 1 / 3.0, 0.9, 0.999, 1, 1.7}) {
      for (double halfTurns : new double[] {0, 0.1, 0.25, 0.5, 0.57, 0.9, 1}) {
        assertFinds(repeated(Polynomials.onCircle(halfTurns).multiply(radius), times), 1e-11);
      }
    }
  }

  @Test
  void severalRepeatedRootsAmongSimpleOnes() {
    Random random = new Random(5);
    for (int trial = 0; trial < 300; trial++) {
      List<Complex> roots = new ArrayList<>();
      for (int group = 0; group < 3; group++) {
        double halfTurns = random.nextBoolean() ? random.nextInt(2) : random.nextDouble(0.1, 0.9);
        Complex root = Polynomials.onCircle(halfTurns).multiply(random.nextDouble(0.2, 1.1));
        if (roots.stream().allMatch(other -> other.subtract(root).norm() > 0.15)) {
          roots.addAll(repeated(root, 1 + random.nextInt(6 - 2 * group)));
        }
      }
      assertFinds(roots, 1e-9);
    }
  }

  @Test
  void clustersThatOverlapAreToldApart() {
    List<Complex> roots = repeated(new Complex(0.9), 6);
    roots.addAll(repeated(new Complex(0.85), 6));
    assertFinds(roots, 1e-10);
    roots = repeated(new Complex(0.9), 5);
    roots.add(new Complex(0.899));
    assertFinds(roots, 1e-9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-3, 1e-4, 1e-5, 1e-6})
  void closeRootsStayDistinct(double gap) {
    assertFinds(List.of(new Complex(0.9), new Complex(0.9 + gap)), gap / 100);
    assertFinds(repeated(new Complex(0.9, gap), 1), gap / 100);
    List<Complex> pairs = repeated(new Complex(0.5, 0.5), 1);
    pairs.addAll(repeated(new Complex(0.5 + gap, 0.5), 1));
    assertFinds(pairs, gap / 100);
  }

  @ParameterizedTest
  @ValueSource(ints = {21, 101, 401})
  void theZerosOfALongFilterMultiplyBackToItsTaps(int length) {
    double[] taps = new double[length];
    // The end taps are round-off, which puts zeros near 0 and near infinity.
    Arrays.setAll(
        taps,
        n -> {
          double t = n - length / 2;
          double window = 0.54 + 0.46 * Math.cos(2 * Math.PI * t / (length - 1));
          return window * (t == 0 ? 0.2 : Math.sin(0.2 * Math.PI * t) / (Math.PI * t));
        });
    double[] back = Polynomials.scale(Polynomials.fromRoots(Polynomials.roots(taps)), taps[0]);
    assertThat(back).containsExactly(taps, within(1e-11));
  }

  @Test
  void aLongTriangleHasDoubleZerosOnTheCircle() {
    double[] average = new double[50];
    Arrays.fill(average, 0.02);
    List<Complex> roots = Polynomials.roots(Polynomials.multiply(average, average));
    assertThat(roots).hasSize(98).allMatch(root -> Collections.frequency(roots, root) == 2);
    assertThat(roots).allMatch(root -> Math.abs(root.norm() - 1) < 1e-15);
  }

  @Test
  void anEchoOfAnyLengthIsSolvedAtOnce() {
    double[] echo = new double[44101];
    echo[0] = 1;
    echo[44100] = -0.5;
    List<Complex> roots = Polynomials.roots(echo);
    assertThat(roots).hasSize(44100);
    assertThat(roots.stream().distinct()).hasSize(44100);
    assertThat(roots).allMatch(root -> root.pow(44100.0).subtract(0.5).norm() < 1e-9);
  }

  @Test
  void zerosAtEitherEndAddNoRoots() {
    assertThat(Polynomials.roots(new double[] {0, 0, 1, 1.3, 0.36, 0}))
        .containsExactly(new Complex(-0.9), new Complex(-0.4));
    assertThat(Polynomials.roots(new double[] {0, 0})).isEmpty();
  }

  @Test
  void aDegreePastTheLimitIsRefused() {
    double[] ones = new double[Polynomials.MAX_ROOTS + 2];
    Arrays.fill(ones, 1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Polynomials.roots(ones))
        .withMessageContaining("up to degree 4096");
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 8, 10, 12})
  void theCrowdedPolesOfANarrowDesignAreNotMerged(int order) {
    List<Complex> poles = new ArrayList<>();
    for (int k = 0; k < order / 2; k++) {
      Complex s = Polynomials.onCircle(0.5 + (k + 0.5) / order).multiply(Math.PI / 100);
      poles.addAll(repeated(s.exp(), 1));
    }
    assertThat(Polynomials.roots(expand(poles))).doesNotHaveDuplicates();
  }
}
