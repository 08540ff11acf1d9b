package dsplab.fixedpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsplab.testing.Reference;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class FloatBitsTest {
  @Test
  void agreesWithTheHardware() {
    Random random = new Random(1);
    for (int i = 0; i < 3000; i++) {
      check(Double.longBitsToDouble(random.nextLong()));
      check(Math.scalb(random.nextGaussian(), random.nextInt(300) - 160));
      float any = Float.intBitsToFloat(random.nextInt());
      check(any + (double) Math.ulp(any) / 2);
    }
    DoubleStream.of(0, -0.0, Double.MIN_VALUE, Double.MAX_VALUE, Float.MAX_VALUE, Float.MIN_VALUE)
        .forEach(FloatBitsTest::check);
    check(Double.NEGATIVE_INFINITY);
    check(Double.NaN);
  }

  @Test
  void halvesAgreeWithNumPy() {
    Reference numpy = Reference.cases("fixed-point", "half").get(0);
    assertThat(
            Arrays.stream(numpy.numbers("x"))
                .map(x -> (double) pattern(FloatBits.ofHalf(x)))
                .toArray())
        .isEqualTo(numpy.numbers("patterns"));
  }

  @Test
  void writesTheStoredValueExactly() {
    assertThat(FloatBits.ofFloat(0.1))
        .hasToString("0 01111011 10011001100110011001101 = 0.100000001490116119384765625");
    assertThat(FloatBits.ofFloat(-0.0).decimal()).isEqualTo("-0");
    assertThat(FloatBits.ofDouble(Double.MIN_VALUE).decimal()).matches("4\\.94\\d+…e-324");
    assertThat(FloatBits.ofFloat(1000).step()).isEqualTo(Math.ulp(1000f));
  }

  @Test
  void refusesOtherPatterns() {
    assertThatThrownBy(() -> FloatBits.parse("0101")).hasMessageContaining("16, 32 or 64");
    assertThatThrownBy(() -> FloatBits.parse("0.10000000000000")).hasMessageContaining("point");
  }

  private static void check(double x) {
    FloatBits single = FloatBits.ofFloat(x);
    assertThat((int) pattern(single)).isEqualTo(Float.floatToIntBits((float) x));
    assertThat(Double.compare(single.value(), (float) x)).isZero();
    assertThat(pattern(FloatBits.ofDouble(x))).isEqualTo(Double.doubleToLongBits(x));
    assertThat(Double.compare(FloatBits.parse(FloatBits.ofDouble(x).bits()).value(), x)).isZero();
  }

  private static long pattern(FloatBits number) {
    return Long.parseUnsignedLong(number.bits().replace(" ", ""), 2);
  }
}
