package dsplab.display;

import dsplab.internal.Numbers;
import dsplab.internal.Require;
import dsplab.multirate.PolyphaseSteps;
import dsplab.multirate.RateStages;
import dsplab.multirate.Undersampling;
import java.util.List;
import java.util.stream.DoubleStream;

/** Pictures and tables of rate changes and of undersampling. */
public final class MultiratePlots {
  private static final int MOST_COPIES = 24;
  private static final int MOST_ZONES = 16;

  private MultiratePlots() {}

  /**
   * The copies of a band after sampling at this rate. Each is a ramp that rises to its top edge.
   */
  public static Plot plotUndersampling(Undersampling band, double sampleRate) {
    String verdict =
        Require.given("The band", band)
            .zoneAt(sampleRate)
            .map(zone -> "no overlap; zone " + zone.k() + ", " + orientation(zone))
            .orElse("the copies overlap");
    double reach = Math.min(1.25 * band.highHz(), MOST_COPIES / 2.0 * sampleRate);
    Plot plot = Plot.axes("Frequency (Hz)", "Spectrum").shade(0, sampleRate / 2, 0, 1.2);
    plot = withCopies(plot, "copies", band.lowHz(), band.highHz(), sampleRate, reach);
    plot = withCopies(plot, "mirrored copies", -band.lowHz(), -band.highHz(), sampleRate, reach);
    if (band.highHz() <= reach) {
      plot = plot.label(band.highHz(), 1.03, "the band");
    }
    return plot.xRange(0, reach)
        .yRange(0, 1.2)
        .title("fs = " + Numbers.format(sampleRate, 8) + " Hz: " + verdict);
  }

  static void register(Views views) {
    views.add(PolyphaseSteps.class, MultiratePlots::steps);
    views.add(RateStages.class, MultiratePlots::stages);
    views.add(Undersampling.class, MultiratePlots::zones);
  }

  private static Plot withCopies(
      Plot plot, String name, double foot, double top, double rate, double reach) {
    double first = Math.ceil(-Math.max(foot, top) / rate);
    double count = Math.min(2 * MOST_COPIES, (reach - Math.min(foot, top)) / rate - first + 1);
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    for (int i = 0; i < Math.max(1, count); i++) {
      double shift = (first + i) * rate;
      x.add(foot + shift).add(top + shift).add(top + shift).add(top + shift);
      y.add(0).add(1).add(0).add(Double.NaN);
    }
    return plot.line(name, x.build().toArray(), y.build().toArray());
  }

  private static Grid steps(PolyphaseSteps steps) {
    return new Grid(
        "",
        List.of("m", "newest input", "branch", "taps × inputs", "y(m)"),
        steps.lines().stream()
            .map(
                line ->
                    List.of(
                        String.valueOf(line.m()),
                        "x(" + line.newest() + ")",
                        String.valueOf(line.branch()),
                        line.products(),
                        Numbers.format(line.sum())))
            .toList());
  }

  private static Grid stages(RateStages plan) {
    return new Grid(
        plan.toString(),
        List.of(
            "factor",
            "higher rate (Hz)",
            "passes to (Hz)",
            "stops from (Hz)",
            "taps",
            "multiplications a second"),
        plan.stages().stream()
            .map(
                stage ->
                    DoubleStream.of(
                            stage.factor(),
                            stage.spec().sampleRate(),
                            stage.spec().edges()[0],
                            stage.spec().edges()[1],
                            stage.taps(),
                            stage.multipliesPerSecond())
                        .mapToObj(Numbers::format)
                        .toList())
            .toList());
  }

  private static Grid zones(Undersampling band) {
    List<Undersampling.Zone> zones = band.zones();
    int hidden = Math.max(0, zones.size() - MOST_ZONES);
    return new Grid(
        band + (hidden == 0 ? "." : ". The " + hidden + " fastest are not shown."),
        List.of("zone k", "lowest fs (Hz)", "highest fs (Hz)", "the copy next to 0 Hz is"),
        zones.stream()
            .skip(hidden)
            .map(
                zone ->
                    List.of(
                        String.valueOf(zone.k()),
                        Numbers.format(zone.minRateHz(), 7),
                        Numbers.format(zone.maxRateHz(), 7),
                        orientation(zone)))
            .toList());
  }

  private static String orientation(Undersampling.Zone zone) {
    return zone.isInverted() ? "inverted" : "upright";
  }
}
