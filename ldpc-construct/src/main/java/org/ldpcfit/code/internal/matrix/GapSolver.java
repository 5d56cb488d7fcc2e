package org.ldpcfit.code.internal.matrix;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.simple.RandomSource;
import org.ldpcfit.se.InfeasibleException;

/**
 * Satisfies the checks that triangulation left over, by choosing free columns as further parity.
 *
 * <p>With the pivots substituted, each leftover check is a dense equation in the free columns.
 * Bit-packed elimination on a random sample of those columns finds an invertible square. Rows that
 * vanish on the sample are tested on all columns: either they are dependent rows of H, or they name
 * columns that the sample must take in.
 */
final class GapSolver {
  /** Elimination takes gap³ steps and gap² bits. */
  private static final int LARGEST_GAP = 60_000;

  private static final int SPARE_COLUMNS = 128;

  /** The free columns that serve as parity. */
  final int[] columns;

  private final ParityCheckMatrix matrix;
  private final Triangulation triangle;
  private final int gap;

  /** Row i, dotted with the leftover checks' syndrome, is the bit of {@code columns[i]}. */
  private final long[][] inverse;

  GapSolver(ParityCheckMatrix matrix, Triangulation triangle) {
    this.matrix = matrix;
    this.triangle = triangle;
    this.gap = triangle.leftoverRows.length;
    if (gap > LARGEST_GAP) {
      throw new InfeasibleException(
          "this matrix leaves %d dense equations for the encoder, and the limit is %d; use a"
              + " shorter code or one with more degree-2 variables",
          gap, LARGEST_GAP);
    }
    int[] shuffled =
        ArraySampler.shuffle(
            RandomSource.XO_SHI_RO_256_PP.create(0L), triangle.freeColumns.clone());
    int[] sample = Arrays.copyOf(shuffled, Math.min(shuffled.length, gap + SPARE_COLUMNS));
    while (true) {
      long[][] rows = equations(sample);
      int[] candidates = sample;
      int[] pivots =
          Arrays.stream(eliminate(rows, sample.length)).map(index -> candidates[index]).toArray();
      long[][] combinations =
          Arrays.stream(rows)
              .map(row -> Arrays.copyOfRange(row, words(candidates.length), row.length))
              .toArray(long[][]::new);
      int[] missed = missedColumns(Arrays.copyOfRange(combinations, pivots.length, gap), shuffled);
      if (missed.length == 0) {
        columns = pivots;
        inverse = Arrays.copyOf(combinations, pivots.length);
        return;
      }
      sample = IntStream.concat(Arrays.stream(pivots), Arrays.stream(missed)).toArray();
    }
  }

  /** Sets the gap's parity bits, given words that were solved with them at zero. */
  void correct(byte[] words, int count) {
    long[][] syndromes = new long[count][words(gap)];
    for (int i = 0; i < gap; i++) {
      long parities = matrix.rows.parity(triangle.leftoverRows[i], words);
      for (int word = 0; word < count; word++) {
        syndromes[word][i / 64] |= (parities >> word & 1) << i;
      }
    }
    for (int i = 0; i < columns.length; i++) {
      for (int word = 0; word < count; word++) {
        long sum = 0;
        for (int w = 0; w < inverse[i].length; w++) {
          sum ^= inverse[i][w] & syndromes[word][w];
        }
        words[columns[i]] |= (byte) ((Long.bitCount(sum) & 1) << word);
      }
    }
  }

  private static int words(int bits) {
    return (bits + 63) / 64;
  }

  /** The leftover equations on the sample, each followed by a row of the identity. */
  private long[][] equations(int[] sample) {
    long[][] rows = new long[gap][words(sample.length) + words(gap)];
    IntStream.range(0, words(sample.length))
        .parallel()
        .forEach(
            word -> {
              long[] values = new long[matrix.columnCount()];
              for (int i = 64 * word; i < Math.min(sample.length, 64 * word + 64); i++) {
                values[sample[i]] = 1L << i;
              }
              for (int i = 0; i < triangle.pivotRows.length; i++) {
                values[triangle.pivotColumns[i]] = sum(triangle.pivotRows[i], values);
              }
              for (int i = 0; i < gap; i++) {
                rows[i][word] = sum(triangle.leftoverRows[i], values);
              }
            });
    for (int i = 0; i < gap; i++) {
      rows[i][words(sample.length) + i / 64] = 1L << i;
    }
    return rows;
  }

  private long sum(int row, long[] values) {
    long sum = 0;
    for (int e = matrix.rows.start[row]; e < matrix.rows.start[row + 1]; e++) {
      sum ^= values[matrix.rows.targets[e]];
    }
    return sum;
  }

  /** Gauss-Jordan. Returns the pivot column of each leading row; the other rows end as zero. */
  private static int[] eliminate(long[][] rows, int columnCount) {
    int[] pivots = new int[rows.length];
    int rank = 0;
    for (int column = 0; column < columnCount && rank < rows.length; column++) {
      int word = column / 64;
      long bit = 1L << column;
      int found =
          IntStream.range(rank, rows.length)
              .filter(i -> (rows[i][word] & bit) != 0)
              .findFirst()
              .orElse(-1);
      if (found >= 0) {
        long[] pivot = rows[found];
        Collections.swap(Arrays.asList(rows), found, rank);
        int pivotIndex = rank;
        IntStream.range(0, rows.length)
            .parallel()
            .filter(i -> i != pivotIndex && (rows[i][word] & bit) != 0)
            .forEach(i -> add(rows[i], pivot, word));
        pivots[rank++] = column;
      }
    }
    return Arrays.copyOf(pivots, rank);
  }

  private static void add(long[] row, long[] other, int from) {
    for (int w = from; w < row.length; w++) {
      row[w] ^= other[w];
    }
  }

  /** Free columns on which these combinations of leftover checks do not vanish. */
  private int[] missedColumns(long[][] combinations, int[] candidates) {
    Set<Integer> missed = new LinkedHashSet<>();
    for (int first = 0; first < combinations.length; first += 64) {
      long[] coefficients = new long[matrix.columnCount()];
      for (int i = 0; i < gap; i++) {
        long members = 0;
        for (int c = first; c < Math.min(combinations.length, first + 64); c++) {
          members |= (combinations[c][i / 64] >>> i & 1) << c;
        }
        addRow(triangle.leftoverRows[i], members, coefficients);
      }
      for (int i = triangle.pivotRows.length - 1; i >= 0; i--) {
        addRow(triangle.pivotRows[i], coefficients[triangle.pivotColumns[i]], coefficients);
      }
      Set<Long> patterns = new HashSet<>(Set.of(0L));
      Arrays.stream(candidates)
          .filter(column -> patterns.add(coefficients[column]))
          .limit(2 * SPARE_COLUMNS)
          .forEach(missed::add);
    }
    return missed.stream().mapToInt(column -> column).toArray();
  }

  private void addRow(int row, long members, long[] coefficients) {
    for (int e = matrix.rows.start[row]; e < matrix.rows.start[row + 1]; e++) {
      coefficients[matrix.rows.targets[e]] ^= members;
    }
  }
}
