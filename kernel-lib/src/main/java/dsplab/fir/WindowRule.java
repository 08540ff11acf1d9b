package dsplab.fir;

import dsplab.filter.Spec;
import dsplab.internal.Numbers;
import dsplab.internal.Require;
import dsplab.spectrum.Window;

/**
 * The textbook's table for the window method: what each window typically achieves, and the length N
 * = factor / Δf that it needs for a transition of Δf = width / fs. It is a rule of thumb, and a
 * design by it can miss its specification.
 */
public enum WindowRule {
  RECTANGULAR(Window.RECTANGULAR, 0.9, 0.7416, 21),
  HANN(Window.HANN, 3.1, 0.0546, 44),
  HAMMING(Window.HAMMING, 3.3, 0.0194, 53),
  BLACKMAN(Window.BLACKMAN, 5.5, 0.0017, 74);

  @SuppressWarnings("ImmutableEnumChecker") // A Window is immutable, but not annotated so.
  private final Window window;

  private final double factor;
  private final double rippleDb;
  private final double attenuationDb;

  WindowRule(Window window, double factor, double rippleDb, double attenuationDb) {
    this.window = window;
    this.factor = factor;
    this.rippleDb = rippleDb;
    this.attenuationDb = attenuationDb;
  }

  /** The first row, and so the shortest, whose ripple and attenuation are both good enough. */
  public static WindowRule choose(Spec spec) {
    Require.given("The specification", spec);
    for (WindowRule row : values()) {
      if (row.rippleDb <= spec.rippleDb() && row.attenuationDb >= spec.attenuationDb()) {
        return row;
      }
    }
    throw Require.refusal(
        "No window of the table gives %s dB of ripple and %s dB of attenuation: its best is %s dB"
            + " and %s dB. Use Fir.kaiser(spec) or Fir.equiripple(spec).",
        spec.rippleDb(), spec.attenuationDb(), BLACKMAN.rippleDb, BLACKMAN.attenuationDb);
  }

  /** The row's window. */
  public Window window() {
    return window;
  }

  /** N·Δf: the length times the transition width as a fraction of the sample rate. */
  public double factor() {
    return factor;
  }

  /** The passband ripple that the table promises. */
  public double rippleDb() {
    return rippleDb;
  }

  /** The stopband attenuation that the table promises. */
  public double attenuationDb() {
    return attenuationDb;
  }

  /** factor / Δf for the narrowest transition, rounded up to an odd number. */
  public int taps(Spec spec) {
    // 3.3 / 0.1 must come to 33, though round-off may leave it a hair above.
    double exact = factor / FirLength.transition(spec) * (1 - 1e-12);
    return Taps.count((int) Math.ceil(exact) | 1, 1, WindowSteps.MOST_TAPS);
  }

  /** The whole row, such as "Hann: N = 3.1/Δf, ripple 0.0546 dB, attenuation 44 dB". */
  @Override
  public String toString() {
    return "%s: N = %s/Δf, ripple %s dB, attenuation %s dB"
        .formatted(window, factor, rippleDb, Numbers.format(attenuationDb));
  }
}
