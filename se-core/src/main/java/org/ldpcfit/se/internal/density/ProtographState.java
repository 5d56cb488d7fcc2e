package org.ldpcfit.se.internal.density;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.se.internal.numeric.Vectors;

/**
 * A protograph's messages, by the reciprocal-channel approximation (Chung, 2000). Each is the mean
 * of a Gaussian LLR. A variable adds means. A check adds reciprocal means, and takes the reciprocal
 * of the sum. Every edge has its own message, so punctured and degree-1 columns are no special
 * case.
 */
public final class ProtographState {
  /** Of shares that are sums. */
  private static final double ROUNDING = 1e-12;

  private final int[][] rows;
  private final double[][] sent;
  private final double[] known;
  private final BitChannel demodulation;

  /** Each column's share of each level's bits. */
  private final double[][] weights;

  /** The level on which a column is sent whole and once; −1 if there is none. */
  private final int[] soleLevels;

  private final int[] degrees;
  private final double[] channel;
  private final double[] extrinsic;
  private final double[] messages;
  private final double[] reciprocals;
  private BitChannel.@Nullable Summary demodulator;

  /**
   * @param rows each row's columns, once for each edge
   * @param sent for each bit level, or for all at once, how often a bit of each column is sent
   *     there
   * @param known the share that the receiver knows beforehand
   */
  public ProtographState(int[][] rows, double[][] sent, double[] known, BitChannel demodulation) {
    this.rows = rows;
    this.sent = sent;
    this.known = known;
    this.demodulation = demodulation;
    degrees = new int[known.length];
    int edges = 0;
    for (int[] row : rows) {
      edges += row.length;
      for (int column : row) {
        degrees[column]++;
      }
    }
    weights = new double[sent.length][known.length];
    for (int level = 0; level < sent.length; level++) {
      Vectors.addScaled(weights[level], 1 / Vectors.sum(sent[level]), sent[level]);
    }
    soleLevels = new int[known.length];
    Arrays.setAll(soleLevels, this::soleLevel);
    channel = new double[known.length];
    extrinsic = new double[known.length];
    messages = new double[edges];
    reciprocals = new double[edges];
  }

  private int soleLevel(int column) {
    int sole = -1;
    double share = known[column];
    for (int level = 0; level < sent.length; level++) {
      share += sent[level][column];
      sole = Math.abs(sent[level][column] - 1) < ROUNDING ? level : sole;
    }
    return share < 1 + ROUNDING ? sole : -1;
  }

  /** Gives each column what the demodulator makes of this SINR and of the messages so far. */
  public void demodulate(double sinr) {
    double[] means = new double[sent.length];
    Arrays.setAll(means, level -> demodulator().llrMean(sinr, level));
    for (int column = 0; column < channel.length; column++) {
      channel[column] = soleLevels[column] < 0 ? mixed(column, means) : means[soleLevels[column]];
    }
  }

  /** The symbol MSE when the messages so far meet a detection of any SINR. */
  public DoubleUnaryOperator symbolMse() {
    return demodulator()::mse;
  }

  private BitChannel.Summary demodulator() {
    if (demodulator == null) {
      demodulator = demodulation.givenMeans(extrinsic, weights);
    }
    return demodulator;
  }

  /**
   * The one channel with the capacity of a column's sent, repeated, known and punctured bits
   * together.
   */
  private double mixed(int column, double[] means) {
    if (known[column] == 1) {
      return GaussianLlr.CERTAIN;
    }
    double share = 0;
    double entropy = 0;
    for (int level = 0; level < means.length; level++) {
      share += sent[level][column];
      entropy += sent[level][column] * GaussianLlr.ENTROPY.at(means[level]);
    }
    double mean = share == 0 ? 0 : GaussianLlr.ENTROPY.whereItFallsTo(entropy / share);
    double copies = share / (1 - known[column]);
    double fewer = Math.floor(copies);
    return GaussianLlr.ENTROPY.whereItFallsTo(
        (1 - known[column])
            * ((fewer + 1 - copies) * GaussianLlr.ENTROPY.at(fewer * mean)
                + (copies - fewer) * GaussianLlr.ENTROPY.at((fewer + 1) * mean)));
  }

  /**
   * Updates every row once. All sweeps must go the same way, since the messages lie in their order.
   */
  public void sweep(boolean flooding, boolean reversed) {
    double[] sums = flooding ? extrinsic.clone() : extrinsic;
    demodulator = null;
    int first = 0;
    for (int done = 0; done < rows.length; done++) {
      int[] row = rows[reversed ? rows.length - 1 - done : done];
      double sum = 0;
      for (int i = 0; i < row.length; i++) {
        reciprocals[i] =
            GaussianLlr.RECIPROCAL.at(channel[row[i]] + sums[row[i]] - messages[first + i]);
        sum += reciprocals[i];
      }
      for (int i = 0; i < row.length; i++) {
        double message = GaussianLlr.RECIPROCAL.at(sum - reciprocals[i]);
        extrinsic[row[i]] += message - messages[first + i];
        messages[first + i] = message;
      }
      first += row.length;
    }
  }

  /**
   * The mean MMSE of the first columns. Those of degree 1 never become certain, and do not count.
   */
  public double error(int columns) {
    double sum = 0;
    int counted = 0;
    for (int column = 0; column < columns; column++) {
      if (degrees[column] != 1 && known[column] < 1) {
        sum += GaussianLlr.MMSE.at(channel[column] + extrinsic[column]);
        counted++;
      }
    }
    return counted == 0 ? 1 : sum / counted;
  }

  /** The sum of all messages, which grows until the decoder comes to rest. */
  public double progress() {
    return Vectors.sum(extrinsic);
  }
}
