package org.ldpcfit.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ldpcfit.code.internal.inspect.Cycles;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;

/** Small random matrices, against brute force. */
class MatrixPropertiesTest {
  private static ParityCheckMatrix randomMatrix(
      Random random, int mostRows, int mostColumns, double density) {
    int rows = 1 + random.nextInt(mostRows);
    int columns = 1 + random.nextInt(mostColumns);
    int[] cells =
        IntStream.range(0, rows * columns)
            .filter(cell -> cell == 0 || random.nextDouble() < density)
            .toArray();
    return ParityCheckMatrix.of(
        rows,
        columns,
        Arrays.stream(cells).map(cell -> cell / columns).toArray(),
        Arrays.stream(cells).map(cell -> cell % columns).toArray());
  }

  private static int rank(ParityCheckMatrix matrix, int fromColumn) {
    Map<Integer, BitSet> basis = new HashMap<>();
    for (int row = 0; row < matrix.rowCount(); row++) {
      BitSet bits = new BitSet();
      Arrays.stream(matrix.row(row)).filter(column -> column >= fromColumn).forEach(bits::set);
      while (!bits.isEmpty() && basis.putIfAbsent(bits.length(), bits) != null) {
        bits.xor(basis.get(bits.length()));
      }
    }
    return basis.size();
  }

  @Property(seed = "5", tries = 300)
  void encoderIsSystematicAtTheTrueRank(@ForAll long seed) {
    var random = new Random(seed);
    ParityCheckMatrix matrix =
        randomMatrix(random, 150, 600, Math.pow(10, -2.3 * random.nextDouble()));
    Encoder encoder = Encoder.of(matrix);
    byte[] message = new byte[encoder.dimension()];
    IntStream.range(0, message.length).forEach(i -> message[i] = (byte) random.nextInt(2));
    byte[] word = encoder.encode(message);
    int[] positions = encoder.informationPositions();
    assertThat(encoder.rank()).isEqualTo(rank(matrix, 0));
    assertThat(matrix.accepts(word)).isTrue();
    assertThat(IntStream.range(0, message.length)).allMatch(i -> word[positions[i]] == message[i]);
    ParityCheckMatrix ordered = encoder.informationFirst();
    assertThat(rank(ordered, message.length)).isEqualTo(encoder.rank());
    assertThat(Encoder.of(ordered).informationPositions())
        .isEqualTo(IntStream.range(0, message.length).toArray());
  }

  @Property(seed = "6", tries = 300)
  void cyclesMatchEnumeration(@ForAll long seed) {
    ParityCheckMatrix matrix = randomMatrix(new Random(seed), 7, 9, 0.35);
    long[] all = enumerate(matrix, column -> true);
    Cycles cycles = Cycles.of(matrix);
    assertThat(cycles.fourCycles()).isEqualTo(all[2]);
    assertThat(cycles.sixCycles()).hasValue(all[3]);
    assertThat(cycles.girth()).isEqualTo(shortest(all));
    assertThat(cycles.degreeTwoGirth())
        .isEqualTo(shortest(enumerate(matrix, column -> matrix.column(column).length == 2)));
  }

  private static OptionalInt shortest(long[] counts) {
    return IntStream.range(0, counts.length)
        .filter(rows -> counts[rows] > 0)
        .map(rows -> 2 * rows)
        .findFirst();
  }

  /** Cycles by their number of rows. */
  private static long[] enumerate(ParityCheckMatrix matrix, IntPredicate uses) {
    long[] walks = new long[10];
    IntStream.range(0, matrix.rowCount())
        .forEach(row -> walk(matrix, uses, row, row, 1 << row, 0, walks));
    return Arrays.stream(walks).map(bothWays -> bothWays / 2).toArray();
  }

  private static void walk(
      ParityCheckMatrix matrix,
      IntPredicate uses,
      int first,
      int row,
      int rows,
      int columns,
      long[] walks) {
    for (int column :
        Arrays.stream(matrix.row(row))
            .filter(uses)
            .filter(column -> (columns >> column & 1) == 0)
            .toArray()) {
      for (int next : matrix.column(column)) {
        if (next == first && row != first) {
          walks[Integer.bitCount(rows)]++;
        } else if (next > first && (rows >> next & 1) == 0) {
          walk(matrix, uses, first, next, rows | 1 << next, columns | 1 << column, walks);
        }
      }
    }
  }
}
