package org.ldpcfit.receiver;

import org.ldpcfit.receiver.internal.linear.ChannelOperator;
import org.ldpcfit.se.Snr;

/** Reads the error of estimates off their residuals: v_ij = Re(z_iᴴz_j)/(N·L) − σ²·M/N. */
record ErrorMeter(double perEntry, double noiseShare, double floor) {
  /**
   * The frame's own noise energy shifts every reading; this many deviations of it are not trusted.
   */
  private static final double DEVIATIONS = 3;

  static ErrorMeter of(ChannelOperator operator, int slots, Snr snr) {
    double noiseShare = snr.noiseVariance() * operator.outputs() / operator.inputs();
    return new ErrorMeter(
        1.0 / operator.inputs() / slots,
        noiseShare,
        DEVIATIONS * noiseShare / Math.sqrt((double) operator.outputs() * slots));
  }

  /** For a product with a sum of residuals whose coefficients add up to {@code gain}. */
  double covariance(double product, double gain) {
    return product * perEntry - gain * noiseShare;
  }

  /** What to add to every reading so that this variance is one that can be trusted. */
  double lift(double variance) {
    return Math.max(0, floor - variance);
  }
}
