package dsplab.adaptive;

/** An adaptive filter at work, one sample at a time. */
final class LmsLoop {
  /** Growth by this factor is taken for divergence, long before anything overflows. */
  static final double RUNAWAY = 1e6;

  private final AdaptiveFilter rule;
  private final double[] w;

  /** x(n), x(n − 1), … */
  private final double[] recent;

  private double gain;

  LmsLoop(AdaptiveFilter rule) {
    this.rule = rule;
    this.w = rule.start();
    this.recent = new double[w.length];
  }

  /** Filters one sample, learns from the error, and returns the output y(n). */
  double next(double x, double d) {
    System.arraycopy(recent, 0, recent, 1, recent.length - 1);
    recent[0] = x;
    double y = 0;
    double energy = 0;
    for (int k = 0; k < w.length; k++) {
      y += w[k] * recent[k];
      energy += recent[k] * recent[k];
    }
    gain = rule.gain(energy);
    double correction = gain * (d - y);
    for (int k = 0; k < w.length; k++) {
      w[k] += correction * recent[k];
    }
    return y;
  }

  double[] weights() {
    return w.clone();
  }

  double weight(int k) {
    return w[k];
  }

  double[] recentInputs() {
    return recent.clone();
  }

  double lastGain() {
    return gain;
  }
}
