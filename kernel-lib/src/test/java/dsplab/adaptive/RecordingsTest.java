package dsplab.adaptive;

import static org.assertj.core.api.Assertions.assertThat;

import dsplab.io.Datasets;
import dsplab.sampling.Snr;
import dsplab.signal.Signal;
import dsplab.ztransform.TransferFunction;
import org.junit.jupiter.api.Test;

/** The improvement on real recordings, to which synthetic interference is added. */
class RecordingsTest {
  private static final Signal SPEECH = Datasets.load("speech-8k");

  @Test
  void cancelsNoiseInSpeech() {
    Signal noise = Signal.noise(SPEECH.length(), 1).scale(0.2);
    Signal noisy = SPEECH.add(TransferFunction.of(0, 0, 0.8, -0.5, 0.3, 0.1).filter(noise));
    Signal cleaned = AdaptiveFilter.lms(16, 0.01).run(noise, noisy).error();
    assertThat(improvementDb(SPEECH, noisy, cleaned)).isGreaterThan(35);
  }

  @Test
  void removesAWhistleWithoutAReference() {
    Signal noisy = SPEECH.add(Signal.sine(SPEECH.length(), 1330, 8000).scale(0.1));
    Signal cleaned = AdaptiveFilter.lms(64, 0.002).predict(noisy, 400).error();
    assertThat(improvementDb(SPEECH, noisy, cleaned)).isGreaterThan(20);
  }

  @Test
  void liftsAGuitarOutOfHiss() {
    Signal guitar = Datasets.load("guitar").sliceSeconds(0, 3).downsample(5);
    Signal noisy = guitar.add(Signal.noise(guitar.length(), 2).scale(0.08));
    Signal cleaned = AdaptiveFilter.nlms(256, 0.05).predict(noisy, 1).output();
    assertThat(improvementDb(guitar, noisy, cleaned)).isGreaterThan(6);
  }

  @Test
  void cancelsAnEcho() {
    Signal path = Signal.noise(88, 3).multiply(Signal.exponential(88, 0.95)).scale(0.15).shift(40);
    Signal echo = SPEECH.convolve(path).slice(0, SPEECH.length());
    assertThat(AdaptiveFilter.nlms(128, 0.5).run(SPEECH, echo).reductionDb()).isGreaterThan(30);
  }

  @Test
  void removesHumFromTheEcg() {
    Signal ecg = Datasets.load("ecg").sliceSeconds(0, 10);
    Signal noisy = ecg.add(Signal.cosine(3600, 60, 50, 360).scale(0.5));
    Signal mains = Signal.cosine(3600, 60, 360);
    Signal cleaned = AdaptiveFilter.lms(2, 0.01).run(mains, noisy).error();
    assertThat(improvementDb(ecg, noisy, cleaned)).isGreaterThan(25);
  }

  /** After the first second, in which the filter learns. */
  private static double improvementDb(Signal clean, Signal noisy, Signal cleaned) {
    Signal truth = clean.sliceSeconds(1, 99);
    return Snr.measuredDb(truth, cleaned.sliceSeconds(1, 99))
        - Snr.measuredDb(truth, noisy.sliceSeconds(1, 99));
  }
}
