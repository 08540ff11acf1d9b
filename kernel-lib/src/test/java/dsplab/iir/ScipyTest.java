package dsplab.iir;

import static dsplab.iir.Cases.assertClose;
import static dsplab.iir.Cases.assertSameRoots;
import static org.assertj.core.api.Assertions.assertThat;

import dsplab.filter.Band;
import dsplab.filter.Spec;
import dsplab.signal.Signal;
import dsplab.testing.Reference;
import dsplab.ztransform.Stability;
import dsplab.ztransform.TransferFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Against the cases that src/test/python/iir.py wrote. */
class ScipyTest {
  private static Stream<DynamicTest> each(String group, Consumer<Reference> check) {
    return DynamicTest.stream(
        Reference.cases("iir", group).stream(), Reference::label, check::accept);
  }

  private static AnalogFilter prototype(Reference scipy) {
    return Cases.family(scipy)
        .prototype(scipy.count("order"), scipy.number("ripple"), scipy.number("attenuation"));
  }

  @TestFactory
  Stream<DynamicTest> prototypes() {
    return each(
        "prototype",
        scipy -> {
          AnalogFilter h = prototype(scipy);
          assertSameRoots(h.poles(), scipy.complexes("poles"));
          assertSameRoots(h.zeros(), scipy.complexes("zeros"));
          double[] w = scipy.numbers("w");
          for (int i = 0; i < w.length; i++) {
            assertClose(h.response(w[i]), scipy.complexes("response")[i], 1e-9);
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> analogTransformations() {
    return each(
        "analog",
        scipy -> {
          double[] w = scipy.numbers("edges");
          AnalogFilter h =
              switch (Cases.type(scipy)) {
                case LOWPASS -> prototype(scipy).toLowpass(w[0]);
                case HIGHPASS -> prototype(scipy).toHighpass(w[0]);
                case BANDPASS -> prototype(scipy).toBandpass(Math.sqrt(w[0] * w[1]), w[1] - w[0]);
                case BANDSTOP -> prototype(scipy).toBandstop(Math.sqrt(w[0] * w[1]), w[1] - w[0]);
              };
          scipy.has("b", h.numerator());
          scipy.has("a", h.denominator());
        });
  }

  @TestFactory
  Stream<DynamicTest> digitalDesigns() {
    return each(
        "digital",
        scipy -> {
          TransferFunction h = design(scipy, band(scipy));
          assertSameDesign(h, scipy, 1e-9);
          scipy.has("b", h.numerator());
          scipy.has("a", h.denominator());
          scipy.has("h", h.impulseResponse(24).toArray());
        });
  }

  @TestFactory
  Stream<DynamicTest> digitalTransformationsGiveTheSameDesigns() {
    return each(
        "digital",
        scipy -> {
          double rate = scipy.number("fs");
          TransferFunction lowpass = design(scipy, Band.lowpass(rate / 7, rate));
          assertSameDesign(Iir.transform(lowpass, rate / 7, band(scipy)), scipy, 1e-9);
        });
  }

  /** Poles lie as little as 1e-8 inside the circle, so their last digit is the response's 8th. */
  @TestFactory
  Stream<DynamicTest> narrowDesignsOfHighOrder() {
    return each("narrow", scipy -> assertSameDesign(design(scipy, band(scipy)), scipy, 1e-8));
  }

  @TestFactory
  Stream<DynamicTest> orders() {
    return each(
        "order",
        scipy -> {
          Spec spec =
              Cases.spec(Cases.type(scipy), scipy.numbers("edges"), scipy.number("fs"))
                  .rippleDb(scipy.number("ripple"))
                  .attenuationDb(scipy.number("attenuation"));
          IirOrder found = IirOrder.of(Cases.family(scipy), spec);
          assertThat(found.order()).isEqualTo(scipy.count("order"));
          // SciPy finds a bandstop's best edges by a search that stops near 1e-5; we solve for
          // them.
          scipy.has("wn", found.band().edges(), spec.type() == Band.Type.BANDSTOP ? 1e-4 : 1e-9);
        });
  }

  @TestFactory
  Stream<DynamicTest> threeWaysFromAnalogToDigital() {
    return each(
        "discretized",
        scipy -> {
          AnalogFilter h = AnalogFilter.of(scipy.numbers("b"), scipy.numbers("a"));
          double rate = scipy.number("fs");
          scipy.has("bilinear", h.bilinear(rate).impulseResponse(24).toArray());
          scipy.has("backward_diff", h.backwardDifference(rate).impulseResponse(24).toArray());
          scipy.has("impulse", h.impulseInvariant(rate).impulseResponse(24).toArray());
          scipy.has("impulse", h.impulseResponse(24, rate).scale(1 / rate).toArray());
        });
  }

  @TestFactory
  Stream<DynamicTest> notchesAndResonators() {
    return each(
        "resonance",
        scipy -> {
          double centre = scipy.number("centre");
          TransferFunction notch = Iir.notch(centre, scipy.number("width"), scipy.number("fs"));
          TransferFunction peak = Iir.resonator(centre, scipy.number("width"), scipy.number("fs"));
          scipy.has("notch", notch.numerator());
          scipy.has("a", notch.denominator());
          scipy.has("peak", peak.numerator());
          scipy.has("a", peak.denominator());
        });
  }

  @TestFactory
  Stream<DynamicTest> pronyFits() {
    return each(
        "prony",
        scipy -> {
          Signal target = Signal.of(scipy.numbers("h"));
          TransferFunction fit =
              Iir.prony(target, scipy.numbers("b").length - 1, scipy.numbers("a").length - 1);
          scipy.has("b", fit.numerator());
          scipy.has("a", fit.denominator());
        });
  }

  @TestFactory
  Stream<DynamicTest> goertzel() {
    return each(
        "goertzel",
        scipy -> {
          Signal x = Signal.of(scipy.numbers("x")).sampledAt(8000);
          assertClose(Goertzel.bin(x, scipy.count("k")), scipy.complexes("bin")[0], 1e-9);
          assertClose(Goertzel.at(x, scipy.number("hz")), scipy.complexes("at")[0], 1e-9);
        });
  }

  private static Band band(Reference scipy) {
    return Cases.band(Cases.type(scipy), scipy.numbers("edges"), scipy.number("fs"));
  }

  private static TransferFunction design(Reference scipy, Band band) {
    return Cases.design(
        Cases.family(scipy),
        scipy.count("order"),
        scipy.number("ripple"),
        scipy.number("attenuation"),
        band);
  }

  private static void assertSameDesign(TransferFunction h, Reference scipy, double tolerance) {
    assertThat(h.stability()).isEqualTo(Stability.STABLE);
    assertThat(h.warnings()).isEmpty();
    assertSameRoots(h.poles(), scipy.complexes("poles"));
    assertSameRoots(h.zeros(), scipy.complexes("zeros"));
    double[] hz = scipy.numbers("hz");
    for (int i = 0; i < hz.length; i++) {
      assertClose(h.response(hz[i], h.sampleRate()), scipy.complexes("response")[i], tolerance);
    }
  }
}
