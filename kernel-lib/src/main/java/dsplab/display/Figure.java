package dsplab.display;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;

/** A picture: a plot, several panels or a diagram. Its text form describes it in words. */
public abstract class Figure implements Displayable {
  /** In page pixels; it fits a notebook on a laptop. */
  static final int PAGE_WIDTH = 720;

  /** Picture pixels to a page pixel, so that it is sharp on a dense screen. */
  private static final int DENSITY = 2;

  Figure() {}

  abstract int width();

  abstract int height();

  abstract void paint(Canvas canvas);

  @Override
  public abstract String toString();

  @Override
  public final Output output() {
    FontCheck.whyNoText()
        .ifPresent(
            problem -> {
              throw new IllegalStateException(problem);
            });
    return Output.png(Png.of(image()), width(), height(), toString());
  }

  final BufferedImage image() {
    BufferedImage image =
        new BufferedImage(DENSITY * width(), DENSITY * height(), BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    graphics.scale(DENSITY, DENSITY);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    paint(new Canvas(graphics));
    graphics.dispose();
    return image;
  }
}
