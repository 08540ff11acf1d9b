import dsplab.exercise.Answer;
import dsplab.exercise.Check;
import dsplab.exercise.Checks;
import dsplab.exercise.FromScratch;
import dsplab.exercise.Given;
import dsplab.exercise.Hidden;
import dsplab.exercise.Mistake;
import dsplab.io.Datasets;
import dsplab.signal.BiboSum;
import dsplab.signal.DifferenceEquation;
import dsplab.signal.SampleRule;
import dsplab.signal.Signal;
import dsplab.signal.SystemVerdict;
import dsplab.signal.Systems;
import dsplab.ztransform.Stability;
import dsplab.ztransform.TransferFunction;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

class SystemsChecks extends Checks {
  private static final double TOLERANCE = 1e-6;
  private static final Signal SPEECH = Datasets.load("speech-8k").zeroPad(28000);

  private record Rule(String text, SampleRule system) {}

  @Given
  final Signal pulse =
      Signal.of(pickInt("pulse 0", 1, 3), pickInt("pulse 1", 4, 9), -2, pickInt("pulse 3", -9, -3))
          .startingAt(-1);

  @Given final int slide = pickInt("slide", 3, 8);

  @Given final double c = pickInt("c", 3, 9);
  @Given final double p = pick("p", 0.3, 0.9, 0.1);
  @Given final double q = pick("q", 0.1, 0.8, 0.1);

  @Given
  final Signal input =
      Signal.of(pickInt("x 0", 1, 4), pickInt("x 1", -4, -1), 2, pickInt("x 3", 5, 7))
          .startingAt(pickInt("x start", -4, -2));

  @Given
  final Signal taps = Signal.of(pickInt("h 0", 2, 5), 1, pickInt("h 2", -3, -1)).startingAt(1);

  @Given final double inputWeight = pick("input weight", 1.5, 4, 0.1);
  @Given final double feedback = pick("feedback", 0.55, 0.9, 0.05);

  private final List<Rule> systems = sixSystems(pickInt("rule", 2, 3));
  @Given final List<String> rules = systems.stream().map(Rule::text).toList();

  @Given final int settleBy = pickInt("settle", 20, 90);

  // The best first-order smoother reaches 1.96 / (settleBy + 1).
  @Given final double noiseLimit = Math.round(22000.0 / (settleBy + 1)) / 10000.0;

  private final int echoDelay = pickInt("echo delay", 900, 3500);
  private final double echoGain = pick("echo gain", 0.25, 0.8, 0.01);
  @Given final Signal dry = SPEECH;

  @Given final Signal wet = dry.add(dry.shift(echoDelay).scale(echoGain)).slice(0, 28000);

  @Check(exercise = "flip", points = 2)
  void flippedAndSlid() {
    value("flipped")
        .suspect(
            "After the flip, adding to −n moves the signal to the right.",
            pulse.reverse().shift(-slide))
        .suspect("That is delayed, but not flipped.", pulse.shift(slide))
        .isCloseTo(pulse.reverse().shift(slide), TOLERANCE);
    requireSignal("flipped");
  }

  @Check(exercise = "coefficients", points = 1)
  void weightsOfTheInputs() {
    double[] b = equation().b();
    value("equationB")
        .suspect("Divide the whole equation by the weight of y(n).", Signal.of(b).scale(2))
        .suspect("A delay that is not used still needs its 0.", List.of(b[0], b[2]))
        .isCloseTo(b, 0.001);
  }

  @Check(exercise = "coefficients", points = 1)
  void weightsOfTheOutputs() {
    double[] a = equation().a();
    value("equationA")
        .suspect(Mistake.FEEDBACK_SIGN)
        .suspect("Divide the whole equation by the weight of y(n).", Signal.of(a).scale(2))
        .suspect("A delay that is not used still needs its 0.", List.of(1, a[1], a[3]))
        .isCloseTo(a, 0.001);
  }

  @Check(exercise = "paper", points = 2)
  void convolutionOfYourSignals() {
    Signal y = input.convolve(taps);
    value("convolved")
        .suspect(
            "That slides h without flipping it, which is a correlation.",
            input.convolve(taps.reverse()).toArray())
        .suspect("N samples convolved with M give N + M − 1.", Arrays.copyOf(y.toArray(), 4))
        .suspect("The output starts at the sum of the two first indexes.", y.toArray())
        .isCloseTo(y, TOLERANCE);
    requireSignal("convolved");
  }

  @Check(exercise = "bound", points = 2)
  void largestOutputOfYourSystem() {
    double sum =
        BiboSum.of(DifferenceEquation.of(new double[] {inputWeight}, new double[] {1, feedback}))
            .value();
    value("largestOutput")
        .suspect(
            "That is the sum of h(n), whose signs alternate. Add up the sizes |h(n)|.",
            2 * inputWeight / (1 + feedback))
        .suspect("That is for inputs up to 1, but these reach 2.", sum)
        .suspect("The sum starts at h(0), not at h(1).", 2 * sum * feedback)
        .isCloseTo(2 * sum, 0.02);
  }

  @Check(exercise = "properties", points = 1)
  void whichAreLinear() {
    letters(
            "linear",
            "+ 1",
            "A constant term spoils linearity: doubling the input does not double it.")
        .satisfies("the letters of all the linear systems", are(Systems::linearity));
  }

  @Check(exercise = "properties", points = 1)
  void whichAreTimeInvariant() {
    letters("timeInvariant", "n·x", "A weight that depends on n changes with time.")
        .satisfies("the letters of all the time-invariant systems", are(Systems::timeInvariance));
  }

  @Check(exercise = "properties", points = 1)
  void whichAreCausal() {
    letters("causal", "− n)", "Try a negative n: a flipped signal then needs the future.")
        .satisfies("the letters of all the causal systems", are(Systems::causality));
  }

  @Check(exercise = "convolve", points = 1)
  @FromScratch
  void fourSamplesAndThree() {
    checkConvolve(Signal.of(1, 2, 3, 4), Signal.of(2, 1, -1));
  }

  @Check(exercise = "convolve", points = 1)
  @FromScratch
  void aResponseLongerThanTheInput() {
    checkConvolve(Signal.of(1, -2), Signal.of(0.5, 3, 0, 1, 4));
  }

  @Check(exercise = "convolve", points = 2)
  @FromScratch
  @Hidden
  void convolvesNoise() {
    Signal x = Signal.noise(pickInt("x length", 30, 60), seed("x"));
    checkConvolve(x, Signal.noise(pickInt("h length", 5, 20), seed("h")));
    checkConvolve(Signal.of(-3), x);
  }

  @Check(exercise = "recursion", points = 1)
  @FromScratch
  void withoutFeedback() {
    checkRecursion(new double[] {1, 2, -1}, new double[] {1}, Signal.of(3, 1, 0, -2, 4, 1));
  }

  @Check(exercise = "recursion", points = 1)
  @FromScratch
  void withFeedback() {
    checkRecursion(new double[] {2, 1}, new double[] {1, -0.5, 0.25}, Signal.step(8));
  }

  @Check(exercise = "recursion", points = 3)
  @FromScratch
  @Hidden
  void longerListsAndShorterInputs() {
    double[] b = Signal.noise(6, seed("b")).toArray();
    double[] a = {1, pick("a1", -0.4, -0.1, 0.01), 0.2, 0, pick("a4", 0.1, 0.3, 0.01)};
    checkRecursion(b, a, Signal.noise(60, seed("recursion")));
    checkRecursion(b, a, Signal.of(1, -2));
  }

  @Check(exercise = "smoother", points = 2)
  void settlesInTimeAndIsQuietEnough() {
    checkSmoother();
  }

  @Check(exercise = "smoother", points = 2)
  void doesSoWithOneDelay() {
    checkSmoother();
    value("smoother")
        .measured("Its longest delay", value("smoother").asFilter().order())
        .suspectIf(
            "It works, but remembers too much. Feedback gives a long memory with one delay.",
            any -> true)
        .isAtMost(1);
  }

  @Check(exercise = "echo", points = 2)
  void delayOfYourEcho() {
    value("echoDelay")
        .suspect(Mistake.OFF_BY_ONE)
        .suspectIf(
            "Give the delay in samples, not in seconds.",
            d -> Math.abs(d.asDouble() * 8000 - echoDelay) < 8)
        .isEqualTo(echoDelay);
  }

  @Check(exercise = "echo", points = 2)
  void gainOfYourEcho() {
    value("echoGain")
        .suspect(
            "That is the ratio of the energies. The gain is its square root.", echoGain * echoGain)
        .suspectIf("That includes the direct sound. Take it away first.", g -> g.asDouble() > 0.9)
        .isCloseTo(echoGain, 0.004);
  }

  /** An array is judged by its samples alone. It starts at 0, which no right answer here does. */
  private void requireSignal(String name) {
    value(name)
        .suspectIf("The samples are right, but an array has no first index.", any -> true)
        .satisfies("Signal.of(…).startingAt(…)", answer -> answer.asSignal().firstIndex() != 0);
  }

  private DifferenceEquation equation() {
    return DifferenceEquation.parse(
        "2y(n) = " + c + "x(n) - x(n-2) + " + p + "y(n-1) - " + q + "y(n-3)");
  }

  /** Everyone gets the first three, each of which is the usual trap for one property. */
  private List<Rule> sixSystems(int k) {
    List<Rule> all =
        Arrays.asList(
            new Rule(k + "x(n) + 1", (x, n) -> k * x.at(n) + 1),
            new Rule("n·x(n − " + k + ")", (x, n) -> n * x.at(n - k)),
            new Rule("x(" + k + " − n)", (x, n) -> x.at(k - n)),
            new Rule("x(n + " + k + ") − x(n)", (x, n) -> x.at(n + k) - x.at(n)),
            new Rule("x(n)·x(n − " + k + ")", (x, n) -> x.at(n) * x.at(n - k)),
            new Rule("x(n) + " + k + "x(n − 1)", (x, n) -> x.at(n) + k * x.at(n - 1)),
            new Rule("|x(n + " + k + ")|", (x, n) -> Math.abs(x.at(n + k))),
            new Rule("x(" + k + "n)", (x, n) -> x.at(k * n)));
    Random random = new Random(seed("rules"));
    Collections.shuffle(all.subList(3, 8), random);
    Collections.shuffle(all.subList(0, 6), random);
    return all.subList(0, 6);
  }

  /** Gives the advice if the letters name the system whose text holds the trap. */
  private Answer letters(String name, String trap, String advice) {
    return value(name)
        .suspectIf(
            advice,
            answer ->
                IntStream.range(0, 6)
                    .anyMatch(i -> names(answer, i) && rules.get(i).contains(trap)));
  }

  private Predicate<Answer> are(Function<SampleRule, SystemVerdict> test) {
    return answer ->
        IntStream.range(0, 6)
            .allMatch(i -> names(answer, i) == test.apply(systems.get(i).system()).holds());
  }

  private static boolean names(Answer letters, int system) {
    return letters.asText().toUpperCase(Locale.ROOT).indexOf('A' + system) >= 0;
  }

  private void checkConvolve(Signal x, Signal h) {
    Signal y = x.convolve(h);
    call("convolve", x.toArray(), h.toArray())
        .suspect(
            "That slides h without flipping it, which is a correlation.",
            x.convolve(h.reverse()).toArray())
        .suspect("N samples convolved with M give N + M − 1.", y.slice(0, x.length()))
        .isCloseTo(y, TOLERANCE);
  }

  private void checkRecursion(double[] b, double[] a, Signal x) {
    double[] negated = Signal.from(a.length, k -> k == 0 ? 1 : -a[k]).toArray();
    call("recurse", b, a, x.toArray())
        .suspect(Mistake.FEEDBACK_SIGN, DifferenceEquation.of(b, negated).filter(x))
        .suspect(
            "The earlier outputs are not fed back.",
            DifferenceEquation.of(b, new double[] {1}).filter(x))
        .isCloseTo(DifferenceEquation.of(b, a).filter(x), TOLERANCE);
  }

  private void checkSmoother() {
    Answer design = value("smoother");
    TransferFunction h = design.asFilter();
    design.satisfies("a stable system", any -> h.stability() == Stability.STABLE);
    Signal step = h.stepResponse(4000);
    boolean endsAtOne = Math.abs(step.at(3999) - 1) <= 0.02;
    design
        .measured("Its step response is off by", step.slice(settleBy, 4000).map(v -> v - 1).peak())
        .suspectIf(
            Mistake.FEEDBACK_SIGN.advice(),
            any -> !endsAtOne && h.order() == 1 && !h.isFir() && h.denominator()[1] > 0)
        .suspectIf(
            "The step response does not end at 1. Scale the b coefficients.", any -> !endsAtOne)
        .suspectIf("It gets there too late. Shorten its memory.", any -> true)
        .isAtMost(0.02);
    design
        .measured("Its sum of h(n)²", h.impulseResponse(4000).energy())
        .suspectIf("It lets too much noise through. Lengthen its memory.", any -> true)
        .isAtMost(noiseLimit);
  }
}
