package dsplab.fixedpoint;

import java.util.stream.IntStream;

/** The latest samples. A new one overwrites the oldest, so that only an index ever moves. */
final class CircularBuffer {
  private final int[] slots;
  private int newest;

  CircularBuffer(int length) {
    slots = new int[length];
    newest = length - 1;
  }

  void push(int code) {
    newest = newest + 1 == slots.length ? 0 : newest + 1;
    slots[newest] = code;
  }

  /** Where the sample from this many pushes ago lies. */
  int slot(int age) {
    return age <= newest ? newest - age : newest - age + slots.length;
  }

  int get(int age) {
    return slots[slot(age)];
  }

  IntStream newestFirst() {
    return IntStream.range(0, slots.length).map(this::get);
  }
}
