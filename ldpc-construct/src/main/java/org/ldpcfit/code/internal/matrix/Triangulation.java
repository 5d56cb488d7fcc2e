package org.ldpcfit.code.internal.matrix;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Greedy approximate triangulation (Richardson and Urbanke, 2001) with a free choice of columns.
 *
 * <p>It peels like an erasure decoder. A check with one unknown column solves it. When there is no
 * such check, a check with the fewest unknowns has one of them declared free. Checks that run out
 * of unknowns without solving any are left over: they are the gap.
 */
public final class Triangulation {
  /** In this order, check {@code pivotRows[i]} gives column {@code pivotColumns[i]}. */
  final int[] pivotRows;

  final int[] pivotColumns;
  final int[] leftoverRows;
  final int[] freeColumns;

  private final ParityCheckMatrix matrix;
  private final int[] unknowns;
  private final boolean[] known;

  /** Checks by their number of unknowns, as linked stacks in which stale entries are skipped. */
  private final int[] top;

  private final int[] entryRow;
  private final int[] entryBelow;
  private int entries = 1;
  private int fewest = 1;

  /** The first {@code reserved} columns and the shortened ones are known, and never free. */
  Triangulation(ParityCheckMatrix matrix, int reserved) {
    this.matrix = matrix;
    BitSet given = matrix.shortened();
    given.set(0, reserved);
    unknowns =
        IntStream.range(0, matrix.rowCount())
            .map(
                row ->
                    (int)
                        Arrays.stream(matrix.row(row)).filter(column -> !given.get(column)).count())
            .toArray();
    known = new boolean[matrix.columnCount()];
    given.stream().forEach(column -> known[column] = true);
    top = new int[Arrays.stream(unknowns).max().orElseThrow() + 1];
    entryRow = new int[matrix.edgeCount() + 1];
    entryBelow = new int[entryRow.length];
    IntStream.range(0, unknowns.length).forEach(this::push);
    IntStream.Builder rows = IntStream.builder();
    IntStream.Builder columns = IntStream.builder();
    for (int row = pop(); row >= 0; row = pop()) {
      int column = densestUnknown(row);
      if (unknowns[row] == 1) {
        rows.add(row);
        columns.add(column);
      }
      known[column] = true;
      for (int other : matrix.column(column)) {
        unknowns[other]--;
        push(other);
      }
    }
    pivotRows = rows.build().toArray();
    pivotColumns = columns.build().toArray();
    leftoverRows = complement(pivotRows, matrix.rowCount());
    freeColumns =
        Arrays.stream(complement(pivotColumns, matrix.columnCount()))
            .filter(column -> !given.get(column))
            .toArray();
  }

  public static int[] complement(int[] members, int size) {
    BitSet rest = new BitSet();
    rest.set(0, size);
    Arrays.stream(members).forEach(rest::clear);
    return rest.stream().toArray();
  }

  /** Freeing a dense column helps most checks. Ties go to the left, where codes put their data. */
  private int densestUnknown(int row) {
    int best = -1;
    for (int e = matrix.rows.start[row]; e < matrix.rows.start[row + 1]; e++) {
      int column = matrix.rows.targets[e];
      if (!known[column]
          && (best < 0 || matrix.columns.degree(column) > matrix.columns.degree(best))) {
        best = column;
      }
    }
    return best;
  }

  private void push(int row) {
    int count = unknowns[row];
    if (count > 0) {
      entryRow[entries] = row;
      entryBelow[entries] = top[count];
      top[count] = entries++;
      fewest = Math.min(fewest, count);
    }
  }

  private int pop() {
    for (; fewest < top.length; fewest++) {
      while (top[fewest] != 0) {
        int row = entryRow[top[fewest]];
        top[fewest] = entryBelow[top[fewest]];
        if (unknowns[row] == fewest) {
          return row;
        }
      }
    }
    return -1;
  }
}
