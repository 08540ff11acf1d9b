package dsplab.internal;

import java.util.List;
import java.util.stream.Collectors;

/** What every notebook has imported before its first cell. */
public final class NotebookImports {
  private static final List<String> NAMES =
      List.of(
          "java.util.function.*",
          "java.util.stream.*",
          "org.hipparchus.complex.Complex",
          "tech.tablesaw.api.Table",
          "dsplab.signal.*",
          "dsplab.sampling.*",
          "dsplab.spectrum.*",
          "dsplab.ztransform.*",
          "dsplab.filter.*",
          "dsplab.io.*",
          "dsplab.display.*",
          "static java.lang.Math.*",
          "static dsplab.display.Audio.*",
          "static dsplab.display.Display.show",
          "static dsplab.display.Plots.*",
          "static dsplab.display.SystemPlots.*",
          "static dsplab.display.FirPlots.*",
          "static dsplab.display.IirPlots.*",
          "static dsplab.display.Tables.*");

  private NotebookImports() {}

  /** The import statements, one a line. */
  public static String source() {
    return NAMES.stream().map(name -> "import " + name + ";\n").collect(Collectors.joining());
  }
}
