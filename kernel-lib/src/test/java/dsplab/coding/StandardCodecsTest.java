package dsplab.coding;

import static org.assertj.core.api.Assertions.assertThat;

import dsplab.signal.Signal;
import dsplab.testing.Reference;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bit for bit against Python's audioop. */
class StandardCodecsTest {
  @ParameterizedTest
  @CsvSource({"MU_LAW, 0", "A_LAW, 1"})
  void g711AgreesOnEverySampleAndEveryCode(G711 law, int index) {
    Reference audioop = Reference.cases("coding", "g711").get(index);
    Signal everySample = Signal.from(65536, n -> n / 32768.0 - 1);
    assertThat(WaveformCodec.g711(law).encode(everySample).bytes()).isEqualTo(bytes(audioop));
    audioop.has("levels", Signal.from(256, law::decode).toArray(), 0);
    audioop.has("levels", Signal.from(256, code -> law.decode((byte) code)).toArray(), 0);
  }

  @Test
  void imaAdpcmEncodesAndDecodesAlike() {
    for (Reference audioop : Reference.cases("coding", "adpcm")) {
      Signal x = Signal.of(audioop.numbers("x")).scale(1 / 32768.0);
      CodedAudio coded = WaveformCodec.imaAdpcm().encode(x);
      assertThat(coded.bytes()).isEqualTo(bytes(audioop));
      audioop.has("y", coded.decode().scale(32768).toArray(), 0);
    }
  }

  @Test
  void imaAdpcmDecodesAnyBytesAlike() {
    Reference audioop = Reference.cases("coding", "adpcmOfAnyBytes").get(0);
    Signal y = WaveformCodec.imaAdpcm().decode(bytes(audioop), 1000, 8000);
    audioop.has("y", y.scale(32768).toArray(), 0);
  }

  private static byte[] bytes(Reference audioop) {
    return HexFormat.of().parseHex(audioop.text("codes"));
  }
}
