package org.ldpcfit.code.internal.inspect;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;

/**
 * Decodes without noise: a check with one unknown bit gives that bit. What stays unknown then, no
 * SNR makes known.
 */
public final class Peeling {
  private Peeling() {}

  /** Of the first n − m columns, which hold the message, those that the sent bits do not give. */
  public static int unknownMessageBits(ParityCheckMatrix matrix) {
    BitSet unknown = matrix.punctured();
    int[] unknowns = new int[matrix.rowCount()];
    unknown.stream()
        .flatMap(column -> Arrays.stream(matrix.column(column)))
        .forEach(row -> unknowns[row]++);
    Deque<Integer> ready =
        IntStream.range(0, unknowns.length)
            .filter(row -> unknowns[row] == 1)
            .boxed()
            .collect(Collectors.toCollection(ArrayDeque::new));
    while (!ready.isEmpty()) {
      for (int column : matrix.row(ready.pop())) {
        if (unknown.get(column)) {
          unknown.clear(column);
          Arrays.stream(matrix.column(column))
              .filter(row -> --unknowns[row] == 1)
              .forEach(ready::push);
        }
      }
    }
    return unknown.get(0, Math.max(0, matrix.columnCount() - matrix.rowCount())).cardinality();
  }
}
