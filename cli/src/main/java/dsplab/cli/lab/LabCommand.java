package dsplab.cli.lab;

import dsplab.cli.assign.Practice;
import dsplab.cli.host.Problem;
import dsplab.cli.setup.Environment;
import dsplab.cli.setup.Layout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** dsplab lab. */
@Command(
    name = "lab",
    description = "Set up whatever is missing, and open the lessons in JupyterLab.")
public final class LabCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "FOLDER",
      description = "Where your copies of the lessons are kept. By default ~/dsplab-work.")
  Path folder = Layout.userHome().resolve("dsplab-work");

  @Option(names = "--no-browser", description = "Print the address, but open no browser.")
  boolean noBrowser;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "By default " + LabServer.USUAL_PORT + ", or the next that is free.")
  @Nullable Integer port;

  @Override
  public Integer call() throws IOException, InterruptedException {
    OptionalInt chosenPort = port == null ? OptionalInt.empty() : OptionalInt.of(port);
    chosenPort.ifPresent(LabServer::requireFree);
    if (Files.isRegularFile(folder)) {
      throw new Problem(folder + " is a file: name the folder to work in, or leave it out.");
    }
    Path work = (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).toRealPath();
    Layout layout = Layout.current();
    Environment environment = Environment.prepare(layout, System.err);
    String firstLesson = stock(work, layout);
    try (LabServer server =
        LabServer.start(
            environment, new LabServer.Options(work, firstLesson, chosenPort, !noBrowser))) {
      System.out.printf(
          "%nDSP Lab is running. %s%n%n    %s%n%nYour work is saved in %s%n"
              + "Keep this window open while you work, and press Ctrl-C here to stop.%n",
          noBrowser ? "Open this address in your browser:" : "If no browser opens, go to:",
          server.awaitAddress(),
          work);
      server.awaitEnd();
    }
    return 0;
  }

  /** Brings the folder up to date, and gives the first lesson's path within it. */
  private static String stock(Path work, Layout layout) throws IOException {
    List<Path> lessons = layout.lessons();
    String first = lessons.isEmpty() ? "" : lessons.get(0).getFileName().toString();
    boolean inLessons = !lessons.isEmpty() && work.equals(lessons.get(0).getParent());
    if (inLessons || work.equals(layout.root())) {
      System.out.println("This folder is the course itself, so you are editing the originals.");
    } else {
      report(new WorkFolder(work).deliver(courseFiles(layout)));
    }
    return inLessons || first.isEmpty() ? first : "notebooks/" + first;
  }

  /** All that a student gets a copy of, by its path in the work folder. */
  private static Map<String, byte[]> courseFiles(Layout layout) throws IOException {
    Map<String, byte[]> files = new TreeMap<>(Practice.handouts(layout));
    for (Path lesson : layout.lessons()) {
      files.put("notebooks/" + lesson.getFileName(), Files.readAllBytes(lesson));
    }
    return files;
  }

  private static void report(WorkFolder.Delivery delivery) {
    if (!delivery.added().isEmpty()) {
      System.out.println("Copied " + count(delivery.added()) + " to your work folder.");
    }
    if (!delivery.refreshed().isEmpty()) {
      System.out.println("Updated " + count(delivery.refreshed()) + " that you had not changed.");
    }
    if (!delivery.withheld().isEmpty()) {
      System.out.println(
          "You changed these, so they were kept, but the course has a newer version:");
      delivery.withheld().forEach(name -> System.out.println("    " + name));
      System.out.println("To get it, rename your copy and start dsplab lab again.");
    }
  }

  private static String count(List<String> names) {
    return names.size() == 1 ? names.get(0) : names.size() + " notebooks";
  }
}
