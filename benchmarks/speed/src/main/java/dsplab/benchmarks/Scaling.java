package dsplab.benchmarks;

import dsplab.display.Views;
import dsplab.filter.Band;
import dsplab.iir.Iir;
import dsplab.signal.Signal;
import dsplab.spectrum.Spectrum;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The same work at one size and at ten times that. */
@State(Scope.Benchmark)
public class Scaling {
  /** How many times 200,000 samples. */
  @Param({"1", "10"})
  public int size = 1;

  private Signal round = Signal.of(0);
  private Signal prime = Signal.of(0);

  /** Makes the signals. */
  @Setup
  public void makeSignals() {
    round = Signal.noise(200_000 * size, 1);
    prime = Signal.noise(size == 1 ? 200_003 : 2_000_003, 1);
  }

  /** A length with small factors only. */
  @Benchmark
  public double[] spectrum() {
    return Spectrum.of(round).oneSided().amplitude();
  }

  /** A prime length. */
  @Benchmark
  public double[] spectrumOfPrimeLength() {
    return Spectrum.of(prime).oneSided().amplitude();
  }

  /** Both signals grow, so the direct sum would take a hundred times as long. */
  @Benchmark
  public Signal convolution() {
    return prime.convolve(round.slice(0, round.length() / 10));
  }

  /** An order-8 lowpass filter. */
  @Benchmark
  public Signal iirFilter() {
    return Iir.butterworth(8, Band.lowpass(1000, 8000)).filter(prime);
  }

  /** As far as the finished picture. */
  @Benchmark
  public Object plot() {
    return Views.outputOf(prime);
  }
}
