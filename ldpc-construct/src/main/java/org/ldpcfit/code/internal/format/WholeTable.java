package org.ldpcfit.code.internal.format;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ldpcfit.io.internal.array.StoredArray;
import org.ldpcfit.se.internal.text.Require;

/** Small tables of whole numbers, as lists of rows: shifts, index pairs and protographs. */
final class WholeTable {
  private WholeTable() {}

  /** {@code complaint} is the message for any other number. Check the matrix's size first. */
  static List<long[]> of(StoredArray matrix, String complaint) throws IOException {
    long[] all = row(matrix.values(), complaint);
    int width = matrix.shape().get(1).intValue();
    return IntStream.range(0, all.length / width)
        .mapToObj(row -> Arrays.copyOfRange(all, row * width, (row + 1) * width))
        .toList();
  }

  /** From real and imaginary parts in turn. */
  static long[] row(double[] parts, String complaint) {
    long[] row = new long[parts.length / 2];
    for (int i = 0; i < row.length; i++) {
      row[i] = (int) parts[2 * i];
      Require.that(parts[2 * i] == (int) row[i] && parts[2 * i + 1] == 0, "%s", complaint);
    }
    return row;
  }

  static List<long[]> transposed(List<long[]> rows) {
    return IntStream.range(0, rows.get(0).length)
        .mapToObj(column -> rows.stream().mapToLong(row -> row[column]).toArray())
        .toList();
  }
}
