package org.ldpcfit.code;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ldpcfit.code.internal.matrix.CirculantSolver;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.matrix.ParitySolver;
import org.ldpcfit.code.internal.matrix.TriangularSolver;
import org.ldpcfit.code.internal.matrix.Triangulation;
import org.ldpcfit.code.internal.send.Transmission;
import org.ldpcfit.se.internal.text.Require;

/**
 * A systematic encoder for any parity-check matrix. A quasi-cyclic one with an invertible parity
 * part is encoded block by block. It is immutable, and bits are bytes of 0 or 1.
 */
public final class Encoder {
  private final ParityCheckMatrix matrix;
  private final ParitySolver solver;
  private final int[] informationPositions;
  private final int[] transmittedColumns;
  private final int rank;

  private Encoder(ParityCheckMatrix matrix, ParitySolver solver, int[] transmittedColumns) {
    this.matrix = matrix;
    this.solver = solver;
    int[] parity = solver.parityColumns();
    rank = parity.length;
    this.transmittedColumns = transmittedColumns;
    informationPositions =
        Triangulation.complement(
            IntStream.concat(Arrays.stream(parity), matrix.shortened().stream()).toArray(),
            matrix.columnCount());
  }

  /**
   * The message takes the first k columns if the matrix allows that cheaply, as standard codes do.
   */
  public static Encoder of(ParityCheckMatrix matrix) {
    return of(Transmission.of(matrix));
  }

  /**
   * The same, whose {@link #transmitted} bits are those of the first code block, in the order of
   * sending.
   */
  public static Encoder of(Transmission code) {
    ParityCheckMatrix matrix = code.matrix();
    return new Encoder(
        matrix,
        matrix
            .quasiCyclic()
            .filter(
                blocks -> matrix.shortened().length() <= matrix.columnCount() - matrix.rowCount())
            .<ParitySolver>flatMap(CirculantSolver::of)
            .orElseGet(() -> TriangularSolver.of(matrix)),
        code.columns(0, 0));
  }

  /** k: the columns less the rank and the shortened ones. */
  public int dimension() {
    return informationPositions.length;
  }

  /** Of the columns that are not shortened. */
  public int rank() {
    return rank;
  }

  /** Information bits per transmitted bit. */
  public double rate() {
    return (double) dimension() / matrix.transmittedLength();
  }

  /** The columns that carry the message, in rising order. */
  public int[] informationPositions() {
    return informationPositions.clone();
  }

  /** The same code with the information bits first and an invertible parity part last. */
  public ParityCheckMatrix informationFirst() {
    int[] parity = solver.parityColumns().clone();
    Arrays.sort(parity);
    return matrix.withColumnOrder(
        IntStream.concat(
                Arrays.stream(Triangulation.complement(parity, matrix.columnCount())),
                Arrays.stream(parity))
            .toArray());
  }

  /** The codeword, punctured and shortened columns included. */
  public byte[] encode(byte[] message) {
    return encode(message, 1);
  }

  /**
   * Up to eight codewords at once. Bit i of each byte belongs to message i, and to its codeword.
   * Unless the code is quasi-cyclic, they share one pass over the matrix.
   */
  public byte[] encode(byte[] messages, int count) {
    Require.between("the number of messages", count, 1, Byte.SIZE);
    Require.that(
        messages.length == dimension(),
        "a message has %d bits, not %d",
        dimension(),
        messages.length);
    byte[] words = new byte[matrix.columnCount()];
    int seen = 0;
    for (int i = 0; i < messages.length; i++) {
      words[informationPositions[i]] = messages[i];
      seen |= messages[i];
    }
    Require.that((seen & 0xff) >> count == 0, "a message consists of 0 and 1");
    solver.complete(words, count);
    return words;
  }

  /** The bits of a codeword that are sent. */
  public byte[] transmitted(byte[] codeword) {
    return select(codeword, transmittedColumns);
  }

  /** The message that a codeword carries. */
  public byte[] message(byte[] codeword) {
    return select(codeword, informationPositions);
  }

  private byte[] select(byte[] word, int[] columns) {
    Require.that(
        word.length == matrix.columnCount(),
        "a word has %d bits, not %d",
        matrix.columnCount(),
        word.length);
    byte[] bits = new byte[columns.length];
    for (int i = 0; i < columns.length; i++) {
      bits[i] = word[columns[i]];
    }
    return bits;
  }
}
