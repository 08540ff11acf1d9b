package dsplab.display;

/** Pictures of transfer functions and their realizations. */
public final class SystemPlots {
  private SystemPlots() {}

  static void register(Views views) {}
}
