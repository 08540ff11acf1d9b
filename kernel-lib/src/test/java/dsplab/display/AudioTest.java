package dsplab.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dsplab.signal.Signal;
import dsplab.spectrum.Spectrum;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AudioTest {
  private final Signal tone = Signal.sine(8000, 440, 8000);

  @ParameterizedTest
  @ValueSource(doubles = {1, 5, 1e300})
  void aLoudSignalIsTurnedDownToMinus20Decibels(double amplitude) throws Exception {
    assertThat(heard(tone.scale(amplitude)).get(0).rms()).isBetween(0.09, 0.1);
  }

  @Test
  void silenceAroundABurstDoesNotLetItThrough() throws Exception {
    assertThat(heard(tone.zeroPad(400_000)).get(0).slice(0, 8000).rms()).isLessThanOrEqualTo(0.1);
    assertThat(
            heard(Signal.impulse(900).shift(900).slice(0, 9000).scale(9).sampledAt(8000))
                .get(0)
                .peak())
        .isCloseTo(0.8, within(1e-4));
  }

  @Test
  void signalsPlayedTogetherKeepTheirRatioAndNothingIsTurnedUp() throws Exception {
    List<Signal> both = heard(tone, tone.scale(0.25));
    assertThat(both.get(1).rms() / both.get(0).rms()).isCloseTo(0.25, within(1e-3));
    assertThat(heard(tone.scale(0.01)).get(0).peak()).isCloseTo(0.01, within(1e-4));
  }

  @Test
  void aLowRateIsRaisedForTheBrowserAtTheSamePitch() throws Exception {
    Signal clip = heard(Signal.sine(1000, 200, 1000)).get(0);
    assertThat(clip.sampleRate()).isEqualTo(8000);
    assertThat(Spectrum.of(clip).peakHz()).isEqualTo(200);
  }

  @Test
  void aSignalWithNoRateIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Audio.play(Signal.step(9)))
        .withMessageContaining("sampledAt");
  }

  private static List<Signal> heard(Signal... signals) throws Exception {
    List<Signal> clips = new ArrayList<>();
    Matcher source =
        Pattern.compile("base64,([^\"]+)").matcher(Audio.play(signals).output().toHtml());
    while (source.find()) {
      AudioInputStream wav =
          AudioSystem.getAudioInputStream(
              new ByteArrayInputStream(Base64.getDecoder().decode(source.group(1))));
      ByteBuffer pcm = ByteBuffer.wrap(wav.readAllBytes()).order(ByteOrder.LITTLE_ENDIAN);
      clips.add(
          Signal.from(pcm.limit() / 2, n -> pcm.getShort(2 * n) / 32768.0)
              .sampledAt(wav.getFormat().getSampleRate()));
    }
    return clips;
  }
}
