package dsplab.jupyter;

import dsplab.display.Views;
import dsplab.signal.Signal;
import java.lang.reflect.InvocationTargetException;

/** Starts JJava, and meanwhile has another core load the fonts and classes of the first plot. */
final class KernelMain {
  private KernelMain() {}

  /** The one argument is Jupyter's connection file. */
  public static void main(String[] args) throws ReflectiveOperationException {
    Thread warmUp = new Thread(() -> Views.outputOf(Signal.sine(100, 1, 100)), "warm-up");
    warmUp.setDaemon(true);
    // If plots cannot be drawn, the student's first plot says why.
    warmUp.setUncaughtExceptionHandler((thread, failure) -> {});
    warmUp.start();
    try {
      Class.forName("org.dflib.jjava.distro.JJava")
          .getMethod("main", String[].class)
          .invoke(null, (Object) args);
    } catch (InvocationTargetException e) {
      // If a port was taken, JJava's other threads would live on and keep Jupyter from retrying.
      System.err.println("The kernel could not start: " + e.getCause());
      System.exit(1);
    }
  }
}
