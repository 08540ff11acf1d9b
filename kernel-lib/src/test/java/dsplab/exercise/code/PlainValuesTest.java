package dsplab.exercise.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dsplab.filter.Band;
import dsplab.iir.Iir;
import dsplab.signal.Signal;
import dsplab.ztransform.TransferFunction;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

class PlainValuesTest {
  private static final List<Object> EVERY_KIND =
      List.of(
          1,
          2L,
          0.1,
          true,
          "µ",
          new double[] {1, 2},
          new int[] {3},
          new double[][] {{1}, {2, 3}},
          new Complex(1, 2),
          new Complex[] {Complex.I},
          Signal.of(1, 2).startingAt(-1).sampledAt(8));

  @Test
  void valuesCrossUnchanged() {
    assertThat(
            Arrays.deepEquals(
                ((List<?>) PlainValues.copy(EVERY_KIND)).toArray(), EVERY_KIND.toArray()))
        .isTrue();
  }

  @Test
  void aNarrowFilterCrossesInItsSections() {
    TransferFunction copy =
        (TransferFunction) PlainValues.copy(Iir.butterworth(5, Band.bandpass(49, 51, 44000)));
    assertThat(copy.gain(49, 44000)).isCloseTo(Math.sqrt(0.5), within(1e-6));
    assertThat(copy.sampleRate()).isEqualTo(44000);
  }

  @Test
  void otherObjectsDoNotCross() {
    assertThatThrownBy(() -> PlainValues.copy(new Random()))
        .isInstanceOf(CodeFailure.class)
        .hasMessageContaining("Random");
    assertThatThrownBy(() -> PlainValues.copy(new Complex[1])).hasMessageContaining("null");
    assertThatThrownBy(() -> PlainValues.copy(new double[5_000_000])).hasMessageContaining("32 MB");
  }

  @Test
  void damagedBytesGiveAValueOrAFailureAndNothingElse() {
    byte[] whole =
        PlainValues.write(
            List.of(EVERY_KIND, TransferFunction.of(new double[] {1}, new double[] {1, 0.5})));
    Random random = new Random(4);
    int refused = 0;
    for (int trial = 0; trial < 3000; trial++) {
      byte[] bytes = whole.clone();
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      try {
        assertThat(PlainValues.read(bytes)).isNotNull();
      } catch (CodeFailure expected) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 2999);
  }
}
