package dsplab.sampling;

import dsplab.internal.Numbers;
import dsplab.internal.Require;

/**
 * The parts of a second-order lowpass filter of unit gain, built on one operational amplifier: H(s)
 * = 1 / (R²C₁C₂s² + 2RC₁s + 1). C₂ is the feedback capacitor and C₁ goes to ground.
 */
public final class SallenKey {
  private final double ohms;
  private final double c1;
  private final double c2;

  private SallenKey(double ohms, double c1, double c2) {
    this.ohms = ohms;
    this.c1 = c1;
    this.c2 = c2;
  }

  /** A Butterworth filter, whose damping is √2, around a chosen C₂. */
  public static SallenKey butterworth(double cutoffHz, double c2Farads) {
    return lowpass(cutoffHz, c2Farads, Math.sqrt(2));
  }

  /** For the prototype 1 / (s² + damping·s + 1): R = damping / (C₂ωc) and C₁ = 1 / (R²C₂ωc²). */
  public static SallenKey lowpass(double cutoffHz, double c2Farads, double damping) {
    double omega = 2 * Math.PI * Require.positive("The cutoff in Hz", cutoffHz);
    Require.positive("C2 in farads", c2Farads);
    double ohms = Require.positive("The damping", damping) / (c2Farads * omega);
    return new SallenKey(ohms, 1 / (ohms * ohms * c2Farads * omega * omega), c2Farads);
  }

  /** R₁, which equals R₂. */
  public double resistanceOhms() {
    return ohms;
  }

  /** The capacitor to ground. */
  public double c1Farads() {
    return c1;
  }

  /** The feedback capacitor. */
  public double c2Farads() {
    return c2;
  }

  /** |H(j2πf)| of the circuit with these parts. */
  public double gain(double frequencyHz) {
    double omega = 2 * Math.PI * Require.finite("The frequency in Hz", frequencyHz);
    return 1 / Math.hypot(1 - ohms * ohms * c1 * c2 * omega * omega, 2 * ohms * c1 * omega);
  }

  @Override
  public String toString() {
    return ("R1 = R2 = " + Numbers.format(ohms) + " Ω")
        + (", C1 = " + Numbers.format(c1 * 1e6) + " µF")
        + (", C2 = " + Numbers.format(c2 * 1e6) + " µF");
  }
}
