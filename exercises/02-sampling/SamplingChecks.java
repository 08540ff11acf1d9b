import dsplab.exercise.Answer;
import dsplab.exercise.Check;
import dsplab.exercise.Checks;
import dsplab.exercise.FromScratch;
import dsplab.exercise.Given;
import dsplab.exercise.Hidden;
import dsplab.exercise.Mistake;
import dsplab.io.Datasets;
import dsplab.sampling.Quantizer;
import dsplab.sampling.Reconstruction;
import dsplab.sampling.Sampling;
import dsplab.sampling.Snr;
import dsplab.signal.Signal;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

class SamplingChecks extends Checks {
  private static final double TOLERANCE = 1e-6;
  private static final Signal SPEECH = Datasets.load("speech-8k");
  private static final Signal GUITAR = Datasets.load("guitar").sliceSeconds(1, 2).startingAt(0);

  @Given final double sampleRate = pick("rate", 6000, 12000, 1000);

  @Given
  final double[] tonesHz = {
    sampleRate * pickInt("first tone", 55, 72) / 100,
    sampleRate * pickInt("second tone", 105, 145) / 100,
    sampleRate * pickInt("third tone", 255, 295) / 100
  };

  @Given final int adcBits = pickInt("bits", 4, 6);
  private final Quantizer adc = Quantizer.bipolar(adcBits, 5);

  // Well past the middle of a step, so that rounding down gives another code.
  private final double inputSteps =
      pickInt("level", (1 << adcBits) / 2 + 1, (1 << adcBits) - 3) + pick("part", 0.6, 0.9, 0.01);

  @Given final double inputVolts = Math.round(1000 * (inputSteps * adc.step() - 5)) / 1000.0;

  @Given final double heldHz = pick("held", 3200, 6800, 50);
  @Given final double rmsVolts = pick("rms", 0.2, 0.9, 0.01);

  // About a quarter of a bit more than some whole number of bits gives.
  private final int tooFewBits = pickInt("too few bits", 12, 20);
  @Given final double wantedDb = Math.round(Snr.formulaDb(tooFewBits, rmsVolts / 5) + 1.5);

  @Given final double bandHz = pick("band", 3000, 20000, 500);
  @Given final double aliasPercent = pick("aliasing", 0.2, 1, 0.1);

  // 8% above the cost of the cheapest design of order 5.
  @Given
  final double budget =
      1000 * Math.ceil(5.4 * (1 + Math.pow(220.5 / aliasPercent, 0.2)) * bandHz / 1000);

  private final Quantizer unknown =
      Quantizer.bipolar(pickInt("unknown bits", 5, 7), pick("unknown range", 5, 9, 0.1));

  @Given final Signal voice = SPEECH.scale(4 / SPEECH.peak()).withUnit("V");
  @Given final Signal digitized = unknown.quantize(voice);

  // A multiple of 630 Hz would share both of its aliases with another frequency.
  private final double whistleHz = 630 * pickInt("whistle", 15, 33) + pickInt("offset", 100, 530);

  private final Signal withWhistle =
      GUITAR.add(Signal.sine(44100, whistleHz, 44100).scale(1.5 * GUITAR.rms()));

  @Given final Signal firstTake = withWhistle.downsample(5);
  @Given final Signal secondTake = withWhistle.downsample(7);

  @Check(exercise = "alias", points = 2)
  void aliasesOfYourTones() {
    value("aliasesHz")
        .suspect(
            "Subtracting fs is half of it. What is then above fs/2 folds back down.",
            eachTone(hz -> hz % sampleRate))
        .suspect(
            "The spectrum is mirrored at fs/2, not repeated from there.",
            eachTone(hz -> hz % (sampleRate / 2)))
        .suspectIf(
            "A cosine at −f is the cosine at f. Give frequencies from 0 to fs/2.",
            answer -> Arrays.stream(answer.asArray()).anyMatch(hz -> hz < 0))
        .isCloseTo(eachTone(hz -> Sampling.alias(hz, sampleRate)), 0.5);
  }

  @Check(exercise = "code", points = 1)
  void codeOfYourSample() {
    value("adcCode")
        .suspect(
            "That is one level too low. The step is the range over 2^m, and the input goes to the nearest level.",
            adc.code(inputVolts - adc.step()))
        .suspect(
            "Count the steps from the bottom of the range, not from 0 V.", adc.code(inputVolts - 5))
        .suspectIf(
            "A code has one binary digit for each bit.",
            code -> !code.asText().strip().matches("[01]{" + adcBits + "}"))
        .isEqualTo(adc.code(inputVolts));
  }

  @Check(exercise = "code", points = 1)
  void errorOfYourSample() {
    double error = adc.error(inputVolts);
    value("errorVolts")
        .suspect("The error is the level minus the input.", -error)
        .suspect("Round to the nearest level, not down.", error - adc.step())
        .suspect(
            "The step is the range over 2^m, not over 2^m − 1.",
            withTopLevelAtMax(adc).error(inputVolts))
        .isCloseTo(error, 0.002);
  }

  @Check(exercise = "hold", points = 1)
  void gainAtYourTone() {
    holdGain("toneDb", heldHz).isCloseTo(holdDb(heldHz), 0.02);
  }

  @Check(exercise = "hold", points = 1)
  void gainAtItsFirstImage() {
    holdGain("imageDb", 16000 - heldHz)
        .suspect("That is the second image. The first is at fs − f.", holdDb(16000 + heldHz))
        .isCloseTo(holdDb(16000 - heldHz), 0.02);
  }

  @Check(exercise = "snr", points = 2)
  void signalToNoiseWithTenBits() {
    double snr = Snr.formulaDb(10, rmsVolts / 5);
    value("snrDb")
        .suspect(
            "That rule is for a sine that fills the range. This signal is quieter.",
            Snr.formulaDb(10))
        .suspect(Mistake.TEN_LOG_FOR_TWENTY_LOG)
        .suspect(Mistake.TEN_LOG_FOR_TWENTY_LOG, snr - 10 * Math.log10(rmsVolts / 5))
        .suspect(
            "The range is 10 V from end to end, and its peak is 5 V.",
            Snr.formulaDb(9, rmsVolts / 5))
        .suspect(
            "The range is 10 V from end to end, and its peak is 5 V.",
            Snr.formulaDb(11, rmsVolts / 5))
        .isCloseTo(snr, 0.1);
  }

  @Check(exercise = "snr", points = 1)
  void bitsForYourTarget() {
    value("fewestBits")
        .suspect("That falls just short. Round up, not to the nearest.", tooFewBits)
        .suspectIf("Bits come in whole numbers. Round up.", bits -> bits.asDouble() % 1 != 0)
        .isEqualTo(tooFewBits + 1);
  }

  @Check(exercise = "quantizer", points = 1)
  @FromScratch
  void insideTheRange() {
    checkQuantizer(Signal.of(0.1, 0.9, 1.7, 2.2, 3.1, 4.2), Quantizer.of(3, 0, 5));
  }

  @Check(exercise = "quantizer", points = 1)
  @FromScratch
  void pastBothEnds() {
    checkQuantizer(Signal.of(-3, -0.9, -0.3, 0.4, 0.95, 2), Quantizer.of(2, -1, 1));
  }

  @Check(exercise = "quantizer", points = 2)
  @FromScratch
  @Hidden
  void quantizesNoiseOverOtherRanges() {
    Signal x = Signal.noise(200, seed("quantizer"));
    checkQuantizer(
        x, Quantizer.of(pickInt("hidden bits", 4, 10), -pick("min", 0.5, 1.5, 0.1), 1.7));
    checkQuantizer(x, Quantizer.of(1, 0.25, 1));
  }

  @Check(exercise = "rebuild", points = 1)
  @FromScratch
  void betweenTwoSamples() {
    checkRebuild(Signal.of(1, 3, -2, 4).sampledAt(10), 0.13);
  }

  @Check(exercise = "rebuild", points = 1)
  @FromScratch
  void exactlyOnASample() {
    checkRebuild(Signal.of(2, -1, 5, 3).sampledAt(4), 0.5);
  }

  @Check(exercise = "rebuild", points = 2)
  @FromScratch
  @Hidden
  void rebuildsNoiseAtOtherTimes() {
    Signal x = Signal.noise(pickInt("rebuild length", 20, 40), seed("rebuild")).sampledAt(8000);
    checkRebuild(x, pick("instant", 3.05, 18.95, 0.1) / 8000);
    checkRebuild(x, -0.4 / 8000);
    checkRebuild(x, 0);
  }

  @Check(exercise = "converter", points = 1)
  void stepOfYourConverter() {
    value("stepVolts")
        .suspect("The error reaches only half a step each way.", unknown.step() / 2)
        .suspect("That is the rms error, which is the step over √12.", unknown.error(voice).rms())
        .isWithinPercentOf(unknown.step(), 1);
  }

  @Check(exercise = "converter", points = 2)
  void signalToNoiseOfYourRecording() {
    double snr = Snr.measuredDb(voice, digitized);
    value("measuredDb")
        .suspect(Mistake.TEN_LOG_FOR_TWENTY_LOG)
        .suspect("Java's log is the natural logarithm. Use log10.", snr * Math.log(10))
        .isCloseTo(snr, 0.02);
  }

  @Check(exercise = "frontEnd", points = 2)
  void meetsBothLimitsAtUpToTwiceTheBudget() {
    checkFrontEnd(2 * budget);
  }

  @Check(exercise = "frontEnd", points = 2)
  void meetsThemWithinTheBudget() {
    checkFrontEnd(budget);
  }

  @Check(exercise = "whistle", points = 3)
  void trueFrequencyOfYourWhistle() {
    value("whistleHz")
        .suspectIf(
            "That is too low: it can only be an alias of the whistle.", hz -> hz.asDouble() < 9000)
        .suspectIf(
            "That fits only one of the two takes. It must fold onto the whistle in both.",
            hz -> foldsAlike(hz.asDouble(), 8820) != foldsAlike(hz.asDouble(), 6300))
        .isCloseTo(whistleHz, 2);
  }

  private double[] eachTone(DoubleUnaryOperator fold) {
    return Arrays.stream(tonesHz).map(fold).toArray();
  }

  private Answer holdGain(String name, double hz) {
    double angle = Math.PI * hz / 16000;
    return value(name)
        .suspect(Mistake.TEN_LOG_FOR_TWENTY_LOG)
        .suspect(
            Mistake.DEGREES_FOR_RADIANS, 20 * Math.log10(Math.sin(Math.toRadians(angle)) / angle))
        .suspect("The π is missing: sinc(u) is sin(πu)/(πu).", holdDb(hz / Math.PI))
        .suspect("That is the gain as a ratio. Give it in dB.", Sampling.holdGain(hz, 16000));
  }

  private static double holdDb(double hz) {
    return 20 * Math.log10(Sampling.holdGain(hz, 16000));
  }

  /** What dividing the range by 2^m − 1 makes of a quantizer. */
  private static Quantizer withTopLevelAtMax(Quantizer right) {
    double step = (right.max() - right.min()) / (right.levelCount() - 1);
    return Quantizer.of(right.bits(), right.min(), right.max() + step);
  }

  private void checkQuantizer(Signal x, Quantizer right) {
    call("quantize", x.toArray(), right.bits(), right.min(), right.max())
        .suspect(
            "The step is the range over 2^m, not over 2^m − 1.",
            withTopLevelAtMax(right).quantize(x))
        .suspect(
            "Round to the nearest level, not down. A cast to int drops the fraction.",
            right.quantize(x.map(v -> v - right.step() / 2)))
        .suspect("Those are the indexes. Return the levels.", x.map(right::index))
        .suspectIf(
            "Inputs past the ends must clip. The levels run from min to one step below max.",
            levels ->
                (x.peak() >= right.max())
                    && Arrays.stream(levels.asArray())
                        .anyMatch(v -> v < right.min() - TOLERANCE || v > right.max() - TOLERANCE))
        .isCloseTo(right.quantize(x), TOLERANCE);
  }

  private void checkRebuild(Signal x, double seconds) {
    call("rebuild", x.toArray(), seconds, x.sampleRate())
        .suspectIf(
            "The formula gives 0 / 0 at u = 0, where sinc is 1.", y -> Double.isNaN(y.asDouble()))
        .suspect(
            "The time is in seconds. Multiply it by the sample rate.",
            Reconstruction.SINC.at(x, seconds / x.sampleRate()))
        .suspect(Mistake.OFF_BY_ONE, Reconstruction.SINC.at(x.shift(1), seconds))
        .isCloseTo(Reconstruction.SINC.at(x, seconds), TOLERANCE);
  }

  private void checkFrontEnd(double mostCost) {
    Answer design = value("frontEnd");
    design.satisfies(
        "{rate, order, cutoff}: a rate above twice bandHz, a whole order from 1 to 20, and a cutoff above 0",
        any -> isFrontEnd(design.asArray()));
    double rate = design.asArray()[0];
    int order = (int) design.asArray()[1];
    double cutoffHz = design.asArray()[2];
    design
        .measured(
            "Its loss at bandHz (dB)",
            -20 * Math.log10(Sampling.butterworthGain(bandHz, order, cutoffHz)))
        .suspectIf(
            "At its cutoff the filter is already 3 dB down. Put the cutoff above the band.",
            any -> cutoffHz <= bandHz)
        .suspectIf(
            Mistake.TEN_LOG_FOR_TWENTY_LOG.advice(), loss -> Math.abs(loss.asDouble() - 2) < 0.01)
        .isAtMost(1);
    design
        .measured(
            "Its aliasing level (%)", 100 * Sampling.aliasingLevel(bandHz, order, cutoffHz, rate))
        .suspectIf(
            "Too much folds back. Raise the rate or the order, or lower the cutoff.", any -> true)
        .isAtMost(aliasPercent);
    design
        .measured("Its cost, order × rate", order * rate)
        .suspectIf(
            "It works, but costs too much. Find the lowest rate for each of a few orders.",
            any -> true)
        .isAtMost(mostCost);
  }

  private boolean isFrontEnd(double[] parts) {
    return parts.length == 3
        && Arrays.stream(parts).allMatch(part -> part > 0 && Double.isFinite(part))
        && parts[0] > 2 * bandHz
        && parts[1] % 1 == 0
        && parts[1] <= 20;
  }

  private boolean foldsAlike(double hz, double rate) {
    return Double.isFinite(hz)
        && Math.abs(Sampling.alias(hz, rate) - Sampling.alias(whistleHz, rate)) <= 2;
  }
}
