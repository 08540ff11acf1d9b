package dsplab.image;

/**
 * Colour as brightness and two colour differences, on JPEG's scale: all run from 0 to 255, and Cb =
 * Cr = 128 is grey.
 *
 * @param y 0.299·R + 0.587·G + 0.114·B
 * @param cb 128 + (B − Y) / 1.772
 * @param cr 128 + (R − Y) / 1.402
 */
public record YCbCr(Image y, Image cb, Image cr) {
  private static final double RED = 0.299;
  private static final double GREEN = 0.587;
  private static final double BLUE = 0.114;
  private static final double BLUE_SPAN = 2 * (1 - BLUE);
  private static final double RED_SPAN = 2 * (1 - RED);
  private static final double NEUTRAL = 128;

  /** From three grey images of one size. */
  public YCbCr {
    for (Image part : new Image[] {y, cb, cr}) {
      Image.requireGrey("Each of Y, Cb and Cr", part).requireSizeOf(y);
    }
  }

  /** The three parts of an image. */
  public static YCbCr of(Image image) {
    Image y = Image.given(image).grey();
    Image blue = image.channel(image.channelCount() - 1);
    return new YCbCr(
        y.named("Y"),
        blue.combine(y, (b, luma) -> NEUTRAL + (b - luma) / BLUE_SPAN).named("Cb"),
        image.channel(0).combine(y, (r, luma) -> NEUTRAL + (r - luma) / RED_SPAN).named("Cr"));
  }

  /** Back to red, green and blue, neither rounded nor clipped. */
  public Image toRgb() {
    Image red = y.combine(cr, (luma, c) -> luma + RED_SPAN * (c - NEUTRAL));
    Image blue = y.combine(cb, (luma, c) -> luma + BLUE_SPAN * (c - NEUTRAL));
    Image.Formula green =
        (r, c) -> (y.level(r, c) - RED * red.level(r, c) - BLUE * blue.level(r, c)) / GREEN;
    return Image.rgb(red, Image.from(y.height(), y.width(), green), blue);
  }

  @Override
  public String toString() {
    return "Y, Cb and Cr of " + y.size();
  }

  static Image lumaOf(Image colour) {
    Image red = colour.channel(0);
    Image green = colour.channel(1);
    Image blue = colour.channel(2);
    return Image.from(
        colour.height(),
        colour.width(),
        (r, c) -> RED * red.level(r, c) + GREEN * green.level(r, c) + BLUE * blue.level(r, c));
  }
}
