package dsplab.fir;

import static java.lang.Math.PI;

import dsplab.filter.Spec;
import dsplab.ztransform.TransferFunction;
import java.util.ArrayList;
import java.util.List;

/** Measures designs by the defining sums, apart from the code that made them. */
final class Measure {
  private Measure() {}

  static double[] of(double... values) {
    return values;
  }

  static int taps(TransferFunction h) {
    return h.numerator().length;
  }

  static Spec spec(String type, double[] e, double fs) {
    return switch (type) {
      case "lowpass" -> Spec.lowpass(e[0], e[1], fs);
      case "highpass" -> Spec.highpass(e[0], e[1], fs);
      case "bandpass" -> Spec.bandpass(e[0], e[1], e[2], e[3], fs);
      default -> Spec.bandstop(e[0], e[1], e[2], e[3], fs);
    };
  }

  static double amplitude(double[] b, double hz, double fs) {
    boolean symmetric = Math.abs(b[0] - b[b.length - 1]) <= Math.abs(b[0] + b[b.length - 1]);
    double sum = 0;
    for (int n = 0; 2 * n < b.length; n++) {
      double angle = 2 * PI * hz / fs * ((b.length - 1) / 2.0 - n);
      sum +=
          (2 * n + 1 == b.length ? 1 : 2) * b[n] * (symmetric ? Math.cos(angle) : Math.sin(angle));
    }
    return sum;
  }

  /** W·(D − A) over all the bands, at points that crowd towards the edges. */
  static List<Double> errors(
      double[] b, double[] edges, double[] gains, double[] weights, double fs) {
    List<Double> errors = new ArrayList<>();
    for (int i = 0; i < edges.length; i += 2) {
      double width = edges[i + 1] - edges[i];
      int points = 300 + (int) (60 * b.length * width / fs);
      double[] curve = new double[points + 1];
      for (int k = 0; k <= points; k++) {
        double share = (1 - Math.cos(PI * k / points)) / 2;
        double wanted = gains[i] + share * (gains[i + 1] - gains[i]);
        curve[k] = weights[i / 2] * (wanted - amplitude(b, edges[i] + share * width, fs));
      }
      for (int k = 0; k <= points; k++) {
        errors.add(k == 0 || k == points ? curve[k] : top(curve[k - 1], curve[k], curve[k + 1]));
      }
    }
    return errors;
  }

  /** The middle value or, where the curve turns, the top of the parabola through the three. */
  private static double top(double before, double at, double after) {
    boolean turns = (at - before) * (at - after) > 0;
    return turns ? at - Math.pow(after - before, 2) / (8 * (before - 2 * at + after)) : at;
  }

  static double peak(List<Double> errors) {
    return errors.stream().mapToDouble(Math::abs).max().orElseThrow();
  }

  /** How often the error comes within 1% of its peak, each time with the other sign. */
  static int alternations(List<Double> errors) {
    double near = 0.99 * peak(errors);
    double sign = 0;
    int count = 0;
    for (double error : errors) {
      if (Math.abs(error) >= near && Math.signum(error) != sign) {
        sign = Math.signum(error);
        count++;
      }
    }
    return count;
  }
}
