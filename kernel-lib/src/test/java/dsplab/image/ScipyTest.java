package dsplab.image;

import dsplab.testing.Reference;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ScipyTest {
  static List<Reference> filtered() {
    return Reference.cases("images", "filtered");
  }

  static List<Reference> slid() {
    return Reference.cases("images", "slid");
  }

  @ParameterizedTest
  @MethodSource("filtered")
  void filtersAgreeWithNdimage(Reference scipy) {
    Image x = image(scipy, "x", "columns");
    has(scipy, "mean", ImageFilters.mean(x, 5));
    has(scipy, "gaussian", ImageFilters.gaussian(x, 1.3));
    has(scipy, "median", ImageFilters.median(x, 5));
    has(scipy, "sobelX", ImageFilters.sobelX(x));
    has(scipy, "sobelY", ImageFilters.sobelY(x));
    has(scipy, "sobel", ImageFilters.sobel(x));
    has(scipy, "laplacian", ImageFilters.laplacian(x));
    has(scipy, "equalized", ImageLevels.equalize(x));
  }

  @ParameterizedTest
  @MethodSource("slid")
  void anyKernelAndBorderAgreeWithNdimage(Reference scipy) {
    Image x = image(scipy, "x", "columns");
    double[][] kernel = image(scipy, "kernel", "kernelColumns").toArray();
    ImageBorder border = ImageBorder.valueOf(scipy.text("border"));
    has(scipy, "correlate", ImageFilters.correlate(x, kernel, border));
    has(scipy, "convolve", ImageFilters.convolve(x, kernel, border));
  }

  @ParameterizedTest
  @MethodSource("filtered")
  void transformsAgreeWithDctnAndFft2(Reference scipy) {
    Image x = image(scipy, "x", "columns");
    has(scipy, "dct", Image.of(ImageDct.of(x.toArray())));
    has(scipy, "idct", Image.of(ImageDct.inverse(x.toArray())));
    ImageSpectrum bins = ImageSpectrum.of(x);
    has(scipy, "real", Image.from(x.height(), x.width(), (k, l) -> bins.at(k, l).getReal()));
    has(
        scipy,
        "imaginary",
        Image.from(x.height(), x.width(), (k, l) -> bins.at(k, l).getImaginary()));
    has(scipy, "amplitude", bins.amplitude());
    has(
        scipy,
        "lowpass",
        bins.filter((down, across) -> Math.hypot(down, 2 * across) < 0.33 ? 1 : 0).inverse());
  }

  private static Image image(Reference scipy, String key, String columnsKey) {
    double[] levels = scipy.numbers(key);
    int columns = scipy.count(columnsKey);
    return Image.from(levels.length / columns, columns, (r, c) -> levels[r * columns + c]);
  }

  private static void has(Reference scipy, String key, Image actual) {
    scipy.has(
        key, Arrays.stream(actual.toArray()).flatMapToDouble(Arrays::stream).toArray(), 1e-12);
  }
}
