package org.ldpcfit.code.internal.matrix;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.se.internal.evolution.BaseMatrix;
import org.ldpcfit.se.internal.text.Require;

/**
 * The structure of a quasi-cyclic (QC) parity-check matrix: a table of Z×Z blocks. A block is zero,
 * or the identity shifted right, so that its row r has its one in column (r + shift) mod Z. This is
 * the convention of 5G, Wi-Fi and MATLAB's {@code ldpcQuasiCyclicMatrix}.
 *
 * <p>{@link ParityCheckMatrix#quasiCyclic} recognises it in a matrix from any source.
 */
public final class QuasiCyclicCode {
  /** The shift that marks a zero block. */
  public static final int ZERO_BLOCK = -1;

  /** A larger table is no longer a compact description. */
  private static final long MOST_RECOGNISED_BLOCKS = 4_000_000;

  private final int lifting;
  private final int[][] shifts;

  private QuasiCyclicCode(int lifting, int[][] shifts) {
    this.lifting = lifting;
    this.shifts = shifts;
  }

  /** Shifts are taken modulo the lifting size Z. */
  public static QuasiCyclicCode of(int lifting, int[][] shifts) {
    Require.that(
        shifts.length > 0
            && shifts[0].length > 0
            && Arrays.stream(shifts)
                .allMatch(
                    row ->
                        row.length == shifts[0].length
                            && Arrays.stream(row).allMatch(shift -> shift >= ZERO_BLOCK)),
        "the shifts must be rows of one length, with entries of -1 or more");
    Require.between(
        "the lifting size",
        lifting,
        1,
        Math.floorDiv(ParityCheckMatrix.LARGEST_SIDE, Math.max(shifts.length, shifts[0].length)));
    Require.between(
        "the number of ones",
        (double) lifting
            * Arrays.stream(shifts)
                .flatMapToInt(Arrays::stream)
                .filter(shift -> shift >= 0)
                .count(),
        1,
        ParityCheckMatrix.MOST_EDGES);
    return new QuasiCyclicCode(
        lifting,
        Arrays.stream(shifts)
            .map(
                row ->
                    Arrays.stream(row).map(shift -> shift < 0 ? shift : shift % lifting).toArray())
            .toArray(int[][]::new));
  }

  /** With the largest Z above 1 that fits. */
  public static Optional<QuasiCyclicCode> recognise(Adjacency rows, int columnCount) {
    return IntStream.iterate(Math.min(rows.size(), columnCount), size -> size > 1, size -> size - 1)
        .filter(size -> rows.size() % size == 0 && columnCount % size == 0)
        .filter(
            size -> (long) (rows.size() / size) * (columnCount / size) <= MOST_RECOGNISED_BLOCKS)
        .filter(
            size ->
                IntStream.range(0, rows.size())
                    .allMatch(row -> followsItsBlockRow(rows, row, size)))
        .mapToObj(size -> new QuasiCyclicCode(size, firstRows(rows, columnCount, size)))
        .findFirst();
  }

  private static boolean followsItsBlockRow(Adjacency rows, int row, int size) {
    int first = row - row % size;
    boolean follows = rows.degree(row) == rows.degree(first);
    for (int i = 0, lastBlock = -1; follows && i < rows.degree(row); i++) {
      int column = rows.targets[rows.start[first] + i];
      int block = column / size;
      follows =
          block > lastBlock
              && rows.targets[rows.start[row] + i] == block * size + (column + row) % size;
      lastBlock = block;
    }
    return follows;
  }

  private static int[][] firstRows(Adjacency rows, int columnCount, int size) {
    int[][] shifts = new int[rows.size() / size][columnCount / size];
    for (int row = 0; row < shifts.length; row++) {
      Arrays.fill(shifts[row], ZERO_BLOCK);
      for (int column : rows.of(row * size)) {
        shifts[row][column / size] = column % size;
      }
    }
    return shifts;
  }

  /** Z. */
  public int lifting() {
    return lifting;
  }

  public int baseRows() {
    return shifts.length;
  }

  public int baseColumns() {
    return shifts[0].length;
  }

  public int shift(int row, int column) {
    return shifts[row][column];
  }

  /** The table, which MATLAB calls P. */
  public int[][] shifts() {
    return Arrays.stream(shifts).map(int[]::clone).toArray(int[][]::new);
  }

  /** The columns of a block row's nonzero blocks, in rising order. */
  public int[] blocks(int row) {
    return IntStream.range(0, baseColumns()).filter(column -> shifts[row][column] >= 0).toArray();
  }

  /** The protograph, with every column sent. */
  public BaseMatrix base() {
    return BaseMatrix.of(
        Arrays.stream(shifts)
            .map(row -> Arrays.stream(row).map(shift -> shift < 0 ? 0 : 1).toArray())
            .toArray(int[][]::new));
  }

  /** The matrix with ones for the blocks, which tells how they can be solved. */
  ParityCheckMatrix pattern() {
    return of(1, shifts).matrix();
  }

  /** H. */
  public ParityCheckMatrix matrix() {
    int[] rows =
        new int[lifting * IntStream.range(0, baseRows()).map(row -> blocks(row).length).sum()];
    int[] columns = new int[rows.length];
    int one = 0;
    for (int row = 0; row < baseRows(); row++) {
      for (int column : blocks(row)) {
        for (int k = 0; k < lifting; k++, one++) {
          rows[one] = row * lifting + k;
          columns[one] = column * lifting + (k + shifts[row][column]) % lifting;
        }
      }
    }
    return ParityCheckMatrix.of(baseRows() * lifting, baseColumns() * lifting, rows, columns);
  }

  /** H, with the block columns punctured that this base matrix does not send. */
  public ParityCheckMatrix matrix(BaseMatrix asSent) {
    var punctured = new BitSet();
    for (int column : asSent.puncturedColumns()) {
      punctured.set(column * lifting, (column + 1) * lifting);
    }
    return matrix().withPunctured(punctured);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof QuasiCyclicCode that
        && lifting == that.lifting
        && Arrays.deepEquals(shifts, that.shifts);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(shifts);
  }
}
