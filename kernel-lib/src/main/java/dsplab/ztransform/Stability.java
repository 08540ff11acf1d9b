package dsplab.ztransform;

import java.util.Collections;
import java.util.List;
import org.hipparchus.complex.Complex;

/** What the poles of a causal system say about its impulse response. */
public enum Stability {
  /** Every pole is inside the unit circle: h(n) dies away, and a bounded input stays bounded. */
  STABLE,
  /** Single poles on the circle and none outside: h(n) neither dies away nor grows. */
  MARGINAL,
  /** A pole outside the circle, or a repeated one on it: h(n) grows without bound. */
  UNSTABLE;

  static Stability of(List<Complex> poles) {
    Stability verdict = STABLE;
    for (Complex pole : poles) {
      if (Roots.isOnCircle(pole)) {
        verdict = MARGINAL;
      }
      if (Roots.isOnCircle(pole) ? Collections.frequency(poles, pole) > 1 : pole.norm() > 1) {
        return UNSTABLE;
      }
    }
    return verdict;
  }
}
