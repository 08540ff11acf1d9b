package dsplab.signal;

import dsplab.internal.Numbers;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a test of {@link Systems} found. A counterexample is proof; its absence is evidence. */
public final class SystemVerdict {
  /**
   * Two outputs that would be equal if the system had the property. Every signal is named.
   *
   * @param inputs what went in
   * @param expected the output that the property calls for
   * @param actual the output that came out
   * @param index an n at which the two differ
   */
  public record Counterexample(List<Signal> inputs, Signal expected, Signal actual, int index) {
    /** Keeps its own copy of the list. */
    public Counterexample {
      inputs = List.copyOf(inputs);
    }

    @Override
    public String toString() {
      return ("at n = " + index + ", " + actual.name() + " is " + Numbers.format(actual.at(index)))
          + (", but " + expected.name() + " is " + Numbers.format(expected.at(index)));
    }
  }

  private final String property;
  private final int trials;
  private final @Nullable Counterexample counterexample;

  SystemVerdict(String property, int trials, @Nullable Counterexample counterexample) {
    this.property = property;
    this.trials = trials;
    this.counterexample = counterexample;
  }

  /** Whether every trial agreed with the property. */
  public boolean holds() {
    return counterexample == null;
  }

  /** The simplest trial that did not. */
  public Optional<Counterexample> counterexample() {
    return Optional.ofNullable(counterexample);
  }

  @Override
  public String toString() {
    return counterexample == null
        ? "It behaves as " + property + ": no counterexample in " + trials + " trials."
        : "Not " + property + ": " + counterexample + ".";
  }
}
