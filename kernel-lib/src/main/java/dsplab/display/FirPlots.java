package dsplab.display;

/** Pictures of specifications and FIR designs. */
public final class FirPlots {
  private FirPlots() {}

  static void register(Views views) {}
}
