package dsplab.display;

/** Pictures of analog prototypes and IIR designs. */
public final class IirPlots {
  private IirPlots() {}

  static void register(Views views) {}
}
