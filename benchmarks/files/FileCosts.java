import com.sun.management.ThreadMXBean;
import dsplab.io.SignalFiles;
import dsplab.signal.Signal;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * The cost of writing and reading 1 and 10 minutes of stereo sound at 44.1 kHz. It counts the CPU
 * time and the allocations of its own thread, which other work on the machine disturbs little.
 */
public final class FileCosts {
  private static final int RATE = 44_100;
  private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private FileCosts() {}

  /** Prints a Markdown table. */
  public static void main(String[] args) throws IOException {
    System.out.println("| work | minutes | file (MB) | CPU (s) | allocated (MB) | kept (MB) |");
    System.out.println("| --- | --- | --- | --- | --- | --- |");
    Path folder = Files.createTempDirectory("dsplab-costs");
    for (String ending : new String[] {"wav", "csv"}) {
      Path file = folder.resolve("sound." + ending);
      try {
        // The first, short round lets the compiler warm up.
        for (int seconds : new int[] {20, 60, 600}) {
          write(file, seconds);
          measure("read", file, seconds, () -> SignalFiles.read(file));
        }
      } finally {
        Files.deleteIfExists(file);
      }
    }
    Files.delete(folder);
  }

  private static void write(Path file, int seconds) throws IOException {
    Signal left = Signal.sine(seconds * RATE, 440, RATE).scale(0.5);
    Signal right = Signal.sine(seconds * RATE, 554, RATE).scale(0.5);
    measure("write", file, seconds, () -> SignalFiles.write(file, left, right));
  }

  private static void measure(String verb, Path file, int seconds, Supplier<Object> work)
      throws IOException {
    long held = heapInUse();
    long bytes = THREAD.getCurrentThreadAllocatedBytes();
    long nanos = THREAD.getCurrentThreadCpuTime();
    Object result = work.get();
    nanos = THREAD.getCurrentThreadCpuTime() - nanos;
    bytes = THREAD.getCurrentThreadAllocatedBytes() - bytes;
    held = heapInUse() - held;
    Reference.reachabilityFence(result);
    Reference.reachabilityFence(work);
    if (seconds >= 60) {
      System.out.printf(
          Locale.ROOT,
          "| %s %s | %d | %.0f | %.2f | %.0f | %.0f |%n",
          verb,
          file.toString().endsWith("wav") ? "WAV" : "CSV",
          seconds / 60,
          Files.size(file) / 1e6,
          nanos / 1e9,
          bytes / 1e6,
          Math.max(0, held) / 1e6);
    }
  }

  private static long heapInUse() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
