package dsplab.display;

/** Pictures for chapter 12. */
public final class MultiratePlots {
  private MultiratePlots() {}

  static void register(Views views) {}
}
