package org.ldpcfit.code.internal.format;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.function.Consumer;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.io.internal.text.NumberLines;
import org.ldpcfit.io.internal.text.NumberRows;
import org.ldpcfit.io.internal.text.TextLines;
import org.ldpcfit.se.internal.text.Require;

/** Every entry written out as 0 or 1, one row a line. */
final class DenseText {
  static final long MOST_CELLS = 100_000_000;
  static final String TOO_LARGE =
      "a dense matrix may have at most " + MOST_CELLS + " entries; use a sparse format";

  private DenseText() {}

  /** Under a header of its rows and its columns, in either order. */
  static ParityCheckMatrix readSized(NumberLines lines, Consumer<String> notices)
      throws IOException {
    long cells = 1;
    for (int read = 0; read < 2; ) {
      for (long side : lines.wholes(() -> "the header")) {
        cells *= side;
        read++;
      }
    }
    ParityCheckMatrix matrix = read(lines, notices);
    Require.that(
        cells == (long) matrix.rowCount() * matrix.columnCount(),
        "its first line gives a size, but %d rows follow, so it may be truncated",
        matrix.rowCount());
    return matrix;
  }

  static ParityCheckMatrix read(TextLines lines, Consumer<String> notices) throws IOException {
    var source = new NumberRows(lines, true);
    var ones = new Ones();
    int rows = 0;
    int columns = 0;
    for (double[] values = source.next(); values != null; values = source.next(), rows++) {
      columns = values.length / 2;
      source.requireWidth(columns);
      lines.require((rows + 1L) * columns <= MOST_CELLS, TOO_LARGE);
      int row = rows;
      double[] entries = values;
      lines.locating(
          () -> {
            for (int at = 0; at < entries.length; at += 2) {
              ones.add(row, at / 2, entries[at], entries[at + 1]);
            }
          });
    }
    Ones.requireSize(rows, columns, 0);
    source.notices().forEach(notices);
    return Unsent.readComments(lines.comments(), ones.toMatrix(rows, columns));
  }

  static void write(ParityCheckMatrix matrix, char separator, Writer out) throws IOException {
    char[] zeros = ("0" + separator).repeat(matrix.columnCount()).toCharArray();
    zeros[zeros.length - 1] = '\n';
    for (int row = 0; row < matrix.rowCount(); row++) {
      char[] line = zeros.clone();
      Arrays.stream(matrix.row(row)).forEach(column -> line[2 * column] = '1');
      out.write(line);
    }
  }
}
