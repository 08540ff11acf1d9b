package dsplab.exercise.code;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The limits around the process that runs a student's code.
 *
 * @param bubblewrap the bwrap program, or "" for limits on time, memory and output alone
 * @param timeLimit the processor time for one statement or one call
 */
public record Sandbox(String bubblewrap, Duration timeLimit) {
  private static final Duration USUAL_LIMIT = Duration.ofSeconds(5);
  private static final Path JDK = Path.of(System.getProperty("java.home"));
  private static final List<String> JVM_OPTIONS =
      List.of(
          "-Xmx384m",
          "-XX:MaxDirectMemorySize=32m",
          "-XX:MaxMetaspaceSize=128m",
          "-XX:+UseSerialGC",
          "-XX:TieredStopAtLevel=1",
          "-XX:-UsePerfData",
          // Standard output carries the replies, so the JVM must keep off it.
          "-XX:+DisplayVMOutputToStderr",
          "-Xlog:disable",
          "-Dfile.encoding=UTF-8",
          "-Djava.awt.headless=true");

  /** With bubblewrap if it is on the PATH and works here, and otherwise without. */
  public static Sandbox best() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .map(folder -> new File(folder.replace("\"", ""), "bwrap"))
        .filter(program -> program.isFile() && program.canExecute())
        .findFirst()
        .map(program -> new Sandbox(program.getAbsolutePath(), USUAL_LIMIT))
        .filter(Sandbox::startsJava)
        .orElseGet(Sandbox::limitsOnly);
  }

  /** Without bubblewrap: the code can reach the network, and whatever files the user can. */
  public static Sandbox limitsOnly() {
    return new Sandbox("", USUAL_LIMIT);
  }

  /** Whether the code is kept from the network and from all files but Java and the library. */
  public boolean isolates() {
    return !bubblewrap.isEmpty();
  }

  /** With another limit on time. */
  public Sandbox withTimeLimit(Duration limit) {
    return new Sandbox(bubblewrap, limit);
  }

  /** Starts Java. Under bubblewrap the folder is not used: the process gets a small /tmp. */
  Process startJava(Path folder, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(isolates() ? confinement() : List.of());
    command.add(JDK.resolve("bin").resolve("java").toString());
    command.addAll(JVM_OPTIONS);
    command.addAll(List.of("-cp", Classpath.join(Classpath.toRunWith())));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    // The locale decides how Java reads the jars' names, and Windows needs SystemRoot.
    builder.environment().keySet().retainAll(Set.of("LANG", "LC_ALL", "LC_CTYPE", "SystemRoot"));
    return builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
  }

  private List<String> confinement() throws IOException {
    List<String> command = new ArrayList<>(List.of(bubblewrap));
    command.addAll(
        List.of("--unshare-all", "--die-with-parent", "--new-session", "--cap-drop", "ALL"));
    command.addAll(List.of("--proc", "/proc", "--dev", "/dev", "--remount-ro", "/dev"));
    command.addAll(List.of("--size", "16000000", "--tmpfs", "/tmp", "--chdir", "/tmp"));
    List<Path> visible = new ArrayList<>();
    Stream.of(
            "/lib",
            "/lib64",
            "/usr/lib",
            "/usr/lib64",
            "/usr/share/fonts",
            "/etc/fonts",
            "/etc/ld.so.cache")
        .map(Path::of)
        .forEach(visible::add);
    // Distributions keep the JDK's settings in /etc, and link to them.
    try (DirectoryStream<Path> settings =
        Files.newDirectoryStream(Path.of("/etc"), "{java*,crypto-policies}")) {
      settings.forEach(visible::add);
    }
    visible.add(JDK);
    visible.addAll(Classpath.toRunWith());
    visible.forEach(
        path -> command.addAll(List.of("--ro-bind-try", path.toString(), path.toString())));
    command.addAll(List.of("--remount-ro", "/"));
    return command;
  }

  private boolean startsJava() {
    try {
      Process trial = startJava(JDK, "-version");
      boolean worked = trial.waitFor(30, TimeUnit.SECONDS) && trial.exitValue() == 0;
      trial.destroyForcibly();
      return worked;
    } catch (IOException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
