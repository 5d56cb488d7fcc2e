package org.ldpcfit.receiver.internal.frames;

import org.apache.commons.math3.distribution.BetaDistribution;

/**
 * A 95% interval for the mean of n independent values between 0 and 1, such as each draw's share of
 * errors.
 *
 * <p>It is Gaffke's bound (Learned-Miller and Thomas, 2019). Add one value of 0 for the lower end,
 * or of 1 for the upper end, and weigh the n + 1 values by a flat Dirichlet distribution. The
 * weighted mean is taken as the beta distribution with its mean and variance. For values that are
 * all 0 or 1 this is exactly Clopper and Pearson's interval.
 */
public record MeanInterval(double count, double sum, double squares) {
  private static final double TAIL = 0.025;

  /**
   * Of errors among the {@code most} that these draws could have had. Draws that meet a drop again
   * may all fare alike, so then only the drops count.
   */
  public static MeanInterval of(long errors, Bursts bursts, double most, long draws, int drops) {
    if (drops > 0 && draws > drops) {
      return new MeanInterval(drops, errors / most * drops, Double.POSITIVE_INFINITY);
    }
    double mostPerDraw = most / Math.max(1, draws);
    return new MeanInterval(
        (double) draws, errors / mostPerDraw, bursts.squares() / (mostPerDraw * mostPerDraw));
  }

  public double low() {
    return sum == 0 ? 0 : weighted(0).inverseCumulativeProbability(TAIL);
  }

  public double high() {
    return isFull() ? 1 : weighted(1).inverseCumulativeProbability(1 - TAIL);
  }

  /** The chance of so high a sum, if the true mean were this. */
  public double chanceOfAsMany(double mean) {
    return sum == 0 ? 1 : weighted(0).cumulativeProbability(mean);
  }

  /** The chance of so low a sum, if the true mean were this. */
  public double chanceOfAsFew(double mean) {
    return isFull() ? 1 : 1 - weighted(1).cumulativeProbability(mean);
  }

  private boolean isFull() {
    return sum >= count * (1 - 1e-12);
  }

  private BetaDistribution weighted(double added) {
    double mean = (sum + added) / (count + 1);
    double meanSquare = (Math.min(sum, squares) + added) / (count + 1);
    double variance = Math.max(meanSquare - mean * mean, 1e-12 * meanSquare) / (count + 2);
    double size = mean * (1 - mean) / variance - 1;
    return new BetaDistribution(null, mean * size, (1 - mean) * size, 1e-18);
  }
}
