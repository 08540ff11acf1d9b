package dsplab.cli.setup;

import dsplab.cli.host.Disk;
import dsplab.cli.host.Problem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Where everything is. No other class knows the shape of a checkout.
 *
 * @param root the course's own files, which are only read
 * @param home the private environment, which may be deleted at any time
 */
public record Layout(Path root, Path home) {
  static final boolean WINDOWS = File.separatorChar == '\\';

  /** The root is given by the launch script; DSPLAB_HOME moves the private environment. */
  public static Layout current() throws IOException {
    Path root = Path.of(System.getProperty("dsplab.root", ".")).toRealPath();
    String moved = System.getenv().getOrDefault("DSPLAB_HOME", "");
    return new Layout(
        root, moved.isBlank() ? root.resolve(".dsplab") : Path.of(moved).toAbsolutePath());
  }

  /** The JVM that runs this command, which is also the kernel's. */
  public static Path java() {
    return Path.of(System.getProperty("java.home"), "bin", WINDOWS ? "java.exe" : "java");
  }

  /** As the shell sees it: Java's own idea of it ignores HOME. */
  public static Path userHome() {
    String home = WINDOWS ? "" : System.getenv().getOrDefault("HOME", "");
    return Path.of(home.isEmpty() ? System.getProperty("user.home") : home);
  }

  public Path requirements() {
    return root.resolve("requirements.txt");
  }

  /** The lessons, in course order. */
  public List<Path> lessons() throws IOException {
    return Disk.list(root.resolve("notebooks"), ".ipynb").stream()
        .filter(lesson -> !lesson.getFileName().toString().startsWith("."))
        .toList();
  }

  /** The folder of each of the course's own assignments, in course order. */
  public List<Path> assignments() throws IOException {
    return Disk.list(root.resolve("exercises"), "").stream()
        .filter(
            folder -> Files.isDirectory(folder) && !folder.getFileName().toString().startsWith("."))
        .toList();
  }

  /** The library that notebooks load, then its dependencies. */
  public List<Path> libraryJars() throws IOException {
    Path library = root.resolve("kernel-lib/target/kernel-lib.jar");
    if (!Files.isRegularFile(library)) {
      throw new Problem(library + " is missing: run 'mvn -Dquick -DskipTests package'.");
    }
    List<Path> jars = new ArrayList<>(List.of(library));
    jars.addAll(Disk.list(library.resolveSibling("lib"), ".jar"));
    return jars;
  }

  // These names are distinctive because DSPLAB_HOME may hold other things, and set-up deletes here.

  public Path venv() {
    return home.resolve("dsplab-venv");
  }

  Path jarCopies() {
    return home.resolve("dsplab-jars");
  }

  public Path python() {
    return venv().resolve(WINDOWS ? "Scripts/python.exe" : "bin/python");
  }

  /** What the pinned packages give Jupyter: kernels, extensions and default settings. */
  public Path jupyterShare() {
    return venv().resolve("share/jupyter");
  }

  /** What Jupyter writes as it runs, which would otherwise go to the user's own Jupyter. */
  public Path jupyterState() {
    return home.resolve("dsplab-state");
  }

  public Path log(String name) {
    return jupyterState().resolve(name + ".log");
  }
}
