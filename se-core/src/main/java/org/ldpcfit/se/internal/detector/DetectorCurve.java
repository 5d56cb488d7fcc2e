package org.ldpcfit.se.internal.detector;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.ldpcfit.se.internal.channel.Spectrum;

/**
 * The SINR ρ that a linear detector passes on, by the SNR and the variance u of its prior. It is
 * all that state evolution knows of a channel. Behind a precoder it follows from the {@link
 * Spectrum}, and without one from the {@link StreamSinrs}.
 */
public abstract class DetectorCurve {
  protected DetectorCurve() {}

  public abstract double sinr(double snr, double priorVariance);

  /** The same by the prior variance, for a search that asks millions of times. */
  public DoubleUnaryOperator sinrs(double snr) {
    return prior -> sinr(snr, prior);
  }

  /** The LMMSE error v = 1/(1/u + ρ). */
  public double mse(double snr, double priorVariance) {
    return priorVariance / (1 + priorVariance * sinr(snr, priorVariance));
  }

  /**
   * For a decoder's SINR ρ and MSE v, the SNR in dB at which η(v) = ρ. Past about the ceiling the
   * result continues along its tangent, and so stays finite.
   */
  public abstract DoubleBinaryOperator requiredSnrDb(double ceilingDb);

  /** The SINR once all interference is cancelled. */
  public abstract double cleanSinrDb(double snrDb);

  /** The inverse of {@link #cleanSinrDb}. */
  public abstract double snrDbForCleanSinr(double sinrDb);
}
