package org.ldpcfit.code.internal.format;

import java.util.stream.IntStream;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.io.internal.text.TextLines;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/**
 * Collects a matrix's ones. Memory grows with what a file holds, not with what its header claims.
 */
final class Ones {
  private final IntStream.Builder rows = IntStream.builder();
  private final IntStream.Builder columns = IntStream.builder();
  private int count;

  static void requireSize(long rowCount, long columnCount, long ones) {
    Require.that(
        Math.min(rowCount, columnCount) >= 1,
        "a matrix needs at least one row and one column, not %d and %d",
        rowCount,
        columnCount);
    Require.that(
        Math.max(rowCount, columnCount) <= ParityCheckMatrix.LARGEST_SIDE,
        "a matrix of %d by %d is past the limit of %d rows and columns",
        rowCount,
        columnCount,
        ParityCheckMatrix.LARGEST_SIDE);
    Require.that(
        ones <= ParityCheckMatrix.MOST_EDGES,
        "%d ones are past the limit of %d",
        ones,
        ParityCheckMatrix.MOST_EDGES);
  }

  /** The same, naming the current line. */
  static void requireSize(TextLines lines, long rowCount, long columnCount, long ones) {
    lines.locating(() -> requireSize(rowCount, columnCount, ones));
  }

  int count() {
    return count;
  }

  void add(int row, int column) {
    if (++count > ParityCheckMatrix.MOST_EDGES) {
      requireSize(1, 1, count);
    }
    rows.add(row);
    columns.add(column);
  }

  /** For formats that store values: skips 0, and refuses all but 1. */
  void add(int row, int column, double real, double imaginary) {
    if (imaginary != 0 || (real != 0 && real != 1)) {
      throw new BadInputException(
          "row %d, column %d is %s, but a binary matrix holds only 0 and 1; %s"
              + " reads entries that count edges",
          row + 1,
          column + 1,
          imaginary != 0 ? "complex" : Text.number(real),
          Parameter.FORMAT.is("protograph"));
    }
    if (real == 1) {
      add(row, column);
    }
  }

  ParityCheckMatrix toMatrix(int rowCount, int columnCount) {
    Require.that(count > 0, "the matrix is all zeros");
    return ParityCheckMatrix.of(
        rowCount, columnCount, rows.build().toArray(), columns.build().toArray());
  }
}
