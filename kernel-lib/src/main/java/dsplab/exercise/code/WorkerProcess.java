package dsplab.exercise.code;

import dsplab.exercise.code.CodeFailure.Kind;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;

/** The grader's end of one {@link Worker}. Nothing that comes back from it is trusted. */
final class WorkerProcess implements AutoCloseable {
  private static final int POLL_MILLIS = 100;

  /** Code that sleeps uses no processor time, so the clock sets a looser limit too. */
  private static final int CLOCK_ALLOWANCE = 6;

  private final Path folder;
  private final Process process;
  private final DataInputStream replies;
  private final DataOutputStream requests;
  private final ExecutorService pipe =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread thread = new Thread(task, "student pipe");
            thread.setDaemon(true);
            return thread;
          });
  private String printed = "";

  WorkerProcess(Sandbox sandbox) {
    try {
      folder = Files.createTempDirectory("dsplab-student");
      process = sandbox.startJava(folder, Worker.class.getName());
    } catch (IOException e) {
      throw new Unmarkable("No process could be started for the student's code.", e);
    }
    replies = new DataInputStream(process.getInputStream());
    requests = new DataOutputStream(process.getOutputStream());
  }

  /** The value that the worker sends back, or a {@link CodeFailure}. */
  Object ask(List<Object> request, Duration limit) {
    byte[] message = PlainValues.write(request);
    printed = "";
    Future<byte[]> reply =
        pipe.submit(
            () -> {
              Worker.send(requests, message);
              return Worker.receive(replies);
            });
    if (!(PlainValues.read(await(reply, limit)) instanceof List<?> parts)
        || parts.size() != 3
        || !(parts.get(2) instanceof String text)) {
      throw new CodeFailure(Kind.EXITED, "");
    }
    printed = text.substring(0, Math.min(text.length(), 1000));
    if (Worker.DONE.equals(parts.get(0))) {
      return parts.get(1);
    }
    throw new CodeFailure(
        Stream.of(Kind.values())
            .filter(kind -> kind.name().equals(parts.get(0)))
            .findFirst()
            .orElse(Kind.EXITED),
        parts.get(1) instanceof String detail ? detail : "");
  }

  String printed() {
    return printed;
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.toHandle().destroyForcibly();
    process.onExit().join();
    pipe.shutdownNow();
    process.destroy(); // closes the pipes
    try (Stream<Path> tree = Files.walk(folder)) {
      tree.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
    } catch (IOException | UncheckedIOException e) {
      folder.toFile().deleteOnExit();
    }
  }

  /** Counts processor time, so that a busy machine does not cost anybody marks. */
  private byte[] await(Future<byte[]> reply, Duration limit) {
    long lastMoment = System.nanoTime() + CLOCK_ALLOWANCE * limit.toNanos();
    Duration allowed = null;
    while (true) {
      try {
        return reply.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        Duration used = processorTime();
        allowed = allowed == null ? used.plus(limit) : allowed;
        if (used.compareTo(allowed) > 0 || System.nanoTime() - lastMoment > 0) {
          throw new CodeFailure(Kind.TOO_SLOW, "");
        }
      } catch (ExecutionException e) {
        throw new CodeFailure(Kind.EXITED, "");
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("Grading was stopped.");
      }
    }
  }

  private Duration processorTime() {
    return Stream.concat(Stream.of(process.toHandle()), process.descendants())
        .flatMap(handle -> handle.info().totalCpuDuration().stream())
        .reduce(Duration.ZERO, Duration::plus);
  }
}
