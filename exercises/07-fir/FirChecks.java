import dsplab.exercise.Answer;
import dsplab.exercise.Check;
import dsplab.exercise.Checks;
import dsplab.exercise.FromScratch;
import dsplab.exercise.Given;
import dsplab.exercise.Hidden;
import dsplab.exercise.Mistake;
import dsplab.filter.Band;
import dsplab.filter.Spec;
import dsplab.fir.Fir;
import dsplab.fir.WindowRule;
import dsplab.io.Datasets;
import dsplab.signal.Signal;
import dsplab.spectrum.Window;
import dsplab.ztransform.TransferFunction;
import java.util.Arrays;
import java.util.stream.Stream;

class FirChecks extends Checks {
  private static final double TOLERANCE = 1e-6;
  private static final Signal SPEECH = Datasets.load("speech-8k").zeroPad(24400);

  @Given final int tapCount = 2 * pickInt("taps", 20, 75) + 1;
  @Given final double sampleRate = pick("rate", 8000, 16000, 1000);

  @Given final double cutoffHz = pick("cutoff", 600, 1800, 50);

  // An odd number of tens, so that the rule never lands exactly on an odd length.
  @Given final double transitionHz = pick("transition", 170, 490, 20);
  @Given final double ruleDb = pick("rule", 30, 70, 10);

  @Given final double rippleDb = pick("ripple", 0.2, 1, 0.1);
  @Given final double attenuationDb = pickInt("attenuation", 30, 50);

  private final double lowHz = pick("low edge", 900, 1400, 50);
  private final double gapHz = pick("gap", 250, 400, 25);
  @Given final double[] edgesHz = {lowHz - gapHz, lowHz, lowHz + 800, lowHz + 800 + gapHz};

  // Between what an equiripple design and the best window design need.
  @Given final int tapBudget = (int) Math.ceil(2 * 8000 / gapHz) + 4;

  @Given final double chipPassHz = pick("chip", 800, 1600, 25);

  private final int unknownTaps = 2 * pickInt("unknown taps", 30, 80) + 1;
  private final double unknownHz = pick("unknown cutoff", 1000, 3000, 10);
  @Given final Signal voice = SPEECH;

  @Given
  final Signal muffled =
      Fir.windowed(Band.lowpass(unknownHz, 8000), unknownTaps, Window.HAMMING).filter(voice);

  @Check(exercise = "delay", points = 2)
  void delayOfYourFilter() {
    double samples = (tapCount - 1) / 2.0;
    double msEach = 1000 / sampleRate;
    value("delayMs")
        .suspect("It looks off by one: N taps span N − 1 delays.", tapCount / 2.0 * msEach)
        .suspect("That is the whole length. The delay is to the middle tap.", 2 * samples * msEach)
        .suspect("That is in samples. Give it in milliseconds.", samples)
        .suspect("That is in seconds. Give it in milliseconds.", samples / sampleRate)
        .isCloseTo(samples * msEach, 0.005);
  }

  @Check(exercise = "paper", points = 3)
  void yourFiveTaps() {
    Band band = Band.highpass(cutoffHz, 8000);
    value("fiveTaps")
        .suspect(
            "That is the ideal response. Now multiply it by the window.",
            taps(band, 5, Window.RECTANGULAR))
        .suspect(
            "That is the Hann window. Hamming's does not reach zero.", taps(band, 5, Window.HANN))
        .suspect(
            "That is the lowpass. Subtract it from an impulse.",
            taps(Band.lowpass(cutoffHz, 8000), 5, Window.HAMMING))
        .suspect(
            Mistake.HZ_FOR_RADIANS,
            taps(Band.highpass(cutoffHz, 2 * Math.PI * 8000), 5, Window.HAMMING))
        .suspect(
            "Ω is 2πf/fs, so that π stands for fs/2.",
            taps(Band.highpass(cutoffHz, 16000), 5, Window.HAMMING))
        .isCloseTo(taps(band, 5, Window.HAMMING), 0.0005);
  }

  @Check(exercise = "rule", points = 2)
  void lengthByTheRule() {
    Spec spec = ruleSpec(transitionHz);
    WindowRule rule = WindowRule.choose(spec);
    value("ruleTaps")
        .suspectIf("Round up to an odd whole number.", taps -> taps.asDouble() % 2 != 1)
        .suspect("Round up, not down.", rule.taps(spec) - 2)
        .suspect("Δf is the width over fs, not over fs/2.", rule.taps(ruleSpec(2 * transitionHz)))
        .suspectIf(
            "That is the length for another window. Take the first that is good enough.",
            taps ->
                Stream.of(WindowRule.values()).anyMatch(row -> row.taps(spec) == taps.asDouble()))
        .isEqualTo(rule.taps(spec));
  }

  @Check(exercise = "weight", points = 2)
  void weightOfYourStopband() {
    double weight = weightFor(rippleDb, attenuationDb);
    value("stopWeight")
        .suspectIf(
            "The band that allows the smaller error gets the larger weight.",
            answer -> Math.abs(answer.asDouble() * weight - 1) < 0.02)
        .suspect(Mistake.TEN_LOG_FOR_TWENTY_LOG, weightFor(2 * rippleDb, 2 * attenuationDb))
        .suspect("Turn the decibels into errors of the gain first.", attenuationDb / rippleDb)
        .isWithinPercentOf(weight, 1);
  }

  @Check(exercise = "amplitude", points = 0.5)
  @FromScratch
  void anOddLengthWhereItIsNegative() {
    checkAmplitude(Signal.of(1, 2, 1.5, 2, 1), 2100, 8000);
  }

  @Check(exercise = "amplitude", points = 0.5)
  @FromScratch
  void anEvenLength() {
    checkAmplitude(Signal.of(1, 3, 3, 1), 1000, 8000);
  }

  @Check(exercise = "amplitude", points = 2)
  @FromScratch
  @Hidden
  void amplitudeOfLongerFilters() {
    Signal half = Signal.noise(pickInt("half", 5, 20), seed("amplitude"));
    Signal even = half.append(half.reverse());
    double hz = pickInt("frequency", 1000, 20000);
    checkAmplitude(even, hz, 44100);
    checkAmplitude(even.scale(-1), hz, 44100);
    checkAmplitude(half.append(Signal.of(2)).append(half.reverse()), hz, 44100);
  }

  @Check(exercise = "windowed", points = 1)
  @FromScratch
  void sevenTaps() {
    checkWindowed(7, 1000, 2200, 8000);
  }

  @Check(exercise = "windowed", points = 1)
  @FromScratch
  void moreTapsAtAnotherRate() {
    checkWindowed(31, 40, 100, 360);
  }

  @Check(exercise = "windowed", points = 2)
  @FromScratch
  @Hidden
  void windowedAtOtherLengths() {
    checkWindowed(2 * pickInt("length", 20, 60) + 1, pickInt("low", 2000, 5000), 9000, 44100);
    checkWindowed(3, 500, 3000, 8000);
  }

  @Check(exercise = "sampled", points = 1)
  @FromScratch
  void aLowpassOfNineTaps() {
    checkSampled(Signal.of(1, 1, 0.5, 0, 0));
  }

  @Check(exercise = "sampled", points = 2)
  @FromScratch
  @Hidden
  void anyGains() {
    checkSampled(Signal.noise(pickInt("gain count", 8, 30), seed("gains")).map(Math::abs));
  }

  @Check(exercise = "design", points = 2)
  void meetsTheMaskWithUpTo201Taps() {
    checkBandpass(201);
  }

  @Check(exercise = "design", points = 2)
  void meetsItWithinYourBudget() {
    checkBandpass(tapBudget);
  }

  @Check(exercise = "chip", points = 4)
  void meetsTheMaskAfterRounding() {
    Answer design = value("chipFilter");
    requireFir(design, 41);
    Signal steps = Signal.of(design.asFilter().numerator()).scale(256);
    design
        .suspectIf("The chip cannot store these taps. Round them.", any -> true)
        .satisfies(
            "taps that are whole multiples of 1/256",
            any -> steps.map(v -> v - Math.rint(v)).peak() < TOLERANCE);
    design
        .suspectIf(
            "Rounding adds an error of its own. Leave a margin for it, and check after rounding.",
            any -> true)
        .meets(Spec.lowpass(chipPassHz, chipPassHz + 600, 8000).rippleDb(1).attenuationDb(36));
  }

  @Check(exercise = "unknown", points = 2)
  void lengthOfTheUnknownFilter() {
    value("unknownTaps")
        .suspect("That is the delay M. The filter has 2M + 1 taps.", unknownTaps / 2)
        .suspect("That is the order. There is one more tap than that.", unknownTaps - 1)
        .isEqualTo(unknownTaps);
  }

  @Check(exercise = "unknown", points = 2)
  void cutoffOfTheUnknownFilter() {
    // A Hamming design is 3 dB down about 0.4·fs/N below its cutoff.
    value("unknownCutoffHz")
        .suspect(
            "That is where the gain is 3 dB down. A window design has a gain of one half at its cutoff.",
            unknownHz - 0.4 * 8000 / unknownTaps)
        .suspect(Mistake.HZ_FOR_RADIANS)
        .isCloseTo(unknownHz, 10);
  }

  private static double[] taps(Band band, int count, Window window) {
    return Fir.windowed(band, count, window).impulseResponse(count).toArray();
  }

  private Spec ruleSpec(double widthHz) {
    return Spec.lowpass(1000, 1000 + widthHz, 8000).rippleDb(0.1).attenuationDb(ruleDb);
  }

  private static double weightFor(double passDb, double stopDb) {
    return (Math.pow(10, passDb / 20) - 1) / Math.pow(10, -stopDb / 20);
  }

  private void checkWindowed(int count, double fromHz, double toHz, double rate) {
    Band band = Band.bandpass(fromHz, toHz, rate);
    call("bandpassTaps", count, fromHz, toHz, rate)
        .suspectIf(
            "The formula gives 0 / 0 at the middle tap, which has a formula of its own.",
            b -> Arrays.stream(b.asArray()).anyMatch(Double::isNaN))
        .suspect(
            "That is the ideal response. Now multiply it by the window.",
            taps(band, count, Window.RECTANGULAR))
        .suspect(
            "That is the Hann window. Hamming's does not reach zero.",
            taps(band, count, Window.HANN))
        .suspect(
            "Delay the ideal response by M samples before you window it.",
            Window.HAMMING.apply(Fir.ideal(band, count).slice(0, count)))
        .suspect(
            Mistake.HZ_FOR_RADIANS,
            taps(Band.bandpass(fromHz, toHz, 2 * Math.PI * rate), count, Window.HAMMING))
        .isCloseTo(taps(band, count, Window.HAMMING), TOLERANCE);
  }

  private void checkSampled(Signal gains) {
    int count = 2 * gains.length() - 1;
    Signal right = sampled(gains);
    Signal first = gains.slice(0, 1);
    call("sampledTaps", gains.toArray())
        .suspect(Mistake.MISSING_ONE_OVER_N)
        .suspect(Mistake.DOUBLED_DC, sampled(gains.add(first)))
        .suspect(
            "Each gain but the first has a mirror image, so it counts twice.",
            sampled(gains.add(first).scale(0.5)))
        .suspect(
            "The delay is missing: the cosine takes n − M.",
            Signal.from(count, n -> right.at((n + count / 2) % count)))
        .isCloseTo(right, TOLERANCE);
  }

  private static Signal sampled(Signal gains) {
    return Fir.frequencySampled(gains.toArray()).impulseResponse(2 * gains.length() - 1);
  }

  private void checkAmplitude(Signal taps, double hz, double rate) {
    TransferFunction h = TransferFunction.of(taps.toArray());
    double amplitude = Fir.amplitude(h, hz, rate);
    call("amplitudeAt", taps.toArray(), hz, rate)
        .suspect("That is the gain. The amplitude keeps its sign.", Math.abs(amplitude))
        .suspect(
            "For an even length M ends in a half, which dividing ints drops.",
            amplitude * Math.cos(Math.PI * hz / rate))
        .suspect("Take the delay of M samples out first.", h.response(hz, rate).getReal())
        .suspect(Mistake.HZ_FOR_RADIANS, Fir.amplitude(h, hz, 2 * Math.PI * rate))
        .isCloseTo(amplitude, TOLERANCE);
  }

  private void checkBandpass(int mostTaps) {
    Answer design = value("bandpass");
    requireFir(design, mostTaps);
    design
        .suspectIf(
            "A window design has a gain of one half at its cutoff. Put that in the middle of the transition.",
            any -> Math.abs(design.asFilter().gain(edgesHz[1], 8000) - 0.5) < 0.05)
        .meets(
            Spec.bandpass(edgesHz[0], edgesHz[1], edgesHz[2], edgesHz[3], 8000)
                .rippleDb(0.5)
                .attenuationDb(50));
  }

  private static void requireFir(Answer design, int mostTaps) {
    design
        .suspectIf("This filter has feedback.", any -> true)
        .satisfies("an FIR filter", any -> design.asFilter().isFir());
    design
        .measured("Its taps", design.asFilter().numerator().length)
        .suspectIf("It has too many taps. An equiripple design needs the fewest.", any -> true)
        .isAtMost(mostTaps);
  }
}
