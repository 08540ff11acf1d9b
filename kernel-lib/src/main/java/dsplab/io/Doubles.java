package dsplab.io;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A growing list of numbers, kept in blocks so that growing copies nothing. */
final class Doubles {
  private static final int BLOCK = 1024;

  private final List<double[]> blocks = new ArrayList<>();
  private int size;

  void add(double value) {
    if (size % BLOCK == 0) {
      blocks.add(new double[BLOCK]);
    }
    set(size++, value);
  }

  double get(int index) {
    return blocks.get(index / BLOCK)[index % BLOCK];
  }

  void set(int index, double value) {
    blocks.get(index / BLOCK)[index % BLOCK] = value;
  }

  /** The value less the one before it. */
  double stepTo(int index) {
    return get(index) - get(index - 1);
  }

  double last() {
    return get(size - 1);
  }

  int size() {
    return size;
  }

  DoubleStream stream() {
    return IntStream.range(0, size).mapToDouble(this::get);
  }

  void clear() {
    blocks.clear();
    size = 0;
  }
}
