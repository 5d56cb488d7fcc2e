package org.ldpcfit.code.internal.matrix;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Solves H·c = 0 for any matrix (Richardson and Urbanke, 2001): by back-substitution through a
 * triangular part of H, and by a small dense inverse for the checks that are left over.
 */
public final class TriangularSolver implements ParitySolver {
  private static final int CHEAP_GAP = 4000;

  private final GapSolver gap;
  private final int[] pivotColumns;

  /**
   * The pivot rows in the order of use, without their pivots, so that encoding reads memory in
   * order.
   */
  private final Adjacency steps;

  private TriangularSolver(ParityCheckMatrix matrix, Triangulation triangle) {
    gap = new GapSolver(matrix, triangle);
    pivotColumns = triangle.pivotColumns;
    IntStream.Builder owners = IntStream.builder();
    IntStream.Builder inputs = IntStream.builder();
    for (int step = 0; step < pivotColumns.length; step++) {
      for (int column : matrix.row(triangle.pivotRows[step])) {
        if (column != pivotColumns[step]) {
          owners.add(step);
          inputs.add(column);
        }
      }
    }
    steps = Adjacency.of(pivotColumns.length, owners.build().toArray(), inputs.build().toArray());
  }

  /**
   * The parity takes the last columns if the matrix allows that cheaply, and never a shortened one.
   */
  public static TriangularSolver of(ParityCheckMatrix matrix) {
    var free = new Triangulation(matrix, 0);
    var any = new TriangularSolver(matrix, free);
    int dimension = matrix.columnCount() - any.rank();
    var trailing = new Triangulation(matrix, dimension);
    if (trailing.leftoverRows.length > CHEAP_GAP + 2 * free.leftoverRows.length
        || missesARow(matrix.rows, trailing, dimension)) {
      return any;
    }
    var leading = new TriangularSolver(matrix, trailing);
    return leading.rank() == any.rank() ? leading : any;
  }

  /** Rows that miss the trailing columns altogether rule them out without any elimination. */
  private static boolean missesARow(Adjacency rows, Triangulation trailing, int dimension) {
    return Arrays.stream(trailing.leftoverRows)
        .anyMatch(row -> rows.degree(row) > 0 && rows.targets[rows.start[row + 1] - 1] < dimension);
  }

  private int rank() {
    return pivotColumns.length + gap.columns.length;
  }

  @Override
  public int[] parityColumns() {
    return IntStream.concat(Arrays.stream(pivotColumns), Arrays.stream(gap.columns)).toArray();
  }

  @Override
  public void complete(byte[] words, int count) {
    solvePivots(words);
    if (gap.columns.length > 0) {
      gap.correct(words, count);
      solvePivots(words);
    }
  }

  private void solvePivots(byte[] word) {
    for (int step = 0; step < pivotColumns.length; step++) {
      word[pivotColumns[step]] = (byte) steps.parity(step, word);
    }
  }
}
