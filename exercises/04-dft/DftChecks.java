import dsplab.exercise.Check;
import dsplab.exercise.Checks;
import dsplab.exercise.FromScratch;
import dsplab.exercise.Given;
import dsplab.exercise.Hidden;
import dsplab.exercise.Mistake;
import dsplab.io.Datasets;
import dsplab.signal.Signal;
import dsplab.spectrum.Dft;
import dsplab.spectrum.Fft;
import dsplab.spectrum.Spectrum;
import dsplab.spectrum.Window;
import java.util.Arrays;
import java.util.Collections;
import org.hipparchus.complex.Complex;

class DftChecks extends Checks {
  private static final double TOLERANCE = 1e-6;

  @Given final double sampleRate = pick("rate", 8000, 48000, 1000);
  @Given final int points = 100 * pickInt("points", 5, 20);
  @Given final int bin = pickInt("bin", 20, 240);
  @Given final double wantedHz = pick("resolution", 0.3, 4.7, 0.2);
  @Given final double spurVolts = pick("spur", 0.002, 0.09, 0.001);

  private final double whistleHz = pickInt("whistle", 2200, 3700);

  @Given
  final Signal recording =
      Datasets.load("speech-8k").add(Signal.sine(23920, whistleHz, 8000).scale(0.004));

  @Check(exercise = "bin", points = 2)
  void frequencyOfYourBin() {
    double spacing = Dft.resolutionHz(points, sampleRate);
    value("binHz")
        .suspect(Mistake.HZ_FOR_RADIANS)
        .suspect(Mistake.OFF_BY_ONE, (bin - 1) * spacing)
        .suspect(Mistake.OFF_BY_ONE, bin * sampleRate / (points - 1))
        .suspect("The N bins span all of fs, not half of it.", bin * spacing / 2)
        .suspect("In Java, dividing one int by another drops the fraction.", 0)
        .isCloseTo(bin * spacing, 0.01);
  }

  @Check(exercise = "length", points = 2)
  void smallestPowerOfTwo() {
    int length = Fft.nextPowerOfTwo(sampleRate / wantedHz);
    value("fftLength")
        .suspect("With that length the bins are too far apart. Round up, not down.", length / 2)
        .suspect("That length will do, but a shorter power of two does too.", length * 2)
        .suspectIf("That is no power of two.", n -> Integer.bitCount((int) n.asDouble()) != 1)
        .isEqualTo(length);
  }

  @Check(exercise = "decibels", points = 2)
  void levelOfYourSpur() {
    double ratio = spurVolts / 2;
    value("spurDb")
        .suspect(Mistake.TEN_LOG_FOR_TWENTY_LOG)
        .suspect("Java's log is the natural logarithm. Use log10.", 20 * Math.log(ratio))
        .suspect("That is relative to 1 V, not to the tone.", 20 * Math.log10(spurVolts))
        .isCloseTo(20 * Math.log10(ratio), 0.01);
  }

  @Check(exercise = "dft", points = 1)
  @FromScratch
  void fourPoints() {
    checkDft(Signal.of(1, 2, 3, 4));
  }

  @Check(exercise = "dft", points = 1)
  @FromScratch
  void anOddLength() {
    checkDft(Signal.of(2, -1, 0, 3, 1, 1, -2));
  }

  @Check(exercise = "dft", points = 2)
  @FromScratch
  @Hidden
  void dftAtOtherLengths() {
    checkDft(Signal.noise(pickInt("dft length", 50, 150), seed("dft")));
    checkDft(Signal.of(5));
  }

  @Check(exercise = "inverse", points = 1)
  @FromScratch
  void givesFiveSamplesBack() {
    checkInverse(Signal.of(3, 1, -2, 0, 4));
  }

  @Check(exercise = "inverse", points = 2)
  @FromScratch
  @Hidden
  void inverseOfNoise() {
    checkInverse(Signal.noise(pickInt("inverse length", 50, 150), seed("inverse")));
  }

  @Check(exercise = "amplitude", points = 1)
  @FromScratch(allowing = "Dft")
  void oneCosine() {
    checkAmplitude(Signal.cosine(16, 3, 16).scale(5));
  }

  @Check(exercise = "amplitude", points = 1)
  @FromScratch(allowing = "Dft")
  void anOffsetAndAToneAtHalfTheRate() {
    checkAmplitude(Signal.cosine(12, 6, 12).add(Signal.cosine(12, 2, 12)).map(v -> v + 2));
  }

  @Check(exercise = "amplitude", points = 2)
  @FromScratch(allowing = "Dft")
  @Hidden
  void amplitudeAtAnOddLength() {
    checkAmplitude(Signal.noise(2 * pickInt("amplitude length", 10, 40) + 1, seed("amplitude")));
  }

  @Check(exercise = "hamming", points = 1)
  @FromScratch
  void nineWeights() {
    checkHamming(9);
  }

  @Check(exercise = "hamming", points = 1)
  @FromScratch
  @Hidden
  void hammingAtAnEvenLength() {
    checkHamming(2 * pickInt("window length", 5, 30));
  }

  @Check(exercise = "fft", points = 1)
  @FromScratch
  void fourRealSamples() {
    checkFft(Signal.of(1, 2, 3, 4), Signal.of(0));
  }

  @Check(exercise = "fft", points = 1)
  @FromScratch
  void sixteenComplexSamples() {
    checkFft(Signal.from(16, n -> n % 5), Signal.from(16, n -> n % 3));
  }

  @Check(exercise = "fft", points = 3)
  @FromScratch
  @Hidden
  void tooLongForTheDirectSum() {
    checkFft(Signal.noise(1 << 17, seed("real")), Signal.noise(1 << 17, seed("imaginary")));
  }

  @Check(exercise = "whistle", points = 3)
  void frequencyOfYourWhistle() {
    value("whistleHz")
        .suspect("That is the mirror image. Look below fs/2.", 8000 - whistleHz)
        .suspect(
            "That is the bin's number, not its frequency.", whistleHz * recording.durationSeconds())
        .suspectIf(
            "That is the voice, which is stronger. Look above 2000 Hz.", hz -> hz.asDouble() < 2000)
        .isCloseTo(whistleHz, 1);
  }

  private void checkDft(Signal x) {
    call("dft", x.toArray())
        .suspect(
            "The forward DFT does not divide by N; only its inverse does.", Dft.fourierSeries(x))
        .suspect(
            "Every bin is the same. In Java, k * n / N drops the fraction.",
            Collections.nCopies(x.length(), Dft.of(x)[0]))
        .isCloseTo(Dft.of(x), TOLERANCE);
  }

  private void checkInverse(Signal x) {
    call("inverseDft", Dft.of(x))
        .suspect(Mistake.MISSING_ONE_OVER_N)
        .suspect(Mistake.EXPONENT_SIGN)
        .isCloseTo(x, TOLERANCE);
  }

  private void checkAmplitude(Signal x) {
    Signal right = Signal.of(Spectrum.of(x).oneSided().amplitude());
    Signal twoSided = Signal.of(Spectrum.of(x).amplitude());
    call("oneSidedAmplitude", x.toArray())
        .suspect(Mistake.DOUBLED_DC)
        .suspect(Mistake.MISSING_ONE_OVER_N, right.scale(x.length()))
        .suspect(
            "Each mirror image holds half of a tone: add it in.", twoSided.slice(0, right.length()))
        .suspect("Those are all N bins. Stop at fs/2.", twoSided)
        .isCloseTo(right, TOLERANCE);
  }

  private void checkHamming(int length) {
    call("hamming", length)
        .suspect(
            "A symmetric window has N − 1 in the denominator, not N.",
            Window.HAMMING.samples(length + 1).slice(0, length))
        .suspect(
            "That is the Hann window. Hamming's does not reach zero.", Window.HANN.samples(length))
        .isCloseTo(Window.HAMMING.samples(length), TOLERANCE);
  }

  private void checkFft(Signal real, Signal imaginary) {
    Complex[] x = new Complex[real.length()];
    Arrays.setAll(x, n -> new Complex(real.at(n), imaginary.at(n)));
    call("fft", x).isCloseTo(Dft.of(x), TOLERANCE);
  }
}
