package org.ldpcfit.optimizer.internal.base;

import java.util.Arrays;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Limits;
import org.ldpcfit.se.Link;

/**
 * What a search pays, in decibels of threshold, for the features of one member that build an error
 * floor. No threshold shows them.
 *
 * @param rows of that member
 * @param heavyEnough each unavoidable codeword that is lighter than this costs by the square of
 *     what it lacks; see {@link PairWeights}
 * @param perSquareLacking the weight of those squares
 * @param perDegreeTwoDb for each column of degree 2
 */
record FloorPenalty(int rows, int heavyEnough, double perSquareLacking, double perDegreeTwoDb) {
  private static final double SCALE_DB = 0.2;
  private static final int LIGHTEST = 20;

  /**
   * By level of care. Noise gives a codeword of weight w with the chance Q(√(w·snr)), so this is
   * the least w·snr.
   */
  private static final double[] DISTANCES = {0, 30, 40, 50};

  private static final double[] PER_SQUARE = {1e-4, 1e-3, 1e-2, 1e-1};
  private static final double[] PER_DEGREE_TWO_DB = {0, 0.02, 0.06, 0.2};

  /** Only the message counts for a frame, so a weak column there is this many times as bad. */
  private static final int IN_THE_MESSAGE = 3;

  /** What cancelling the interference gains a weak bit, at most. */
  private static final double MOST_SPARE_DB = 2;

  /** {@code care} is from 0 to 3. */
  static FloorPenalty of(Link link, BaseShape shape, int rows, int care) {
    double rate = shape.rate(rows);
    double spareDb =
        link.detectorCurve().cleanSinrDb(link.effective(Limits.of(link).forRate(rate)).db())
            - Limits.of(Link.of(Channel.awgn(), link.signal())).forRate(rate).db();
    double bitSnr =
        Limits.of(Link.of(Channel.awgn(), Constellation.QPSK))
            .forRate(rate)
            .plusDb(Math.min(MOST_SPARE_DB, spareDb))
            .ratio();
    int enough = (int) Math.max(LIGHTEST, DISTANCES[care] / bitSnr);
    return new FloorPenalty(
        rows,
        enough,
        PER_SQUARE[care] * Math.pow((double) LIGHTEST / enough, 2),
        PER_DEGREE_TWO_DB[care]);
  }

  double costDb(BaseGraph graph, BaseShape shape) {
    int[][] corner = graph.corner(rows);
    int[][] rowsOfColumn = new int[shape.coreColumns()][0];
    int[] weights = new int[shape.coreColumns()];
    Arrays.fill(weights, shape.punctured(), weights.length, 1);
    for (int row = 0; row < rows; row++) {
      for (int column : corner[row]) {
        if (row < shape.coreRows()) {
          rowsOfColumn[column] = BaseGraph.with(rowsOfColumn[column], row);
        } else if (column < weights.length) {
          weights[column]++;
        }
      }
    }
    int degreeTwo = 0;
    for (int column = 0; column < weights.length; column++) {
      degreeTwo +=
          rowsOfColumn[column].length == 2 && weights[column] <= 1
              ? (column < shape.messageColumns() ? IN_THE_MESSAGE : 1)
              : 0;
    }
    return perDegreeTwoDb * degreeTwo
        + SCALE_DB
            * Math.log1p(
                perSquareLacking
                    * PairWeights.shortfall(rowsOfColumn, weights, shape.coreRows(), heavyEnough));
  }
}
