package dsplab.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dsplab.io.ImageFiles;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ImageTest {
  private static final Image SMALL = Image.of(new double[][] {{10, 20, 30}, {40, 50, 90}});
  private static final Image CAT = ImageFiles.load("cat").crop(80, 120, 60, 70);

  @Test
  void copiesArraysInAndOut() {
    double[][] levels = {{1, 2}};
    Image image = Image.of(levels);
    levels[0][0] = 9;
    image.toArray()[0][1] = 9;
    assertThat(image).hasToString("grey image of 1 row by 2 columns, [[1, 2]]");
  }

  @Test
  void cropsShrinksAndShifts() {
    assertThat(SMALL.crop(1, 1, 1, 2)).isEqualTo(Image.of(new double[] {50, 90}));
    assertThat(SMALL.shrink(2)).isEqualTo(Image.of(new double[] {30, 60}));
    assertThat(SMALL.shift(-1, 1)).isEqualTo(Image.of(new double[][] {{40, 40, 50}, {40, 40, 50}}));
  }

  @Test
  void roundsAndClipsOnlyWhenAsked() {
    Image wide = Image.of(new double[] {-20, 99.5, 300});
    assertThat(wide.rounded()).isEqualTo(Image.of(new double[] {0, 100, 255}));
    assertThat(ImageLevels.stretch(SMALL).toArray()[1]).containsExactly(95.625, 127.5, 255);
    assertThat(ImageLevels.stretch(SMALL.scale(0)).max()).isEqualTo(128);
  }

  @Test
  void noiseHasItsStatedStrength() {
    Image grey = Image.from(200, 200, (r, c) -> 128);
    assertThat(grey.withNoise(25.5, 1).psnrDb(grey)).isCloseTo(20, within(0.1));
    int[] counts = ImageLevels.histogram(grey.withSaltAndPepper(0.1, 1));
    assertThat(counts[0]).isCloseTo(2000, within(150));
    assertThat(counts[255]).isCloseTo(2000, within(150));
    assertThat(grey.psnrDb(grey)).isInfinite();
  }

  @Test
  void colourDifferencesFollowJfifAndInvert() {
    Image zero = Image.of(new double[] {0});
    YCbCr red = YCbCr.of(Image.rgb(Image.of(new double[] {255}), zero, zero));
    assertThat(new double[] {red.y().max(), red.cb().max(), red.cr().max()})
        .containsExactly(new double[] {76.245, 84.972, 255.5}, within(1e-3));
    assertThat(YCbCr.of(CAT).toRgb().psnrDb(CAT)).isGreaterThan(280);
  }

  @Test
  void equalizesAsOnPaper() {
    Image image = Image.of(new double[][] {{2, 2, 3, 3}, {3, 3, 4, 5}});
    EqualizationSteps steps = EqualizationSteps.of(image, 8);
    assertThat(steps.cumulativeCounts()).containsExactly(0, 0, 2, 6, 7, 8, 8, 8);
    assertThat(steps.result()).isEqualTo(Image.of(new double[][] {{2, 2, 5, 5}, {5, 5, 6, 7}}));
  }

  @Test
  void equalizingColourKeepsTheColourDifferences() {
    Image dull = CAT.map(level -> 100 + level / 8);
    Image equalized = ImageLevels.equalize(dull);
    assertThat(equalized.grey().max() - equalized.grey().min()).isGreaterThan(240);
    assertThat(YCbCr.of(equalized).cr().psnrDb(YCbCr.of(dull).cr())).isGreaterThan(45);
  }

  @Test
  void pseudoColourBlendsItsColours() {
    Image colour =
        ImageLevels.pseudoColour(Image.of(new double[] {-5, 51, 255}), 0x0000FF, 0xFF0000);
    assertThat(colour.channel(0).rounded()).isEqualTo(Image.of(new double[] {0, 51, 255}));
    assertThat(colour.channel(2).rounded()).isEqualTo(Image.of(new double[] {255, 204, 0}));
  }

  @Test
  void theStepsOfOnePixelAddUpToTheFilter() {
    double[][] kernel = {{1, 2, 3}, {-4, 5, 6}};
    Image stepwise = Image.from(2, 3, (r, c) -> ImageFilterSteps.of(SMALL, kernel, r, c).result());
    assertThat(stepwise).isEqualTo(ImageFilters.correlate(SMALL, kernel));
    assertThat(ImageFilters.sharpen(SMALL, 1).at(0, 1)).isEqualTo(5 * 20 - 10 - 30 - 20 - 50);
    assertThat(ImageFilters.median(CAT, 3).channel(1))
        .isEqualTo(ImageFilters.median(CAT.channel(1), 3));
  }

  @Test
  void thePhaseCarriesThePosition() {
    Image moved = Image.of(new double[][] {{90, 40, 50}, {30, 10, 20}});
    Image rebuilt = ImageSpectrum.of(SMALL).withPhaseOf(ImageSpectrum.of(moved)).inverse();
    assertThat(rebuilt.psnrDb(moved)).isGreaterThan(280);
  }

  @Test
  void badInputIsNamed() {
    Map<String, Runnable> refusals =
        Map.of(
            "equally long", () -> Image.of(new double[][] {{1, 2}, {3}}),
            "row 0, column 0 is NaN", () -> SMALL.map(level -> Math.sqrt(-level)),
            "number of pixels", () -> Image.from(100_000, 100_000, (r, c) -> 0),
            "crop(top, left, height, width)", () -> SMALL.crop(0, 0, 3, 2),
            "grey()", () -> CAT.at(0, 0),
            "one size", () -> SMALL.add(CAT),
            "Use 3 or 5", () -> ImageFilters.median(SMALL, 4),
            "shrink(4)", () -> ImageFilters.median(CAT, 1001),
            "write 0.05", () -> SMALL.withSaltAndPepper(5, 1),
            "more levels", () -> EqualizationSteps.of(SMALL, 8));
    refusals.forEach(
        (words, call) ->
            assertThatIllegalArgumentException()
                .isThrownBy(call::run)
                .withMessageContaining(words));
  }
}
