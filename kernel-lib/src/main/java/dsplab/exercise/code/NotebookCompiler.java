package dsplab.exercise.code;

import dsplab.internal.NotebookImports;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.ExpressionSnippet;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis.CompletionInfo;
import jdk.jshell.VarSnippet;

/**
 * Compiles a notebook's cells from top to bottom with JShell, as the kernel would, and runs none of
 * it. Unlike the kernel, it goes on past whatever does not compile.
 */
final class NotebookCompiler implements AutoCloseable {
  /** Marks a declaration that was put back after a broken copy of it had replaced it. */
  static final String RESTORED = "/*restored*/";

  private static final int MOST_SNIPPETS = 1500;
  private static final Pattern ONLY_SHOWS =
      Pattern.compile(
          "\\s*(show|plot\\w*|stem|waveform|panels|sideBySide|play|table|values|interact|display"
              + "|check|checkSaved|score|openAssignment)\\s*\\(");
  private static final Pattern ASSIGNS = Pattern.compile("[^=!<>]=[^=]|\\+\\+|--");
  private static final Pattern STUB =
      Pattern.compile(
          "[\\w\\[\\]<>]+\\s+(\\w+)\\s*(=\\s*(Double\\.NaN|null);|\\([^)]*\\)\\s*\\{\\s*throw new \\w+\\(\""
              + CodeFailure.STUB_MESSAGE
              + "\"\\);\\s*})");

  private final Recorder recorder = new Recorder();
  private final JShell shell;
  private final Declarations declarations;
  private final Map<String, Object> givens;
  private final List<Step> steps = new ArrayList<>();
  private final Map<Integer, String> troubles = new LinkedHashMap<>();
  private final Map<String, Set<Integer>> cellsDefining = new HashMap<>();
  private final Map<Snippet, String> variableClasses = new HashMap<>();
  private final boolean keepsAll;
  private int snippets;

  NotebookCompiler(Map<String, Object> givens, boolean keepsAll) {
    this.givens = givens;
    this.keepsAll = keepsAll;
    this.shell = JShell.builder().executionEngine(recorder, Map.of()).build();
    this.declarations = new Declarations(shell);
    shell.addToClasspath(Classpath.join(Classpath.toCompileWith()));
    NotebookImports.forGrading().forEach(shell::eval);
  }

  void add(int cell, String source) {
    // A magic such as %time belongs to the kernel, and is no Java.
    String rest = source.replaceAll("(?m)^%%?[a-zA-Z]+\\b.*", "");
    while (!JavaText.withoutComments(rest).isEmpty() && !Thread.currentThread().isInterrupted()) {
      if (++snippets > MOST_SNIPPETS) {
        troubles.putIfAbsent(cell, "was left out: the limit is " + MOST_SNIPPETS + " statements.");
        return;
      }
      CompletionInfo next = shell.sourceCodeAnalysis().analyzeCompletion(rest);
      boolean isWhole =
          next.completeness().isComplete() && next.remaining().length() < rest.length();
      String snippet = isWhole ? next.source() : rest;
      rest = isWhole ? next.remaining() : "";
      if (keepsAll) {
        evaluate(cell, snippet.strip());
      } else if (matters(snippet)) {
        declareMissingGivens(cell, snippet);
        evaluate(cell, snippet.strip());
      }
    }
  }

  Declarations declarations() {
    return declarations;
  }

  Map<String, byte[]> classes() {
    return recorder.classes();
  }

  List<Step> steps() {
    return steps;
  }

  /** For each cell that does not compile, the end of a sentence that says so. */
  Map<Integer, String> troubles() {
    return troubles;
  }

  Set<Integer> cellsDefining(String name) {
    return cellsDefining.getOrDefault(name, Set.of());
  }

  @Override
  public void close() {
    shell.close();
  }

  /** Plots and checks change no answer; nor should a spare copy of a stub undo one. */
  private boolean matters(String snippet) {
    String code = JavaText.codeOnly(snippet);
    Matcher shows = ONLY_SHOWS.matcher(code);
    if (shows.lookingAt()
        && !cellsDefining.containsKey(shows.group(1))
        && !ASSIGNS.matcher(code).find()) {
      return false;
    }
    Matcher stub = STUB.matcher(JavaText.withoutComments(snippet));
    return !(stub.matches() && cellsDefining.containsKey(stub.group(1)));
  }

  /** A student who deleted or moved the cell with their numbers still has them. */
  private void declareMissingGivens(int cell, String snippet) {
    givens.forEach(
        (name, value) -> {
          if (!cellsDefining.containsKey(name)
              && JavaText.mentions(snippet, name)
              && !JavaText.defines(snippet, name)) {
            String type =
                MethodType.methodType(value.getClass()).unwrap().returnType().getCanonicalName();
            evaluate(cell, type + " " + name + " = given(\"" + name + "\");");
          }
        });
  }

  private void evaluate(int cell, String source) {
    List<SnippetEvent> events = shell.eval(source);
    List<String> runs = new ArrayList<>(recorder.takeRuns());
    boolean rejected = false;
    for (SnippetEvent event : events) {
      Snippet snippet = event.snippet();
      if (event.causeSnippet() != null) {
        carryOver(cell, event);
      } else if (event.status() == Snippet.Status.REJECTED) {
        rejected = true;
        troubles.putIfAbsent(cell, "does not compile. " + declarations.complaint(snippet));
      } else {
        accept(cell, snippet, runs);
      }
    }
    if (rejected) {
      events.stream()
          .filter(
              event ->
                  event.status() == Snippet.Status.OVERWRITTEN
                      && event.previousStatus().isDefined())
          .map(event -> event.snippet().source())
          .filter(earlier -> !source.endsWith(RESTORED))
          .forEach(earlier -> evaluate(cell, earlier + "\n" + RESTORED));
    }
  }

  private void accept(int cell, Snippet snippet, List<String> runs) {
    String name = "";
    if (snippet instanceof DeclarationSnippet declaration) {
      name = declaration.name();
    } else if (snippet.subKind() == Snippet.SubKind.ASSIGNMENT_SUBKIND) {
      name = ((ExpressionSnippet) snippet).name();
    }
    if (!name.isEmpty() && !snippet.source().contains(RESTORED)) {
      cellsDefining.computeIfAbsent(name, key -> new TreeSet<>()).add(cell);
    }
    if (shell.status(snippet).isDefined()) {
      if (snippet instanceof VarSnippet) {
        variableClasses.put(snippet, declarations.classOf(snippet));
      }
      if (snippet.subKind().isExecutable() && !runs.isEmpty()) {
        steps.add(new Step(cell, name, List.of(Worker.RUN, runs.remove(0))));
      }
    }
  }

  /**
   * When a method is redefined, JShell remakes the variables computed from it, and empties them.
   */
  private void carryOver(int cell, SnippetEvent event) {
    if (event.snippet() instanceof VarSnippet variable && event.status().isDefined()) {
      String now = declarations.classOf(variable);
      String before = variableClasses.put(variable, now);
      if (before != null && !before.equals(now)) {
        steps.add(new Step(cell, "", List.of(Worker.CARRY, before, now, variable.name())));
      }
    }
  }
}
