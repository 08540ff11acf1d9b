package dsplab.internal;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jtransforms.fft.DoubleFFT_1D;

/** The last few FFT plans: their tables of sines take longer to make than one transform does. */
public final class FftPlans {
  private static final int KEPT = 4;

  private record Plan(int length, SoftReference<DoubleFFT_1D> fft) {}

  private static final Deque<Plan> RECENT = new ArrayDeque<>();

  private FftPlans() {}

  /** A plan for this length. Its tables are only read, so threads may share it. */
  public static synchronized DoubleFFT_1D of(int length) {
    DoubleFFT_1D fft = null;
    for (Plan plan : RECENT) {
      fft = plan.length == length ? plan.fft.get() : fft;
    }
    fft = fft == null ? new DoubleFFT_1D(length) : fft;
    RECENT.removeIf(plan -> plan.length == length);
    RECENT.addFirst(new Plan(length, new SoftReference<>(fft)));
    if (RECENT.size() > KEPT) {
      RECENT.removeLast();
    }
    return fft;
  }
}
