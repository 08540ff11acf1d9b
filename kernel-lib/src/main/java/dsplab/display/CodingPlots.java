package dsplab.display;

/** Pictures for chapter 11. */
public final class CodingPlots {
  private CodingPlots() {}

  static void register(Views views) {}
}
