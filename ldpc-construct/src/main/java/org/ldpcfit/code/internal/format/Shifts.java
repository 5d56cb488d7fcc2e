package org.ldpcfit.code.internal.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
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
  static final int MOST_CELLS = 4_000_000;

  /** What files call Z. */
  static final String LIFTING_NAMES =
      "(?i:zc?|block[_ ]?size|lifting(?:[_ ]?(?:size|factor))?|expansion(?:[_"
          + " ]?factor)?|circulant[_ ]?size)";

  private final List<Block> blocks = new ArrayList<>();
  private int rows;
  private int columns;

  @SuppressWarnings("ArrayRecordComponent")
  private record Block(int row, int column, long[] shifts) {}

  /** Each cell lists its shifts. */
  void addRow(List<long[]> cells) {
    Require.that(
        rows == 0 || cells.size() == columns,
        "this row has %d shifts, but the first has %d",
        cells.size(),
        columns);
    columns = cells.size();
    for (int column = 0; column < columns; column++) {
      long[] shifts = cells.get(column);
      Require.that(
          Arrays.stream(shifts).allMatch(shift -> shift >= 0), "expected shifts of -1 or more");
      if (shifts.length > 0) {
        blocks.add(new Block(rows, column, shifts));
      }
    }
    Require.that(blocks.size() <= MOST_CELLS, "a table may have at most %d shifts", MOST_CELLS);
    rows++;
  }

  static long[] cell(long shift) {
    return shift == QuasiCyclicCode.ZERO_BLOCK ? new long[0] : new long[] {shift};
  }

  int rows() {
    return rows;
  }

  long largest() {
    return all().max().orElse(0);
  }

  private LongStream all() {
    return blocks.stream().flatMapToLong(block -> Arrays.stream(block.shifts));
  }

  /** Shifts of Z or more have two readings, so they need a rule. */
  ParityCheckMatrix lifted(long size, Optional<ShiftRule> rule) {
    Require.between("the lifting size", (double) size, 1, ParityCheckMatrix.LARGEST_SIDE);
    int lifting = (int) size;
    Ones.requireSize(rows * size, columns * size, all().count() * size);
    Require.that(
        rule.isPresent() || largest() < lifting,
        "its shifts go up to %d, so they are not for Z = %d as they stand; give %s to reduce them"
            + " as 5G does, or %s to scale them from the table's own Z0, as WiMAX does from 96",
        largest(),
        lifting,
        Parameter.SHIFTS.is("modulo"),
        Parameter.SHIFTS.is("scaled:Z0"));
    var ones = new Ones();
    for (Block block : blocks) {
      long[] shifts =
          Arrays.stream(block.shifts)
              .map(shift -> rule.isPresent() ? rule.get().apply(shift, lifting) : shift)
              .distinct()
              .toArray();
      Require.that(shifts.length == block.shifts.length, "a block has the same shift twice");
      for (long shift : shifts) {
        for (int k = 0; k < lifting; k++) {
          ones.add(block.row * lifting + k, block.column * lifting + (int) ((k + shift) % lifting));
        }
      }
    }
    return ones.toMatrix(rows * lifting, columns * lifting);
  }

  static BadInputException lacksLifting() {
    return new BadInputException(
        "this looks like a table of shifts, which does not say the size of its blocks; give that"
            + " with %s",
        Parameter.LIFTING.is("Z"));
  }
}
