package dsplab.benchmarks;

import com.github.psambit9791.jdsp.filter.FIRWin1;
import com.github.psambit9791.jdsp.transform.FastFourier;
import dsplab.filter.Band;
import dsplab.fir.Fir;
import dsplab.iir.Iir;
import dsplab.signal.Signal;
import dsplab.spectrum.Spectrum;
import dsplab.spectrum.Window;
import dsplab.ztransform.TransferFunction;
import org.jtransforms.fft.DoubleFFT_1D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import uk.me.berndporr.iirj.Butterworth;

/** Our calls as a notebook makes them, and the Java peers' on the same work. */
@State(Scope.Benchmark)
public class Numerics {
  private static final int LENGTH = 1 << 20;

  private final Signal signal = Signal.noise(LENGTH, 1).sampledAt(8000);
  private final double[] samples = signal.toArray();
  private final DoubleFFT_1D plan = new DoubleFFT_1D(LENGTH);
  private final TransferFunction iir = Iir.butterworth(8, Band.lowpass(1000, 8000));
  private final TransferFunction fir = Fir.windowed(Band.lowpass(900, 8000), 133, Window.HAMMING);

  /** The one-sided amplitudes. */
  @Benchmark
  public double[] spectrum() {
    return Spectrum.of(signal).oneSided().amplitude();
  }

  /** The same from JDSP. */
  @Benchmark
  public double[] spectrumJdsp() {
    FastFourier transform = new FastFourier(samples);
    transform.transform();
    return transform.getMagnitude(true);
  }

  /** The transform alone, on a copy. */
  @Benchmark
  public double[] spectrumJtransforms() {
    double[] copy = samples.clone();
    plan.realForward(copy);
    return copy;
  }

  /** An order-8 lowpass filter. */
  @Benchmark
  public Signal iir() {
    return iir.filter(signal);
  }

  /** The same from iirj. */
  @Benchmark
  public double[] iirIirj() {
    Butterworth filter = new Butterworth();
    filter.lowPass(8, 8000, 1000);
    double[] output = new double[LENGTH];
    for (int n = 0; n < LENGTH; n++) {
      output[n] = filter.filter(samples[n]);
    }
    return output;
  }

  /** A 133-tap lowpass filter. */
  @Benchmark
  public Signal fir() {
    return fir.filter(signal);
  }

  /** The same from JDSP. */
  @Benchmark
  public double[] firJdsp() {
    return new FIRWin1(133, 8000).firfilter(fir.numerator(), samples);
  }

  /** A 255-tap Parks-McClellan design. */
  @Benchmark
  public TransferFunction remez() {
    double[] edges = {0, 800, 900, 4000};
    return Fir.equiripple(255, edges, new double[] {1, 1, 0, 0}, new double[] {1, 10}, 8000);
  }
}
