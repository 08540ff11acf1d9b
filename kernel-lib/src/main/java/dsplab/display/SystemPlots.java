package dsplab.display;

import dsplab.internal.Require;
import dsplab.realization.Realization;
import dsplab.ztransform.ClosedForm;
import dsplab.ztransform.FrequencyResponse;
import dsplab.ztransform.LongDivision;
import dsplab.ztransform.PartialFractions;
import dsplab.ztransform.Solution;
import dsplab.ztransform.TransferFunction;
import dsplab.ztransform.ZTransform;

/**
 * Pictures of transfer functions and their realizations. Frequencies are in Hz at each system's own
 * sample rate. Several systems in one call are overlaid, and {@code named} labels them. On a plot,
 * {@code logX()} gives a logarithmic frequency axis and {@code xRange} zooms.
 */
public final class SystemPlots {
  private SystemPlots() {}

  /** The gain in dB above the unwrapped phase. */
  public static Figure plotResponse(TransferFunction... systems) {
    return new ResponseView(Plots.some(systems)).gainAndPhase();
  }

  /** |H| against frequency. */
  public static Plot plotGain(TransferFunction... systems) {
    return new ResponseView(Plots.some(systems)).gain();
  }

  /** 20·log₁₀|H| against frequency. */
  public static Plot plotGainDb(TransferFunction... systems) {
    return new ResponseView(Plots.some(systems)).gainDb();
  }

  /** The unwrapped phase in degrees against frequency. */
  public static Plot plotPhase(TransferFunction... systems) {
    return new ResponseView(Plots.some(systems)).phase();
  }

  /** The group delay in samples against frequency. */
  public static Plot plotGroupDelay(TransferFunction... systems) {
    return new ResponseView(Plots.some(systems)).groupDelay();
  }

  /**
   * Poles as crosses and zeros as rings around the unit circle, with the count of repeated ones.
   */
  public static Plot plotPoleZero(TransferFunction... systems) {
    return PoleZeroView.plot(Plots.some(systems));
  }

  /** The delays, multipliers and adders of a realization, with its coefficients. */
  public static Figure blockDiagram(Realization realization) {
    return new BlockDiagram(Require.given("The realization", realization));
  }

  /** H(z) typeset as a product of its zeros over a product of its poles. */
  public static Displayable poleZeroForm(TransferFunction h) {
    return FormulaView.factored(Require.given("The system", h));
  }

  static void register(Views views) {
    views.add(TransferFunction.class, FormulaView::system);
    views.add(ZTransform.class, FormulaView::transform);
    views.add(ClosedForm.class, FormulaView::sequence);
    views.add(PartialFractions.class, PartialFractionsView::page);
    views.add(LongDivision.class, LongDivisionView::page);
    views.add(Solution.class, SolutionView::page);
    views.add(FrequencyResponse.class, ResponseView::of);
    views.add(Realization.class, SystemPlots::blockDiagram);
  }
}
