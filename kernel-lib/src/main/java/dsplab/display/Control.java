package dsplab.display;

import dsplab.internal.Require;
import dsplab.signal.Signal;
import java.math.BigDecimal;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A slider or a drop-down, made by {@link Sliders}. It is a list of settings, of which one is
 * chosen at the start. Immutable.
 *
 * @param <T> what the lambda is given
 */
public final class Control<T> {
  /** Evenly spaced numbers, in decimal so that three steps of 0.1 are 0.3. */
  record Range(BigDecimal min, BigDecimal step, int steps) {
    double at(int index) {
      return min.add(step.multiply(BigDecimal.valueOf(index))).doubleValue();
    }

    int nearest(double value) {
      long index = Math.round((value - min.doubleValue()) / step.doubleValue());
      return (int) Math.max(0, Math.min(steps, index));
    }
  }

  final String label;
  final @Nullable Range range;
  final int count;
  final IntFunction<T> setting;
  final int start;

  Control(String label, @Nullable Range range, int count, IntFunction<T> setting, int start) {
    this.label = Require.given("The label", label);
    this.range = range;
    this.count = count;
    this.setting = setting;
    this.start = start;
  }

  /** A slider that starts at the step nearest to this value, instead of at its left end. */
  public Control<T> startingAt(double value) {
    if (range == null) {
      throw Require.refusal(
          "The drop-down \"%s\" starts at its first option: put yours first.", label);
    }
    Require.that(
        value >= range.at(0) && value <= range.at(range.steps),
        "The slider \"%s\" cannot start at %s: it runs from %s to %s.",
        label,
        value,
        range.at(0),
        range.at(range.steps));
    return new Control<>(label, range, count, setting, range.nearest(value));
  }

  String text(int index) {
    T value = setting.apply(index);
    return value instanceof Signal x && !x.name().isEmpty() ? x.name() : TableView.text(value);
  }

  /** Its label and where it starts. */
  @Override
  public String toString() {
    return label + " = " + text(start);
  }
}
