package org.ldpcfit.code.internal.matrix;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Solves H·c = 0 for a quasi-cyclic matrix whose last m columns are invertible, Z bits at a time.
 * It is Richardson and Urbanke's method on blocks. The base matrix is peeled into a triangle, in
 * which each step is a few rotations and XORs. The few block rows that are left over form a small
 * matrix of circulants, which {@link Circulants} inverts.
 */
public final class CirculantSolver implements ParitySolver {
  /** With more leftover block rows, the general solver is as quick. */
  private static final int LARGEST_GAP = 24;

  private final QuasiCyclicCode code;
  private final Triangulation triangle;
  private final int[][] blocks;
  private final int size;
  private final int firstParity;
  private final BitSet[][] gapInverse;

  private CirculantSolver(QuasiCyclicCode code, Triangulation triangle, BitSet[][] gapInverse) {
    this.code = code;
    this.triangle = triangle;
    this.gapInverse = gapInverse;
    size = code.lifting();
    firstParity = code.baseColumns() - code.baseRows();
    blocks = IntStream.range(0, code.baseRows()).mapToObj(code::blocks).toArray(int[][]::new);
  }

  /** Empty if the last m columns are not invertible, or do not peel well. */
  public static Optional<CirculantSolver> of(QuasiCyclicCode code) {
    if (code.baseColumns() <= code.baseRows()) {
      return Optional.empty();
    }
    var triangle = new Triangulation(code.pattern(), code.baseColumns() - code.baseRows());
    return Optional.of(new CirculantSolver(code, triangle, new BitSet[0][]))
        .filter(peeling -> triangle.leftoverRows.length <= LARGEST_GAP)
        .flatMap(peeling -> Circulants.inverse(peeling.gapMatrix(), code.lifting()))
        .map(inverse -> new CirculantSolver(code, triangle, inverse));
  }

  /** Whether the last m columns are invertible. */
  public static boolean hasInvertibleParity(QuasiCyclicCode code) {
    var triangle = new Triangulation(code.pattern(), code.baseColumns() - code.baseRows());
    return Circulants.inverse(
            new CirculantSolver(code, triangle, new BitSet[0][]).gapMatrix(), code.lifting())
        .isPresent();
  }

  /** The leftover rows' response to one bit in each free column. */
  private BitSet[][] gapMatrix() {
    int gap = triangle.leftoverRows.length;
    BitSet[][] responses = new BitSet[gap][gap];
    for (int free = 0; free < gap; free++) {
      long[][] word = new long[code.baseColumns()][Circulants.doubledWords(size)];
      word[triangle.freeColumns[free]][0] = 1;
      Circulants.repeat(word[triangle.freeColumns[free]], size);
      solvePivots(word);
      for (int row = 0; row < gap; row++) {
        responses[row][free] =
            BitSet.valueOf(sum(triangle.leftoverRows[row], -1, word)).get(0, size);
      }
    }
    return responses;
  }

  @Override
  public int[] parityColumns() {
    return IntStream.range(firstParity * size, code.baseColumns() * size).toArray();
  }

  @Override
  public void complete(byte[] words, int count) {
    for (int plane = 0; plane < count; plane++) {
      completePlane(words, plane);
    }
  }

  private void completePlane(byte[] bits, int plane) {
    long[][] word = new long[code.baseColumns()][Circulants.doubledWords(size)];
    for (int column = 0; column < firstParity; column++) {
      BitPlanes.pack(bits, column * size, size, plane, word[column]);
      Circulants.repeat(word[column], size);
    }
    solvePivots(word);
    if (gapInverse.length > 0) {
      solveGap(word);
      solvePivots(word);
    }
    for (int column = firstParity; column < word.length; column++) {
      BitPlanes.unpack(word[column], bits, column * size, size, plane);
    }
  }

  private void solvePivots(long[][] word) {
    for (int step = 0; step < triangle.pivotRows.length; step++) {
      word[triangle.pivotColumns[step]] =
          sum(triangle.pivotRows[step], triangle.pivotColumns[step], word);
    }
  }

  private void solveGap(long[][] word) {
    long[][] syndromes =
        Arrays.stream(triangle.leftoverRows)
            .mapToObj(row -> sum(row, -1, word))
            .toArray(long[][]::new);
    for (int free = 0; free < syndromes.length; free++) {
      long[] column = word[triangle.freeColumns[free]];
      for (int row = 0; row < syndromes.length; row++) {
        BitSet powers = gapInverse[free][row];
        for (int power = powers.nextSetBit(0); power >= 0; power = powers.nextSetBit(power + 1)) {
          Circulants.addRotated(column, syndromes[row], (size - power) % size, size);
        }
      }
      Circulants.repeat(column, size);
    }
  }

  /** The value of the pivot that satisfies the row; with no pivot, the row's syndrome. */
  private long[] sum(int row, int pivot, long[][] word) {
    long[] sum = new long[Circulants.doubledWords(size)];
    int back = pivot < 0 ? 0 : size - code.shift(row, pivot);
    for (int column : blocks[row]) {
      if (column != pivot) {
        Circulants.addRotated(sum, word[column], (code.shift(row, column) + back) % size, size);
      }
    }
    Circulants.repeat(sum, size);
    return sum;
  }
}
