package dsplab.display;

import dsplab.internal.AtomicFile;
import dsplab.internal.Require;
import dsplab.internal.UserPaths;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;

/** A picture: a plot, several panels or a diagram. Its text form describes it in words. */
public abstract class Figure implements Displayable {
  /** In page pixels; it fits a notebook on a laptop. */
  static final int PAGE_WIDTH = 720;

  /** Picture pixels to a page pixel, so that it is sharp on a dense screen. */
  private static final int DENSITY = 2;

  Figure() {}

  /**
   * The picture that a value shows as at the end of a cell: a signal's plot, a spectrum's, a block
   * diagram. A value that shows as a formula, a table or a page is refused.
   */
  public static Figure of(Object value) {
    if (Views.viewOf(Require.given("The value", value)).orElse(null) instanceof Figure figure) {
      return figure;
    }
    throw Require.refusal(
        "A %s does not show as one picture. Ask for a plot of it, such as plotResponse(h).",
        value.getClass().getSimpleName());
  }

  /** As {@link #save(Path)}; ~ stands for the home folder. */
  public final Path save(String file) {
    return save(UserPaths.parse(file));
  }

  /**
   * Writes it as PNG, with two pixels to each pixel of the page, or as SVG, by the name's ending. A
   * file of that name is replaced whole or not at all. Gives the file's full path.
   */
  public final Path save(Path file) {
    boolean isSvg = UserPaths.ending(file, List.of("png", "svg")).equals("svg");
    requireFonts();
    return AtomicFile.write(
        file, isSvg ? out -> Svg.write(this, out) : out -> out.write(Png.of(image())));
  }

  abstract int width();

  abstract int height();

  abstract void paint(Canvas canvas);

  @Override
  public abstract String toString();

  @Override
  public final Output output() {
    requireFonts();
    return Output.png(Png.of(image()), width(), height(), toString());
  }

  final BufferedImage image() {
    BufferedImage image =
        new BufferedImage(DENSITY * width(), DENSITY * height(), BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(DENSITY, DENSITY);
    paintOnWhite(graphics);
    graphics.dispose();
    return image;
  }

  final void paintOnWhite(Graphics2D graphics) {
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, width(), height());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    paint(new Canvas(graphics));
  }

  private static void requireFonts() {
    FontCheck.whyNoText()
        .ifPresent(
            problem -> {
              throw new IllegalStateException(problem);
            });
  }
}
