package dsplab.fixedpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsplab.testing.Reference;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class QFormatTest {
  private static final QFormat Q3 = QFormat.of(0, 3);

  static QFormat formatOf(Reference exact, int fractionBits) {
    return QFormat.of(exact.count("bits") - 1 - fractionBits, fractionBits)
        .with(Rounding.valueOf(exact.text("rounding")))
        .with(Overflow.valueOf(exact.text("overflow")));
  }

  static int[] codes(Reference exact, String key) {
    return Arrays.stream(exact.numbers(key)).mapToInt(code -> (int) code).toArray();
  }

  static List<Reference> words() {
    return Reference.cases("fixed-point", "words");
  }

  @ParameterizedTest
  @MethodSource("words")
  void agreesWithExactFractions(Reference exact) {
    QFormat q = formatOf(exact, exact.count("fraction"));
    assertThat(q.encode(exact.numbers("x"))).isEqualTo(codes(exact, "codes"));
    int[] a = codes(exact, "a");
    int[] b = codes(exact, "b");
    int[] sums = codes(exact, "sums");
    int[] products = codes(exact, "products");
    for (int i = 0; i < a.length; i++) {
      assertThat(q.add(a[i], b[i])).isEqualTo(sums[i]);
      assertThat(q.multiply(a[i], b[i])).isEqualTo(products[i]);
      double x = q.decode(a[i]);
      double y = q.decode(b[i]);
      assertThat(q.decode(q.bits(a[i]))).isEqualTo(x);
      assertThat(result(QSteps.encode(q, x)).bits()).isEqualTo(q.bits(a[i]));
      assertThat(result(QSteps.add(q, x, y)).code()).isEqualTo(sums[i]);
      assertThat(result(QSteps.multiply(q, x, y)).code()).isEqualTo(products[i]);
    }
  }

  @Test
  void negatesAsOnPaper() {
    assertThat(QSteps.encode(Q3, -0.4).lines())
        .extracting(QSteps.Line::bits)
        .containsExactly("0.011", "1.100", "1.101");
    assertThat(Q3.decode("1 101")).isEqualTo(-0.375);
    assertThat(result(QSteps.encode(Q3, 1)).what()).isEqualTo("overflow: saturate");
  }

  @Test
  void neverWritesItsLargestValueAsOne() {
    assertThat(QFormat.Q15.toString()).contains("Q15: 16 bits, from -1 to 0.9999695");
    assertThat(QFormat.Q31.toString()).contains("to 0.9999999995");
  }

  @Test
  void refusesWhatIsNoWord() {
    assertThatThrownBy(() -> QFormat.of(1, 31)).hasMessageContaining("of(0, 15)");
    assertThatThrownBy(() -> Q3.encode(Double.NaN)).hasMessageContaining("NaN");
    assertThatThrownBy(() -> Q3.add(8, 0)).hasMessageContaining("from -8 to 7");
    assertThatThrownBy(() -> Q3.decode("10.01")).hasMessageContaining("0.001");
    assertThatThrownBy(() -> Q3.decode("-0.5")).hasMessageContaining("digits 0 and 1");
    assertThatThrownBy(() -> QSteps.encode(Q3, 1e30)).hasMessageContaining("too far");
  }

  static QSteps.Line result(QSteps steps) {
    return steps.lines().get(steps.lines().size() - 1);
  }
}
