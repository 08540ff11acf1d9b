package dsplab.iir;

import org.hipparchus.util.FastMath;

/** The four classical approximations to the ideal lowpass filter. */
public enum IirFamily {
  /** No ripple; the edge is where the gain is 3.01 dB down. */
  BUTTERWORTH("Butterworth"),
  /** Ripple in the passband; the edge is where the passband ends. */
  CHEBYSHEV1("Chebyshev I"),
  /** Ripple in the stopband; the edge is where the stopband begins. */
  CHEBYSHEV2("Chebyshev II"),
  /** Ripple in both, for the lowest order; the edge is where the passband ends. */
  ELLIPTIC("Elliptic");

  private final String title;

  IirFamily(String title) {
    this.title = title;
  }

  /** The order, not yet rounded up, at which ε grows by a factor between 1 and ν rad/s. */
  double exactOrder(double growth, double nu) {
    return switch (this) {
      case BUTTERWORTH -> Math.log(growth) / Math.log(nu);
      case CHEBYSHEV1, CHEBYSHEV2 -> FastMath.acosh(growth) / FastMath.acosh(nu);
      case ELLIPTIC -> Modulus.of(1 / growth).periodRatio() / Modulus.of(1 / nu).periodRatio();
    };
  }

  /** Where the prototype's own edge must lie for its passband to end at 1 rad/s. */
  double edgeOverPassbandEdge(int order, double passEpsilon, double stopEpsilon) {
    return switch (this) {
      case BUTTERWORTH -> Math.pow(passEpsilon, -1.0 / order);
      case CHEBYSHEV2 -> Math.cosh(FastMath.acosh(stopEpsilon / passEpsilon) / order);
      case CHEBYSHEV1, ELLIPTIC -> 1;
    };
  }

  /** The prototype, which takes only the figures that its family has. */
  AnalogFilter prototype(int order, double rippleDb, double attenuationDb) {
    return switch (this) {
      case BUTTERWORTH -> AnalogFilter.butterworth(order);
      case CHEBYSHEV1 -> AnalogFilter.chebyshev1(order, rippleDb);
      case CHEBYSHEV2 -> AnalogFilter.chebyshev2(order, attenuationDb);
      case ELLIPTIC -> AnalogFilter.elliptic(order, rippleDb, attenuationDb);
    };
  }

  /** Such as "Chebyshev I". */
  @Override
  public String toString() {
    return title;
  }
}
