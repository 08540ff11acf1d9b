package dsplab.ztransform;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A costly value, computed when it is first wanted. */
final class Lazy<T> {
  private final Supplier<T> source;
  private @Nullable T value;

  Lazy(Supplier<T> source) {
    this.source = source;
  }

  synchronized T get() {
    if (value == null) {
      value = source.get();
    }
    return value;
  }
}
