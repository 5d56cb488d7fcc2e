package org.ldpcfit.se.internal.density;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ldpcfit.se.internal.numeric.PointSet;
import org.ldpcfit.se.internal.numeric.Vectors;

/**
 * A demodulator of several bits a symbol, behind a random interleaver, that hears the decoder's
 * extrinsic LLRs.
 *
 * <p>The priors' density is reduced to a few levels of reliability. The output density and the MSE
 * are then multilinear in the levels' shares, with coefficients that {@link DemodulatorTable} holds
 * for SINRs half a decibel apart.
 */
final class LabelledBitChannel implements BitChannel {

  private static final double STEP_DB = 0.5;
  private static final double LOWEST_DB = -30;
  private static final double ROOT_STEP = 1.0 / 16;
  private static final int ROOTS = 160;

  /** Levels by bits per symbol: the tables grow as levels^bits. */
  private static final int[] LEVEL_COUNTS = {0, 0, 20, 9, 6};

  /** tanh(|L|/2) of each level. */
  private final double[] levels;

  /** Dotted with a transform, these give each level's share but the last. */
  private final double[][] shareOfLevel;

  /** The levels' shares for Gaussian LLRs whose means have evenly spaced square roots. */
  private final double[][] gaussianShares;

  private final PointSet points;
  private final double sinrShare;
  private final LlrGrid grid;
  private final Map<Integer, DemodulatorTable> tables = new ConcurrentHashMap<>();

  LabelledBitChannel(PointSet points, double sinrShare, LlrGrid grid) {
    this.grid = grid;
    this.points = points;
    this.sinrShare = sinrShare;
    int top = LEVEL_COUNTS[points.bitsPerSymbol()] - 1;
    levels =
        IntStream.rangeClosed(0, top)
            .mapToDouble(level -> Math.sin(Math.PI / 2 * level / top))
            .toArray();
    shareOfLevel =
        IntStream.range(0, top)
            .mapToObj(level -> grid.functional(llr -> share(level, llr)))
            .toArray(double[][]::new);
    gaussianShares =
        IntStream.rangeClosed(0, ROOTS)
            .mapToObj(i -> shares(grid.gaussian(Math.pow(i * ROOT_STEP, 2))))
            .toArray(double[][]::new);
  }

  @Override
  public LlrGrid grid() {
    return grid;
  }

  /** An LLR is shared between the two levels around it so that tanh² keeps its mean. */
  private double share(int level, double llr) {
    double squared = 1 - LlrGrid.mmseAt(llr);
    double here = levels[level] * levels[level];
    double neighbour = levels[squared >= here ? level + 1 : level - 1];
    return Math.max(0, 1 - (squared - here) / (neighbour * neighbour - here));
  }

  private double[] shares(double[] extrinsic) {
    double[] shares = new double[levels.length];
    Arrays.setAll(
        shares,
        level -> level < shareOfLevel.length ? Vectors.dot(shareOfLevel[level], extrinsic) : 0);
    shares[shareOfLevel.length] = 1 - Arrays.stream(shares).sum();
    return shares;
  }

  @Override
  public Informed given(double[] extrinsic) {
    double[] shares = shares(extrinsic);
    Map<Integer, double[]> mixed = new HashMap<>();
    return new Informed() {
      @Override
      public double[] llrs(double sinr) {
        return interpolate(sinr, index -> mixed.computeIfAbsent(index, i -> table(i).llrs(shares)));
      }

      @Override
      public double mse(double sinr) {
        return symbolMse(sinr, shares);
      }
    };
  }

  @Override
  public Summary givenMeans(double[] means, double[][] weights) {
    double[][] shares =
        Arrays.stream(weights).map(ofBit -> gaussianShares(means, ofBit)).toArray(double[][]::new);
    return new Summary() {
      @Override
      public double llrMean(double sinr, int level) {
        return GaussianLlr.ENTROPY.whereItFallsTo(
            interpolate(sinr, index -> new double[] {table(index).entropy(shares, level)})[0]);
      }

      @Override
      public double mse(double sinr) {
        return symbolMse(sinr, shares);
      }
    };
  }

  private double[] gaussianShares(double[] means, double[] weights) {
    double[] shares = new double[levels.length];
    for (int i = 0; i < means.length; i++) {
      if (weights[i] == 0) {
        continue;
      }
      double position = Math.min(ROOTS - 1, Math.sqrt(Math.max(0, means[i])) / ROOT_STEP);
      int below = (int) position;
      Vectors.addScaled(shares, weights[i] * (below + 1 - position), gaussianShares[below]);
      Vectors.addScaled(shares, weights[i] * (position - below), gaussianShares[below + 1]);
    }
    return shares;
  }

  private double symbolMse(double sinr, double[]... shares) {
    return Math.max(1e-14, interpolate(sinr, index -> new double[] {table(index).mse(shares)})[0]);
  }

  private DemodulatorTable table(int index) {
    // A plain look-up takes no lock.
    DemodulatorTable known = tables.get(index);
    return known != null
        ? known
        : tables.computeIfAbsent(
            index,
            i ->
                new DemodulatorTable(
                    grid, points, levels, sinrShare * Math.pow(10, i * STEP_DB / 10)));
  }

  /** Cubic in decibels. */
  private static double[] interpolate(double sinr, IntFunction<double[]> values) {
    double position = Math.max(LOWEST_DB, 10 * Math.log10(sinr)) / STEP_DB;
    int index = (int) Math.floor(position);
    double t = position - index;
    double[] weights = {
      -t * (t - 1) * (t - 2) / 6,
      (t + 1) * (t - 1) * (t - 2) / 2,
      -(t + 1) * t * (t - 2) / 2,
      (t + 1) * t * (t - 1) / 6
    };
    double[] first = values.apply(index - 1);
    double[] result = new double[first.length];
    for (int i = 0; i < weights.length; i++) {
      Vectors.addScaled(result, weights[i], i == 0 ? first : values.apply(index - 1 + i));
    }
    return result;
  }
}
