package dsplab.cli.setup;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dsplab.cli.host.Disk;
import dsplab.internal.notebook.Notebook;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.CRC32;

/** The dsplab kernel: JJava, started directly on this JDK, with the library on its classpath. */
public record Kernel(Path java, Path jjava, List<Path> jars) {
  public static final String NAME = Notebook.KERNEL_NAME;
  public static final String DISPLAY_NAME = Notebook.KERNEL_DISPLAY_NAME;
  public static final List<String> JVM_OPTIONS =
      List.of(
          "--add-opens",
          "jdk.jshell/jdk.jshell=ALL-UNNAMED",
          "-ea",
          "-Dfile.encoding=UTF-8",
          "-Dstdout.encoding=UTF-8",
          "-Dstderr.encoding=UTF-8",
          "-Djava.awt.headless=true",
          "-XX:+UseSerialGC");

  private static final Duration KEEP_OLD_JARS = Duration.ofDays(7);

  public Kernel {
    jars = List.copyOf(jars);
  }

  /** A kernel that loads copies of the jars, so that a rebuild does not break it as it runs. */
  static Kernel onCopiedJars(Layout layout) throws IOException {
    Instant now = Instant.now();
    List<Path> copies = new ArrayList<>();
    for (Path jar : layout.libraryJars()) {
      byte[] content = Files.readAllBytes(jar);
      Path copy = copyOf(jar, content, layout);
      if (!Files.exists(copy) || Files.size(copy) != content.length) {
        Disk.write(copy, content);
      }
      Files.setLastModifiedTime(copy.getParent(), FileTime.from(now));
      copies.add(copy);
    }
    for (Path folder : Disk.list(layout.jarCopies(), "")) {
      if (Files.getLastModifiedTime(folder).toInstant().isBefore(now.minus(KEEP_OLD_JARS))) {
        // File.delete does not throw for a jar that Windows holds open; it goes next time.
        Disk.list(folder, "").forEach(file -> file.toFile().delete());
        folder.toFile().delete();
      }
    }
    return new Kernel(Layout.java(), jjavaJar(layout), copies);
  }

  /** A kernel that needs only this JDK and the folder, into which all its files are copied. */
  public static Kernel selfContainedIn(Path folder, Path jjava, Layout layout) throws IOException {
    List<Path> copies = new ArrayList<>();
    for (Path jar : layout.libraryJars()) {
      copies.add(Files.copy(jar, folder.resolve(jar.getFileName())));
    }
    return new Kernel(Layout.java(), Files.copy(jjava, folder.resolve("jjava.jar")), copies);
  }

  /** Whether the registered kernel is the one that set-up would register now. */
  public static boolean isCurrent(Layout layout) throws IOException {
    List<Path> copies = new ArrayList<>();
    for (Path jar : layout.libraryJars()) {
      copies.add(copyOf(jar, Files.readAllBytes(jar), layout));
    }
    String expected = new Kernel(Layout.java(), jjavaJar(layout), copies).spec();
    return copies.stream().allMatch(Files::exists)
        && Disk.textOf(specIn(layout.jupyterShare())).equals(expected);
  }

  private static Path copyOf(Path jar, byte[] content, Layout layout) {
    CRC32 sum = new CRC32();
    sum.update(content);
    return layout.jarCopies().resolve(Long.toHexString(sum.getValue())).resolve(jar.getFileName());
  }

  static Path jjavaJar(Layout layout) {
    return layout.jupyterShare().resolve("kernels/java/jjava.jar");
  }

  /** Where a Jupyter with this data folder looks for the kernel. */
  public static Path specIn(Path jupyterData) {
    return jupyterData.resolve("kernels").resolve(NAME).resolve("kernel.json");
  }

  public void registerIn(Path jupyterData) throws IOException {
    Disk.update(specIn(jupyterData), spec());
  }

  /** The text of kernel.json. */
  String spec() {
    JsonArray argv = new JsonArray();
    argv.add(java.toString());
    JVM_OPTIONS.forEach(argv::add);
    List.of("-jar", jjava.toString(), "{connection_file}").forEach(argv::add);

    JsonObject variables = new JsonObject();
    // Jupyter expands $NAME in these values.
    variables.addProperty("JJAVA_CLASSPATH", classpath(jars).replace("$", "$$"));

    JsonObject spec = new JsonObject();
    spec.add("argv", argv);
    spec.addProperty("display_name", DISPLAY_NAME);
    spec.addProperty("language", "java");
    spec.addProperty("interrupt_mode", "message");
    spec.add("env", variables);
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(spec) + "\n";
  }

  public static String classpath(List<Path> jars) {
    return jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }
}
