package dsplab.ztransform;

import java.util.Comparator;
import org.hipparchus.complex.Complex;

/**
 * The sequence mᵏ·pᵐ·u(m) with m = n − delay. A complex pole stands for itself and its conjugate,
 * and the pole 0 for δ(n − delay).
 */
record Mode(Complex pole, int power, int delay) {
  /** As a person writes them: by delay, impulses first, then the poles from right to left. */
  static final Comparator<Mode> WRITTEN_ORDER =
      Comparator.comparingInt(Mode::delay)
          .thenComparing(mode -> !mode.isImpulse())
          .thenComparing(Mode::pole, Roots.RIGHT_TO_LEFT)
          .thenComparingInt(Mode::power);

  Mode {
    pole = Roots.plain(pole);
  }

  static Mode impulse(int delay) {
    return new Mode(Complex.ZERO, 0, delay);
  }

  boolean isImpulse() {
    return pole.isZero();
  }

  boolean isPair() {
    return pole.getImaginary() != 0;
  }

  double radius() {
    return Roots.isOnCircle(pole) ? 1 : pole.norm();
  }
}
