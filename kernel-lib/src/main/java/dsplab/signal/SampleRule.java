package dsplab.signal;

/** A system written as in a textbook: y(n) = 2x(3n) is {@code (x, n) -> 2 * x.at(3 * n)}. */
@FunctionalInterface
public interface SampleRule {
  /** y(n), for the input x. */
  double at(Signal x, int n);
}
