package org.ldpcfit.code.internal.format;

import java.io.IOException;
import java.io.Writer;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;

/** Writes NIST's Matrix Market exchange format, as coordinates. */
final class MatrixMarket {
  private MatrixMarket() {}

  static void write(ParityCheckMatrix matrix, String origin, Writer out) throws IOException {
    out.write("%%MatrixMarket matrix coordinate integer general\n");
    out.write(origin.isEmpty() ? "" : "% " + origin.replaceAll("\\R", " ") + "\n");
    Unsent.writeComments(matrix, '%', out);
    out.write(matrix.rowCount() + " " + matrix.columnCount() + " " + matrix.edgeCount() + "\n");
    for (int column = 0; column < matrix.columnCount(); column++) {
      for (int row : matrix.column(column)) {
        out.write((row + 1) + " " + (column + 1) + " 1\n");
      }
    }
  }
}
