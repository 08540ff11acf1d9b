package dsplab;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** From the bottom up. */
  private static final List<String> LAYERS =
      List.of(
          "internal",
          "signal",
          "sampling",
          "spectrum",
          "ztransform",
          "filter",
          "fir",
          "iir",
          "realization",
          "fixedpoint",
          "adaptive",
          "coding",
          "multirate",
          "image",
          "io",
          "display",
          "exercise",
          "jupyter");

  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dsplab");

  @Test
  void everyPackageIsALayer() {
    classes().should().resideInAnyPackage(packages(0, LAYERS.size())).check(LIBRARY);
  }

  @Test
  void importsPointDownward() {
    for (int i = 1; i < LAYERS.size(); i++) {
      keep(packages(0, i), packages(i, i + 1));
    }
  }

  @Test
  void theMathematicsKnowsNothingOfDisplay() {
    keep(
        packages(0, LAYERS.indexOf("io")),
        "java.awt..",
        "javax.sound..",
        "org.knowm..",
        "tech.tablesaw..");
  }

  @Test
  void onlyTheTopKnowsAKernel() {
    keep(packages(0, LAYERS.indexOf("jupyter")), "org.dflib..", "io.github.spencerpark..");
  }

  private static void keep(String[] these, String... from) {
    noClasses()
        .that()
        .resideInAnyPackage(these)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(from)
        .check(LIBRARY);
  }

  private static String[] packages(int from, int to) {
    return LAYERS.subList(from, to).stream()
        .map(name -> "dsplab." + name + "..")
        .toArray(String[]::new);
  }
}
