package org.ldpcfit.code.internal.format;

import java.util.Arrays;
import java.util.List;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.matrix.QuasiCyclicCode;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.internal.text.Require;

/**
 * Collects a table of shifts from any file, and lifts it. A cell is a zero block, or a sum of
 * shifted identities.
 */
final class Shifts {
  private final int lifting;
  private final Ones ones = new Ones();
  private int rows;
  private int columns;

  Shifts(long lifting) {
    Require.between("the lifting size", (double) lifting, 1, ParityCheckMatrix.LARGEST_SIDE);
    this.lifting = (int) lifting;
  }

  /** Each cell lists its shifts. */
  void addRow(List<long[]> cells) {
    Require.that(
        rows == 0 || cells.size() == columns,
        "this row has %d shifts, but the first has %d",
        cells.size(),
        columns);
    columns = cells.size();
    Ones.requireSize(
        (rows + 1L) * lifting,
        (long) columns * lifting,
        ones.count() + (long) lifting * cells.stream().mapToInt(cell -> cell.length).sum());
    for (int column = 0; column < columns; column++) {
      long[] shifts = cells.get(column);
      Require.that(
          Arrays.stream(shifts).map(shift -> shift % lifting).distinct().count() == shifts.length,
          "a block has the same shift twice");
      for (long shift : shifts) {
        Require.that(shift >= 0, "expected shifts of -1 or more");
        for (int k = 0; k < lifting; k++) {
          ones.add(rows * lifting + k, column * lifting + (int) ((k + shift) % lifting));
        }
      }
    }
    rows++;
  }

  static long[] cell(long shift) {
    return shift == QuasiCyclicCode.ZERO_BLOCK ? new long[0] : new long[] {shift};
  }

  ParityCheckMatrix toMatrix() {
    return ones.toMatrix(rows * lifting, columns * lifting);
  }

  static BadInputException lacksLifting() {
    return new BadInputException(
        "this looks like a table of shifts, which does not say the size of its blocks; give that"
            + " with %s",
        Parameter.LIFTING.is("Z"));
  }
}
