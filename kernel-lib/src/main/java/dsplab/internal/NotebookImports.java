package dsplab.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What every notebook has imported before its first cell.
 *
 * <p>Each snippet costs JShell a run of javac, so it is given all the statements as one. It files
 * them under the first, which must therefore be one that no notebook repeats and so replaces.
 */
public final class NotebookImports {
  private static final List<String> LIBRARY =
      List.of(
          "java.util.function.*",
          "java.util.stream.*",
          "org.hipparchus.complex.*",
          "tech.tablesaw.api.*",
          "dsplab.signal.*",
          "dsplab.sampling.*",
          "dsplab.spectrum.*",
          "dsplab.ztransform.*",
          "dsplab.realization.*",
          "dsplab.filter.*",
          "dsplab.fir.*",
          "dsplab.iir.*",
          "dsplab.fixedpoint.*",
          "dsplab.adaptive.*",
          "dsplab.coding.*",
          "dsplab.multirate.*",
          "dsplab.image.*",
          "dsplab.io.*",
          "dsplab.display.*",
          "static java.lang.Math.*",
          "static dsplab.display.Audio.*",
          "static dsplab.display.Display.*",
          "static dsplab.display.Plots.*",
          "static dsplab.display.Sliders.*",
          "static dsplab.display.SystemPlots.*",
          "static dsplab.display.FirPlots.*",
          "static dsplab.display.IirPlots.*",
          "static dsplab.display.FixedPointPlots.*",
          "static dsplab.display.AdaptivePlots.*",
          "static dsplab.display.CodingPlots.*",
          "static dsplab.display.MultiratePlots.*",
          "static dsplab.display.ImagePlots.*",
          "static dsplab.display.Tables.*");

  private static final List<String> CHECKING =
      List.of("static dsplab.exercise.grading.Exercises.*", "dsplab.exercise.*");

  /** What JJava imports by itself, and stand-ins for its functions and for the checking ones. */
  private static final List<String> IN_PLACE_OF_KERNEL =
      List.of(
          "static dsplab.exercise.code.StandIns.*",
          "java.util.*",
          "java.io.*",
          "java.math.*",
          "java.net.*",
          "java.time.*",
          "java.util.concurrent.*",
          "java.util.prefs.*",
          "java.util.regex.*");

  private NotebookImports() {}

  /** The import statements for a kernel, one a line. */
  public static String source() {
    return statements(CHECKING, LIBRARY);
  }

  /** The import statements for a notebook that is compiled with no kernel. */
  public static String forGrading() {
    return statements(IN_PLACE_OF_KERNEL, LIBRARY);
  }

  private static String statements(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream())
        .map(name -> "import " + name + ";")
        .collect(Collectors.joining("\n"));
  }
}
