package org.ldpcfit.code.internal.matrix;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.DegreeDistribution;
import org.ldpcfit.se.internal.evolution.BaseMatrix;
import org.ldpcfit.se.internal.text.Digest;
import org.ldpcfit.se.internal.text.Require;

/** An immutable sparse binary matrix H. Rows are checks and columns are code bits (variables). */
public final class ParityCheckMatrix implements Serializable {
  /** The most columns, and the most rows. */
  public static final int LARGEST_SIDE = 5_000_000;

  public static final int MOST_EDGES = 40_000_000;

  private static final long serialVersionUID = 1;

  public final Adjacency rows;
  public final Adjacency columns;
  private final BitSet punctured;

  private final BitSet shortened;
  private final transient Optional<QuasiCyclicCode> quasiCyclic;

  private ParityCheckMatrix(Adjacency rows, Adjacency columns, BitSet punctured, BitSet shortened) {
    this.rows = rows;
    this.columns = columns;
    this.punctured = punctured;
    this.shortened = shortened;
    this.quasiCyclic = QuasiCyclicCode.recognise(rows, columns.size());
  }

  /** A matrix with ones at ({@code rowOfOne[i]}, {@code columnOfOne[i]}). */
  public static ParityCheckMatrix of(
      int rowCount, int columnCount, int[] rowOfOne, int[] columnOfOne) {
    Require.between("the number of rows", rowCount, 1, LARGEST_SIDE);
    Require.between("the number of columns", columnCount, 1, LARGEST_SIDE);
    Require.between("the number of ones", rowOfOne.length, 1, MOST_EDGES);
    Require.that(rowOfOne.length == columnOfOne.length, "each one needs a row and a column");
    Require.that(
        Arrays.stream(rowOfOne).allMatch(row -> row >= 0 && row < rowCount)
            && Arrays.stream(columnOfOne).allMatch(column -> column >= 0 && column < columnCount),
        "a one lies outside the %d×%d matrix",
        rowCount,
        columnCount);
    Adjacency rows = Adjacency.of(columnCount, columnOfOne, rowOfOne).transposed(rowCount);
    for (int row = 0; row < rowCount; row++) {
      for (int e = rows.start[row] + 1; e < rows.start[row + 1]; e++) {
        if (rows.targets[e] == rows.targets[e - 1]) {
          throw new BadInputException("row %d has column %d twice", row + 1, rows.targets[e] + 1);
        }
      }
    }
    return new ParityCheckMatrix(rows, rows.transposed(columnCount), new BitSet(), new BitSet());
  }

  /** n, with punctured and shortened columns. */
  public int columnCount() {
    return columns.size();
  }

  /** m, with dependent rows. */
  public int rowCount() {
    return rows.size();
  }

  public int edgeCount() {
    return rows.targets.length;
  }

  /** The columns of this row's ones, in rising order. */
  public int[] row(int row) {
    return rows.of(row);
  }

  /** The rows of this column's ones, in rising order. */
  public int[] column(int column) {
    return columns.of(column);
  }

  /** The columns that are not sent, and that the decoder must find. */
  public BitSet punctured() {
    return (BitSet) punctured.clone();
  }

  /** The columns that are not sent, because both ends know that they are 0. */
  public BitSet shortened() {
    return (BitSet) shortened.clone();
  }

  /** Its blocks, if it is quasi-cyclic as it stands. */
  public Optional<QuasiCyclicCode> quasiCyclic() {
    return quasiCyclic;
  }

  /** The protograph of a quasi-cyclic matrix, with what is punctured and shortened. */
  public Optional<BaseMatrix> protograph() {
    return quasiCyclic.map(
        code -> {
          BaseMatrix base = code.base();
          int size = code.lifting();
          for (int column = 0; column < code.baseColumns(); column++) {
            base =
                base.withUnsent(
                    column,
                    (double) punctured.get(column * size, (column + 1) * size).cardinality() / size,
                    (double) shortened.get(column * size, (column + 1) * size).cardinality()
                        / size);
          }
          return base;
        });
  }

  /** The columns that are sent, in rising order. */
  public int[] transmittedColumns() {
    return IntStream.range(0, columnCount())
        .filter(column -> !punctured.get(column) && !shortened.get(column))
        .toArray();
  }

  public int transmittedLength() {
    return columnCount() - punctured.cardinality() - shortened.cardinality();
  }

  public ParityCheckMatrix withPunctured(BitSet unsent) {
    return withUnsent((BitSet) unsent.clone(), shortened);
  }

  public ParityCheckMatrix withShortened(BitSet zeros) {
    return withUnsent(punctured, (BitSet) zeros.clone());
  }

  private ParityCheckMatrix withUnsent(BitSet unknown, BitSet zeros) {
    Require.that(
        Math.max(unknown.length(), zeros.length()) <= columnCount()
            && unknown.cardinality() + zeros.cardinality() < columnCount(),
        "punctured and shortened columns must lie in the matrix and leave some to send");
    Require.that(!unknown.intersects(zeros), "a column cannot be both punctured and shortened");
    return unknown.equals(punctured) && zeros.equals(shortened)
        ? this
        : new ParityCheckMatrix(rows, columns, unknown, zeros);
  }

  public ParityCheckMatrix transposed() {
    return new ParityCheckMatrix(columns, rows, new BitSet(), new BitSet());
  }

  /** The matrix whose column j is this one's column {@code order[j]}. */
  public ParityCheckMatrix withColumnOrder(int[] order) {
    int[] position = new int[columnCount()];

    BitSet unsent = new BitSet();
    BitSet zeros = new BitSet();
    for (int j = 0; j < order.length; j++) {
      position[order[j]] = j;
      unsent.set(j, punctured.get(order[j]));
      zeros.set(j, shortened.get(order[j]));
    }

    return of(
            rowCount(),
            columnCount(),
            rows.owners(),
            Arrays.stream(rows.targets).map(column -> position[column]).toArray())
        .withUnsent(unsent, zeros);
  }

  /** Whether H·word = 0, for a word with one bit a byte. */
  public boolean accepts(byte[] word) {
    Require.that(
        word.length == columnCount(), "a word has %d bits, not %d", columnCount(), word.length);
    return IntStream.range(0, rowCount()).allMatch(row -> rows.parity(row, word) == 0);
  }

  public DegreeDistribution variableDegrees() {
    return columns.degrees();
  }

  public DegreeDistribution checkDegrees() {
    return rows.degrees();
  }

  /** A SHA-256 digest of the ones and of what is not sent, whatever file they came from. */
  public String fingerprint() {
    // Shortened columns count from −1 downwards, so that a code without them keeps its digest.
    int[] unsent =
        IntStream.concat(punctured.stream(), shortened.stream().map(column -> ~column)).toArray();
    return Digest.of(new int[] {columnCount()}, rows.start, rows.targets, unsent);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ParityCheckMatrix that
        && columnCount() == that.columnCount()
        && Arrays.equals(rows.start, that.rows.start)
        && Arrays.equals(rows.targets, that.rows.targets)
        && punctured.equals(that.punctured)
        && shortened.equals(that.shortened);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(rows.targets);
  }

  /** Recognises the structure again, which is not serialised. */
  private Object readResolve() {
    return new ParityCheckMatrix(
        rows, columns, punctured, Objects.requireNonNullElseGet(shortened, BitSet::new));
  }
}
