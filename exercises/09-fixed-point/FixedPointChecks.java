import dsplab.exercise.Answer;
import dsplab.exercise.Check;
import dsplab.exercise.Checks;
import dsplab.exercise.FromScratch;
import dsplab.exercise.Given;
import dsplab.exercise.Hidden;
import dsplab.exercise.Mistake;
import dsplab.filter.Band;
import dsplab.fixedpoint.FixedFilter;
import dsplab.fixedpoint.FixedScaling;
import dsplab.fixedpoint.FloatBits;
import dsplab.fixedpoint.Overflow;
import dsplab.fixedpoint.QFormat;
import dsplab.fixedpoint.Rounding;
import dsplab.iir.Iir;
import dsplab.io.Datasets;
import dsplab.sampling.Snr;
import dsplab.signal.Signal;
import dsplab.ztransform.TransferFunction;
import java.util.Arrays;
import java.util.stream.IntStream;

class FixedPointChecks extends Checks {
  private static final QFormat Q15 = QFormat.Q15;
  private static final QFormat Q1_14 = QFormat.of(1, 14);
  private static final String SHIFT_ROUNDS_DOWN =
      "A bare shift rounds down. Add half a step before you shift.";
  private static final String DIVISION_TRUNCATES =
      "A division or a cast cuts toward zero. Round to the nearest instead.";
  private static final String WRAPS = "The result wraps round. Saturate it instead.";

  // Three quarters of a step past a code, so that cutting and rounding differ.
  @Given
  final double level = Math.round(-(pickInt("level", 17000, 32000) + 0.75) / 32768 * 1e6) / 1e6;

  private final int unsigned = 2 * pickInt("word", 65, 94) + 1;
  @Given final String word = Integer.toBinaryString(unsigned);
  @Given final double pole = pick("pole", -0.95, -0.65, 0.01);

  @Given
  final TransferFunction design =
      Iir.butterworth(4, Band.lowpass(pick("cutoff", 700, 1500, 50), 8000));

  @Given final Signal recording = Datasets.load("speech-8k").slice(2000, 10000);
  @Given final double wantedDb = pickInt("snr", 40, 75);

  @Check(exercise = "encode", points = 2)
  void codeOfYourLevel() {
    int code = Q15.encode(level);
    value("code")
        .suspect("That is cut toward zero, or scaled by 32767. Scale by 2¹⁵, and round.", code + 1)
        .suspect(
            "Those are the right bits, read without a sign. The code is negative.", code + 65536)
        .suspect("Q15 has 15 fraction bits, not 16.", Math.round(level * 65536))
        .suspect("That is the stored value. Give its code, a whole number.", Q15.decode(code))
        .isEqualTo(code);
  }

  @Check(exercise = "decode", points = 2)
  void valueOfYourWord() {
    value("wordValue")
        .suspect("The first bit has a negative weight.", unsigned / 32.0)
        .suspect("That is sign and magnitude, not two's complement.", (128 - unsigned) / 32.0)
        .suspect("After inverting the bits, add one.", (unsigned - 255) / 32.0)
        .suspect("That is the code. Now place the binary point.", unsigned - 256)
        .suspect("This format has 5 fraction bits, not 7.", (unsigned - 256) / 128.0)
        .suspect(
            "In Java, dividing one int by another drops the fraction.", -((256 - unsigned) >> 5))
        .isCloseTo(QFormat.of(2, 5).decode(word), 1e-4);
  }

  @Check(exercise = "float", points = 1)
  @FromScratch
  void minusSixAndAHalf() {
    checkFloat(-6.5);
  }

  @Check(exercise = "float", points = 1)
  @FromScratch
  void aSubnormalNumber() {
    checkFloat(3e-39);
  }

  @Check(exercise = "float", points = 1)
  @FromScratch
  @Hidden
  void floatsLargeAndSmall() {
    double size = pick("float", 1.01, 9.99, 0.01);
    checkFloat(size * 1e20);
    checkFloat(-size * 1e-5);
    checkFloat(size * 1e-42);
  }

  @Check(exercise = "multiply", points = 1)
  @FromScratch
  void roundsEitherSign() {
    checkProduct(12345, 23456);
    checkProduct(-12345, 23456);
  }

  @Check(exercise = "multiply", points = 1)
  @FromScratch
  void minusOneSquared() {
    checkProduct(-32768, -32768);
  }

  @Check(exercise = "multiply", points = 1)
  @FromScratch
  @Hidden
  void halvesGoUp() {
    int odd = 2 * pickInt("product", 100, 16000) + 1;
    checkProduct(odd, 16384);
    checkProduct(odd + 2, 16384);
    checkProduct(-odd, 16384);
    checkProduct(-32768, 32767);
  }

  @Check(exercise = "buffer", points = 1)
  void stepsBackAndWraps() {
    checkSlot(5, 2, 8);
    checkSlot(1, 3, 8);
  }

  @Check(exercise = "buffer", points = 1)
  @Hidden
  void slotsAtAnOddLength() {
    int length = 2 * pickInt("buffer", 3, 40) + 1;
    checkSlot(0, length - 1, length);
    checkSlot(3, 3, length);
    checkSlot(length - 1, 0, length);
  }

  @Check(exercise = "biquad", points = 1)
  @FromScratch
  void aQuietInput() {
    checkBiquad(new int[] {2000, 4000, 2000, -15000, 6000}, 1000, -3001, 777, 0, 0, 0, 0, 0);
  }

  @Check(exercise = "biquad", points = 2)
  @FromScratch
  void aLoudInput() {
    int[] x = {30000, 30000, 30000, 30000, -30000, -30000, -30000, -30000, 0, 0, 0, 0};
    checkBiquad(new int[] {8000, 16000, 8000, -15000, 6000}, x);
  }

  @Check(exercise = "biquad", points = 2)
  @FromScratch
  @Hidden
  void sumsTooLargeForAnInt() {
    int[] c = {30001, 32000, pickInt("b2", 25000, 30000), -20000, 9000};
    checkBiquad(c, Q15.encode(Signal.noise(200, seed("biquad")).scale(0.7).toArray()));
  }

  @Check(exercise = "scale", points = 2)
  void scaleForYourPole() {
    value("safeScale")
        .suspect("That sums h(n) with its signs. The worst input needs Σ|h(n)|.", 1 - pole)
        .suspect("That is Σ|h(n)| itself. Scale by its reciprocal.", 1 / (1 + pole))
        .suspect("That is the energy rule, which can overflow.", Math.sqrt(1 - pole * pole))
        .isCloseTo(1 - Math.abs(pole), 1e-4);
  }

  @Check(exercise = "noise", points = 2)
  void noiseOfYourFilter() {
    double power = 1 / (12 * (1 - pole * pole));
    value("noiseSteps")
        .suspect("That is the power. Take its square root.", power)
        .suspect("That is one rounding alone. The feedback amplifies it.", Math.sqrt(1.0 / 12))
        .suspect("The noise enters after S, so S does not scale it.", (1 + pole) * Math.sqrt(power))
        .suspect("That is nearly 0. Count in steps, so that Δ = 1, and write 1.0 / 12.", 0)
        .isCloseTo(Math.sqrt(power), 1e-3);
  }

  @Check(exercise = "word", points = 3)
  void shortestWordForYourFilter() {
    int bits = IntStream.rangeClosed(10, 24).filter(this::isEnough).findFirst().orElseThrow();
    value("shortestWord")
        .suspect("One short. Did you count the sign bit, and test the filter's output?", bits - 1)
        .suspectIf(
            "Too few: the coefficients and the sums add error, not just the input.",
            answer -> answer.asDouble() < bits)
        .suspectIf(
            "A shorter word will do. QFormat.of(0, n) has n + 1 bits.",
            answer -> answer.asDouble() > bits)
        .isEqualTo(bits);
  }

  private boolean isEnough(int bits) {
    FixedFilter fixed = FixedFilter.of(design, QFormat.of(0, bits - 1), FixedScaling.PEAK_GAIN);
    return Snr.measuredDb(design.filter(recording), fixed.filter(recording)) >= wantedDb;
  }

  private void checkFloat(double x) {
    FloatBits bits = FloatBits.ofFloat(x);
    double power = Math.scalb(Math.signum(x), bits.exponent());
    Answer answer =
        call("floatValue", bits.sign(), bits.exponentField(), (int) bits.fractionField());
    if (bits.exponentField() == 0) {
      answer =
          answer
              .suspect("An exponent field of 0 has no leading 1.", (power + bits.value()) / 2)
              .suspect("An exponent field of 0 has no leading 1.", power + bits.value())
              .suspect(
                  "An exponent field of 0 has the same power as a field of 1.", bits.value() / 2);
    } else {
      answer =
          answer
              .suspect("The leading 1 is not stored. Put it back.", bits.value() - power)
              .suspect("The fraction is lost: dividing one int by another drops it.", power)
              .suspect("The bias is 127, not 128.", bits.value() / 2);
    }
    answer.isCloseTo(bits.value(), Math.abs(x) * 1e-9);
  }

  private void checkProduct(int a, int b) {
    call("multiplyQ15", a, b)
        .suspect(WRAPS, Q15.with(Overflow.WRAP).multiply(a, b))
        .suspect("Q15 has no +1. Saturate at the largest code.", 32768)
        .suspect(SHIFT_ROUNDS_DOWN, Q15.with(Rounding.FLOOR).multiply(a, b))
        .suspect(DIVISION_TRUNCATES, (a * b + (1 << 14)) / 32768)
        .suspect(
            "Halves go up here, not to the even code.",
            Q15.with(Rounding.NEAREST_EVEN).multiply(a, b))
        .suspect("That product still has 30 fraction bits. Drop 15.", a * b)
        .isEqualTo(Q15.multiply(a, b));
  }

  private void checkSlot(int newest, int age, int length) {
    call("slotOf", newest, age, length)
        .suspectIf("In Java, % can be negative. Use floorMod.", slot -> slot.asDouble() < 0)
        .suspect("Older samples lie behind the newest, not ahead of it.", (newest + age) % length)
        .isEqualTo(Math.floorMod(newest - age, length));
  }

  private void checkBiquad(int[] c, int... x) {
    int[] negated = {c[0], c[1], c[2], -c[3], -c[4]};
    int[] halved = Arrays.stream(c).map(code -> code / 2).toArray();
    int[] right = biquad(c, Q15, x);
    call("biquadQ15", c, x)
        .suspect(Mistake.FEEDBACK_SIGN, biquad(negated, Q15, x))
        .suspect("The coefficients have 14 fraction bits, so shift by 14.", biquad(halved, Q15, x))
        .suspect(SHIFT_ROUNDS_DOWN, biquad(c, Q15.with(Rounding.FLOOR), x))
        .suspect(DIVISION_TRUNCATES, biquad(c, Q15.with(Rounding.TOWARD_ZERO), x))
        .suspect(WRAPS, biquad(c, Q15.with(Overflow.WRAP), x))
        .suspectIf(
            "Some outputs do not fit in Q15. Saturate them.",
            y -> Arrays.stream(y.asArray()).anyMatch(code -> code > 32767 || code < -32768))
        .suspectIf(
            "It goes wrong at an overflow. Sum in a long, and feed back the saturated output.",
            y -> partsAtAnOverflow(y.asArray(), right))
        .isEqualTo(right);
  }

  private static boolean partsAtAnOverflow(double[] y, int[] right) {
    int n = Arrays.mismatch(y, Arrays.stream(right).asDoubleStream().toArray());
    return n > 0
        && n < right.length
        && Arrays.stream(right, Math.max(0, n - 2), n + 1).anyMatch(v -> Math.abs(v) >= 32767);
  }

  private static int[] biquad(int[] c, QFormat format, int[] x) {
    double[] v = Arrays.stream(c).mapToDouble(Q1_14::decode).toArray();
    double[] row = {v[0], v[1], v[2], 1, v[3], v[4]};
    return FixedFilter.of(TransferFunction.ofSections(row), format).filterCodes(x);
  }
}
