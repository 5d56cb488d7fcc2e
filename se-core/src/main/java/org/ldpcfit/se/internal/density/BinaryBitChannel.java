package org.ldpcfit.se.internal.density;

import org.ldpcfit.se.internal.numeric.PointSet;
import org.ldpcfit.se.internal.numeric.Vectors;

/** Two points at distance 2a: the LLR is Gaussian with mean 4a²ρ, whatever the priors. */
final class BinaryBitChannel implements BitChannel {
  private final double squaredRadius;
  private final double sinrShare;
  private final LlrGrid grid;

  BinaryBitChannel(PointSet points, double sinrShare, LlrGrid grid) {
    this.squaredRadius =
        (Math.pow(points.real(0) - points.real(1), 2)
                + Math.pow(points.imaginary(0) - points.imaginary(1), 2))
            / 4;
    this.sinrShare = sinrShare;
    this.grid = grid;
  }

  @Override
  public LlrGrid grid() {
    return grid;
  }

  @Override
  public Informed given(double[] extrinsic) {
    return new Informed() {
      @Override
      public double[] llrs(double sinr) {
        return grid.gaussian(4 * sinr * sinrShare * squaredRadius);
      }

      @Override
      public double mse(double sinr) {
        return squaredRadius * Vectors.dot(grid.mmse, Vectors.product(extrinsic, llrs(sinr)));
      }
    };
  }

  @Override
  public Summary givenMeans(double[] means, double[][] shares) {
    return new Summary() {
      @Override
      public double llrMean(double sinr, int level) {
        return 4 * sinr * sinrShare * squaredRadius;
      }

      @Override
      public double mse(double sinr) {
        double channel = llrMean(sinr, 0);
        double sum = 0;
        for (int i = 0; i < means.length; i++) {
          sum += shares[0][i] * GaussianLlr.MMSE.at(channel + means[i]);
        }
        return squaredRadius * sum;
      }
    };
  }
}
