import dsplab.exercise.Answer;
import dsplab.exercise.Check;
import dsplab.exercise.Checks;
import dsplab.exercise.FromScratch;
import dsplab.exercise.Given;
import dsplab.exercise.Hidden;
import dsplab.exercise.Mistake;
import dsplab.iir.Iir;
import dsplab.io.Datasets;
import dsplab.sampling.Sampling;
import dsplab.signal.InitialConditions;
import dsplab.signal.Signal;
import dsplab.ztransform.ClosedForm;
import dsplab.ztransform.PartialFractions;
import dsplab.ztransform.Stability;
import dsplab.ztransform.TransferFunction;
import dsplab.ztransform.ZTransform;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.hipparchus.complex.Complex;

class ZTransformChecks extends Checks {
  private static final double TOLERANCE = 1e-6;
  private static final Signal SUNSPOTS = Datasets.load("sunspots");

  @Given
  final double[] samples = {pickInt("x 0", 1, 9), pickInt("x 1", 1, 9), 0, pickInt("x 3", 1, 9)};

  @Given final double point = pick("point", 1.2, 2.5, 0.1);

  @Given final double height = pickInt("height", 2, 9);
  @Given final double decay = pick("decay", 0.5, 0.9, 0.05);
  @Given final double stepDegrees = pick("step", 20, 70, 5);

  // In tenths, so that the coefficients are short decimals. The zero lies beyond −1.
  private final int upperTenths = pickInt("upper pole", 5, 9);
  private final int lowerTenths = pickInt("lower pole", -4, -1);
  @Given final double[] realB = {pickInt("real b0", 1, 3), pickInt("real b1", 4, 9)};

  @Given
  final double[] realA = {
    1, -(upperTenths + lowerTenths) / 10.0, upperTenths * lowerTenths / 100.0
  };

  @Given final double leak = pick("leak", 0.3, 0.8, 0.1);
  @Given final double drive = pick("drive", 1, 5, 0.5);
  @Given final double before = pickInt("before", -9, -2);

  @Given final double[] pairB = {1, pick("pair b1", 0.5, 2, 0.1)};

  @Given
  final double[] pairA = {1, pick("pair a1", -1.1, -0.4, 0.1), pick("pair a2", 0.5, 0.9, 0.05)};

  @Given final double pitchHz = pick("pitch", 500, 1500, 10);
  @Given final double halvingMs = pickInt("halving", 20, 80);

  private final int firstYear = pickInt("first year", 1700, 1850);
  private final Signal years = SUNSPOTS.slice(firstYear, firstYear + pickInt("years", 90, 150));
  @Given final Signal spots = years.map(v -> v - years.mean());

  @Check(exercise = "definition", points = 2)
  void valueAtYourPoint() {
    ZTransform transform = ZTransform.of(Signal.of(samples));
    value("transformValue")
        .suspect("The powers of z are negative: x(n) is divided by zⁿ.", transform.at(1 / point))
        .suspect(Mistake.OFF_BY_ONE, transform.at(point) / point)
        .suspect(
            "A sample that is 0 still takes up its power of z.",
            ZTransform.of(Signal.of(samples[0], samples[1], samples[3])).at(point))
        .isCloseTo(transform.at(point), 0.01);
  }

  @Check(exercise = "table", points = 1)
  void numeratorOfYourCosine() {
    value("cosineB")
        .suspect(Mistake.DEGREES_FOR_RADIANS, dampedCosine(stepDegrees).numerator())
        .suspect(
            "The factor A multiplies the whole numerator.",
            Signal.of(dampedCosine().numerator()).scale(1 / height))
        .isCloseTo(dampedCosine().numerator(), 0.005);
  }

  @Check(exercise = "table", points = 1)
  void denominatorOfYourCosine() {
    double[] a = dampedCosine().denominator();
    value("cosineA")
        .suspect(Mistake.DEGREES_FOR_RADIANS, dampedCosine(stepDegrees).denominator())
        .suspect("The last coefficient is the square of the decay.", List.of(1, a[1], decay))
        .suspect("The middle coefficient has a factor 2.", List.of(1, a[1] / 2, a[2]))
        .isCloseTo(a, 0.005);
  }

  @Check(exercise = "fractions", points = 1)
  void yourTwoPoles() {
    double upper = upperTenths / 10.0;
    double lower = lowerTenths / 10.0;
    value("realPoles")
        .suspect("Put the positive pole first.", List.of(lower, upper))
        .suspect("The factor z + c has its pole at −c.", List.of(-lower, -upper))
        .suspect("Those are the roots in 1/z. Multiply by z² first.", List.of(1 / upper, 1 / lower))
        .isCloseTo(List.of(upper, lower), 0.002);
  }

  @Check(exercise = "fractions", points = 2)
  void yourTwoWeights() {
    double[] poles = {upperTenths / 10.0, lowerTenths / 10.0};
    Signal weights = residuesAt(poles, ZTransform.of(realB, realA));
    value("realWeights")
        .suspect("Put the weight of the positive pole first.", weights.reverse().toArray())
        .suspect(
            "Those are the residues of X(z). Split X(z)/z.", weights.multiply(Signal.of(poles)))
        .isCloseTo(weights, 0.02);
  }

  @Check(exercise = "initial", points = 1)
  void whereYourOutputSettles() {
    value("settled")
        .suspect(Mistake.FEEDBACK_SIGN, drive / (1 + leak))
        .isCloseTo(outputFrom(before).steadyState().at(0), 0.02);
  }

  @Check(exercise = "initial", points = 2)
  void weightOfTheFadingTerm() {
    value("fading")
        .suspect(
            "That is the answer from rest. The delay brings y(−1) into the sum.", fadingFrom(0))
        .suspect("The initial condition has the wrong sign.", fadingFrom(-before))
        .suspect(
            "y(−1) is multiplied by p, like the rest of the delayed term.",
            fadingFrom(before / leak))
        .suspect("The value that you were given is y(−1), not y(0).", fadingFrom(before) / leak)
        .isCloseTo(fadingFrom(before), 0.02);
  }

  @Check(exercise = "pair", points = 0.5)
  void radiusOfYourPoles() {
    value("pairRadius")
        .suspect("The last coefficient is the square of the radius.", pairA[2])
        .isCloseTo(upperFraction().pole().norm(), 0.002);
  }

  @Check(exercise = "pair", points = 0.5)
  void angleOfYourPoles() {
    double degrees = Math.toDegrees(upperFraction().pole().getArgument());
    value("pairDegrees")
        .suspect(Mistake.DEGREES_FOR_RADIANS)
        .suspect("The middle coefficient is −2r·cos Ω, with a minus sign.", 180 - degrees)
        .isCloseTo(degrees, 0.2);
  }

  @Check(exercise = "pair", points = 1)
  void amplitudeOfYourCosine() {
    double amplitude = 2 * upperFraction().residue().norm();
    value("pairAmplitude")
        .suspect("Both poles contribute, so the amplitude is 2|R|.", amplitude / 2)
        .suspect("That is from the residue of X(z). Split X(z)/z.", amplitude * Math.sqrt(pairA[2]))
        .isCloseTo(amplitude, 0.01);
  }

  @Check(exercise = "pair", points = 1)
  void phaseOfYourCosine() {
    double degrees = Math.toDegrees(upperFraction().residue().getArgument());
    value("pairPhaseDegrees")
        .suspect(Mistake.DEGREES_FOR_RADIANS)
        .suspect("Take the residue at the upper pole, not at the lower.", -degrees)
        .isCloseTo(degrees, 0.2);
  }

  @Check(exercise = "division", points = 1)
  @FromScratch
  void twoPoles() {
    checkDivision(new double[] {1, 1}, new double[] {1, -1, 0.5}, 8);
  }

  @Check(exercise = "division", points = 1)
  @FromScratch
  void aDivisorThatStartsWithTwo() {
    checkDivision(new double[] {4, 0, 2}, new double[] {2, -1}, 6);
  }

  @Check(exercise = "division", points = 2)
  @FromScratch
  @Hidden
  void dividesLongerLists() {
    double[] b = Signal.noise(7, seed("dividend")).toArray();
    double[] a = {pick("a0", 2, 4, 0.1), -0.9, pick("a2", 0.2, 0.6, 0.01), 0, 0.3};
    checkDivision(b, a, 30);
    checkDivision(b, a, 3);
  }

  @Check(exercise = "residues", points = 1)
  @FromScratch
  void residuesOfTwoPoles() {
    checkResidues(new double[] {1}, 0.8, 0.4);
  }

  @Check(exercise = "residues", points = 1)
  @FromScratch
  void threePolesAndALongerNumerator() {
    checkResidues(new double[] {2, 1, -3}, 0.5, -0.25, 1);
  }

  @Check(exercise = "residues", points = 2)
  @FromScratch
  @Hidden
  void residuesOfFivePolesAndOfOne() {
    double pole = pick("hidden pole", 0.6, 0.9, 0.01);
    checkResidues(Signal.noise(4, seed("residues")).toArray(), -0.7, pole, 0.3, 1.2, -0.2);
    checkResidues(new double[] {3}, -pole);
  }

  @Check(exercise = "bell", points = 2)
  void ringsAtYourPitch() {
    value("bell")
        .measured("Its pitch (Hz)", Math.abs(bellPole().getArgument()) * 8000 / (2 * Math.PI))
        .suspectIf(Mistake.HZ_FOR_RADIANS.advice(), near(pitchHz / (2 * Math.PI)))
        .suspectIf(
            Mistake.HZ_FOR_RADIANS.advice(),
            near(Sampling.alias(pitchHz * 8000 / (2 * Math.PI), 8000)))
        .suspectIf(
            Mistake.DEGREES_FOR_RADIANS.advice(),
            near(Sampling.alias(Math.toDegrees(pitchHz), 8000)))
        .suspectIf(Mistake.FEEDBACK_SIGN.advice(), near(4000 - pitchHz))
        .isBetween(pitchHz - 2, pitchHz + 2);
  }

  @Check(exercise = "bell", points = 2)
  void halvesInYourTime() {
    value("bell")
        .measured("Its time to halve (ms)", Math.log(0.5) / Math.log(bellPole().norm()) / 8)
        .suspectIf(
            "The last coefficient is the square of the radius.",
            ms -> Math.abs(ms.asDouble() / halvingMs - 2) < 0.1)
        .suspectIf(
            "The radius is the decay in one sample, and there are 8 in a millisecond.",
            ms -> Math.abs(8 * ms.asDouble() / halvingMs - 1) < 0.05)
        .isBetween(0.95 * halvingMs, 1.05 * halvingMs);
  }

  @Check(exercise = "sunspots", points = 3)
  void lengthOfTheCycleInYourYears() {
    double angle = Math.abs(sunspotPole().getArgument());
    value("cycleYears")
        .suspect("That is the angle in radians a year. A cycle is a whole turn.", angle)
        .suspect("The angle is in radians, so a whole turn is 2π.", 1 / angle)
        .suspect(Mistake.DEGREES_FOR_RADIANS)
        .suspect(Mistake.FEEDBACK_SIGN, 2 * Math.PI / (Math.PI - angle))
        .isCloseTo(2 * Math.PI / angle, 0.02);
  }

  @Check(exercise = "sunspots", points = 1)
  void radiusOfTheFittedPoles() {
    double radius = sunspotPole().norm();
    value("cycleRadius")
        .suspect("The last coefficient is the square of the radius.", radius * radius)
        .isCloseTo(radius, 0.002);
  }

  private ZTransform dampedCosine() {
    return dampedCosine(Math.toRadians(stepDegrees));
  }

  private ZTransform dampedCosine(double radians) {
    return ClosedForm.cosine(radians).timesExponential(decay).scale(height).transform();
  }

  private ClosedForm outputFrom(double past) {
    return TransferFunction.of(new double[] {drive}, new double[] {1, -leak})
        .solve(ClosedForm.step(), InitialConditions.outputs(past))
        .output();
  }

  private double fadingFrom(double past) {
    return outputFrom(past).transientPart().at(0);
  }

  private PartialFractions.Fraction upperFraction() {
    return fractionNear(Complex.I, ZTransform.of(pairB, pairA));
  }

  private static Signal residuesAt(double[] poles, ZTransform x) {
    return Signal.of(poles).map(pole -> fractionNear(new Complex(pole), x).residue().getReal());
  }

  private static PartialFractions.Fraction fractionNear(Complex pole, ZTransform x) {
    return Collections.min(
        x.partialFractions().fractions(),
        Comparator.comparingDouble(fraction -> fraction.pole().subtract(pole).norm()));
  }

  private void checkDivision(double[] b, double[] a, int count) {
    Signal divisor = Signal.of(a);
    call("divide", b, a, count)
        .suspect(
            "Each step subtracts a multiple of the divisor. It looks as if it was added.",
            quotient(b, Signal.from(a.length, k -> k == 0 ? a[0] : -a[k]), count))
        .suspect(
            "Divide the leading term of what remains by a[0], which need not be 1.",
            quotient(b, Signal.from(a.length, k -> k == 0 ? 1 : a[k]), count))
        .isCloseTo(quotient(b, divisor, count), TOLERANCE);
  }

  private static Signal quotient(double[] b, Signal a, int count) {
    return TransferFunction.of(b, a.toArray()).impulseResponse(count);
  }

  private void checkResidues(double[] b, double... poles) {
    Signal a =
        Arrays.stream(poles).mapToObj(p -> Signal.of(1, -p)).reduce(Signal.of(1), Signal::convolve);
    Signal residues = residuesAt(poles, ZTransform.of(b, a.toArray()));
    call("residues", b, poles)
        .suspectIf(
            "Something is divided by 0. Leave out the factor that you covered up.",
            answer -> !Arrays.stream(answer.asArray()).allMatch(Double::isFinite))
        .suspect(
            "Those are the residues of X(z). Split X(z)/z.", residues.multiply(Signal.of(poles)))
        .isCloseTo(residues, TOLERANCE);
  }

  private Complex bellPole() {
    Answer design = value("bell");
    TransferFunction h = design.asFilter();
    design
        .suspectIf(
            Mistake.FEEDBACK_SIGN.advice(),
            any -> h.denominator().length == 3 && h.denominator()[2] < 0)
        .satisfies(
            "order 2, with a pair of complex poles inside the unit circle",
            any ->
                h.order() == 2
                    && h.stability() == Stability.STABLE
                    && h.poles()[0].getImaginary() != 0);
    return h.poles()[0];
  }

  private static Predicate<Answer> near(double hz) {
    return answer -> Math.abs(answer.asDouble() - hz) <= 2;
  }

  /** With zeros after the data, Prony's least squares are the two equations of the exercise. */
  private Complex sunspotPole() {
    return Iir.prony(spots.startingAt(0).zeroPad(spots.length() + 2), 0, 2).poles()[0];
  }
}
