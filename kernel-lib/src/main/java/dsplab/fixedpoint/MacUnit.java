package dsplab.fixedpoint;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One section at work in direct form I: exact products, one long accumulator, one rounding. */
final class MacUnit {
  private final FixedSection section;
  private final QFormat data;
  private final CircularBuffer inputs;
  private final CircularBuffer outputs;
  private int overflows;

  MacUnit(FixedSection section, QFormat data) {
    this.section = section;
    this.data = data;
    inputs = new CircularBuffer(section.b.length);
    outputs = new CircularBuffer(section.a.length + 1);
  }

  /** y(n) = Σ bₖ·x(n − k) − Σ aₖ·y(n − k), from code to code. */
  int next(int x) {
    inputs.push(x);
    long accumulator = 0;
    for (int k = 0; k < section.b.length; k++) {
      accumulator += (long) section.b[k] * inputs.get(k);
    }
    for (int k = 0; k < section.a.length; k++) {
      accumulator -= (long) section.a[k] * outputs.get(k);
    }
    long rounded = data.rounding().dropBits(accumulator, section.format.fractionBits());
    int y = data.fit(rounded);
    if (y != rounded) {
      overflows++;
    }
    outputs.push(y);
    return y;
  }

  int overflows() {
    return overflows;
  }

  /** All that it remembers. */
  IntStream state() {
    return IntStream.concat(inputs.newestFirst(), outputs.newestFirst());
  }

  /** The working of the latest output: the accumulator after each product. */
  List<QSteps.Line> working(String prefix) {
    int shift = section.format.fractionBits();
    int fractionBits = data.fractionBits() + shift;
    List<QSteps.Line> lines = new ArrayList<>();
    long sum = 0;
    for (int k = 0; k < section.b.length; k++) {
      sum += (long) section.b[k] * inputs.get(k);
      String what =
          "%s+ b%s × slot %s = %s × %s"
              .formatted(prefix, k, inputs.slot(k), section.b[k], inputs.get(k));
      lines.add(QSteps.Line.of(what, sum, 2 * data.wordBits(), fractionBits));
    }
    for (int k = 1; k <= section.a.length; k++) {
      sum -= (long) section.a[k - 1] * outputs.get(k);
      String what =
          "%s− a%s × y(n−%s) = %s × %s".formatted(prefix, k, k, section.a[k - 1], outputs.get(k));
      lines.add(QSteps.Line.of(what, sum, 2 * data.wordBits(), fractionBits));
    }
    lines.addAll(QSteps.narrowing(sum, shift, data));
    return lines;
  }
}
