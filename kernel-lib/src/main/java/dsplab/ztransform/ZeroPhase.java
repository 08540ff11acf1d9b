package dsplab.ztransform;

import dsplab.internal.Require;
import dsplab.signal.Signal;

/** Filtering forwards and then backwards, with the ends treated as SciPy's filtfilt does. */
final class ZeroPhase {
  private ZeroPhase() {}

  static Signal filter(TransferFunction h, Signal x) {
    Require.that(
        h.isFir() || h.stability() == Stability.STABLE,
        "Zero-phase filtering needs a stable system, but this one has a pole on or outside the"
            + " unit circle. Look at poles(), or use filter.");
    int pad = (int) Math.min(3L * (h.order() + 1), x.length() - 1);
    Signal forwards = settled(h, extended(x.startingAt(0), pad));
    Signal both = settled(h, forwards.reverse()).reverse();
    return x.withSamples(both.slice(pad, pad + x.length()).toArray());
  }

  /** Each end is continued by turning the signal about it, which keeps its value and its slope. */
  private static Signal extended(Signal x, int pad) {
    int last = x.lastIndex();
    return Signal.from(
        x.length() + 2 * pad,
        i -> {
          int n = i - pad;
          return n < 0
              ? 2 * x.at(0) - x.at(-n)
              : n > last ? 2 * x.at(last) - x.at(2 * last - n) : x.at(n);
        });
  }

  /** The output if the input had always been at its first value, so that no step starts a ring. */
  private static Signal settled(TransferFunction h, Signal x) {
    double first = x.at(x.firstIndex());
    double level = first * h.response(0, 1).getReal();
    return h.filter(x.map(value -> value - first)).map(value -> value + level);
  }
}
