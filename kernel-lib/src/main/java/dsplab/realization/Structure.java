package dsplab.realization;

import java.util.List;

/** One difference equation at work, computed sample by sample just as its block diagram shows. */
interface Structure {
  /** y(n) for the next x(n). */
  double next(double input);

  List<DelayLine> delayLines();

  /** y(n) = Σ bₖx(n − k) − Σ aₖy(n − k). With no feedback it is the transversal form. */
  final class DirectFormI implements Structure {
    private final double[] b;
    private final double[] a;
    private final DelayLine x;
    private final DelayLine y;

    DirectFormI(double[] b, double[] a) {
      this.b = b;
      this.a = a;
      x = new DelayLine("x", b.length - 1);
      y = new DelayLine("y", a.length - 1);
    }

    @Override
    public double next(double input) {
      double output = b[0] * input + x.weighted(b) - y.weighted(a);
      x.push(input);
      y.push(output);
      return output;
    }

    @Override
    public List<DelayLine> delayLines() {
      return List.of(x, y);
    }
  }

  /** The poles first, w(n) = x(n) − Σ aₖw(n − k), and then the zeros, y(n) = Σ bₖw(n − k). */
  final class DirectFormII implements Structure {
    private final double[] b;
    private final double[] a;
    private final DelayLine w;

    DirectFormII(double[] b, double[] a, String state) {
      this.b = b;
      this.a = a;
      w = new DelayLine(state, Math.max(b.length, a.length) - 1);
    }

    @Override
    public double next(double input) {
      double now = input - w.weighted(a);
      double output = b[0] * now + w.weighted(b);
      w.push(now);
      return output;
    }

    @Override
    public List<DelayLine> delayLines() {
      return List.of(w);
    }
  }

  /** y(n) = Σ bₖ·(x(n − k) ± x(n − M + k)) over the first half of the taps, and any middle one. */
  final class Folded implements Structure {
    private final double[] b;
    private final int sign;
    private final DelayLine x;

    Folded(double[] b, int sign) {
      this.b = b;
      this.sign = sign;
      x = new DelayLine("x", b.length - 1);
    }

    @Override
    public double next(double input) {
      double output = 0;
      for (int k = 0, mirror = x.length(); k <= mirror; k++, mirror--) {
        double newer = k == 0 ? input : x.ago(k);
        output += b[k] * (k == mirror ? newer : newer + sign * x.ago(mirror));
      }
      x.push(input);
      return output;
    }

    @Override
    public List<DelayLine> delayLines() {
      return List.of(x);
    }
  }
}
