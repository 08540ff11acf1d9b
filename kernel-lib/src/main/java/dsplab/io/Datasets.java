package dsplab.io;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dsplab.internal.Require;
import dsplab.signal.Signal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.List;
import java.util.Objects;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/** The real recordings that come with the course. Their credits are in datasets/README.md. */
public final class Datasets {
  private static final List<String> NAMES =
      List.of("speech", "speech-8k", "speech-long", "guitar", "piano", "ecg", "sunspots");

  private static final double COUNTS_AT_FULL_SCALE = 32768;
  private static final double COUNTS_PER_MILLIVOLT = 200;

  private Datasets() {}

  /** The names that {@link #load} takes. */
  public static List<String> names() {
    return NAMES;
  }

  /** A recording at its own rate: sound within ±1, the ECG in mV, the sunspots with n the year. */
  public static Signal load(String name) {
    Require.that(
        NAMES.contains(Require.given("The name", name)),
        "There is no dataset \"%s\". The names are %s.",
        name,
        String.join(", ", NAMES));
    try {
      Signal signal =
          switch (name) {
            case "sunspots" -> sunspots();
            case "ecg" -> wav(name, COUNTS_PER_MILLIVOLT).withUnit("mV");
            default -> wav(name, COUNTS_AT_FULL_SCALE);
          };
      return signal.named(name);
    } catch (IOException | UnsupportedAudioFileException e) {
      throw new IllegalStateException("The dataset " + name + " is damaged: reinstall DSP Lab.", e);
    }
  }

  private static Signal wav(String name, double countsPerUnit)
      throws IOException, UnsupportedAudioFileException {
    try (AudioInputStream audio =
        AudioSystem.getAudioInputStream(new ByteArrayInputStream(bytes(name + ".wav")))) {
      ShortBuffer counts =
          ByteBuffer.wrap(audio.readAllBytes()).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
      return Signal.from(counts.limit(), n -> counts.get(n) / countsPerUnit)
          .sampledAt(audio.getFormat().getSampleRate());
    }
  }

  private static Signal sunspots() throws IOException {
    List<String[]> rows =
        new String(bytes("sunspots.csv"), US_ASCII).lines().skip(1).map(r -> r.split(",")).toList();
    return Signal.from(rows.size(), n -> Double.parseDouble(rows.get(n)[1]))
        .startingAt(Integer.parseInt(rows.get(0)[0]));
  }

  private static byte[] bytes(String file) throws IOException {
    try (InputStream stream = Datasets.class.getResourceAsStream("datasets/" + file)) {
      return Objects.requireNonNull(stream, file).readAllBytes();
    }
  }
}
