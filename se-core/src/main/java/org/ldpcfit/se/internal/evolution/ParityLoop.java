package org.ldpcfit.se.internal.evolution;

import java.util.Arrays;

/**
 * The part of a base matrix's parity columns that substitution cannot solve. A row with one unknown
 * parity column gives that column, and so does a row with a column of its own, afterwards. What is
 * left is the <em>loop</em>. If it is one column of degree 3 and a tree of columns of degree 2, as
 * in Wi-Fi and 5G, the sum of its rows holds the first column alone, and an encoder needs no
 * inverse.
 */
public final class ParityLoop {
  /** The degree of each parity column within the loop; 0 for those outside it. */
  private final int[] degrees;

  private final boolean[] holdsRow;
  private final int firstParity;

  /**
   * {@code rows} lists each row's columns, of which as many last ones as there are rows are the
   * parity.
   */
  public ParityLoop(int[][] rows, int columnCount) {
    firstParity = columnCount - rows.length;
    degrees = new int[columnCount];
    holdsRow = new boolean[rows.length];
    Arrays.fill(holdsRow, true);
    for (int[] row : rows) {
      for (int column : row) {
        degrees[column] += column >= firstParity ? 1 : 0;
      }
    }
    for (boolean peeled = true; peeled; ) {
      peeled = false;
      for (int row = 0; row < rows.length; row++) {
        peeled |= holdsRow[row] && peel(row, rows[row]);
      }
    }
  }

  private boolean peel(int row, int[] columns) {
    int unknown = 0;
    int pivot = -1;
    for (int column : columns) {
      if (degrees[column] > 0) {
        unknown++;
        pivot = pivot >= 0 && degrees[pivot] == 1 ? pivot : column;
      }
    }
    if (unknown == 0 || (unknown > 1 && degrees[pivot] > 1)) {
      return false;
    }
    for (int column : columns) {
      degrees[column] = Math.max(0, degrees[column] - 1);
    }
    degrees[pivot] = 0;
    holdsRow[row] = false;
    return true;
  }

  public boolean holdsRow(int row) {
    return holdsRow[row];
  }

  /** 0 for a column outside the loop. */
  public int degree(int column) {
    return degrees[column];
  }

  /**
   * The rows of the loop if it has the shape above, given that its columns of degree 2 form no
   * cycle; else 0.
   */
  public int encodableRows() {
    int rows = 0;
    int[] ofDegree = new int[5];
    for (int row = 0; row < holdsRow.length; row++) {
      rows += holdsRow[row] ? 1 : 0;
      ofDegree[Math.min(4, degrees[firstParity + row])]++;
    }
    return ofDegree[3] == 1 && ofDegree[2] == rows - 1 && ofDegree[1] + ofDegree[4] == 0 ? rows : 0;
  }
}
