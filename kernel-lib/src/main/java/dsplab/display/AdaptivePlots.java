package dsplab.display;

/** Pictures for chapter 10. */
public final class AdaptivePlots {
  private AdaptivePlots() {}

  static void register(Views views) {}
}
