package dsplab.cli.grade;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import dsplab.cli.setup.Layout;
import dsplab.exercise.grading.Marking;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The command's end of one {@link Marker}, which it starts when needed and replaces when spent. */
final class MarkerProcess implements AutoCloseable {
  private static final Gson JSON = new Gson();
  private static final int MOST_STUCK = 5;
  private static final List<String> JVM_OPTIONS =
      List.of(
          "-Xms128m",
          "-Xmx768m",
          "-Xss4m",
          "-XX:+UseSerialGC",
          "-XX:TieredStopAtLevel=1",
          "-XX:-UsePerfData",
          // Standard output carries the replies, so the JVM must keep off it.
          "-XX:+DisplayVMOutputToStderr",
          "-Xlog:disable",
          "-Djava.awt.headless=true");

  private final Rules rules;
  private @Nullable Process process;

  MarkerProcess(Rules rules) {
    this.rules = rules;
  }

  /** The library and the commands, and nothing from the user's own CLASSPATH. */
  static List<Path> jars() throws IOException {
    Layout layout = Layout.current();
    return Stream.concat(layout.libraryJars().stream(), layout.commandJars().stream()).toList();
  }

  /** Answer cells that were turned to text count as code if that scores more. Never STUCK. */
  Outcome mark(Code code) {
    Outcome outcome = mark(code.cells());
    Marking plain = outcome.marking();
    if (plain == null || code.turnedToText().isEmpty()) {
      return outcome;
    }
    Outcome second = mark(code.withTextCells());
    Marking mended = second.marking();
    if (mended == null || mended.marks().total() <= plain.marks().total()) {
      return second.kind() == Outcome.Kind.FAILED ? second : outcome;
    }
    List<String> findings = new ArrayList<>();
    for (int cell : code.turnedToText().keySet()) {
      findings.add(
          "Cell " + cell + " is an answer that had become a text cell. It was graded as code.");
    }
    findings.addAll(mended.findings());
    return Outcome.marked(
        new Marking(mended.studentId(), mended.marks(), findings, mended.places()));
  }

  private Outcome mark(SortedMap<Integer, String> cells) {
    Set<Integer> leftOut = new HashSet<>();
    boolean hasFailed = false;
    while (true) {
      Outcome outcome = ask(new Marker.Job(cells, leftOut));
      if (outcome.kind() != Outcome.Kind.MARKED) {
        close();
      }
      if (outcome.kind() == Outcome.Kind.FAILED && !hasFailed) {
        hasFailed = true; // it may have been the machine's passing trouble
      } else if (outcome.kind() != Outcome.Kind.STUCK) {
        return outcome;
      } else if (!leftOut.add(outcome.statement()) || leftOut.size() > MOST_STUCK) {
        return Outcome.tooMuchForCompiler();
      }
    }
  }

  private Outcome ask(Marker.Job job) {
    try {
      Process running = process == null ? start() : process;
      send(running, job);
      BufferedReader replies = running.inputReader(UTF_8);
      String reply = replies.readLine();
      return reply == null
          ? Outcome.failed("the marking process ended, perhaps for lack of memory")
          : JSON.fromJson(reply, Outcome.class);
    } catch (IOException | JsonParseException e) {
      return Outcome.failed("the marking process failed: " + e.getMessage());
    }
  }

  private Process start() throws IOException {
    String classpath =
        jars().stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    List<String> command = new ArrayList<>(List.of(Layout.java().toString()));
    command.addAll(JVM_OPTIONS);
    command.addAll(List.of("-cp", classpath, Marker.class.getName()));
    Process started =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    process = started;
    send(started, rules);
    return started;
  }

  private static void send(Process process, Object message) throws IOException {
    Writer requests = process.outputWriter(UTF_8);
    requests.write(JSON.toJson(message) + "\n");
    requests.flush();
  }

  @Override
  public void close() {
    if (process != null) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().onExit().join();
      process = null;
    }
  }
}
