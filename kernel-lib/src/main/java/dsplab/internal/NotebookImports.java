package dsplab.internal;

import java.util.List;
import java.util.stream.Stream;

/** What every notebook has imported before its first cell. */
public final class NotebookImports {
  private static final List<String> LIBRARY =
      List.of(
          "java.util.function.*",
          "java.util.stream.*",
          "org.hipparchus.complex.Complex",
          "tech.tablesaw.api.Table",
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
          "static dsplab.display.Display.show",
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
      List.of("dsplab.exercise.*", "static dsplab.exercise.grading.Exercises.*");

  /** What JJava imports by itself, and stand-ins for its functions and for the checking ones. */
  private static final List<String> IN_PLACE_OF_KERNEL =
      List.of(
          "java.util.*",
          "java.io.*",
          "java.math.*",
          "java.net.*",
          "java.time.*",
          "java.util.concurrent.*",
          "java.util.prefs.*",
          "java.util.regex.*",
          "static dsplab.exercise.code.StandIns.*");

  private NotebookImports() {}

  /** The import statements for a kernel, one a line. */
  public static String source() {
    return String.join("\n", statements(LIBRARY, CHECKING));
  }

  /** The import statements for a notebook that is compiled with no kernel. */
  public static List<String> forGrading() {
    return statements(IN_PLACE_OF_KERNEL, LIBRARY);
  }

  private static List<String> statements(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream())
        .map(name -> "import " + name + ";")
        .toList();
  }
}
