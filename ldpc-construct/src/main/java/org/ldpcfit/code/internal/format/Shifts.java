package org.ldpcfit.code.internal.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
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

  /** Each cell lists its shifts. All rows must be equally long. */
  void addRow(List<long[]> cells) {
    columns = cells.size();
    for (int column = 0; column < columns; column++) {
      long[] shifts = cells.get(column);
      Require.that(
          Arrays.stream(shifts).allMatch(shift -> shift >= 0),
          "row %d: expected shifts of -1 or more",
          rows + 1);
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

  /**
   * Whether its first row or column counts up. An array code's do too, but it has no zero block.
   */
  boolean mayBeNumbered() {
    return blocks.size() < rows * columns
        && (countsUp(blocks.stream().filter(block -> block.row == 0), columns)
            || countsUp(blocks.stream().filter(block -> block.column == 0), rows));
  }

  private static boolean countsUp(Stream<Block> line, int length) {
    long[] shifts = line.mapToLong(block -> block.shifts[0]).toArray();
    return length > 2
        && shifts.length == length
        && shifts[0] <= 1
        && IntStream.range(0, length).allMatch(i -> shifts[i] == shifts[0] + i);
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
