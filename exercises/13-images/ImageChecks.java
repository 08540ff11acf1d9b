import dsplab.exercise.Answer;
import dsplab.exercise.Check;
import dsplab.exercise.Checks;
import dsplab.exercise.FromScratch;
import dsplab.exercise.Given;
import dsplab.exercise.Hidden;
import dsplab.exercise.Mistake;
import dsplab.image.EqualizationSteps;
import dsplab.image.Image;
import dsplab.image.ImageBorder;
import dsplab.image.ImageDct;
import dsplab.image.ImageFilters;
import dsplab.image.Jpeg;
import dsplab.image.Video;
import dsplab.io.ImageFiles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

class ImageChecks extends Checks {
  private static final double TOLERANCE = 1e-6;
  private static final int SIDE = 112;
  private static final Image CAMERA = ImageFiles.load("camera");
  private static final Image CAT = ImageFiles.load("cat").grey().rounded();

  @Given final int red = pickInt("red", 170, 250);
  @Given final int green = pickInt("green", 20, 60);
  @Given final int blue = pickInt("blue", 80, 130);
  @Given final int error = pickInt("error", 5, 40);
  @Given final int quality = pickInt("quality", 55, 85);

  private final Image photo =
      CAT.crop(pickInt("photo top", 60, 100), pickInt("photo left", 110, 150), SIDE, SIDE);

  @Given final double[][] damaged = photo.withSaltAndPepper(0.1, seed("specks")).toArray();

  @Given
  final double[][] block =
      CAMERA.crop(pickInt("block top", 150, 180), pickInt("block left", 200, 230), 8, 8).toArray();

  @Check(exercise = "brightness", points = 2)
  void brightnessOfYourPixel() {
    value("brightness")
        .suspect(
            "That is the plain mean. The eye weighs green most, and blue least.",
            (red + green + blue) / 3.0)
        .suspect(
            "The weights of red and blue look exchanged.",
            0.114 * red + 0.587 * green + 0.299 * blue)
        .suspect(
            "Those are the weights of HD television. JPEG's are in the lesson.",
            0.2126 * red + 0.7152 * green + 0.0722 * blue)
        .isCloseTo(0.299 * red + 0.587 * green + 0.114 * blue, 0.01);
  }

  @Check(exercise = "psnr", points = 2)
  void psnrOfYourCopy() {
    double ifAllWereWrong = 20 * Math.log10(255.0 / error);
    double right = ifAllWereWrong + 10 * Math.log10(4);
    value("psnrDb")
        .suspect(Mistake.TEN_LOG_FOR_TWENTY_LOG)
        .suspect("The mean is over all pixels, the exact ones too.", ifAllWereWrong)
        .suspect("Square each error first, then take the mean.", right + 10 * Math.log10(4))
        .suspect("Java's log is the natural logarithm. Use log10.", right * Math.log(10))
        .isCloseTo(right, 0.01);
  }

  @Check(exercise = "equalize", points = 2)
  @FromScratch
  void fifteenPixelsOfThreeBits() {
    checkEqualize(Image.of(new double[][] {{1, 1, 2, 2, 3}, {1, 2, 2, 3, 3}, {1, 2, 2, 3, 5}}), 8);
  }

  @Check(exercise = "equalize", points = 2)
  @FromScratch
  @Hidden
  void equalizesAPhotograph() {
    checkEqualize(photo.crop(0, 0, 31, 23), 256); // an odd number of pixels gives no exact halves
  }

  @Check(exercise = "filter", points = 2)
  @FromScratch
  void sobelOnThreeRows() {
    checkFilter(
        Image.of(new double[][] {{10, 20, 90, 80}, {10, 30, 90, 70}, {20, 80, 90, 10}}),
        new double[][] {{-1, 0, 1}, {-2, 0, 2}, {-1, 0, 1}});
  }

  @Check(exercise = "filter", points = 2)
  @FromScratch
  @Hidden
  void anyKernelOnAPhotograph() {
    double[][] kernel = Image.from(3, 3, (i, j) -> pick("w" + i + j, -2, 2, 0.01)).toArray();
    checkFilter(photo.crop(0, 0, 17, 12), kernel);
    checkFilter(photo.crop(0, 0, 1, 5), kernel);
  }

  @Check(exercise = "restore", points = 3)
  void closeToTheUndamagedPhotograph() {
    double unchangedDb = Image.of(damaged).psnrDb(photo);
    value("restored")
        .suspectIf("Keep the size of the damaged image.", y -> y.asArray().length != SIDE * SIDE)
        .suspectIf(
            "That is no closer than the damaged image. Filter it, and keep the scale of its levels.",
            y -> psnrDb(y) <= unchangedDb)
        .suspectIf(
            "Better, but blurred. A mean smears each speck: which filter drops it? Keep its window"
                + " small.",
            y -> psnrDb(y) > unchangedDb)
        .satisfies("a PSNR of at least 27 dB", y -> psnrDb(y) >= 27);
  }

  @Check(exercise = "quantize", points = 3)
  @FromScratch(allowing = {"Image", "ImageDct", "Jpeg.table"})
  void yourBlockAtYourQuality() {
    double[] exact = quotients(128, quality, q -> q);
    value("quantized")
        .suspectIf(
            "Subtract 128 from each pixel before the DCT.",
            y -> isRounded(y, quotients(0, quality, q -> q)))
        .suspectIf(
            "Those are the steps of another quality. Use Jpeg.table(quality).",
            y -> isRounded(y, quotients(128, 50, q -> q)))
        .suspectIf(
            "Round to the nearest whole number. A cast to int only cuts the fraction off.",
            y -> isRounded(y, quotients(128, quality, q -> (int) q)))
        .suspectIf(
            "Round each value to a whole number.",
            y -> Arrays.stream(y.asArray()).anyMatch(q -> q != Math.rint(q)))
        .satisfies("each DCT coefficient over its step, rounded", y -> isRounded(y, exact));
  }

  @Check(exercise = "zigzag", points = 1)
  @FromScratch
  void threeByThree() {
    checkZigzag(Image.from(3, 3, (r, c) -> 3 * r + c + 1));
  }

  @Check(exercise = "zigzag", points = 2)
  @FromScratch
  @Hidden
  void zigzagAtOtherSizes() {
    for (int side : new int[] {8, pickInt("zigzag side", 4, 7), 1}) {
      checkZigzag(photo.crop(0, 0, side, side));
    }
  }

  @Check(exercise = "fade", points = 1)
  @FromScratch
  void secondOfFiveFrames() {
    checkFade(Image.of(new double[] {0, 200, 40}), Image.of(new double[] {100, 0, 80}), 1, 5);
  }

  @Check(exercise = "fade", points = 1)
  @FromScratch
  @Hidden
  void fadesTwoPhotographs() {
    int count = pickInt("frames", 8, 30);
    for (int n : new int[] {3, count - 1}) {
      checkFade(photo.crop(0, 0, 9, 6), CAMERA.crop(150, 200, 9, 6), n, count);
    }
  }

  @Check(exercise = "motion", points = 2)
  @FromScratch
  void aPanOverGrass() {
    checkMotion(1, -2, 3, 0);
  }

  @Check(exercise = "motion", points = 2)
  @FromScratch
  @Hidden
  void noisyPansToTheEndsOfTheRange() {
    checkMotion(5, pickInt("right", -4, -1), 5, 2);
    checkMotion(pickInt("down", 1, 4), -5, 5, 2);
    checkMotion(-4, 4, 4, 2);
  }

  private void checkEqualize(Image x, int levels) {
    EqualizationSteps steps = EqualizationSteps.of(x, levels);
    int[] counts = steps.counts();
    int[] sums = steps.cumulativeCounts();
    int pixels = x.height() * x.width();
    double scale = (levels - 1.0) / pixels;
    call("equalize", x.toArray(), levels)
        .suspect(
            "Round to the nearest level. A cast, or dividing ints, cuts the fraction off.",
            x.map(k -> (levels - 1) * sums[(int) k] / pixels).toArray())
        .suspect(
            "In Java, dividing one int by another drops the fraction, so C(k) / N is 0.",
            x.map(k -> sums[(int) k] / pixels * (levels - 1)).toArray())
        .suspect(
            "Use the running sum of the histogram, not the histogram itself.",
            x.map(k -> Math.round(scale * counts[(int) k])).toArray())
        .suspect(
            "C(k) includes the pixels at level k itself.",
            x.map(k -> Math.round(scale * (sums[(int) k] - counts[(int) k]))).toArray())
        .suspect(
            "The highest level is L − 1, not L.",
            x.map(k -> Math.round((double) levels * sums[(int) k] / pixels)).toArray())
        .isCloseTo(steps.result().toArray(), TOLERANCE);
  }

  private void checkFilter(Image x, double[][] kernel) {
    Image right = ImageFilters.correlate(x, kernel, ImageBorder.ZERO);
    double[][] transposed = Image.from(3, 3, (i, j) -> kernel[j][i]).toArray();
    Image.Formula inner =
        (r, c) -> r > 0 && c > 0 && r < x.height() - 1 && c < x.width() - 1 ? right.at(r, c) : 0;
    call("filter3x3", x.toArray(), kernel)
        .suspect(
            "That is convolution, with the kernel turned. Lay it on as it is written.",
            ImageFilters.convolve(x, kernel, ImageBorder.ZERO).toArray())
        .suspect(
            "The kernel's rows and columns look exchanged.",
            ImageFilters.correlate(x, transposed, ImageBorder.ZERO).toArray())
        .suspect(
            "Outside the image take 0, not the nearest pixel.",
            ImageFilters.correlate(x, kernel).toArray())
        .suspect(
            "The pixels on the border need a result too.",
            Image.from(x.height(), x.width(), inner).toArray())
        .suspect("Do not clip: a result may be negative.", right.rounded().toArray())
        .isCloseTo(right.toArray(), TOLERANCE);
  }

  private double psnrDb(Answer answer) {
    double[] y = answer.asArray();
    boolean isImage = y.length == SIDE * SIDE && Arrays.stream(y).allMatch(v -> Math.abs(v) < 1e6);
    return isImage ? Image.from(SIDE, SIDE, (r, c) -> y[r * SIDE + c]).psnrDb(photo) : 0;
  }

  private double[] quotients(int offset, int atQuality, DoubleUnaryOperator then) {
    double[][] dct = ImageDct.of(Image.of(block).map(level -> level - offset).toArray());
    double[][] steps = Jpeg.table(atQuality);
    return IntStream.range(0, 64)
        .mapToDouble(i -> dct[i / 8][i % 8] / steps[i / 8][i % 8])
        .map(then)
        .toArray();
  }

  /** An exact half may be rounded either way. */
  private static boolean isRounded(Answer answer, double[] exact) {
    double[] y = answer.asArray();
    return y.length == exact.length
        && IntStream.range(0, y.length)
            .allMatch(i -> y[i] == Math.rint(y[i]) && Math.abs(y[i] - exact[i]) <= 0.5 + TOLERANCE);
  }

  private void checkZigzag(Image x) {
    String sameWay = "The direction must turn round on each diagonal.";
    call("zigzag", (Object) x.toArray())
        .suspect(
            "The first step goes to the right, not down.",
            alongDiagonals(x, (r, c) -> (r + c) % 2 == 1 ? c : r))
        .suspect(sameWay, alongDiagonals(x, (r, c) -> r))
        .suspect(sameWay, alongDiagonals(x, (r, c) -> c))
        .suspect("That is row after row. Follow the diagonals.", x.toArray())
        .isCloseTo(alongDiagonals(x, (r, c) -> (r + c) % 2 == 1 ? r : c), TOLERANCE);
  }

  private static double[] alongDiagonals(Image x, IntBinaryOperator placeOnDiagonal) {
    int side = x.width();
    return IntStream.range(0, side * side)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(i -> i / side + i % side)
                .thenComparingInt(i -> placeOnDiagonal.applyAsInt(i / side, i % side)))
        .mapToDouble(i -> x.at(i / side, i % side))
        .toArray();
  }

  private void checkFade(Image first, Image last, int n, int count) {
    Video fade = Video.crossFade(first, last, count, 10);
    call("fadeFrame", first.toArray(), last.toArray(), n, count)
        .suspect(
            "That is still the first image. In Java, dividing ints drops the fraction.",
            first.toArray())
        .suspect("That fade runs backwards.", fade.frame(count - 1 - n).toArray())
        .suspect(
            "That fade never reaches the last image. Divide by count − 1.",
            Video.crossFade(first, last, count + 1, 10).frame(n).toArray())
        .isCloseTo(fade.frame(n).toArray(), TOLERANCE);
  }

  private void checkMotion(int down, int right, int range, double noise) {
    Image previous = CAMERA.crop(460, 420, 22, 26).withNoise(noise, seed("previous"));
    Image current = CAMERA.crop(460 - down, 420 - right, 22, 26).withNoise(noise, seed("current"));
    call("motionOf", previous.toArray(), current.toArray(), 6, 9, range)
        .suspect(
            "That points back to where the block was. Give the way that it moved.",
            new int[] {-down, -right})
        .suspect("Give the rows first: {down, right}.", new int[] {right, down})
        .suspectIf(
            "Check that the search includes both -range and range, and sums absolute differences.",
            shift -> shift.asArray().length == 2)
        .isEqualTo(new int[] {down, right});
  }
}
