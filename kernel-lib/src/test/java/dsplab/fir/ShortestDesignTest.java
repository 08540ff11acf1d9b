package dsplab.fir;

import static dsplab.fir.Measure.taps;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dsplab.filter.Spec;
import dsplab.spectrum.Window;
import dsplab.ztransform.TransferFunction;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** A design from a specification meets it, and no shorter one by the same method does. */
class ShortestDesignTest {
  @Property(tries = 60, seed = "7")
  void equiripple(@ForAll("specs") Spec spec) {
    TransferFunction h = Fir.equiripple(spec);
    assertThat(spec.check(h).met()).isTrue();
    double highest = Math.pow(10, spec.rippleDb() / 20);
    double[] edges = new double[spec.edges().length + 2];
    System.arraycopy(spec.edges(), 0, edges, 1, edges.length - 2);
    edges[edges.length - 1] = 4000;
    double[] gains = new double[edges.length];
    double[] weights = new double[edges.length / 2];
    for (int i = 0; i < edges.length; i++) {
      boolean passes = (i / 2 % 2 == 0) == spec.type().passesDc();
      gains[i] = passes ? (highest + 1 / highest) / 2 : 0;
      weights[i / 2] = passes ? 1 / (highest - gains[i]) : Math.pow(10, spec.attenuationDb() / 20);
    }
    for (int taps : shorterLengths(spec, h, 1)) {
      assertThat(meets(spec, Fir.equiripple(taps, edges, gains, weights, 8000))).isFalse();
    }
  }

  @Property(tries = 25, seed = "7")
  void anyWindow(@ForAll("specs") Spec spec) {
    TransferFunction h = Fir.windowed(spec);
    assertThat(spec.check(h).met()).isTrue();
    for (int taps : shorterLengths(spec, h, 3)) {
      for (Window window : WindowSearch.FIXED_WINDOWS) {
        assertThat(meets(spec, Fir.windowed(spec.band(), taps, window))).isFalse();
      }
      for (int tenths = 0; tenths < 90 && taps >= taps(h) - 6; tenths++) {
        Window kaiser = Window.kaiser(tenths / 10.0);
        assertThat(meets(spec, Fir.windowed(spec.band(), taps, kaiser))).isFalse();
      }
    }
  }

  @Property(tries = 25, seed = "7")
  void oneWindow(@ForAll("specs") Spec spec) {
    TransferFunction h = Fir.windowed(spec, Window.HANN);
    assertThat(spec.check(h).met()).isTrue();
    for (int taps : shorterLengths(spec, h, 3)) {
      assertThat(meets(spec, Fir.windowed(spec.band(), taps, Window.HANN))).isFalse();
    }
  }

  @Example
  void hundredsOfTaps() {
    Spec spec = Spec.lowpass(1000, 1200, 44100).rippleDb(0.1).attenuationDb(60);
    TransferFunction kaiser = Fir.kaiser(spec);
    TransferFunction equiripple = Fir.equiripple(spec);
    assertThat(spec.check(kaiser).met()).isTrue();
    assertThat(spec.check(equiripple).met()).isTrue();
    assertThat(taps(equiripple)).isLessThan(taps(kaiser));
    for (int step = 0; step < 40; step++) {
      Window window = Window.kaiser(5.5 + step / 100.0);
      assertThat(meets(spec, Fir.windowed(spec.band(), taps(kaiser) - 1, window))).isFalse();
    }
  }

  @Example
  void aNarrowValleyInBetaIsFound() {
    Spec spec =
        Spec.bandstop(0.1258, 0.18636, 0.19173, 0.2523, 1).rippleDb(0.9266).attenuationDb(67);
    assertThat(meets(spec, Fir.windowed(spec.band(), 61, Window.kaiser(3.86)))).isTrue();
    assertThat(taps(Fir.kaiser(spec))).isLessThanOrEqualTo(61);
  }

  @Example
  void aMaskThatOneTapMeets() {
    Spec spec = Spec.lowpass(1000, 3000, 8000).rippleDb(7).attenuationDb(5);
    assertThat(Fir.equiripple(spec).numerator()).hasSize(1);
    assertThat(Fir.windowed(spec).numerator()).hasSize(1);
  }

  @Example
  void aWindowThatCannotReachTheAttenuationIsRefused() {
    Spec spec = Spec.lowpass(1000, 1200, 8000).rippleDb(1).attenuationDb(100);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fir.windowed(spec, Window.RECTANGULAR))
        .withMessageContaining("Fir.kaiser(spec)");
  }

  @Provide
  Arbitrary<Spec> specs() {
    return Arbitraries.randomValue(ShortestDesignTest::randomSpec);
  }

  private static Spec randomSpec(Random random) {
    String type = new String[] {"lowpass", "highpass", "bandpass", "bandstop"}[random.nextInt(4)];
    double[] edges = new double[4];
    edges[0] = random.nextDouble(50, 1500);
    edges[1] = edges[0] + random.nextDouble(350, 700);
    edges[2] = edges[1] + random.nextDouble(50, 1000);
    edges[3] = edges[2] + random.nextDouble(350, 700);
    return Measure.spec(type, edges, 8000)
        .rippleDb(0.02 * Math.pow(100, random.nextDouble()))
        .attenuationDb(random.nextDouble(15, 75));
  }

  private static int[] shorterLengths(Spec spec, TransferFunction h, int least) {
    return IntStream.range(least, taps(h))
        .filter(taps -> taps % 2 == 1 || !spec.type().passesNyquist())
        .toArray();
  }

  /** A miss on a stopband's edge settles most cases without the full check. */
  private static boolean meets(Spec spec, TransferFunction h) {
    boolean edgesFit =
        spec.stopbands().stream()
            .flatMapToDouble(band -> Arrays.stream(Measure.of(band.fromHz(), band.toHz())))
            .allMatch(hz -> h.gainDb(hz, spec.sampleRate()) < 0.01 - spec.attenuationDb());
    return edgesFit && spec.check(h).met();
  }
}
