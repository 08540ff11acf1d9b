package dsplab.iir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dsplab.filter.Band;
import dsplab.filter.Spec;
import dsplab.ztransform.TransferFunction;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SpecDesignTest {
  private static final double RATE = 8000;

  /** Five gaps of uneven width fill the range up to Nyquist. */
  @Provide
  Arbitrary<Spec> specs() {
    return Arbitraries.randomValue(
        random -> {
          double[] gaps = random.doubles(5, 1, 6).toArray();
          Arrays.parallelPrefix(gaps, Double::sum);
          double[] edges = Arrays.stream(gaps).map(g -> g / gaps[4] * RATE / 2).toArray();
          return Cases.spec(Band.Type.values()[random.nextInt(4)], edges, RATE)
              .rippleDb(Math.pow(10, random.nextDouble(-2, 0.5)))
              .attenuationDb(random.nextDouble(10, 100));
        });
  }

  @Property(seed = "8", tries = 200)
  void aDesignMeetsItsSpecAndTheNextOrderDownDoesNot(
      @ForAll IirFamily family, @ForAll("specs") Spec spec) {
    TransferFunction h = Cases.design(family, spec);
    IirOrder found = IirOrder.of(family, spec);
    assertThat(spec.check(h).met()).isTrue();
    assertThat(h.order()).isEqualTo(found.order() * spec.edges().length / 2);
    if (found.order() == 1) {
      return;
    }
    // The best try one order down also just holds the passband. Other edges do no better.
    Band best = touchingThePassband(family, found.order() - 1, spec, found);
    Random random = new Random(found.order());
    for (double spread : new double[] {0, 0.003, 0.03}) {
      double[] edges =
          Arrays.stream(best.edges())
              .map(
                  f ->
                      Bilinear.prewarpRadPerSecond(f, RATE)
                          * (1 + spread * random.nextDouble(-1, 1)))
              .map(w -> Bilinear.warpHz(w, RATE))
              .sorted()
              .toArray();
      Band band = Cases.band(spec.type(), edges, RATE);
      TransferFunction smaller =
          Cases.design(family, found.order() - 1, spec.rippleDb(), spec.attenuationDb(), band);
      assertThat(spec.check(smaller).met()).isFalse();
      if (spread == 0) {
        assertThat(spec.check(smaller).rippleDb()).isCloseTo(spec.rippleDb(), within(1e-6));
      }
    }
  }

  /** Chebyshev I's edges are the passband's own; the other families stretch them. */
  private static Band touchingThePassband(IirFamily family, int order, Spec spec, IirOrder found) {
    double[] w = Designs.prewarped(IirOrder.of(IirFamily.CHEBYSHEV1, spec).band().edges(), RATE);
    double stretch = family.edgeOverPassbandEdge(order, found.passEpsilon(), found.stopEpsilon());
    boolean widens = spec.type() == Band.Type.LOWPASS || spec.type() == Band.Type.BANDPASS;
    double factor = widens ? stretch : 1 / stretch;
    double[] moved = {w[0] * factor};
    if (w.length == 2) {
      double half = (w[1] - w[0]) * factor / 2;
      double middle = Math.sqrt(half * half + w[0] * w[1]);
      moved = new double[] {middle - half, middle + half};
    }
    return Cases.band(
        spec.type(), Arrays.stream(moved).map(v -> Bilinear.warpHz(v, RATE)).toArray(), RATE);
  }

  @Property(seed = "9", tries = 40)
  void aDesignPeaksAtZeroDb(@ForAll IirFamily family, @ForAll("specs") Spec spec) {
    TransferFunction h = Cases.design(family, spec);
    double peak =
        IntStream.rangeClosed(0, 4000).mapToDouble(f -> h.gainDb(f, RATE)).max().orElseThrow();
    assertThat(peak).isBetween(-1e-3, 1e-9);
  }

  @Test
  void aLopsidedBandstopMovesItsRoomierEdge() {
    Spec spec = Spec.bandstop(100, 1000, 1200, 1400, RATE).rippleDb(1).attenuationDb(40);
    IirOrder found = IirOrder.of(IirFamily.CHEBYSHEV1, spec);
    assertThat(found.order()).isEqualTo(4);
    assertThat(found.band().edges()[0]).isGreaterThan(800);
    assertThat(found.band().edges()[1]).isCloseTo(1400, within(1e-9));
    assertThat(spec.check(Iir.chebyshev1(20, 1, Band.bandstop(100, 1400, RATE))).met()).isTrue();
    assertThat(spec.check(Iir.chebyshev1(4, 1, Band.bandstop(100, 1400, RATE))).met()).isFalse();
  }

  /** Order 3 gives 10·log(1 + ν⁶) dB exactly, with ν = tan(π/3)/tan(π/6) = 3. */
  @Test
  void aSpecThatAnOrderMeetsExactlyGetsThatOrder() {
    Spec spec = Spec.lowpass(1000, 2000, 6000).rippleDb(10 * Math.log10(2));
    assertThat(Iir.butterworth(spec.attenuationDb(10 * Math.log10(730))).order()).isEqualTo(3);
    assertThat(Iir.butterworth(spec.attenuationDb(10 * Math.log10(731))).order()).isEqualTo(4);
  }

  @ParameterizedTest
  @EnumSource
  void extremeSpecsAreMet(IirFamily family) {
    for (Spec spec :
        List.of(
            Spec.bandpass(48, 49, 51, 52, 44_000).rippleDb(0.1).attenuationDb(80),
            Spec.bandstop(59, 59.9, 60.1, 61, 48_000).rippleDb(0.5).attenuationDb(60),
            Spec.highpass(0.05, 0.5, 44_100).rippleDb(0.1).attenuationDb(40),
            Spec.lowpass(3990, 3999, RATE).rippleDb(1e-6).attenuationDb(200),
            Spec.lowpass(1000, 1050, RATE).rippleDb(0.1).attenuationDb(80),
            Spec.lowpass(1000, 2000, RATE).rippleDb(6).attenuationDb(3))) {
      assertThat(spec.check(Cases.design(family, spec)).met()).as("%s", spec).isTrue();
    }
  }

  @Test
  void anImpossibleSpecIsRefusedWithItsOrder() {
    Spec spec = Spec.lowpass(1000, 1001, RATE).rippleDb(1).attenuationDb(80);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Iir.butterworth(spec))
        .withMessageContainingAll("needs order 89", "500", "Iir.elliptic");
    assertThat(spec.check(Iir.elliptic(spec)).met()).isTrue();
  }
}
