package dsplab.cli.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** A process that ends when it is closed or when this JVM ends, and takes its kernels with it. */
public final class Child implements AutoCloseable {
  private static final Set<Child> RUNNING = ConcurrentHashMap.newKeySet();
  private static volatile boolean exiting;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(Child::closeAll));
  }

  private final Process process;
  private final Set<ProcessHandle> kernels = ConcurrentHashMap.newKeySet();

  private Child(Process process) {
    this.process = process;
  }

  /** What a short command printed, and whether it exited with 0. */
  public record Answer(boolean succeeded, String text) {}

  public static Child start(ProcessBuilder command) throws IOException {
    Child child = new Child(command.start());
    RUNNING.add(child);
    return child;
  }

  /** Runs a short command. One that cannot start, or hangs, has not succeeded. */
  public static Answer ask(ProcessBuilder command) throws IOException, InterruptedException {
    Path output = Files.createTempFile("dsplab-", ".txt");
    try (Child child = start(command.redirectErrorStream(true).redirectOutput(output.toFile()))) {
      child.process.getOutputStream().close();
      boolean succeeded = child.endsWithin(Duration.ofMinutes(1)) && child.waitFor() == 0;
      return new Answer(succeeded, Disk.textOf(output).strip());
    } catch (IOException e) {
      return new Answer(false, Problem.describe(e));
    } finally {
      Files.deleteIfExists(output);
    }
  }

  /** A log's last lines, without the frames of Java's and Python's stack traces. */
  public static String lastWords(Path log, int count) throws IOException {
    List<String> lines =
        Disk.textOf(log).lines().filter(line -> line.matches("(?!Traceback)\\S.*")).toList();
    return String.join("\n", lines.subList(Math.max(0, lines.size() - count), lines.size()));
  }

  /** Writes a line to its standard input, which stays open. */
  public void tell(String line) throws IOException {
    process.getOutputStream().write((line + "\n").getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  public ProcessHandle handle() {
    return process.toHandle();
  }

  public boolean endsWithin(Duration time) throws InterruptedException {
    noteKernels();
    boolean ended = process.waitFor(time.toMillis(), TimeUnit.MILLISECONDS);
    if (ended) {
      // Ctrl-C reaches the child too. Let the JVM finish exiting, rather than report a failure.
      Thread.sleep(process.exitValue() == 0 ? 0 : 200);
      while (exiting) {
        Thread.sleep(1000);
      }
    }
    return ended;
  }

  /** The exit code. */
  public int waitFor() throws InterruptedException {
    boolean ended = false;
    while (!ended) {
      ended = endsWithin(Duration.ofSeconds(1));
    }
    return process.exitValue();
  }

  /** Jupyter detaches its kernels, so they outlive its crash. A browser that it opened must. */
  private void noteKernels() {
    Optional<String> java = ProcessHandle.current().info().command();
    kernels.removeIf(kernel -> !kernel.isAlive());
    process
        .descendants()
        .filter(other -> java.isPresent() && other.info().command().equals(java))
        .forEach(kernels::add);
  }

  @Override
  public void close() {
    if (process.isAlive()) {
      noteKernels();
      process.destroy();
      try {
        process.waitFor(10, TimeUnit.SECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      process.destroyForcibly();
    }
    kernels.forEach(ProcessHandle::destroyForcibly);
    RUNNING.remove(this);
  }

  private static void closeAll() {
    exiting = true;
    List.copyOf(RUNNING).forEach(Child::close);
  }
}
