package org.ldpcfit.code.internal.format;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.io.EndianUtils;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.se.internal.text.Require;

/**
 * Radford Neal's binary format, in little-endian integers: a mark, the rows and the columns, then
 * each row as a negative number followed by its columns, all counted from 1, and last a 0.
 */
final class Pchk {
  static final String MARK = "\u0080P\0\0";

  private Pchk() {}

  static ParityCheckMatrix read(InputStream in) throws IOException {
    in.skipNBytes(MARK.length());
    int rows = next(in);
    int columns = next(in);
    Ones.requireSize(rows, columns, 0);
    var ones = new Ones();
    int row = 0;
    for (int value = next(in); value != 0; value = next(in)) {
      row = value < 0 ? -value : row;
      Require.that(
          row >= 1 && row <= rows && value <= columns,
          "the .pchk file is damaged: it has an index outside its size");
      if (value > 0) {
        ones.add(row - 1, value - 1);
      }
    }
    return ones.toMatrix(rows, columns);
  }

  private static int next(InputStream in) throws IOException {
    return EndianUtils.readSwappedInteger(in);
  }
}
