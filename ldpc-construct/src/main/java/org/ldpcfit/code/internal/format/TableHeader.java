package org.ldpcfit.code.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.ldpcfit.se.internal.text.Require;

/**
 * The numbers above a table of shifts: its rows, its columns and Z, in any order. The rows and
 * columns may count blocks or bits. Two numbers are the rows and the columns, and one is Z.
 */
record TableHeader(List<Long> numbers) {
  /** The places of Z, from the most usual. With two numbers, Z has the place that is missing. */
  private static final List<Integer> PLACES = List.of(2, 1, 0);

  /** Whether it counts one row less than these, so that the last may mark the punctured blocks. */
  boolean countsWithoutLastRow(int rows, int columns) {
    return PLACES.stream()
        .takeWhile(place -> !describes(place, rows, columns))
        .anyMatch(place -> describes(place, rows - 1, columns));
  }

  /** Empty if it does not give Z. It refuses a table that it does not describe. */
  OptionalInt lifting(Shifts table, int columns) {
    int rows = table.rows();
    if (numbers.size() == 1) {
      int only = numbers.get(0).intValue();
      return only == rows || only == columns ? OptionalInt.empty() : OptionalInt.of(only);
    }
    Optional<Integer> place =
        PLACES.stream().filter(each -> describes(each, rows, columns)).findFirst();
    boolean cut =
        countsMoreRows(rows, columns) && (place.isEmpty() || table.largest() < numbers.get(2));
    Require.that(
        place.isPresent() && !cut,
        "its header, %s, does not describe its %d rows of %d shifts%s",
        numbers.stream().map(String::valueOf).collect(Collectors.joining(" ")),
        rows,
        columns,
        cut
            ? ", so the file may be truncated"
            : "; after the shifts only a puncturing row of zeros and ones may follow");
    return numbers.size() == 2
        ? OptionalInt.empty()
        : OptionalInt.of(numbers.get(place.orElseThrow()).intValue());
  }

  /** In the usual order. A table that is cut after Z rows would else pass for one in another. */
  private boolean countsMoreRows(int rows, long columns) {
    return numbers.subList(0, 2).contains(columns)
        && numbers.get(0) + numbers.get(1) - columns > rows;
  }

  private boolean describes(int placeOfLifting, long rows, long columns) {
    if (numbers.size() == 2) {
      return areSides(numbers, rows, columns);
    }
    List<Long> others = new ArrayList<>(numbers);
    long size = others.remove(placeOfLifting);
    return areSides(others, rows, columns) || areSides(others, rows * size, columns * size);
  }

  private static boolean areSides(List<Long> pair, long rows, long columns) {
    return pair.equals(List.of(rows, columns)) || pair.equals(List.of(columns, rows));
  }
}
