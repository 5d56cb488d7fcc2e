package org.ldpcfit.se.internal.channel;

import java.util.function.DoubleBinaryOperator;

/**
 * The SNR in dB at which η(v) = ρ, so that the detector's curve passes through a decoder's point.
 *
 * <p>With a = snr·u the condition is mean a·s/(1 + a·s) = ρ·v, and then snr = a(1 − ρv)/v. An
 * overloaded channel cannot reach every ρ·v. Beyond a ceiling on a, the result therefore continues
 * along its tangent: it stays finite and tells an optimiser which way to go.
 */
final class SnrAtPoint implements DoubleBinaryOperator {
  private final double[] eigenvalues;
  private final double[] weights;
  private final double ceiling;

  SnrAtPoint(Spectrum spectrum, double ceilingDb) {
    this.eigenvalues = spectrum.eigenvalues();
    this.weights = spectrum.weights();
    this.ceiling = Math.pow(10, ceilingDb / 10);
  }

  /** The left side is concave in a, so Newton's method climbs to the root from below. */
  @Override
  public double applyAsDouble(double sinr, double mse) {
    double target = Math.min(sinr * mse, 1 - 1e-9);
    double gain = Math.min(ceiling, target / (1 - target));
    while (true) {
      double resolved = 0;
      double slope = 0;
      for (int i = 0; i < eigenvalues.length; i++) {
        double share = 1 / (1 + gain * eigenvalues[i]);
        double term = weights[i] * gain * eigenvalues[i] * share;
        resolved += term;
        slope += term * share;
      }
      double logStep = (target - resolved) / slope;
      if (gain == ceiling || !(logStep > 1e-8)) {
        return 10 * (Math.log(gain * (1 - target) / mse) + logStep) / Math.log(10);
      }
      gain = Math.min(ceiling, gain * (1 + logStep));
    }
  }
}
