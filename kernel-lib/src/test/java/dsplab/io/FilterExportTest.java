package dsplab.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dsplab.filter.Band;
import dsplab.fir.Fir;
import dsplab.iir.Iir;
import dsplab.signal.Signal;
import dsplab.spectrum.Window;
import dsplab.ztransform.TransferFunction;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FilterExportTest {
  private static final String HOSTILE = "Ω */ a\nb \\u000a c\r%}\" ,=1+1 ??/";
  private static final TransferFunction ELLIPTIC =
      Iir.elliptic(5, 0.5, 60, Band.lowpass(1000, 8000));
  private static final TransferFunction NARROW = Iir.butterworth(5, Band.bandpass(49, 51, 44000));
  private static final TransferFunction TAPS =
      Fir.windowed(Band.lowpass(800, 8000), 101, Window.HAMMING);
  private static final TransferFunction ECHO = TransferFunction.parse("y(n) = x(n) + 0.5y(n-300)");
  private static final Pattern NUMBER = Pattern.compile("-?\\d+\\.\\d+(E-?\\d+)?");

  @TempDir Path folder;

  @Test
  void theJavaCompilesAndFiltersAsWeDo() throws IOException, ReflectiveOperationException {
    List<TransferFunction> filters =
        List.of(
            ELLIPTIC.named(HOSTILE).withWarning(HOSTILE + "\\"),
            NARROW,
            TAPS,
            ECHO,
            TAPS.series(ELLIPTIC).series(ECHO),
            ELLIPTIC.parallel(Iir.notch(60, 2, 8000)),
            TransferFunction.of(2),
            TransferFunction.parse("y(n) = x(n-4) + 1.001y(n-1)"),
            TransferFunction.of(Signal.noise(12_000, 2).toArray()));
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-encoding", "US-ASCII", "-Werror"));
    for (int i = 0; i < filters.size(); i++) {
      arguments.add(
          FilterExport.write(folder.resolve("F" + i + ".java"), filters.get(i)).toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
    Signal x = Signal.noise(3000, 1);
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      for (int i = 0; i < filters.size(); i++) {
        Object filter = loader.loadClass("F" + i).getConstructor().newInstance();
        Method step = filter.getClass().getMethod("step", double.class);
        double[] y = new double[x.length()];
        for (int n = 0; n < y.length; n++) {
          y[n] = (double) step.invoke(filter, x.at(n));
        }
        Signal expected = filters.get(i).filter(x);
        assertThat(y)
            .as("filter %s", i)
            .containsExactly(expected.toArray(), within(1e-9 * expected.peak()));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(FilterExport.class)
  void everyLanguageHasEveryDigit(FilterExport language) {
    for (TransferFunction h : List.of(ELLIPTIC, NARROW)) {
      assertThat(numbers(language.text(h)))
          .containsSequence(
              Stream.of(h.sectionCoefficients()).flatMapToDouble(DoubleStream::of).toArray());
    }
    assertThat(numbers(language.text(TAPS))).containsSequence(TAPS.numerator());
  }

  @ParameterizedTest
  @EnumSource(names = {"C", "JAVA", "PYTHON", "MATLAB"})
  void multipliedOutCoefficientsComeOnlyWhereTheyAreTheSameFilter(FilterExport language) {
    assertThat(numbers(language.text(ELLIPTIC))).containsSequence(ELLIPTIC.denominator());
    assertThat(numbers(language.text(NARROW))).doesNotContain(NARROW.denominator()[1]);
    assertThat(language.text(NARROW)).contains("Sections only");
  }

  @ParameterizedTest
  @EnumSource(FilterExport.class)
  void notesStayInComments(FilterExport language) {
    String text = language.text(ELLIPTIC.named(HOSTILE).withNote("end\\"));
    assertThat(code(text)).isEqualTo(code(language.text(ELLIPTIC)));
    assertThat(text).doesNotContain("\\u000a", "\\\n", "??/", "\r");
  }

  @Test
  void theCsvHoldsNoFormulaAndReadsBack() {
    Path file = FilterExport.write(folder.resolve("h.csv"), TAPS.named(HOSTILE));
    assertThat(file).content(UTF_8).contains(",'=1+1");
    assertThat(SignalFiles.read(file).channel("b").toArray()).containsExactly(TAPS.numerator());
  }

  @Test
  void namesComeFromTheFile() {
    assertThat(FilterExport.write(folder + "/60 Hz-notch.h", ELLIPTIC))
        .content(UTF_8)
        .contains("double filter_60_Hz_notch_step(");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FilterExport.write(folder + "/class.java", TAPS))
        .withMessageContaining("Lowpass.java");
  }

  private static String code(String text) {
    return text.lines()
        .filter(line -> !line.matches("\\s*(//|#|%)( .*)?"))
        .collect(Collectors.joining("\n"));
  }

  private static double[] numbers(String text) {
    return NUMBER
        .matcher(code(text))
        .results()
        .mapToDouble(number -> Double.parseDouble(number.group()))
        .toArray();
  }
}
