package dsplab.display;

/** Pictures for chapter 9. */
public final class FixedPointPlots {
  private FixedPointPlots() {}

  static void register(Views views) {}
}
