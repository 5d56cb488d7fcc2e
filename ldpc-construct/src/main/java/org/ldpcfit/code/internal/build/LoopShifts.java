package org.ldpcfit.code.internal.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ldpcfit.se.internal.evolution.BaseMatrix;
import org.ldpcfit.se.internal.evolution.ParityLoop;

/**
 * The shifts that make the rows of a {@link ParityLoop} add up to one rotated block: 0 on its tree,
 * and 0 on two blocks of its column of degree 3. Those two close a cycle, so they are the two that
 * lie furthest apart.
 */
final class LoopShifts {
  private LoopShifts() {}

  /** Sets them in a table of zero blocks. A parity part of another shape is left free. */
  static void fix(BaseMatrix base, int[][] shifts) {
    int[][] rows = IntStream.range(0, base.rowCount()).mapToObj(base::row).toArray(int[][]::new);
    var loop = new ParityLoop(rows, base.columnCount());
    if (loop.encodableRows() == 0) {
      return;
    }
    List<Integer> ends = new ArrayList<>();
    int odd = 0;
    for (int row = 0; row < rows.length; row++) {
      for (int column : loop.holdsRow(row) ? rows[row] : new int[0]) {
        if (loop.degree(column) == 2) {
          shifts[row][column] = 0;
        } else if (loop.degree(column) == 3) {
          ends.add(row);
          odd = column;
        }
      }
    }
    int[] apart =
        IntStream.range(0, 3)
            .map(left -> distance(shifts, ends.get((left + 1) % 3), ends.get((left + 2) % 3)))
            .toArray();
    ends.remove(
        IntStream.range(0, 3)
            .reduce((best, next) -> apart[next] > apart[best] ? next : best)
            .orElseThrow());
    for (int row : ends) {
      shifts[row][odd] = 0;
    }
  }

  /** Along the blocks that have a shift. */
  private static int distance(int[][] shifts, int from, int to) {
    Set<Integer> reached = Set.of(from);
    int steps = 0;
    for (; !reached.contains(to) && steps < shifts.length; steps++) {
      Set<Integer> known = reached;
      reached =
          IntStream.range(0, shifts.length)
              .filter(
                  row ->
                      IntStream.range(0, shifts[row].length)
                          .anyMatch(
                              column ->
                                  shifts[row][column] == 0
                                      && known.stream()
                                          .anyMatch(other -> shifts[other][column] == 0)))
              .boxed()
              .collect(Collectors.toSet());
    }
    return steps;
  }
}
