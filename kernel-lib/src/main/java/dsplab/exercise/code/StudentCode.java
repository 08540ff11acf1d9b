package dsplab.exercise.code;

import java.util.List;

/** The variables and methods of one notebook. Only plain values go in and come out. */
public interface StudentCode {
  /** A notebook with nothing in it. */
  static StudentCode none() {
    return new NoCode();
  }

  /** The value as it arrives on the other side, or an IllegalArgumentException if it cannot. */
  static Object plain(String name, Object value) {
    try {
      return PlainValues.copy(value);
    } catch (CodeFailure e) {
      throw new IllegalArgumentException(name + " cannot be given to a student. " + e.detail(), e);
    }
  }

  /** The value of a variable, or a {@link CodeFailure}. */
  Object value(String name);

  /** What a method returns, or a {@link CodeFailure}. */
  Object call(String name, List<Object> arguments);

  /** The library routines that a method or variable uses, such as "Dft.of", through helpers too. */
  List<String> routinesUsedBy(String name);

  /** The start of what the last call printed. */
  String printed();
}
