import dsplab.exercise.Check;
import dsplab.exercise.Checks;
import dsplab.exercise.FromScratch;
import dsplab.exercise.Given;
import dsplab.exercise.Hidden;
import dsplab.fixedpoint.QFormat;
import dsplab.iir.Goertzel;
import dsplab.io.Datasets;
import dsplab.multirate.Multirate;
import dsplab.multirate.SigmaDelta;
import dsplab.multirate.Undersampling;
import dsplab.signal.Signal;
import dsplab.spectrum.Spectrum;
import dsplab.ztransform.TransferFunction;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.util.ArithmeticUtils;

class MultirateChecks extends Checks {
  private static final double TOLERANCE = 1e-6;
  private static final double WHISTLE = 0.15;

  @Given final int fromHz = 11025 << pickInt("from", 0, 2);
  @Given final int toHz = 2000 * pickInt("to", 4, 24);
  @Given final int firstFactor = pickInt("first factor", 5, 24);

  // The whistle lies in the stopband of any fair filter, and its alias above most of the voice.
  @Given final double targetHz = pick("target", 9000, 10400, 200);
  private final double whistleHz = targetHz - pick("alias", 2900, 3300, 10);
  private final Signal speech = Datasets.load("speech").slice(0, 32000);
  @Given final Signal recording = speech.add(Signal.sine(32000, whistleHz, 16000).scale(WHISTLE));

  @Given final double bandHz = pick("band", 4000, 24000, 1000);
  @Given final double wantedDb = pickInt("snr", 70, 100);

  // The last zone is even, so the slowest rate of all is an inverted one.
  private final double widthHz = pick("width", 8000, 20000, 1000);

  @Given
  final double highHz = widthHz / 10 * (20 * pickInt("zone", 3, 12) + pickInt("place", 2, 8));

  @Given final double lowHz = highHz - widthHz;

  @Check(exercise = "ratio", points = 2)
  void factorsForYourRates() {
    int common = ArithmeticUtils.gcd(fromHz, toHz);
    value("factors")
        .suspect(
            "Those are swapped: the new rate is fs·L/M.",
            new int[] {fromHz / common, toHz / common})
        .suspectIf(
            "The ratio is right, but not in its lowest terms.",
            answer -> {
              double[] pair = answer.asArray();
              return pair.length == 2 && pair[0] * fromHz == pair[1] * toHz;
            })
        .isEqualTo(new int[] {toHz / common, fromHz / common});
  }

  @Check(exercise = "stage", points = 2)
  void edgeOfYourFirstStage() {
    double middleHz = 96000.0 / firstFactor;
    value("stopHz")
        .suspect(
            "That is safe, but stricter than need be: the second stage cleans up too.",
            middleHz / 2)
        .suspect("That is the last filter's edge. The first can be far gentler.", middleHz / 8)
        .suspect("The final band ends at half the final rate.", middleHz - middleHz / 4)
        .suspectIf(
            "Nearly: dividing one int by another drops the fraction.",
            hz -> Math.abs(hz.asDouble() - middleHz * 7 / 8) < 2)
        .isCloseTo(middleHz - middleHz / 8, 0.1);
  }

  @Check(exercise = "upsample", points = 1)
  @FromScratch
  void byThree() {
    checkUpsample(Signal.of(4, -1, 2), 3);
  }

  @Check(exercise = "upsample", points = 1)
  @FromScratch
  @Hidden
  void byOtherFactors() {
    checkUpsample(Signal.noise(17, seed("upsample")), pickInt("factor", 4, 9));
    checkUpsample(Signal.of(5, 6), 1);
  }

  @Check(exercise = "polyphase", points = 1)
  @FromScratch
  void upThreeDownTwo() {
    checkPolyphase(Signal.of(3, 6, 12, 9), Signal.of(1, 2, 4, 3, -1), 3, 2, 6);
  }

  @Check(exercise = "polyphase", points = 2)
  @FromScratch
  void pastTheEndOfTheInput() {
    checkPolyphase(Signal.of(1, -2, 5, 3, 2), Signal.of(2, 1, -1, 3, 1, 4, 2), 2, 3, 8);
  }

  @Check(exercise = "polyphase", points = 2)
  @FromScratch
  @Hidden
  void tooLargeForTheLongWay() {
    Signal h = Signal.noise(20_000, seed("taps"));
    checkPolyphase(
        Signal.noise(20_000, seed("input")), h, 1009, pickInt("down", 900, 1000), 20_000);
  }

  @Check(exercise = "convert", points = 1)
  void rateAndDuration() {
    value("converted")
        .suspectIf("That is not at the target rate.", y -> !isAtTargetRate(y.asSignal()))
        .suspectIf(
            "The duration has changed. sampledAt only relabels the samples.",
            y -> !keepsDuration(y.asSignal()))
        .satisfies(
            "a Signal at targetHz that lasts as long as the recording",
            y -> isAtTargetRate(y.asSignal()) && keepsDuration(y.asSignal()));
  }

  @Check(exercise = "convert", points = 2)
  void speechWithoutTheWhistle() {
    value("converted")
        .suspectIf(
            "Get the rate and the duration right first.",
            y -> !isAtTargetRate(y.asSignal()) || !keepsDuration(y.asSignal()))
        .suspectIf(
            "The whistle has aliased. Filter it out before you drop samples.",
            y -> hasAlias(y.asSignal()))
        .suspectIf(
            "The speech has changed in level or pitch. After inserting zeros, a filter needs the gain L.",
            y -> !keepsVoice(y.asSignal()))
        .satisfies(
            "the speech at its old level, and no alias of the whistle",
            y ->
                isAtTargetRate(y.asSignal())
                    && keepsDuration(y.asSignal())
                    && keepsVoice(y.asSignal())
                    && !hasAlias(y.asSignal()));
  }

  @Check(exercise = "modulator", points = 1)
  @FromScratch
  void aConstantInput() {
    checkModulator(Signal.step(12).scale(0.3125));
  }

  @Check(exercise = "modulator", points = 1)
  @FromScratch
  void silenceStartsWithPlusOne() {
    checkModulator(Signal.step(6).scale(0));
  }

  @Check(exercise = "modulator", points = 2)
  @FromScratch
  @Hidden
  void aChangingInput() {
    // In Q15 every sum is exact, so the order of a student's additions cannot flip a bit.
    checkModulator(QFormat.Q15.quantize(Signal.noise(300, seed("modulator")).scale(0.3)));
  }

  @Check(exercise = "rate", points = 2)
  void rateForYourSnr() {
    double rms = 0.5 / Math.sqrt(2);
    double shortfallDb = wantedDb - SigmaDelta.of(2, 1).predictedSnrDb(rms, 1);
    double ratio = Math.pow(10, shortfallDb / 50);
    double hz = 2 * bandHz * ratio;
    value("modulatorHz")
        .suspect("The ratio R is fs over twice the band.", hz / 2)
        .suspect("A sine's power is half its amplitude squared.", hz / Math.pow(2, 0.2))
        .suspect("The levels are −1 and +1, so the step is 2.", hz / Math.pow(4, 0.2))
        .suspectIf(
            "That is the ratio R. Turn it into a rate in Hz.",
            answer -> Math.abs(answer.asDouble() / ratio - 1) < 0.01)
        .isCloseTo(hz, hz / 100);
  }

  @Check(exercise = "undersample", points = 3)
  void slowestUprightRate() {
    Undersampling band = Undersampling.of(lowHz, highHz);
    Undersampling.Zone upright = band.zones().get(band.zones().size() - 2);
    value("slowestHz")
        .suspect("That rate works, but its copy is inverted: k must be odd.", band.lowestRateHz())
        .suspect("Twice the bandwidth is only a bound. There the copies overlap.", 2 * widthHz)
        .suspect("That is the top of the right range. Take its bottom.", upright.maxRateHz())
        .suspect("That is ordinary sampling. A far lower rate works.", 2 * highHz)
        .isCloseTo(upright.minRateHz(), 1);
  }

  private boolean isAtTargetRate(Signal y) {
    return Math.abs(y.sampleRate() - targetHz) < 0.01;
  }

  private boolean keepsDuration(Signal y) {
    return Math.abs(y.durationSeconds() / speech.durationSeconds() - 1) <= 0.03;
  }

  /** By the level in three bands, which no delay changes. */
  private boolean keepsVoice(Signal y) {
    return IntStream.of(100, 500, 900)
        .allMatch(from -> Math.abs(level(y, from) / level(speech, from) - 1) <= 0.1);
  }

  private static double level(Signal x, double fromHz) {
    Spectrum spectrum = Spectrum.of(x).oneSided();
    double[] hz = spectrum.frequencies();
    double[] power = spectrum.power();
    return Math.sqrt(
        IntStream.range(0, hz.length)
            .filter(k -> hz[k] >= fromHz && hz[k] < fromHz + 400)
            .mapToDouble(k -> power[k])
            .sum());
  }

  private boolean hasAlias(Signal y) {
    return Goertzel.amplitude(y.sampledAt(targetHz), targetHz - whistleHz) > WHISTLE / 100;
  }

  private void checkUpsample(Signal x, int factor) {
    Signal right = Multirate.upsample(x, factor);
    call("upsample", x.toArray(), factor)
        .suspect(
            "That repeats each sample. Insert zeros instead.",
            Signal.from(right.length(), n -> x.at(n / factor)))
        .suspect(
            "The last sample needs its zeros too.", right.slice(0, right.length() - factor + 1))
        .suspect("That is one zero too many after each sample.", Multirate.upsample(x, factor + 1))
        .suspect("The gain of L belongs to the filter, not to this step.", right.scale(factor))
        .isCloseTo(right, TOLERANCE);
  }

  private void checkPolyphase(Signal x, Signal h, int up, int down, int count) {
    double[] right = upFirDown(x, h, up, down, count);
    Signal firstBranch = Multirate.branches(TransferFunction.of(h.toArray()), up)[0];
    Signal oneBranch = x.convolve(firstBranch);
    call("polyphase", x.toArray(), h.toArray(), up, down, count)
        .suspect("Use the taps as they are, with no gain of L.", Signal.of(right).scale(up))
        .suspect("The factors are swapped.", upFirDown(x, h, down, up, count))
        .suspect(
            "Every output uses branch 0. The branch is the remainder of mM over L.",
            Signal.from(count, m -> oneBranch.at(m * down / up)))
        .isCloseTo(right, TOLERANCE);
  }

  private static double[] upFirDown(Signal x, Signal h, int up, int down, int count) {
    return Multirate.upFirDown(x, TransferFunction.of(h.toArray()), up, down)
        .slice(0, count)
        .toArray();
  }

  private void checkModulator(Signal x) {
    Signal right = SigmaDelta.of(1, 1).modulate(x);
    Signal[] trace = SigmaDelta.of(1, 1).trace(x);
    call("sigmaDelta", x.toArray())
        .suspect(
            "That is the sign of x alone. Feed the output back.", SigmaDelta.of(0, 1).modulate(x))
        .suspect("That is the sum v. Return the quantizer's output.", trace[1])
        .suspectIf(
            "Every output is +1 or −1. A sum of exactly 0 gives +1, which signum does not.",
            y -> Arrays.stream(y.asArray()).anyMatch(level -> level == 0))
        .suspect("A sum of exactly 0 gives +1, and the loop starts with y = 0.", right.scale(-1))
        .isEqualTo(right);
  }
}
