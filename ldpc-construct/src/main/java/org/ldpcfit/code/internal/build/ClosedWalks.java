package org.ldpcfit.code.internal.build;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.ldpcfit.se.internal.evolution.BaseMatrix;

/**
 * The cycles that each shift of one block would close in the lifted graph. A walk in the base graph
 * lifts to a cycle when its shifts, added and subtracted in turn, sum to 0 modulo Z (Fossorier,
 * 2004). Walks that never turn straight back are counted by that sum, one column at a time.
 *
 * <p>An error floor comes from cycles that few edges leave, so each column of degree d on a walk
 * multiplies its weight by 0.3·0.4^(d − 2).
 */
final class ClosedWalks {
  private static final int MOST_COLUMNS = 8;

  private final int[][] shifts;
  private final int size;
  private final int[] edgeRows;
  private final int[] edgeColumns;
  private final float[] columnWeights;

  /** For each edge, the weight of the walks that end on it, by their sum. */
  private final float[][] walks;

  private final float[][] atRows;
  private final float[][] atColumns;
  private final float[] work;

  /** It reads {@code shifts} as they change. A block whose shift is negative is not yet there. */
  ClosedWalks(BaseMatrix base, int[][] shifts, int size) {
    this.shifts = shifts;
    this.size = size;
    edgeRows =
        IntStream.range(0, base.rowCount())
            .flatMap(row -> Arrays.stream(base.row(row)).map(column -> row))
            .toArray();
    edgeColumns =
        IntStream.range(0, base.rowCount()).flatMap(row -> Arrays.stream(base.row(row))).toArray();
    int[] degrees = base.columnDegrees();
    columnWeights = new float[degrees.length];
    for (int column = 0; column < degrees.length; column++) {
      columnWeights[column] =
          (float) (0.3 * StrictMath.pow(0.4, Math.min(degrees[column], 10) - 2));
    }
    walks = new float[edgeRows.length][size];
    atRows = new float[base.rowCount()][size];
    atColumns = new float[base.columnCount()][size];
    work = new float[size];
  }

  /** The weight that each shift of this block would close; the block must be absent. */
  float[] weights(int row, int column) {
    float[] closed = new float[size];
    Arrays.stream(walks).forEach(sums -> Arrays.fill(sums, 0));
    Arrays.stream(atRows).forEach(sums -> Arrays.fill(sums, 0));
    atRows[row][0] = 1;
    for (int passed = 0; passed < MOST_COLUMNS; passed++) {
      step(true);
      for (int shift = 0; shift < size; shift++) {
        closed[shift] += atColumns[column][shift];
      }
      step(false);
    }
    return closed;
  }

  /** Moves every walk on along each edge but the one that it came by. */
  private void step(boolean toColumns) {
    Arrays.stream(toColumns ? atColumns : atRows).forEach(sums -> Arrays.fill(sums, 0));
    for (int edge = 0; edge < walks.length; edge++) {
      int shift = shifts[edgeRows[edge]][edgeColumns[edge]];
      if (shift >= 0 && toColumns) {
        cross(atRows[edgeRows[edge]], walks[edge], 1, shift, atColumns[edgeColumns[edge]]);
      } else if (shift >= 0) {
        cross(
            atColumns[edgeColumns[edge]],
            walks[edge],
            columnWeights[edgeColumns[edge]],
            size - shift,
            atRows[edgeRows[edge]]);
      }
    }
  }

  private void cross(float[] from, float[] edge, float weight, int shift, float[] to) {
    float[] leaving = work;
    for (int sum = 0; sum < leaving.length; sum++) {
      leaving[sum] = weight * (from[sum] - edge[sum]);
    }
    System.arraycopy(leaving, 0, edge, shift, size - shift);
    System.arraycopy(leaving, size - shift, edge, 0, shift);
    for (int sum = 0; sum < edge.length; sum++) {
      to[sum] += edge[sum];
    }
  }

  /** The shifts of a block that would close a 4-cycle with the others. */
  static BitSet closingFourCycles(int[][] shifts, int size, int row, int column) {
    var closing = new BitSet();
    for (int[] other : shifts) {
      for (int across = 0;
          other != shifts[row] && other[column] >= 0 && across < other.length;
          across++) {
        if (across != column && shifts[row][across] >= 0 && other[across] >= 0) {
          closing.set(Math.floorMod(shifts[row][across] - other[across] + other[column], size));
        }
      }
    }
    return closing;
  }
}
