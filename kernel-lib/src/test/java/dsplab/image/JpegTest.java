package dsplab.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dsplab.io.ImageFiles;
import dsplab.testing.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class JpegTest {
  private static final Map<String, Image> PHOTOS =
      Map.of("camera", ImageFiles.load("camera"), "cat", ImageFiles.load("cat"));

  static List<Reference> coded() {
    return Reference.cases("images", "coded");
  }

  @ParameterizedTest
  @MethodSource("coded")
  void agreesWithLibjpegAndWithTheJdk(Reference libjpeg) {
    Image photo = Objects.requireNonNull(PHOTOS.get(libjpeg.text("name")));
    int quality = libjpeg.count("quality");
    libjpeg.has(
        "table", Arrays.stream(Jpeg.table(quality)).flatMapToDouble(Arrays::stream).toArray(), 0);
    Jpeg ours = Jpeg.of(photo, quality);
    double jdkDb = ImageFiles.decode(ImageFiles.jpegBytes(photo, quality)).psnrDb(photo);
    assertThat(ours.psnrDb()).isCloseTo(libjpeg.number("psnr"), within(0.1));
    assertThat(ours.psnrDb()).isCloseTo(jdkDb, within(0.1));
    assertThat(ours.bitsPerPixel() * photo.height() * photo.width())
        .isCloseTo(libjpeg.number("bits"), withinPercentage(5));
  }

  @Test
  void zigzagRunsAlongTheDiagonals() {
    int[] places = JpegTables.zigzag(Matrices.from(8, 8, (r, c) -> 8 * r + c));
    assertThat(places)
        .startsWith(0, 1, 8, 16, 9, 2, 3, 10, 17, 24, 32)
        .endsWith(53, 60, 61, 54, 47, 55, 62, 63)
        .doesNotHaveDuplicates();
  }

  @Test
  void oneCosineGivesOneRun() {
    double[][] dct = new double[8][8];
    dct[0][0] = 5 * 16;
    dct[2][0] = -9 * 14;
    Image block = Image.of(ImageDct.inverse(dct)).map(level -> level + 128);
    JpegSteps steps = JpegSteps.of(block, 50);
    assertThat(steps.zigzag()).startsWith(5, 0, 0, -9, 0);
    assertThat(steps.runs()).isDeepEqualTo(new int[][] {{2, -9}});
    assertThat(steps.decoded()).isEqualTo(block.rounded());
  }

  @Test
  void anExactHalfRoundsAwayFromZero() {
    for (int offset = -127; offset <= 127; offset += 2) {
      int level = 128 + offset; // F(0, 0) = 8·offset, and its step is 16
      assertThat(JpegSteps.of(Image.from(8, 8, (r, c) -> level), 50).zigzag()[0])
          .isEqualTo((offset + Integer.signum(offset)) / 2);
    }
  }

  @Test
  void takesAnySizeButNotAnyQuality() {
    Image dot =
        Image.rgb(
            Image.of(new double[] {200}), Image.of(new double[] {90}), Image.of(new double[] {30}));
    assertThat(Jpeg.of(dot, 100).psnrDb()).isGreaterThan(45);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Jpeg.of(dot, 0))
        .withMessageContaining("from 1 to 100");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> JpegSteps.of(dot.grey(), 50))
        .withMessageContaining("crop(top, left, 8, 8)");
  }
}
