package dsplab.cli.grade;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dsplab.cli.host.Disk;
import dsplab.exercise.code.Sandbox;
import dsplab.exercise.grading.CheckSource;
import dsplab.exercise.grading.Marking;
import dsplab.internal.notebook.Cell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What run_autograder starts on Gradescope: grades the one submission under the given folder. */
final class Autograder {
  static final int FORMAT = 1;
  static final String SETTINGS = "assignment.json";

  private static final String SUBMITTER = "submitter";

  /** The assignment as the bundle holds it: with its checks, and without its solutions. */
  record Settings(int format, String assignment, String checks, double timeLimit) {}

  private Autograder() {}

  public static void main(String[] args) throws IOException {
    Path root = Path.of(args[0]);
    Settings settings =
        new Gson()
            .fromJson(Files.readString(root.resolve("source").resolve(SETTINGS)), Settings.class);
    Sandbox sandbox = Sandbox.firstThatWorks(Sandbox.Guard.BUBBLEWRAP, Sandbox.Guard.OTHER_USER);
    System.out.println("The guard around the student's code: " + sandbox.guard());
    // Students can submit again, so the right values stay out of the feedback.
    Rules rules =
        Rules.of(new CheckSource(settings.checks), sandbox.guard(), settings.timeLimit, false);
    Path work = Files.createTempDirectory("dsplab-autograder");
    try (Workspace workspace = Workspace.open(work, settings.assignment);
        MarkerProcess marker = new MarkerProcess(rules)) {
      List<HandedIn> files = Intake.of(root.resolve("submission"), List.of(), workspace);
      Student student = student(files, submitters(root), settings.assignment);
      Optional<HandedIn> file = student.file().filter(HandedIn::isReadable);
      Optional<Outcome> outcome =
          file.isEmpty()
              ? Optional.empty()
              : Optional.of(marker.mark(workspace.code(file.get().code())));
      Optional<Marking> marking = outcome.map(Outcome::marking);
      Set<String> exercises =
          Set.copyOf(marking.map(one -> one.marks().exercises()).orElse(List.of()));
      Grade grade = Grade.of(student, SUBMITTER, outcome, exercises, Adjustments.NONE);
      System.out.print(FeedbackPage.details(grade, marking));
      if (!grade.hasTotal()) {
        // With no results, Gradescope reports that the autograder failed, and gives no score.
        throw new IllegalStateException(grade.status());
      }
      Disk.update(root.resolve("results/results.json"), GradescopeResults.of(grade, marking));
    } finally {
      Disk.deleteTree(work);
    }
  }

  private static Student student(
      List<HandedIn> files, List<Roster.Entry> submitters, String assignment) {
    Choice choice = files.isEmpty() ? null : Choice.among(files, assignment);
    String id = choice == null ? "" : Names.idKey(choice.counted().typedId());
    Roster.Entry entry =
        submitters.stream().max(Comparator.comparing(one -> one.ids().contains(id))).orElse(null);
    Student student = new Student(SUBMITTER, entry, null, choice, List.of());
    Roster roster = new Roster(submitters, List.of());
    Flags flags = new Flags(List.of(), roster, new RosterIndex(roster, assignment), assignment);
    return student.flagged(flags.of(student));
  }

  /** One student, or the members of a group. */
  private static List<Roster.Entry> submitters(Path root) throws IOException {
    List<Roster.Entry> entries = new ArrayList<>();
    if (JsonParser.parseString(Disk.textOf(root.resolve("submission_metadata.json")))
            instanceof JsonObject metadata
        && metadata.get("users") instanceof JsonArray users) {
      for (JsonElement element : users) {
        JsonObject user = element.getAsJsonObject();
        entries.add(
            new Roster.Entry(
                Cell.text(user.get("name")),
                Cell.text(user.get("sid")),
                "",
                Cell.text(user.get("email")),
                "",
                "",
                "",
                "",
                false));
      }
    }
    return entries;
  }
}
