package org.ldpcfit.code.internal.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sinks;

/**
 * Writes a MAT file with the matrix in {@code H}, and any {@link Unsent} columns. A quasi-cyclic
 * matrix also gets {@code P} and {@code Z}, for which {@code ldpcQuasiCyclicMatrix(Z, P)} is H.
 */
final class SparseMat {

  private SparseMat() {}

  static void write(ParityCheckMatrix matrix, String origin, OutputStream out) throws IOException {
    var file = Mat5.newMatFile().addArray(ArrayCode.MATRIX, new SparseArray(matrix));
    for (Unsent kind : Unsent.values()) {
      if (!kind.of(matrix).isEmpty()) {
        file.addArray(
            kind.word(), doubles(kind.of(matrix).stream().map(column -> column + 1).toArray()));
      }
    }
    matrix
        .quasiCyclic()
        .ifPresent(
            code ->
                file.addArray(ArrayCode.SHIFTS, doubles(code.shifts()))
                    .addArray(ArrayCode.LIFTING, Mat5.newScalar(code.lifting())));
    if (!origin.isEmpty()) {
      file.addArray("origin", Mat5.newString(origin.replaceAll("[^ -~]", "?")));
    }
    ByteBuffer bytes =
        ByteBuffer.allocate(Math.toIntExact(file.getUncompressedSerializedSize() + 1024));
    file.writeTo(Sinks.wrap(bytes));
    out.write(bytes.array(), 0, bytes.position());
  }

  private static Matrix doubles(int[]... rows) {
    Matrix matrix = Mat5.newMatrix(rows.length, rows[0].length);
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < rows[row].length; column++) {
        matrix.setInt(row, column, rows[row][column]);
      }
    }
    return matrix;
  }
}
