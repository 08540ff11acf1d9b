import dsplab.exercise.Answer;
import dsplab.exercise.Check;
import dsplab.exercise.Checks;
import dsplab.exercise.FromScratch;
import dsplab.exercise.Given;
import dsplab.exercise.Hidden;
import dsplab.exercise.Mistake;
import dsplab.io.Datasets;
import dsplab.signal.Signal;
import dsplab.ztransform.Stability;
import dsplab.ztransform.TransferFunction;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;

class TransferFunctionChecks extends Checks {
  private static final double TOLERANCE = 1e-6;
  private static final Signal SPEECH = Datasets.load("speech-8k");

  @Given final double poleRadius = pick("radius", 0.5, 0.8, 0.05);
  @Given final double poleHz = pick("pole", 600, 1600, 50);

  @Given final double damping = pick("damping", 0.1, 0.7, 0.01);

  @Given final double weight = pick("weight", 2, 5, 0.5);
  @Given final double feedback = pick("feedback", 0.5, 0.9, 0.1);
  @Given final double toneHz = pick("tone", 300, 1800, 100);

  @Given final double[] branchGains = {pickInt("first gain", 1, 3), pickInt("second gain", 4, 9)};

  @Given
  final double[] branchPoles = {
    pick("first pole", 0.6, 0.9, 0.1), pick("second pole", 0.1, 0.4, 0.1)
  };

  @Given final double keepHz = pick("keep", 800, 1400, 10);
  @Given final double removeHz = keepHz + pick("gap", 300, 500, 10);

  private final double ringHz = pickInt("ring", 500, 1800);
  private final double ringRadius = pick("ring radius", 0.88, 0.98, 0.005);
  @Given final Signal voice = SPEECH;

  @Given
  final Signal coloured =
      TransferFunction.of(new double[] {0.1}, pair(ringRadius, ringHz)).filter(voice);

  @Check(exercise = "placed", points = 1)
  void denominatorFromYourPoles() {
    double[] a = pair(poleRadius, poleHz);
    value("placedA")
        .suspect(Mistake.FEEDBACK_SIGN)
        .suspect("The middle coefficient is −2r·cos θ, with a minus sign.", List.of(1, -a[1], a[2]))
        .suspect("The last coefficient is the square of the radius.", List.of(1, a[1], poleRadius))
        .suspect(Mistake.HZ_FOR_RADIANS, pair(poleRadius, poleHz / (2 * Math.PI)))
        .suspect(Mistake.HZ_FOR_RADIANS, pair(poleRadius, poleHz * 8000 / (2 * Math.PI)))
        .suspect(Mistake.DEGREES_FOR_RADIANS, pair(poleRadius, Math.toRadians(poleHz)))
        .isCloseTo(a, 0.002);
  }

  @Check(exercise = "placed", points = 1)
  void numeratorWithItsGain() {
    double[] b =
        TransferFunction.of(new double[] {1, 2, 1}, pair(poleRadius, poleHz))
            .withGainAt(1, 0, 8000)
            .numerator();
    value("placedB")
        .suspect("The zeros are right. Now scale them so that H(1) = 1.", List.of(1, 2, 1))
        .suspect("That is scaled by H(1). Divide by it.", Signal.of(1, 2, 1).scale(1 / b[0]))
        .suspectIf("A zero at −1 is the factor 1 + z⁻¹.", answer -> answer.asSignal().at(1) < 0)
        .isCloseTo(b, 0.002);
  }

  @Check(exercise = "limit", points = 2)
  void whereAPoleReachesTheCircle() {
    value("limitK")
        .suspect(Mistake.FEEDBACK_SIGN, 1 - damping)
        .suspect(
            "There the poles meet and turn real, but they are still inside the circle.",
            2 * Math.sqrt(damping))
        .isCloseTo(1 + damping, 0.002);
  }

  @Check(exercise = "steady", points = 1.5)
  void gainAtYourTone() {
    value("toneGainDb")
        .suspect(Mistake.TEN_LOG_FOR_TWENTY_LOG)
        .suspect(Mistake.FEEDBACK_SIGN, onePole(weight, -feedback).gainDb(toneHz, 8000))
        .suspect(
            Mistake.HZ_FOR_RADIANS, onePole(weight, feedback).gainDb(toneHz, 2 * Math.PI * 8000))
        .suspect(Mistake.HZ_FOR_RADIANS, onePole(weight, feedback).gainDb(toneHz, 2 * Math.PI))
        .suspect(
            "That is the gain as a ratio. Give it in dB.",
            onePole(weight, feedback).gain(toneHz, 8000))
        .isCloseTo(onePole(weight, feedback).gainDb(toneHz, 8000), 0.03);
  }

  @Check(exercise = "steady", points = 1.5)
  void phaseAtYourTone() {
    double degrees = onePole(weight, feedback).phaseDegrees(toneHz, 8000);
    value("tonePhaseDegrees")
        .suspect(Mistake.DEGREES_FOR_RADIANS)
        .suspect("That is the angle of the denominator. Dividing by it changes the sign.", -degrees)
        .suspect(Mistake.FEEDBACK_SIGN, onePole(weight, -feedback).phaseDegrees(toneHz, 8000))
        .suspect(
            Mistake.HZ_FOR_RADIANS,
            onePole(weight, feedback).phaseDegrees(toneHz, 2 * Math.PI * 8000))
        .isCloseTo(degrees, 0.2);
  }

  @Check(exercise = "parallel", points = 2)
  void zeroOfTheSum() {
    double zero = zeroOfSum(branchPoles[0], branchPoles[1]);
    value("sumZero")
        .suspect("That is the root in 1/z. Give the root in z.", 1 / zero)
        .suspect(
            "Over a common denominator, each gain multiplies the other branch's denominator.",
            zeroOfSum(branchPoles[1], branchPoles[0]))
        .suspect("The factor 1 − cz⁻¹ has its zero at +c.", -zero)
        .isCloseTo(zero, 0.002);
  }

  @Check(exercise = "radius", points = 0.5)
  @FromScratch
  void complexPoles() {
    checkRadius(-1, 0.64);
  }

  @Check(exercise = "radius", points = 0.5)
  @FromScratch
  void realPolesWithTheLargerOneNegative() {
    checkRadius(0.7, -0.6);
  }

  @Check(exercise = "radius", points = 2)
  @FromScratch
  @Hidden
  void radiusOfOtherSections() {
    double a1 = pick("a1", 1.1, 1.9, 0.01);
    checkRadius(a1, 0.2);
    checkRadius(-a1, 0.2);
    checkRadius(a1, pick("a2", 1, 1.5, 0.01));
    checkRadius(0, -0.81);
  }

  @Check(exercise = "response", points = 1)
  @FromScratch
  void aFilterWithoutFeedback() {
    checkResponse(new double[] {1, 2, 3}, new double[] {1}, 1000, 8000);
  }

  @Check(exercise = "response", points = 1)
  @FromScratch
  void aFilterWithFeedback() {
    checkResponse(new double[] {0.5, 0.5}, new double[] {1, -0.8, 0.3}, 50, 360);
  }

  @Check(exercise = "response", points = 2)
  @FromScratch
  @Hidden
  void responseOfLongerLists() {
    double[] b = Signal.noise(7, seed("response")).toArray();
    double[] a = {1, -0.4, 0.2, 0, pick("a4", 0.1, 0.3, 0.01)};
    checkResponse(b, a, pickInt("frequency", 1000, 20000), 44100);
    checkResponse(b, a, 0, 44100);
  }

  @Check(exercise = "formTwo", points = 1)
  @FromScratch
  void fromRest() {
    checkFormTwo(
        new double[] {1, 2, 0.5}, new double[] {1, -0.5, 0.25}, Signal.of(0, 0), Signal.impulse(8));
  }

  @Check(exercise = "formTwo", points = 1)
  @FromScratch
  void fromAnEarlierState() {
    checkFormTwo(
        new double[] {1, 2, 0.5}, new double[] {1, -0.5, 0.25}, Signal.of(3, -1), Signal.step(8));
  }

  @Check(exercise = "formTwo", points = 3)
  @FromScratch
  @Hidden
  void formTwoAtOtherOrders() {
    Signal x = Signal.noise(50, seed("block"));
    double[] a = {1, -0.4, 0.2, 0.1, pick("a4", 0.1, 0.25, 0.01)};
    checkFormTwo(Signal.noise(5, seed("b")).toArray(), a, Signal.noise(4, seed("state")), x);
    checkFormTwo(new double[] {2, -1}, new double[] {1, 0.6}, Signal.of(4), x);
  }

  @Check(exercise = "separator", points = 2)
  void keepsOneToneAndRemovesTheOther() {
    checkSeparator();
  }

  @Check(exercise = "separator", points = 2)
  void andBoostsNothing() {
    checkSeparator();
    TransferFunction h = value("separator").asFilter();
    double highest = Signal.from(4001, hz -> h.gain(hz, 8000)).peak();
    value("separator")
        .measured("Its highest gain (dB)", 20 * Math.log10(highest))
        .suspectIf(
            "Zeros alone tilt the whole response. Poles close behind them undo that.",
            any -> h.isFir())
        .isAtMost(1);
  }

  @Check(exercise = "unknown", points = 2)
  void frequencyOfTheUnknownPoles() {
    value("ringHz")
        .suspect(Mistake.FEEDBACK_SIGN, 4000 - ringHz)
        .suspect(Mistake.HZ_FOR_RADIANS)
        .suspect(Mistake.HZ_FOR_RADIANS, 2 * Math.PI * ringHz / 8000)
        .isCloseTo(ringHz, 2);
  }

  @Check(exercise = "unknown", points = 2)
  void radiusOfTheUnknownPoles() {
    value("ringRadius")
        .suspect("The last coefficient is the square of the radius.", ringRadius * ringRadius)
        .isCloseTo(ringRadius, 0.002);
  }

  private static double[] pair(double radius, double hz) {
    Complex pole = new Complex(0, 2 * Math.PI * hz / 8000).exp().multiply(radius);
    return TransferFunction.ofZerosPolesGain(
            new Complex[0], new Complex[] {pole, pole.conjugate()}, 1)
        .denominator();
  }

  private static TransferFunction onePole(double gain, double pole) {
    return TransferFunction.of(new double[] {gain}, new double[] {1, -pole});
  }

  private double zeroOfSum(double firstPole, double secondPole) {
    double[] b =
        onePole(branchGains[0], firstPole)
            .parallel(onePole(branchGains[1], secondPole))
            .numerator();
    return -b[1] / b[0];
  }

  private void checkRadius(double a1, double a2) {
    call("largestRadius", a1, a2)
        .suspectIf(
            "That is the root of a negative number. Treat real and complex poles separately.",
            radius -> Double.isNaN(radius.asDouble()))
        .suspect(Mistake.FEEDBACK_SIGN, radiusOf(-a1, -a2))
        .suspect("For complex poles, a2 is the square of the radius.", a2)
        .suspect(
            "That is the smaller pole. Compare their sizes, whatever their signs.",
            Math.abs(a2) / radiusOf(a1, a2))
        .isCloseTo(radiusOf(a1, a2), TOLERANCE);
  }

  private static double radiusOf(double a1, double a2) {
    Complex[] poles = TransferFunction.of(new double[] {1}, new double[] {1, a1, a2}).poles();
    return Math.max(poles[0].norm(), poles[1].norm());
  }

  private void checkResponse(double[] b, double[] a, double hz, double sampleRate) {
    TransferFunction h = TransferFunction.of(b, a);
    call("responseAt", b, a, hz, sampleRate)
        .suspect(
            "The sign of the exponent looks wrong: a delay of k samples is exp(−jΩk).",
            h.response(hz, sampleRate).conjugate())
        .suspect(Mistake.HZ_FOR_RADIANS, h.response(hz, 2 * Math.PI * sampleRate))
        .suspect(Mistake.HZ_FOR_RADIANS, h.response(hz, 2 * Math.PI))
        .suspect(Mistake.FEEDBACK_SIGN, TransferFunction.of(b, negated(a)).response(hz, sampleRate))
        .suspect("That is only the gain. Return the complex number.", h.gain(hz, sampleRate))
        .isCloseTo(h.response(hz, sampleRate), TOLERANCE);
  }

  private void checkFormTwo(double[] b, double[] a, Signal state, Signal x) {
    double[] mergedB = {b[0], Arrays.stream(b).skip(1).sum()};
    double[] mergedA = {1, Arrays.stream(a).skip(1).sum()};
    call("formTwo", b, a, state.toArray(), x.toArray())
        .suspect(Mistake.FEEDBACK_SIGN, output(b, negated(a), state, x))
        .suspect(
            "The delays must start from the state, not from rest.", output(b, a, state.scale(0), x))
        .suspect("The state has the most recent value first.", output(b, a, state.reverse(), x))
        .suspect(
            "Every delay ends up with the same value. Move the oldest one first.",
            output(mergedB, mergedA, state, x))
        .isCloseTo(output(b, a, state, x), TOLERANCE);
  }

  /** First feeds the filter, from rest, the input that leaves this state in its delays. */
  private static double[] output(double[] b, double[] a, Signal state, Signal x) {
    Signal lead = TransferFunction.of(a).filter(state.reverse().startingAt(0));
    Signal y = TransferFunction.of(b, a).filter(lead.append(x));
    return y.slice(lead.length(), y.length()).toArray();
  }

  private static double[] negated(double[] a) {
    return Signal.from(a.length, k -> k == 0 ? a[0] : -a[k]).toArray();
  }

  private void checkSeparator() {
    Answer design = value("separator");
    TransferFunction h = design.asFilter();
    design.measured("Its order", h.order()).isAtMost(2);
    design
        .suspectIf(
            Mistake.FEEDBACK_SIGN.advice(),
            any -> h.denominator().length == 3 && h.denominator()[2] < 0)
        .satisfies(
            "a stable filter, with its poles inside the unit circle",
            any -> h.stability() == Stability.STABLE);
    design
        .measured("Its gain at removeHz (dB)", h.gainDb(removeHz, 8000))
        .suspectIf(
            Mistake.HZ_FOR_RADIANS.advice(),
            any ->
                h.gain(removeHz, 2 * Math.PI * 8000) < 0.001
                    || h.gain(removeHz, 2 * Math.PI) < 0.001)
        .suspectIf(
            "A pair of zeros on the unit circle removes the frequency at their angle.", any -> true)
        .isAtMost(-30);
    design
        .measured("Its gain at keepHz (dB)", h.gainDb(keepHz, 8000))
        .suspectIf(
            "Poles and zeros fix the shape. Now scale the numerator to set the level.", any -> true)
        .isBetween(-0.5, 0.5);
  }
}
