package dsplab.jupyter;

import dsplab.display.Output;
import dsplab.display.Views;
import java.util.function.BiConsumer;

/** A kernel's container for one output, by its setters: the two kernels have no type in common. */
record Bundle(BiConsumer<String, Object> data, BiConsumer<String, Object> metadata) {
  void fill(Output output) {
    output.data().forEach(data);
    output.metadata().forEach(metadata);
  }

  /** A value with no view is left to the kernel, which shows its text. */
  void fillWithViewOf(Object value) {
    Views.find(value).ifPresent(this::fill);
  }
}
