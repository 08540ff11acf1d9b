package dsplab.realization;

/** A chain of unit delays, which holds the last so many samples of a signal. */
final class DelayLine {
  private final String signal;
  private final double[] past;

  DelayLine(String signal, int length) {
    this.signal = signal;
    past = new double[length];
  }

  String signal() {
    return signal;
  }

  int length() {
    return past.length;
  }

  /** The sample that went in k steps ago, for k from 1 to the length. */
  double ago(int k) {
    return past[k - 1];
  }

  /** Σ weights[k]·ago(k), from k = 1. */
  double weighted(double[] weights) {
    double sum = 0;
    for (int k = 1; k < weights.length; k++) {
      sum += weights[k] * ago(k);
    }
    return sum;
  }

  /** The tick of the clock: every sample moves one place down, and the oldest drops out. */
  void push(double sample) {
    if (past.length > 0) {
      System.arraycopy(past, 0, past, 1, past.length - 1);
      past[0] = sample;
    }
  }
}
