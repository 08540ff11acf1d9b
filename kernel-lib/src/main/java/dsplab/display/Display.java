package dsplab.display;

import dsplab.internal.Require;
import java.util.function.Consumer;

/** Shows values from the middle of a cell; the last expression of a cell shows itself. */
public final class Display {
  private static volatile Consumer<Output> screen = output -> System.out.println(output);

  private Display() {}

  /** Shows each value in turn. Outside a notebook it prints their plain text forms. */
  public static void show(Object first, Object... more) {
    screen.accept(Views.outputOf(first));
    for (Object value : more) {
      screen.accept(Views.outputOf(value));
    }
  }

  /** Sends whatever is shown from now on to a kernel, or to another front end. */
  public static void connect(Consumer<Output> frontEnd) {
    screen = Require.given("The front end", frontEnd);
  }
}
