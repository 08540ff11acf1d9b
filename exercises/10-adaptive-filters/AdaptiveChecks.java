import dsplab.adaptive.AdaptiveFilter;
import dsplab.adaptive.Wiener;
import dsplab.exercise.Answer;
import dsplab.exercise.Check;
import dsplab.exercise.Checks;
import dsplab.exercise.FromScratch;
import dsplab.exercise.Given;
import dsplab.exercise.Hidden;
import dsplab.exercise.Mistake;
import dsplab.iir.Iir;
import dsplab.io.Datasets;
import dsplab.signal.Signal;

class AdaptiveChecks extends Checks {
  private static final double TOLERANCE = 1e-6;
  private static final double EPSILON = 0.001;
  private static final String SIGN = "The weights move uphill. With e = d − y, the update adds.";

  @Given final double[] r = {pickInt("r0", 4, 7), pick("r1", 1, 3, 0.5)};
  @Given final double[] p = {pickInt("p0", 2, 5), pick("p1", -3, -1, 0.5)};
  @Given final double desiredPower = pickInt("power", 35, 50);
  @Given final int taps = pickInt("taps", 12, 60);
  @Given final double inputRms = pick("rms", 0.1, 0.4, 0.02);

  private final int echoDelay = pickInt("delay", 25, 90);
  private final double echoGain = pick("gain", 0.25, 0.7, 0.05);

  @Given final Signal played = Datasets.load("speech-8k");

  @Given
  final Signal heard =
      played.add(played.shift(echoDelay).scale(echoGain)).slice(0, played.length());

  private final Signal ecg = Datasets.load("ecg").sliceSeconds(0, 10);
  private final double mainsHz = pick("mains", 57, 63, 0.25);
  private final Signal hum = Signal.cosine(3600, mainsHz, pickInt("phase", 40, 140), 360);

  @Given final Signal mains = Signal.cosine(3600, mainsHz, 360).scale(pickInt("volts", 3, 9));
  @Given final Signal lead = ecg.add(hum.scale(0.6));

  @Check(exercise = "wiener", points = 2)
  @FromScratch
  void yourTwoWeights() {
    double[] best = Wiener.ofCorrelations(r, p, desiredPower).weights();
    value("bestWeights")
        .suspect(
            "That leaves out r(1), which couples the two equations.", Signal.of(p).scale(1 / r[0]))
        .suspect("The weights are in reverse order.", new double[] {best[1], best[0]})
        .isCloseTo(best, 0.001);
  }

  @Check(exercise = "wiener", points = 1)
  @FromScratch
  void theErrorThatIsLeft() {
    double least = Wiener.ofCorrelations(r, p, desiredPower).minimumMse();
    double explained = desiredPower - least;
    value("leastMse")
        .suspect("That is the power of the output. The error has the rest.", explained)
        .suspect("The term wᵀRw is missing from J.", least - explained)
        .isCloseTo(least, 0.001);
  }

  @Check(exercise = "bound", points = 2)
  void yourStepBound() {
    double bound = AdaptiveFilter.lmsStepLimit(Signal.of(inputRms), taps);
    value("stepBound")
        .suspect("The power is the square of the RMS value.", bound * inputRms)
        .suspect("That is the bound for an update without the 2.", 2 * bound)
        .suspect("The bound falls with the number of taps.", bound * taps)
        .isWithinPercentOf(bound, 0.5);
  }

  @Check(exercise = "descent", points = 1)
  @FromScratch
  void threeSmallSteps() {
    checkDescent(4, 6, 0.05, 3);
  }

  @Check(exercise = "descent", points = 2)
  @FromScratch
  @Hidden
  void stepsThatOvershoot() {
    checkDescent(2, pickInt("descent p", 3, 9), 0.45, pickInt("descent steps", 5, 12));
  }

  @Check(exercise = "lms", points = 1)
  @FromScratch
  void oneWeight() {
    checkLms(Signal.of(1, 2, -1), Signal.of(1, 3, -2), 1, 0.1);
  }

  @Check(exercise = "lms", points = 2)
  @FromScratch
  void twoWeights() {
    checkLms(Signal.of(1, 2, -1, 1), Signal.of(1, 3, -2, 0), 2, 0.1);
  }

  @Check(exercise = "lms", points = 2)
  @FromScratch
  @Hidden
  void manyWeightsOnNoise() {
    checkLms(
        Signal.noise(200, seed("x")),
        Signal.noise(200, seed("d")),
        pickInt("weights", 5, 12),
        0.01);
  }

  @Check(exercise = "nlms", points = 1)
  @FromScratch
  void oneUpdate() {
    checkNlms(Signal.of(0.5, -1, 0), Signal.of(2, 1, -2), 3, 0.5);
  }

  @Check(exercise = "nlms", points = 1)
  @FromScratch
  void aPauseInTheInput() {
    call("nlmsUpdate", new double[] {1, 2}, new double[] {0, 0}, 1.0, 0.5)
        .suspectIf(
            "Silence divides by zero. Add ε to the energy.", w -> Double.isNaN(w.asArray()[0]))
        .isCloseTo(new double[] {1, 2}, TOLERANCE);
  }

  @Check(exercise = "nlms", points = 1)
  @FromScratch
  @Hidden
  void aQuietInput() {
    checkNlms(Signal.noise(7, seed("w")), Signal.noise(7, seed("recent")).scale(0.02), 0.1, 1.2);
  }

  @Check(exercise = "echo", points = 2)
  void delayOfYourEcho() {
    value("echoDelay")
        .suspect("That is the direct sound. Look at the later weights.", 0)
        .suspect(Mistake.OFF_BY_ONE)
        .suspect("That is in seconds. Give it in samples.", echoDelay / 8000.0)
        .isEqualTo(echoDelay);
  }

  @Check(exercise = "echo", points = 1)
  void gainOfYourEcho() {
    value("echoGain")
        .suspect("That is the direct sound. Look at the later weights.", 1)
        .suspectIf(
            "That is the inverse system. The input is what was played.", g -> g.asDouble() < 0)
        .suspectIf(
            "The weights may not have settled. Speech needs NLMS with a large step.",
            g -> g.asDouble() < echoGain)
        .isCloseTo(echoGain, 0.02);
  }

  @Check(exercise = "ecg", points = 4)
  void theHumIsGone() {
    value("cleanEcg")
        .suspectIf("Keep all the samples of the lead.", y -> y.asArray().length != ecg.length())
        .suspectIf("That is the hum. The ECG is in the error.", y -> snrDb(hum.scale(0.6), y) > 6)
        .suspectIf(
            "Much hum is left. One weight cannot shift a phase, and a tiny step learns too slowly.",
            y -> humShare(y) > 0.5)
        .suspectIf("The ECG is distorted. Try a smaller step.", y -> snrDb(ecg, y) < 25)
        .satisfies(
            "an SNR of at least 25 dB after the first two seconds",
            y -> y.asArray().length == ecg.length() && snrDb(ecg, y) >= 25);
  }

  /** How much of what is wrong lies near the frequency of the mains. */
  private double humShare(Answer answer) {
    Signal wrong = left(ecg, answer);
    return Iir.resonator(mainsHz, 1, 360).filter(wrong).energy() / wrong.energy();
  }

  private static double snrDb(Signal truth, Answer answer) {
    return 20 * Math.log10(truth.slice(720, 3600).rms() / left(truth, answer).rms());
  }

  private static Signal left(Signal truth, Answer answer) {
    return Signal.of(answer.asArray()).subtract(truth).slice(720, 3600);
  }

  private void checkDescent(double power, double cross, double mu, int steps) {
    double best = cross / power;
    double factor = 1 - 2 * mu * power;
    call("descend", power, cross, mu, steps)
        .suspect("The slope of J has a factor 2.", best * (1 - Math.pow(1 - mu * power, steps)))
        .suspect("That walks uphill. Subtract the slope.", best * (1 - Math.pow(2 - factor, steps)))
        .suspect(Mistake.OFF_BY_ONE, best * (1 - Math.pow(factor, steps + 1)))
        .suspect(Mistake.OFF_BY_ONE, best * (1 - Math.pow(factor, steps - 1)))
        .suspect("That is the bottom, which these few steps do not reach.", best)
        .isCloseTo(best * (1 - Math.pow(factor, steps)), TOLERANCE);
  }

  private void checkLms(Signal x, Signal d, int count, double mu) {
    AdaptiveFilter lms = AdaptiveFilter.lms(count, mu);
    double[] right = lms.run(x, d).weights();
    Signal late = d.multiply(Signal.step(d.length()).shift(count - 1)).slice(0, d.length());
    call("lmsWeights", x.toArray(), d.toArray(), count, mu)
        .suspect("The update has 2µ, not µ.", AdaptiveFilter.lms(count, mu / 2).run(x, d).weights())
        .suspect(
            "The weights are in reverse order: w(k) goes with x(n − k).",
            Signal.of(right).reverse().toArray())
        .suspect(
            "The first samples were skipped. Start at once, with zeros for the past.",
            lms.run(x, late).weights())
        .suspectIf(SIGN, w -> count == 1 && w.asArray().length == 1 && w.asArray()[0] < 0)
        .isCloseTo(right, TOLERANCE);
  }

  private void checkNlms(Signal w, Signal recent, double d, double mu) {
    Signal push = recent.scale(mu * (d - w.multiply(recent).mean() * w.length()));
    Signal step = push.scale(1 / (EPSILON + recent.energy()));
    call("nlmsUpdate", w.toArray(), recent.toArray(), d, mu)
        .suspect(SIGN, w.subtract(step))
        .suspect("NLMS has no factor 2.", w.add(step.scale(2)))
        .suspect("Add ε to the energy.", w.add(push.scale(1 / recent.energy())))
        .suspect(
            "Divide by the sum of the squares, not by its root.",
            w.add(push.scale(1 / (EPSILON + Math.sqrt(recent.energy())))))
        .suspect("That is only the change. Add it to the weights.", step)
        .isCloseTo(w.add(step), TOLERANCE);
  }
}
