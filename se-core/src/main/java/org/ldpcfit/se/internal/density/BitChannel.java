package org.ldpcfit.se.internal.density;

import org.ldpcfit.se.internal.numeric.PointSet;

/** The demodulator as density evolution sees it. Densities are transforms on {@link LlrGrid}. */
public interface BitChannel {
  /** The most bits in a symbol, or in one axis of square QAM. */
  int MOST_BITS = 4;

  LlrGrid grid();

  /** The demodulator when the decoder's extrinsic LLRs have this density. */
  Informed given(double[] extrinsic);

  /** A demodulator with its priors in place. */
  interface Informed {
    /** The density of the LLRs that it hands to the decoder. */
    double[] llrs(double sinr);

    /** The symbol MSE after decoding. */
    double mse(double sinr);
  }

  /**
   * The demodulator when these shares of the extrinsic LLRs are Gaussian with these means. There
   * are shares for each bit level, or one set for all if the interleaver is random.
   */
  Summary givenMeans(double[] means, double[][] shares);

  /** A demodulator whose output is summed up by one number. */
  interface Summary {
    /** The mean of the Gaussian LLR that says as much as the demodulator's. */
    double llrMean(double sinr, int level);

    /** The symbol MSE after decoding. */
    double mse(double sinr);
  }

  /** {@code sinrShare} is 1/2 if the points are one axis of a square QAM, and else 1. */
  static BitChannel of(PointSet points, double sinrShare, LlrGrid grid) {
    return points.size() > 2
        ? new LabelledBitChannel(points, sinrShare, grid)
        : new BinaryBitChannel(points, sinrShare, grid);
  }
}
