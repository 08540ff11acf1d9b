package dsplab.fixedpoint;

import dsplab.internal.Numbers;
import dsplab.signal.Signal;
import dsplab.spectrum.Fft;
import dsplab.spectrum.Spectrum;

/**
 * How the numerators are scaled against overflow. Each rule sets to 1 one measure of the response
 * f(n) from the filter's input to the output of every section.
 */
public enum FixedScaling {
  /** The coefficients stay as they were designed. */
  NONE,
  /** Σ |f(n)|, with room left for round-off: no input whatever can overflow. */
  ABSOLUTE_SUM,
  /** The largest |F(e^(jΩ))|: a steady sine stays in range, but a transient may not. */
  PEAK_GAIN,
  /** √Σ f(n)²: white noise keeps its power. The least round-off, and the most overflows. */
  ENERGY;

  private static final int FEWEST_POINTS = 1 << 14;

  double measure(Signal f) {
    return switch (this) {
      case NONE -> 1;
      case ABSOLUTE_SUM -> f.absoluteSum();
      case ENERGY -> Math.sqrt(f.energy());
      case PEAK_GAIN -> {
        int points = Math.max(FEWEST_POINTS, Fft.nextPowerOfTwo(8.0 * f.length()));
        yield points * Numbers.peak(Spectrum.of(f.zeroPad(points)).amplitude());
      }
    };
  }
}
