package dsplab.display;

import dsplab.internal.Require;
import dsplab.sampling.Quantizer;
import dsplab.sampling.SpectralLines;
import dsplab.sampling.Tones;
import dsplab.signal.BiboSum;
import dsplab.signal.ConvolutionSteps;
import dsplab.signal.DifferenceEquation;
import dsplab.signal.Signal;
import dsplab.signal.SystemVerdict;
import dsplab.spectrum.DftSteps;
import dsplab.spectrum.FftSteps;
import dsplab.spectrum.Leakage;
import dsplab.spectrum.Spectrogram;
import dsplab.spectrum.Spectrum;
import dsplab.spectrum.Window;
import java.util.ArrayList;
import java.util.List;

/** Plots of signals and spectra. Several in one call are overlaid, with their names in a legend. */
public final class Plots {
  private static final int WINDOW_POINTS = 65;

  private Plots() {}

  /** Against time in seconds, or against n at 1 Hz: stems if short, otherwise a waveform. */
  public static Plot plot(Signal... signals) {
    return SignalView.plot(some(signals));
  }

  /** The amplitude against frequency. */
  public static Plot plot(Spectrum... spectra) {
    return SpectrumView.amplitude(some(spectra));
  }

  /** The level in dB against time and frequency, over the strongest 80 dB. */
  public static Plot plot(Spectrogram spectrogram) {
    return SpectrogramView.plot(Require.given("The spectrogram", spectrogram));
  }

  /** The lines at positive and negative frequencies. */
  public static Plot plot(SpectralLines lines) {
    return SamplingViews.lines(Require.given("The lines", lines));
  }

  /** The staircase of output against input. */
  public static Plot plot(Quantizer quantizer) {
    return SamplingViews.staircase(Require.given("The quantizer", quantizer));
  }

  /** The main lobe and the sidelobes of each window, in dB. */
  public static Plot plot(Leakage... leakages) {
    return SpectrumView.leakage(some(leakages));
  }

  /** One step of a convolution: h slid to this n over x, and the output so far. */
  public static Figure plot(ConvolutionSteps steps, int n) {
    return ConvolutionView.step(Require.given("The steps", steps), n);
  }

  /** As stems against the index n. */
  public static Plot stem(Signal... signals) {
    return SignalView.stems(some(signals));
  }

  /** With the samples joined by lines, however few they are. */
  public static Plot waveform(Signal... signals) {
    return SignalView.waveform(some(signals));
  }

  /** The amplitude in dB, down to 120 dB below the peak. */
  public static Plot plotDb(Spectrum... spectra) {
    return SpectrumView.decibels(some(spectra));
  }

  /** The power against frequency. */
  public static Plot plotPower(Spectrum... spectra) {
    return SpectrumView.power(some(spectra));
  }

  /** The phase in degrees against frequency. */
  public static Plot plotPhase(Spectrum... spectra) {
    return SpectrumView.phase(some(spectra));
  }

  /** Plots, signals or spectra, one below the other in one picture. */
  public static Figure panels(Object... parts) {
    return Panels.of(1, figures(parts));
  }

  /** Plots, signals or spectra, two to a row in one picture. */
  public static Figure sideBySide(Object... parts) {
    return Panels.of(2, figures(parts));
  }

  static void register(Views views) {
    views.add(Signal.class, Plots::plot);
    views.add(Spectrum.class, Plots::plot);
    views.add(Spectrogram.class, Plots::plot);
    views.add(SpectralLines.class, Plots::plot);
    views.add(Quantizer.class, Plots::plot);
    views.add(Leakage.class, Plots::plot);
    views.add(Window.class, window -> waveform(window.samples(WINDOW_POINTS)).yLabel("w(n)"));
    views.add(Tones.class, tones -> Latex.equation("x(t) = " + tones));
    views.add(DifferenceEquation.class, equation -> Latex.equation(equation.toString()));
    views.add(BiboSum.class, SystemTestViews::bibo);
    views.add(SystemVerdict.class, SystemTestViews::verdict);
    views.add(ConvolutionSteps.class, ConvolutionView::page);
    views.add(DftSteps.class, DftStepsView::page);
    views.add(FftSteps.class, ButterflyDiagram::of);
  }

  static <T> List<T> some(T[] values) {
    Require.that(Require.given("The value", values).length > 0, "Give at least one value to show.");
    List<T> list = new ArrayList<>();
    for (T value : values) {
      list.add(Require.given("A value to show", value));
    }
    return list;
  }

  private static List<Figure> figures(Object[] parts) {
    List<Figure> figures = new ArrayList<>();
    for (Object part : some(parts)) {
      if (!(Views.viewOf(part).orElse(null) instanceof Figure figure)) {
        throw Require.refusal(
            "A %s is no picture, so it cannot be a panel. Use show(...) to put it beside one.",
            part.getClass().getSimpleName());
      }
      figures.add(figure);
    }
    return figures;
  }
}
