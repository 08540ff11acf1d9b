package dsplab.display;

import dsplab.iir.AnalogFilter;
import dsplab.iir.FilterComparison;
import dsplab.iir.IirOrder;
import dsplab.iir.IirSteps;
import dsplab.internal.Require;

/** Pictures of analog prototypes and IIR designs. Several filters in one call are overlaid. */
public final class IirPlots {
  private static final double FLOOR_DB = -120;

  private IirPlots() {}

  /** The gain |H(jΩ)| against frequency in rad/s. */
  public static Plot plotGain(AnalogFilter... filters) {
    return AnalogView.curves("Gain", AnalogFilter::gain, Plots.some(filters));
  }

  /** The gain in dB, down to −120 dB, against frequency in rad/s. */
  public static Plot plotGainDb(AnalogFilter... filters) {
    return AnalogView.curves(
        "Gain (dB)", (h, w) -> Math.max(FLOOR_DB, h.gainDb(w)), Plots.some(filters));
  }

  /** The unwrapped phase in degrees against frequency in rad/s. */
  public static Plot plotPhase(AnalogFilter... filters) {
    return AnalogView.curves("Phase (degrees)", AnalogFilter::phaseDegrees, Plots.some(filters));
  }

  /** The group delay in seconds against frequency in rad/s. */
  public static Plot plotGroupDelay(AnalogFilter... filters) {
    return AnalogView.curves(
        "Group delay (s)", AnalogFilter::groupDelaySeconds, Plots.some(filters));
  }

  /** The s-plane, with a cross at each pole and a ring at each zero. */
  public static Plot plotPoleZero(AnalogFilter filter) {
    return AnalogView.sPlane(Require.given("The filter", filter));
  }

  static void register(Views views) {
    views.add(AnalogFilter.class, h -> AnalogView.formula("H(s)", h));
    views.add(IirOrder.class, order -> IirStepsView.order(order).text(order.toString()));
    views.add(IirSteps.class, IirStepsView::page);
    views.add(FilterComparison.class, ComparisonView::page);
  }
}
