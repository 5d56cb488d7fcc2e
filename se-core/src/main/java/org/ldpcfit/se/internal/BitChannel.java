package org.ldpcfit.se.internal;

import org.ldpcfit.se.Constellation;

/** The demodulator as density evolution sees it. Densities are transforms on {@link LlrGrid}. */
interface BitChannel {
  /** The demodulator when the decoder's extrinsic LLRs have this density. */
  Informed given(double[] extrinsic);

  /** A demodulator with its priors in place. */
  interface Informed {
    /** The density of the LLRs that it hands to the decoder. */
    double[] llrs(double sinr);

    /** The symbol MSE after decoding. */
    double mse(double sinr);
  }

  static BitChannel of(Constellation constellation) {
    Constellation points = constellation.axis().orElse(constellation);
    double sinrShare = constellation.axis().isPresent() ? 0.5 : 1;
    if (points.size() > 2) {
      return LabelledBitChannel.of(points, sinrShare);
    }
    double squaredRadius =
        (Math.pow(points.real(0) - points.real(1), 2)
                + Math.pow(points.imaginary(0) - points.imaginary(1), 2))
            / 4;
    return extrinsic -> new Binary(extrinsic, squaredRadius, sinrShare);
  }

  /** Two points at distance 2a: the LLR is Gaussian with mean 4a²ρ, whatever the priors. */
  final class Binary implements Informed {
    private final double[] extrinsic;
    private final double squaredRadius;
    private final double sinrShare;

    Binary(double[] extrinsic, double squaredRadius, double sinrShare) {
      this.extrinsic = extrinsic;
      this.squaredRadius = squaredRadius;
      this.sinrShare = sinrShare;
    }

    /** exp(−c(1 + 4ω²)), by a recurrence that needs two exponentials in all. */
    @Override
    public double[] llrs(double sinr) {
      double strength = sinr * sinrShare * squaredRadius;
      double ratio = Math.exp(-4 * strength * Math.pow(LlrGrid.frequency(1), 2));
      double ratioStep = ratio * ratio;
      double[] transform = new double[LlrGrid.FREQUENCIES];
      double value = Math.exp(-strength);
      for (int k = 0; k < transform.length && value > 1e-100; k++) {
        transform[k] = value;
        value *= ratio;
        ratio *= ratioStep;
      }
      return transform;
    }

    @Override
    public double mse(double sinr) {
      return squaredRadius * LlrGrid.dot(LlrGrid.MMSE, LlrGrid.product(extrinsic, llrs(sinr)));
    }
  }
}
