package org.ldpcfit.se.internal.detector;

import java.util.function.DoubleUnaryOperator;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.channel.Spectrum;
import org.ldpcfit.se.internal.numeric.Roots;

/**
 * The linear detector's side of the variational state evolution, at one SNR.
 *
 * <p>Its curve is traced by the prior variance u: the LMMSE error is v = γ̂(u), and the SINR that
 * it passes on is ρ = η(v) = 1/v − 1/u.
 */
public final class Detector {
  /** Searches cover prior variances from e^−this to e^this. */
  private static final double LOG_PRIOR_RANGE = 80;

  private final DetectorCurve curve;
  private final double snr;

  public Detector(DetectorCurve curve, double snr) {
    this.curve = curve;
    this.snr = snr;
  }

  public static Detector of(Link link, Snr snr) {
    return new Detector(link.detectorCurve(), link.effective(snr).ratio());
  }

  public static Detector of(Spectrum spectrum, Snr snr) {
    return new Detector(spectrum, snr.ratio());
  }

  /** γ̂(u). */
  public double mse(double priorVariance) {
    return curve.mse(snr, priorVariance);
  }

  /** ρ(u). */
  public double sinr(double priorVariance) {
    return curve.sinr(snr, priorVariance);
  }

  /** γ̂⁻¹(v); infinite where γ̂ stays below v, as it can at loads up to 1. */
  public double priorVariance(double mse) {
    return solveForPrior(u -> Math.log(mse(u) / mse));
  }

  /** η(v). Beyond the range of γ̂ it is the SINR without any prior. */
  public double eta(double mse) {
    return sinr(Math.min(priorVariance(mse), Math.exp(LOG_PRIOR_RANGE)));
  }

  /**
   * η⁻¹(ρ): 0 from the SINR without interference up, and infinite below the SINR that needs no
   * prior.
   */
  public double etaInverse(double sinr) {
    if (sinr >= snr || sinr > sinr(0)) {
      return 0;
    }
    double prior = solveForPrior(u -> Math.log(sinr / sinr(u)));
    return Double.isInfinite(prior) ? prior : mse(prior);
  }

  private static double solveForPrior(DoubleUnaryOperator rising) {
    double log =
        Roots.ofRising(
            x -> rising.applyAsDouble(Math.exp(x)), -LOG_PRIOR_RANGE, LOG_PRIOR_RANGE, 1e-13);
    return log == LOG_PRIOR_RANGE ? Double.POSITIVE_INFINITY : Math.exp(log);
  }
}
