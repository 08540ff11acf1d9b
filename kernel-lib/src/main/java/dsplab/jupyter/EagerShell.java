package dsplab.jupyter;

import java.lang.reflect.Field;
import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * JJava sleeps 50 ms between looks at its inbox, which is half of the time that a slider has. While
 * one is in use, this shortens the sleep. On a kernel that is built otherwise it does nothing.
 */
final class EagerShell {
  private static final long SHORT_SLEEP_MILLIS = 2;
  private static final long STAYS_EAGER_NANOS = Duration.ofSeconds(20).toNanos();

  // Only the thread that reads the shell channel touches these.
  private static boolean tried;
  private static long lastMessage;

  private EagerShell() {}

  /** Called on that thread, for each message from a widget. */
  static void widgetIsInUse() {
    lastMessage = System.nanoTime();
    if (!tried) {
      tried = true;
      shortenSleepOf(Thread.currentThread());
    }
  }

  /** The loop's body handles a message, and returns how long to sleep. */
  private static void shortenSleepOf(Thread loop) {
    try {
      Field body = loop.getClass().getDeclaredField("loopBody");
      body.setAccessible(true);
      LongSupplier usual = (LongSupplier) body.get(loop);
      body.set(loop, (LongSupplier) () -> shortened(usual.getAsLong()));
    } catch (ReflectiveOperationException | RuntimeException anotherKernel) {
      // Sliders still work, a little later.
    }
  }

  private static long shortened(long millis) {
    boolean inUse = System.nanoTime() - lastMessage < STAYS_EAGER_NANOS;
    return inUse ? Math.min(millis, SHORT_SLEEP_MILLIS) : millis;
  }
}
