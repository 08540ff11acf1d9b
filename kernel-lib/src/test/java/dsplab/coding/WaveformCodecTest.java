package dsplab.coding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dsplab.io.Datasets;
import dsplab.sampling.Quantizer;
import dsplab.sampling.Snr;
import dsplab.signal.Signal;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WaveformCodecTest {
  private static final Signal SPEECH = Datasets.load("speech-8k");

  static List<AudioCodec> codecs() {
    return List.of(
        WaveformCodec.pcm(1),
        WaveformCodec.pcm(24),
        WaveformCodec.companded(5, Compander.aLaw(87.6)),
        WaveformCodec.g711(G711.MU_LAW),
        WaveformCodec.dpcm(3, 0.1, 5, -9),
        WaveformCodec.deltaModulation(0.1),
        WaveformCodec.adaptiveDeltaModulation(0.01),
        WaveformCodec.imaAdpcm(),
        TransformCoder.of(3.3, 50));
  }

  @ParameterizedTest
  @MethodSource("codecs")
  void theBytesAloneGiveTheSignalAndAnyBytesStayInRange(AudioCodec codec) {
    for (int length : new int[] {1, 7, 401}) {
      Signal x = Signal.cosine(length, 300, 8000).startingAt(-3).withUnit("V");
      CodedAudio coded = codec.encode(x);
      assertThat(coded.bytes()).hasSize((coded.bitCount() + 7) / 8);
      Signal y = coded.decode();
      assertThat(codec.decode(coded.bytes(), length, 8000).toArray()).isEqualTo(y.toArray());
      assertThat(List.of(y.firstIndex(), y.sampleRate(), y.unit()))
          .isEqualTo(List.of(-3, 8000.0, "V"));
      assertThat(coded.withBitErrors(0.5, 1).decode().peak()).isLessThanOrEqualTo(1);
    }
  }

  @Test
  void pcmIsTheQuantizer() {
    assertThat(WaveformCodec.pcm(6).roundTrip(SPEECH).toArray())
        .isEqualTo(Quantizer.bipolar(6, 1).quantize(SPEECH).toArray());
  }

  @Property
  void expandingUndoesCompressing(@ForAll @DoubleRange(min = -1, max = 1) double x) {
    for (Compander curve : List.of(Compander.muLaw(255), Compander.aLaw(87.6))) {
      assertThat(curve.expand(curve.compress(x))).isCloseTo(x, within(1e-14));
    }
  }

  @Test
  void theCurvesPassThroughTheirKnownPoints() {
    assertThat(Compander.muLaw(255).compress(-15.0 / 255)).isCloseTo(-0.5, within(1e-15));
    assertThat(Compander.aLaw(Math.E).compress(1 / Math.E)).isCloseTo(0.5, within(1e-15));
    assertThat(Compander.aLaw(Math.E).compress(0.1)).isCloseTo(0.05 * Math.E, within(1e-15));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 0.02, 0.002})
  void muLawGivesItsTheoreticalSnrAtAnyLevel(double rms) {
    // The law step² / 12 needs samples that spread evenly over each step, as a sine's do not.
    Signal x = Signal.noise(40_000, 1).scale(rms).map(AudioCodec::clipped);
    Signal steps = x.map(v -> 2.0 / 256 * Math.log(256) * (1 + 255 * Math.abs(v)) / 255);
    double theory = 10 * Math.log10(12 * x.energy() / steps.energy());
    assertThat(snrDb(WaveformCodec.companded(8, Compander.muLaw(255)), x))
        .isCloseTo(theory, within(0.2));
  }

  @Test
  void dpcmErrorsDoNotPileUp() {
    Signal y = WaveformCodec.dpcm(8, 0.005, 1.2, -0.4).roundTrip(SPEECH);
    assertThat(y.subtract(SPEECH).peak()).isLessThanOrEqualTo(0.0025 + 1e-12);
    assertThat(WaveformCodec.dpcm(3, 0.1).codes(Signal.of(0.14, 0.28, 0.9, 0.3)))
        .containsExactly(5, 6, 7, 1);
  }

  @Test
  void deltaModulationOverloadsPastItsSlope() {
    WaveformCodec codec = WaveformCodec.deltaModulation(0.01);
    Signal steepest = Signal.sine(8000, 20, 8000).scale(0.01 * 8000 / (2 * Math.PI * 20));
    Signal gentle = steepest.scale(0.9);
    Signal steep = steepest.scale(1.4);
    assertThat(codec.roundTrip(gentle).subtract(gentle).peak()).isLessThan(0.02);
    assertThat(codec.roundTrip(steep).subtract(steep).peak()).isGreaterThan(0.2);
    assertThat(snrDb(WaveformCodec.adaptiveDeltaModulation(0.01), steep))
        .isGreaterThan(snrDb(codec, steep) + 10);
  }

  @Test
  void theAdaptiveStepGrowsAndShrinksByHalf() {
    Signal y = WaveformCodec.adaptiveDeltaModulation(0.1).roundTrip(Signal.step(5).scale(0.4));
    assertThat(y.toArray())
        .containsExactly(new double[] {0.1, 0.25, 0.475, 0.325, 0.425}, within(1e-15));
  }

  @Test
  void aChannelFlipsItsShareOfTheBits() {
    CodedAudio coded = WaveformCodec.pcm(1).encode(Signal.step(20_001).scale(-1));
    assertThat(coded.withBitErrors(0.1, 1).decode().mean()).isCloseTo(-0.9, within(0.01));
    assertThat(coded.withBitErrors(1, 1).decode().peak()).isZero();
  }

  @Test
  void refusesBadInput() {
    Map<String, Runnable> calls =
        Map.of(
            "x.scale(0.99 / x.peak())", () -> WaveformCodec.imaAdpcm().encode(Signal.of(1000)),
            "from 1 to 24", () -> WaveformCodec.pcm(0),
            "by 32768", () -> WaveformCodec.dpcm(4, 16),
            "take 2", () -> WaveformCodec.imaAdpcm().decode(new byte[1], 3, 8000),
            "-32768 to 32767", () -> G711.A_LAW.encode(32768),
            "The code is 256", () -> G711.A_LAW.decode(256),
            "within ±1", () -> Compander.muLaw(255).compress(Double.NaN),
            "87.6", () -> Compander.aLaw(0.5));
    calls.forEach(
        (words, call) ->
            assertThatIllegalArgumentException()
                .isThrownBy(call::run)
                .withMessageContaining(words));
  }

  static double snrDb(AudioCodec codec, Signal x) {
    return Snr.measuredDb(x, codec.roundTrip(x));
  }
}
