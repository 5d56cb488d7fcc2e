package org.ldpcfit.optimizer.internal.base;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The codewords that every lifting of a base matrix has, whatever its shifts (after Smarandache and
 * Vontobel, 2012). Take two columns, of degrees d and e, whose checks all lie in one tree of
 * degree-2 columns. Then e copies of the first and d of the second close a codeword, with the
 * tree's path between every check of one and every check of the other. A column weighs one bit, and
 * one more for each row beyond the core, whose own column it drags along.
 */
final class PairWeights {
  private static final int APART = 1000;

  /** Denser columns have too many paths to make a light codeword. */
  private static final int LARGEST_DEGREE = 5;

  private PairWeights() {}

  /**
   * The sum, over those codewords, of the square of the weight that each lacks to have {@code
   * enough}.
   */
  static int shortfall(int[][] rowsOfColumn, int[] weights, int rowCount, int enough) {
    int[][] distances = treeDistances(rowsOfColumn, weights, rowCount);
    int[] others =
        IntStream.range(0, rowsOfColumn.length)
            .filter(
                column ->
                    rowsOfColumn[column].length > 2
                        && rowsOfColumn[column].length <= LARGEST_DEGREE)
            .toArray();
    int shortfall = 0;
    for (int first : others) {
      for (int i = 0; others[i] < first; i++) {
        int second = others[i];
        int lacking =
            enough
                - rowsOfColumn[first].length * weights[second]
                - rowsOfColumn[second].length * weights[first];
        for (int row = 0; lacking > 0 && row < rowsOfColumn[first].length; row++) {
          int[] fromRow = distances[rowsOfColumn[first][row]];
          for (int other : rowsOfColumn[second]) {
            lacking -= fromRow[other];
          }
        }
        shortfall += lacking > 0 ? lacking * lacking : 0;
      }
    }
    return shortfall;
  }

  /** Each degree-2 column joins two trees, and so gives the distances between them. */
  private static int[][] treeDistances(int[][] rowsOfColumn, int[] weights, int rowCount) {
    int[][] distances = new int[rowCount][rowCount];
    for (int row = 0; row < rowCount; row++) {
      Arrays.fill(distances[row], APART);
      distances[row][row] = 0;
    }
    for (int column = 0; column < rowsOfColumn.length; column++) {
      int[] ends = rowsOfColumn[column];
      if (ends.length == 2) {
        int[] left = distances[ends[0]].clone();
        int[] right = distances[ends[1]].clone();
        for (int a = 0; a < rowCount; a++) {
          for (int b = 0; left[a] < APART && b < rowCount; b++) {
            if (right[b] < APART) {
              distances[a][b] = left[a] + weights[column] + right[b];
              distances[b][a] = distances[a][b];
            }
          }
        }
      }
    }
    return distances;
  }
}
