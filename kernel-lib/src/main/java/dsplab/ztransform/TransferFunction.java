package dsplab.ztransform;

import dsplab.internal.Numbers;
import dsplab.internal.Polynomials;
import dsplab.internal.Require;
import dsplab.signal.DifferenceEquation;
import dsplab.signal.Signal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;

/**
 * A causal, linear, time-invariant system,
 *
 * <pre>H(z) = (b₀ + b₁z⁻¹ + b₂z⁻² + …) / (1 + a₁z⁻¹ + a₂z⁻² + …)</pre>
 *
 * <p>One made from poles and zeros, from sections, or by connecting others keeps its parts and
 * computes with them, so it stays exact where the multiplied-out b and a do not. Immutable.
 */
public final class TransferFunction {
  private final Network network;
  private final double sampleRate;
  private final List<String> notes;
  private final List<String> warnings;

  private TransferFunction(
      Network network, double sampleRate, List<String> notes, List<String> warnings) {
    this.network = network;
    this.sampleRate = sampleRate;
    this.notes = notes;
    this.warnings = warnings;
  }

  static TransferFunction of(Network network) {
    return new TransferFunction(network, 1, List.of(), List.of());
  }

  /** From the coefficients of z⁰, z⁻¹, z⁻², … above and below. Both are divided by a[0]. */
  public static TransferFunction of(double[] b, double[] a) {
    return of(DifferenceEquation.of(b, a));
  }

  /** The FIR filter with these taps: H(z) = b₀ + b₁z⁻¹ + … */
  public static TransferFunction of(double... b) {
    return of(b, new double[] {1});
  }

  /** The system that a difference equation describes. */
  public static TransferFunction of(DifferenceEquation equation) {
    return of(Stage.of(Require.given("The equation", equation).b(), equation.a()));
  }

  /** From a typed difference equation, such as {@code "y(n) = 0.5x(n) + 0.2y(n-1)"}. */
  public static TransferFunction parse(String equation) {
    return of(DifferenceEquation.parse(equation));
  }

  /**
   * H(z) = gain · Π (z − zero) / Π (z − pole). Complex roots come with their conjugates. Zeros in
   * excess of the poles get poles at the origin, which is the least delay that makes H causal.
   */
  public static TransferFunction ofZerosPolesGain(Complex[] zeros, Complex[] poles, double gain) {
    List<Complex> ownZeros = Roots.checked("zeros", zeros);
    List<Complex> ownPoles = Roots.checked("poles", poles);
    int delay = Math.max(0, poles.length - zeros.length);
    return of(
        Series.of(Pairing.sections(ownZeros, ownPoles, delay, Require.finite("The gain", gain))));
  }

  /**
   * A cascade of second-order sections, each a row b₀, b₁, b₂, a₀, a₁, a₂ as in SciPy and MATLAB.
   */
  public static TransferFunction ofSections(double[]... rows) {
    Require.between(
        "The number of sections", Require.given("The sections", rows).length, 1, Pairing.MAX_ORDER);
    List<Network> sections = new ArrayList<>();
    for (double[] row : rows) {
      Require.that(
          Require.finite("A section", row).length == 6,
          "A section has %s numbers, but needs six: b0, b1, b2, a0, a1, a2.",
          row.length);
      double[] b = Polynomials.trim(Arrays.copyOf(row, 3));
      sections.add(of(b, Polynomials.trim(Arrays.copyOfRange(row, 3, 6))).network);
    }
    return of(Series.of(sections));
  }

  /** The same coefficients, declared to run at this rate in Hz, so that plots and text state Hz. */
  public TransferFunction sampledAt(double sampleRate) {
    return new TransferFunction(network, Require.sampleRate(sampleRate), notes, warnings);
  }

  /** With a line that says what this system is. The first one names it in legends. */
  public TransferFunction withNote(String note) {
    List<String> all = joined(notes, List.of(Require.given("The note", note)));
    return new TransferFunction(network, sampleRate, all, warnings);
  }

  /** With a caution that is shown wherever the system is. */
  public TransferFunction withWarning(String warning) {
    List<String> all = joined(warnings, List.of(Require.given("The warning", warning)));
    return new TransferFunction(network, sampleRate, notes, all);
  }

  /** The rate in Hz that it was designed for; 1 until {@link #sampledAt} sets it. */
  public double sampleRate() {
    return sampleRate;
  }

  /** The lines given by {@link #withNote}. */
  public List<String> notes() {
    return notes;
  }

  /** The lines given by {@link #withWarning}. */
  public List<String> warnings() {
    return warnings;
  }

  /** b: the coefficients of z⁰, z⁻¹, … above the line. For an FIR filter, its taps. */
  public double[] numerator() {
    return network.numerator();
  }

  /** a: the coefficients of z⁰, z⁻¹, … below the line; a[0] is 1. */
  public double[] denominator() {
    return network.denominator();
  }

  /** The recursion with the coefficients b and a. */
  public DifferenceEquation differenceEquation() {
    return DifferenceEquation.of(numerator(), denominator());
  }

  /** Where H(z) = 0, from left to right, with repeats and with those at the origin. */
  public Complex[] zeros() {
    return withOrigin(network.zeros(), excessOfPoles());
  }

  /** Where H(z) is infinite, from left to right, with repeats and with those at the origin. */
  public Complex[] poles() {
    return withOrigin(network.poles(), -excessOfPoles());
  }

  /** The longest delay in the difference equation; for an FIR filter, its taps less one. */
  public int order() {
    int feedback = Polynomials.trim(denominator()).length - 1;
    double[] b = feedback == 0 ? numerator() : Polynomials.trim(numerator());
    return Math.max(b.length - 1, feedback);
  }

  /** Whether there is no feedback, so that the impulse response is finite. */
  public boolean isFir() {
    return Polynomials.trim(denominator()).length == 1;
  }

  /** Systems of order two at most whose product is this one, in the order in which they run. */
  public List<TransferFunction> sections() {
    return network.sections().stream().map(section -> of(section).sampledAt(sampleRate)).toList();
  }

  /** Judged by the poles, among them any that a zero cancels: the recursion still has those. */
  public Stability stability() {
    return Stability.of(network.poles());
  }

  /** H(e^(jΩ)) at Ω = 2πf / fs. */
  public Complex response(double frequencyHz, double sampleRate) {
    return network.at(unitDelay(frequencyHz, sampleRate));
  }

  /** |H(e^(jΩ))|: the factor by which a sinusoid of this frequency is scaled. */
  public double gain(double frequencyHz, double sampleRate) {
    return response(frequencyHz, sampleRate).norm();
  }

  /** 20·log₁₀|H(e^(jΩ))|, which is −∞ at a zero. */
  public double gainDb(double frequencyHz, double sampleRate) {
    return 20 * Math.log10(gain(frequencyHz, sampleRate));
  }

  /** The angle of H(e^(jΩ)), above −180° and up to 180°. */
  public double phaseDegrees(double frequencyHz, double sampleRate) {
    return Math.toDegrees(Roots.plain(response(frequencyHz, sampleRate)).getArgument());
  }

  /** −dφ/dΩ in samples. At a zero on the unit circle, where φ jumps, it is the value beside it. */
  public double groupDelay(double frequencyHz, double sampleRate) {
    return network.groupDelay(unitDelay(frequencyHz, sampleRate));
  }

  /**
   * The output from rest, over the indexes of the input and at its rate. At another rate than the
   * design's, every frequency of the design moves in proportion.
   */
  public Signal filter(Signal x) {
    return x.withSamples(network.start().apply(Require.given("The input", x).toArray()));
  }

  /** The first samples of h(n), the output for δ(n). */
  public Signal impulseResponse(int length) {
    if (isFir()) {
      double[] taps = numerator();
      return Signal.from(length, n -> n < taps.length ? taps[n] : 0).sampledAt(sampleRate);
    }
    return filter(Signal.impulse(length).sampledAt(sampleRate));
  }

  /** The first samples of the output for u(n). */
  public Signal stepResponse(int length) {
    return filter(Signal.step(length).sampledAt(sampleRate));
  }

  /** This system and then the next: H₁(z)·H₂(z). */
  public TransferFunction series(TransferFunction next) {
    return connected(
        next, Series.of(List.of(network, Require.given("The next system", next).network)));
  }

  /** Both systems on one input, with their outputs added: H₁(z) + H₂(z). */
  public TransferFunction parallel(TransferFunction other) {
    return connected(
        other, new Parallel(network, Require.given("The other system", other).network));
  }

  /** factor·H(z). */
  public TransferFunction scale(double factor) {
    Network scaled = network.scale(Require.finite("The factor", factor));
    return new TransferFunction(scaled, sampleRate, notes, warnings);
  }

  /** Scaled so that |H| has this value at one frequency. */
  public TransferFunction withGainAt(double gain, double frequencyHz, double sampleRate) {
    double now = gain(frequencyHz, sampleRate);
    Require.that(
        now > 0 && Double.isFinite(now),
        "The gain at %s Hz is %s, which no factor changes. Choose a frequency in the passband.",
        frequencyHz,
        now);
    return scale(Require.positive("The gain", gain) / now);
  }

  @Override
  public String toString() {
    List<String> lines = new ArrayList<>(notes);
    lines.add("b = " + Numbers.format(numerator()) + ", a = " + Numbers.format(denominator()));
    warnings.forEach(warning -> lines.add("Warning: " + warning));
    return String.join("\n", lines);
  }

  private TransferFunction connected(TransferFunction other, Network both) {
    Require.that(
        sampleRate == 1
            || other.sampleRate == 1
            || Math.abs(sampleRate / other.sampleRate - 1) < 1e-9,
        "One system is designed for %s Hz and the other for %s Hz, but connected systems run at one"
            + " rate. Design both for it, or use sampledAt if one is labelled wrongly.",
        sampleRate,
        other.sampleRate);
    double rate = sampleRate == 1 ? other.sampleRate : sampleRate;
    return new TransferFunction(both, rate, List.of(), joined(warnings, other.warnings));
  }

  /** The power of z that is left over when H is written in positive powers. */
  private int excessOfPoles() {
    return Polynomials.trim(denominator()).length - Polynomials.trim(numerator()).length;
  }

  private static Complex[] withOrigin(List<Complex> roots, int atOrigin) {
    return Stream.concat(
            roots.stream(), Collections.nCopies(Math.max(0, atOrigin), Complex.ZERO).stream())
        .sorted(Polynomials.LEFT_TO_RIGHT)
        .toArray(Complex[]::new);
  }

  /** z⁻¹ = e^(−jΩ), exact at the quarter turns so that a zero at DC or Nyquist gives exactly 0. */
  private static Complex unitDelay(double frequencyHz, double sampleRate) {
    Require.finite("The frequency in Hz", frequencyHz);
    double turns = Math.IEEEremainder(frequencyHz, Require.sampleRate(sampleRate)) / sampleRate;
    return new Complex(
        Math.abs(turns) == 0.25 ? 0 : Math.cos(2 * Math.PI * turns),
        Math.abs(turns) == 0.5 ? 0 : -Math.sin(2 * Math.PI * turns));
  }

  private static List<String> joined(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }
}
