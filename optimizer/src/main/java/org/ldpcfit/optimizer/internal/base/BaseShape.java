package org.ldpcfit.optimizer.internal.base;

import java.util.stream.IntStream;
import org.ldpcfit.optimizer.DesignLimits;
import org.ldpcfit.se.internal.evolution.BaseMatrix;

/**
 * What the search for a base matrix may not change.
 *
 * @param punctured so many first columns are not sent
 * @param fillerShare of the last message column, which is shortened
 * @param fillsLevelsInTurn see {@link BaseMatrix#fillingLevelsInTurn}
 */
record BaseShape(
    int messageColumns,
    int coreRows,
    int rows,
    int punctured,
    double fillerShare,
    boolean fillsLevelsInTurn,
    DesignLimits limits) {
  int coreColumns() {
    return messageColumns + coreRows;
  }

  int mostOfDegreeTwo() {
    return Math.max(2, (int) (limits.stabilityShare() * (coreRows - 1)));
  }

  /** The share of each column that a member of so many rows sends. */
  double[] sent(int memberRows) {
    double[] known = known(memberRows);
    return IntStream.range(0, known.length)
        .mapToDouble(column -> column < punctured ? 0 : 1 - known[column])
        .toArray();
  }

  double[] known(int memberRows) {
    double[] known = new double[messageColumns + memberRows];
    known[messageColumns - 1] = fillerShare;
    return known;
  }

  double sentColumns(int memberRows) {
    return messageColumns + memberRows - punctured - fillerShare;
  }

  double rate(int memberRows) {
    return (messageColumns - fillerShare) / sentColumns(memberRows);
  }

  /** Whether a message column is like every other, so that they may trade places. */
  boolean isPlain(int column) {
    return !fillsLevelsInTurn
        && column >= punctured
        && column < messageColumns - (fillerShare > 0 ? 1 : 0);
  }
}
