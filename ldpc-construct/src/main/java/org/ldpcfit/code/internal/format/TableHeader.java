package org.ldpcfit.code.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ldpcfit.se.internal.text.Require;

/**
 * The numbers above a table of shifts: its rows, its columns and Z, in any order. The rows and
 * columns may count blocks or bits. Two numbers are the rows and the columns, and one is Z.
 */
record TableHeader(List<Long> numbers) {
  private static final int NOWHERE = 3;

  /** Whether it counts one row less than these, so that the last may mark the punctured blocks. */
  boolean countsWithoutLastRow(int rows, int columns) {
    return placeOfLifting(rows - 1, columns) < placeOfLifting(rows, columns);
  }

  /** Empty if it does not give Z. It refuses a table that it does not describe. */
  OptionalInt lifting(Shifts table, int columns) {
    int rows = table.rows();
    if (numbers.size() == 1) {
      int only = numbers.get(0).intValue();
      return IntStream.of(only).filter(any -> only != rows && only != columns).findAny();
    }
    int fromEnd = placeOfLifting(rows, columns);
    // A table that is cut after Z rows would otherwise pass for one with its header in another
    // order.
    boolean cut =
        numbers.subList(0, 2).contains((long) columns)
            && numbers.get(0) + numbers.get(1) - columns > rows
            && (fromEnd == NOWHERE || (fromEnd > 0 && table.largest() < numbers.get(2)));
    Require.that(
        fromEnd != NOWHERE && !cut,
        "its header, %s, does not describe its %d rows of %d shifts%s",
        numbers.stream().map(String::valueOf).collect(Collectors.joining(" ")),
        rows,
        columns,
        cut
            ? ", so the file may be truncated"
            : "; after the shifts only a puncturing row of zeros and ones may follow");
    return numbers.size() == 2
        ? OptionalInt.empty()
        : OptionalInt.of(numbers.get(2 - fromEnd).intValue());
  }

  /** Counted from the end, where Z usually stands. */
  private int placeOfLifting(long rows, long columns) {
    if (numbers.size() == 2) {
      return areSides(numbers, rows, columns) ? 0 : NOWHERE;
    }
    for (int fromEnd = 0; fromEnd < NOWHERE; fromEnd++) {
      List<Long> others = new ArrayList<>(numbers);
      long size = others.remove(2 - fromEnd);
      if (areSides(others, rows, columns) || areSides(others, rows * size, columns * size)) {
        return fromEnd;
      }
    }
    return NOWHERE;
  }

  private static boolean areSides(List<Long> pair, long rows, long columns) {
    return pair.equals(List.of(rows, columns)) || pair.equals(List.of(columns, rows));
  }
}
