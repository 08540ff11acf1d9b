package dsplab.cli.grade;

import dsplab.exercise.code.CodeFailure;
import dsplab.exercise.grading.CheckResult;
import dsplab.exercise.grading.Marking;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;

/** Marks every notebook that is not marked yet, several at a time, and stores each as it ends. */
final class Markings {
  private final Workspace workspace;
  private final Rules rules;
  private final String fingerprint;

  /** These are not stored, so the next run tries them again. */
  private final Map<String, Outcome> unmarked = new ConcurrentHashMap<>();

  Markings(Workspace workspace, Rules rules) throws IOException {
    this.workspace = workspace;
    this.rules = rules;
    this.fingerprint = rules.fingerprint();
  }

  void make(List<HandedIn> files, int jobs, PrintStream progress)
      throws IOException, InterruptedException {
    List<String> codes =
        files.stream().filter(HandedIn::isReadable).map(HandedIn::code).distinct().toList();
    Queue<String> waiting = new ConcurrentLinkedQueue<>();
    for (String code : codes) {
      if (workspace.marking(key(code)).isEmpty()) {
        waiting.add(code);
      }
    }
    Progress done = new Progress(codes.size(), waiting.size(), progress);
    Callable<Boolean> lane =
        () -> {
          try (MarkerProcess marker = new MarkerProcess(rules)) {
            for (String code = waiting.poll(); code != null; code = waiting.poll()) {
              store(code, marker.mark(workspace.code(code)));
              done.advance();
            }
            return true;
          } finally {
            waiting.clear(); // a full disk stops the other lanes too
          }
        };
    ExecutorService lanes = Executors.newFixedThreadPool(jobs);
    try {
      for (Future<Boolean> ended : lanes.invokeAll(Collections.nCopies(jobs, lane))) {
        ended.get();
      }
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException cause
          ? new UncheckedIOException(cause)
          : new IllegalStateException(e);
    } finally {
      lanes.shutdown();
    }
  }

  /** Empty for a student with nothing to mark. */
  Optional<Outcome> of(Student student) throws IOException {
    Optional<String> code = student.file().filter(HandedIn::isReadable).map(HandedIn::code);
    if (code.isEmpty()) {
      return Optional.empty();
    }
    Outcome otherwise =
        unmarked.getOrDefault(code.get(), Outcome.failed("its stored marks are gone"));
    return Optional.of(workspace.marking(key(code.get())).map(Outcome::marked).orElse(otherwise));
  }

  private void store(String code, Outcome outcome) throws IOException, InterruptedException {
    Marking marking = outcome.marking();
    if (marking == null) {
      unmarked.put(code, outcome);
      return;
    }
    // Ctrl-C reaches the student's process too, and looks like System.exit. Let it reach us first.
    String exited = CodeFailure.Kind.EXITED.toString();
    if (Stream.concat(
            marking.findings().stream(),
            marking.marks().results().stream().map(CheckResult::diagnosis))
        .anyMatch(text -> text.contains(exited))) {
      Thread.sleep(1000);
    }
    workspace.keep(key(code), marking);
  }

  private String key(String code) {
    return Workspace.digest(fingerprint + code);
  }
}
