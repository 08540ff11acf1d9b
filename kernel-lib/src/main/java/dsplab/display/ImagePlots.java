package dsplab.display;

import dsplab.image.BlockMotion;
import dsplab.image.EqualizationSteps;
import dsplab.image.Image;
import dsplab.image.ImageFilterSteps;
import dsplab.image.ImageLevels;
import dsplab.image.ImageSpectrum;
import dsplab.image.Jpeg;
import dsplab.image.JpegSteps;
import dsplab.image.Video;
import dsplab.image.YCbCr;
import dsplab.internal.Require;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Pictures of images. Level 0 is black and 255 white; a title says so if any lie beyond. */
public final class ImagePlots {
  private static final int MOST_IMAGES = 36;
  private static final int MOST_FRAMES_SHOWN = 6;

  private ImagePlots() {}

  /** Up to 36 images under their names, as large as the page allows. */
  public static Figure plotImages(Image... images) {
    List<Image> all = Plots.some(images);
    Require.between("The number of images", all.size(), 1, MOST_IMAGES);
    int columns = all.size() <= 3 ? all.size() : (int) Math.ceil(Math.sqrt(all.size()));
    return inColumns(columns, all);
  }

  /** The number of pixels at each level; several images are overlaid. */
  public static Plot plotHistogram(Image... images) {
    double[] edges = IntStream.rangeClosed(0, 256).mapToDouble(level -> level - 0.5).toArray();
    Plot plot = Plot.axes("Level", "Pixels").xRange(-2, 257);
    for (Image image : Plots.some(images)) {
      int[] counts = Arrays.copyOf(ImageLevels.histogram(image), edges.length);
      String name = images.length > 1 ? image.name() : "";
      plot = plot.stairs(name, edges, Arrays.stream(counts).asDoubleStream().toArray());
    }
    return plot;
  }

  /** Up to six frames in a row, evenly spaced from the first to the last. */
  public static Figure plotFrames(Video video) {
    int count = Math.min(MOST_FRAMES_SHOWN, Require.given("The video", video).frameCount());
    double spacing = (video.frameCount() - 1.0) / Math.max(1, count - 1);
    return inColumns(
        count,
        IntStream.range(0, count)
            .mapToObj(i -> video.frame((int) Math.round(i * spacing)))
            .toList());
  }

  static void register(Views views) {
    views.add(Image.class, ImageFigure::of);
    views.add(YCbCr.class, parts -> plotImages(parts.y(), parts.cb(), parts.cr()));
    views.add(Jpeg.class, jpeg -> ImageFigure.of(jpeg.decoded().named(jpeg.toString())));
    views.add(ImageSpectrum.class, ImageSpectrumFigure::new);
    views.add(BlockMotion.class, MotionFigure::new);
    views.add(Video.class, VideoView::of);
    views.add(EqualizationSteps.class, ImageStepsView::equalization);
    views.add(ImageFilterSteps.class, ImageStepsView::filter);
    views.add(JpegSteps.class, ImageStepsView::jpeg);
  }

  private static Figure inColumns(int columns, List<Image> images) {
    int width = Figure.PAGE_WIDTH / columns;
    return Panels.of(columns, images.stream().map(x -> new ImageFigure(x, width)).toList());
  }
}
