package dsplab.iir;

import static org.assertj.core.api.Assertions.assertThat;

import dsplab.filter.Band;
import dsplab.filter.Spec;
import dsplab.testing.Reference;
import dsplab.ztransform.TransferFunction;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.hipparchus.complex.Complex;

/** What the IIR tests share: designs chosen by name, and comparisons of complex numbers. */
final class Cases {
  private Cases() {}

  static IirFamily family(Reference scipy) {
    return IirFamily.valueOf(scipy.text("family"));
  }

  static Band.Type type(Reference scipy) {
    return Band.Type.valueOf(scipy.text("type").toUpperCase(Locale.ROOT));
  }

  static Band band(Band.Type type, double[] edges, double rate) {
    return switch (type) {
      case LOWPASS -> Band.lowpass(edges[0], rate);
      case HIGHPASS -> Band.highpass(edges[0], rate);
      case BANDPASS -> Band.bandpass(edges[0], edges[1], rate);
      case BANDSTOP -> Band.bandstop(edges[0], edges[1], rate);
    };
  }

  static Spec spec(Band.Type type, double[] edges, double rate) {
    return switch (type) {
      case LOWPASS -> Spec.lowpass(edges[0], edges[1], rate);
      case HIGHPASS -> Spec.highpass(edges[0], edges[1], rate);
      case BANDPASS -> Spec.bandpass(edges[0], edges[1], edges[2], edges[3], rate);
      case BANDSTOP -> Spec.bandstop(edges[0], edges[1], edges[2], edges[3], rate);
    };
  }

  static TransferFunction design(
      IirFamily family, int order, double rippleDb, double attenuationDb, Band band) {
    return switch (family) {
      case BUTTERWORTH -> Iir.butterworth(order, band);
      case CHEBYSHEV1 -> Iir.chebyshev1(order, rippleDb, band);
      case CHEBYSHEV2 -> Iir.chebyshev2(order, attenuationDb, band);
      case ELLIPTIC -> Iir.elliptic(order, rippleDb, attenuationDb, band);
    };
  }

  static TransferFunction design(IirFamily family, Spec spec) {
    return switch (family) {
      case BUTTERWORTH -> Iir.butterworth(spec);
      case CHEBYSHEV1 -> Iir.chebyshev1(spec);
      case CHEBYSHEV2 -> Iir.chebyshev2(spec);
      case ELLIPTIC -> Iir.elliptic(spec);
    };
  }

  static void assertClose(Complex actual, Complex expected, double relativeTolerance) {
    assertThat(actual.subtract(expected).norm())
        .as("%s against %s", actual, expected)
        .isLessThanOrEqualTo(relativeTolerance * expected.norm() + Double.MIN_NORMAL);
  }

  /** The same roots in any order, each to 1e-9 of its size. */
  static void assertSameRoots(Complex[] actual, Complex[] expected) {
    assertThat(actual).hasSameSizeAs(expected);
    List<Complex> left = new ArrayList<>(List.of(actual));
    for (Complex root : expected) {
      left.sort(Comparator.comparingDouble(candidate -> candidate.subtract(root).norm()));
      assertClose(left.remove(0), root, 1e-9);
    }
  }
}
