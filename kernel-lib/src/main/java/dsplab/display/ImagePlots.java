package dsplab.display;

/** Pictures for chapter 13. */
public final class ImagePlots {
  private ImagePlots() {}

  static void register(Views views) {}
}
