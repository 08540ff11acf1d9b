package dsplab.filter;

import static java.lang.Math.PI;

import dsplab.internal.GoldenSection;
import dsplab.signal.Signal;
import dsplab.spectrum.Dft;
import dsplab.ztransform.TransferFunction;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.hipparchus.complex.Complex;

/**
 * Finds the highest and lowest gain in a band. A gain can turn quickly for three reasons, and the
 * grid is fine for each: a high order, anywhere; a pole or zero close to the unit circle, beside
 * it; and a band edge, towards which ripples crowd. Peaks are then followed between grid points.
 */
final class GainSearch {
  private static final int POINTS_PER_LOBE = 16;
  private static final int LEAST_POINTS = 1024;
  private static final int LOBES_NEAR_AN_EDGE = 6;
  private static final int POINTS_NEAR_AN_EDGE = 64;
  private static final int NEIGHBOURS = 4;
  private static final int CLIMBING_STEPS = 24;
  private static final int MOST_ZEROS = 200;
  private static final double GROWTH_FROM_A_ROOT = 1.4;
  private static final double ROUND_OFF = 1e-12;

  private final TransferFunction h;
  private final double sampleRate;
  private final double lobeHz;
  private final NavigableMap<Double, Double> gains = new TreeMap<>();

  GainSearch(TransferFunction h, double sampleRate) {
    this.h = h;
    this.sampleRate = sampleRate;
    int points = Math.max(LEAST_POINTS, 2 * Integer.highestOneBit(POINTS_PER_LOBE * h.order()));
    this.lobeHz = sampleRate / points * POINTS_PER_LOBE;
    sampleEvenly(points);
    if (!h.isFir()) {
      sampleBeside(h.poles());
      // Many more zeros than poles are an FIR part, which the even grid covers.
      if (h.numerator().length <= h.denominator().length + MOST_ZEROS) {
        sampleBeside(h.zeros());
      }
    }
  }

  /** The frequency in Hz of the highest gain in the band. */
  double highest(Spec.Range band) {
    return extreme(band, 1);
  }

  /** The frequency in Hz of the lowest gain in the band. */
  double lowest(Spec.Range band) {
    return extreme(band, -1);
  }

  /** |H|, infinite at a pole on the unit circle. */
  double gain(double hz) {
    double gain = h.gain(hz, sampleRate);
    return Double.isNaN(gain) ? Double.POSITIVE_INFINITY : gain;
  }

  private double extreme(Spec.Range band, int sign) {
    sampleEdges(band);
    Map<Double, Double> inBand = gains.subMap(band.fromHz(), true, band.toHz(), true);
    double[] hz = inBand.keySet().stream().mapToDouble(f -> f).toArray();
    double[] value = inBand.values().stream().mapToDouble(gain -> sign * gain).toArray();
    int top = 0;
    for (int i = 1; i < hz.length; i++) {
      top = value[i] > value[top] ? i : top;
    }
    double bestHz = hz[top];
    double best = value[top];
    for (int i = 0; i < hz.length; i++) {
      if (couldRiseAbove(best, value, i)) {
        double found =
            GoldenSection.minimum(
                f -> -sign * gain(f), neighbour(hz, i, -1), neighbour(hz, i, 1), CLIMBING_STEPS);
        double atFound = sign * gain(found);
        if (atFound > best + ROUND_OFF * Math.abs(best)) {
          best = atFound;
          bestHz = found;
        }
      }
    }
    return bestHz;
  }

  /** A well-sampled peak rises above its best grid point by far less than it falls around it. */
  private static boolean couldRiseAbove(double best, double[] value, int i) {
    double lowest = value[i];
    for (int j = Math.max(0, i - NEIGHBOURS); j <= i + NEIGHBOURS && j < value.length; j++) {
      if (Math.abs(j - i) == 1 && value[j] > value[i]) {
        return false;
      }
      lowest = Math.min(lowest, value[j]);
    }
    return value[i] + (value[i] - lowest) / 2 > best + ROUND_OFF * Math.abs(best);
  }

  /** The next frequency to one side, past any where two grids fell on all but the same spot. */
  private static double neighbour(double[] hz, int i, int side) {
    int j = i;
    while (j + side >= 0 && j + side < hz.length && Math.abs(hz[j] - hz[i]) <= ROUND_OFF * hz[i]) {
      j += side;
    }
    return hz[j];
  }

  private void sampleEvenly(int points) {
    Complex[] bins = h.isFir() ? Dft.of(Signal.of(h.numerator()).zeroPad(points)) : new Complex[0];
    for (int k = 0; k <= points / 2; k++) {
      double hz = sampleRate * k / points;
      gains.put(hz, h.isFir() ? bins[k].norm() : gain(hz));
    }
  }

  /** A root at a distance d from the circle shapes the gain over about d radians on each side. */
  private void sampleBeside(Complex[] roots) {
    double hzPerRadian = sampleRate / (2 * PI);
    for (Complex root : roots) {
      if (root.getImaginary() >= 0) {
        double centre = Math.abs(root.getArgument()) * hzPerRadian;
        double distance = Math.abs(1 - root.norm());
        // A zero on the circle is a notch, not a peak, and needs no closer look than this.
        double offset = (distance < 1e-14 ? 1e-9 : distance / 4) * hzPerRadian;
        sample(centre);
        for (; offset < lobeHz / 2; offset *= GROWTH_FROM_A_ROOT) {
          sample(centre - offset);
          sample(centre + offset);
        }
      }
    }
  }

  private void sampleEdges(Spec.Range band) {
    double reach = Math.min((band.toHz() - band.fromHz()) / 2, LOBES_NEAR_AN_EDGE * lobeHz);
    for (int i = 0; i <= POINTS_NEAR_AN_EDGE; i++) {
      double offset = reach * Math.pow((double) i / POINTS_NEAR_AN_EDGE, 2);
      sample(band.fromHz() + offset);
      sample(band.toHz() - offset);
    }
  }

  private void sample(double hz) {
    if (hz >= 0 && hz <= sampleRate / 2) {
      gains.computeIfAbsent(hz, this::gain);
    }
  }
}
