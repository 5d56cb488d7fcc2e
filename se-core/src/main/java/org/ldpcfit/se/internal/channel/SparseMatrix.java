package org.ldpcfit.se.internal.channel;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ldpcfit.se.internal.numeric.Vectors;

/**
 * A complex matrix that holds only its nonzero entries, row by row.
 *
 * @param starts where each row's entries begin, and then where the last row's end
 * @param places the column of each entry
 * @param values each entry as a real and an imaginary part
 */
@SuppressWarnings("ArrayRecordComponent")
public record SparseMatrix(int columns, int[] starts, int[] places, float[] values)
    implements Serializable {
  public int rows() {
    return starts.length - 1;
  }

  /** Of the vectors that begin at these places: y ← gain·A·x. */
  public void multiply(float gain, float[] x, int xAt, float[] y, int yAt) {
    for (int row = 0, entry = 0; row < rows(); row++) {
      float real = 0;
      float imaginary = 0;
      for (int end = starts[row + 1]; entry < end; entry++) {
        int at = xAt + 2 * places[entry];
        real += values[2 * entry] * x[at] - values[2 * entry + 1] * x[at + 1];
        imaginary += values[2 * entry] * x[at + 1] + values[2 * entry + 1] * x[at];
      }
      y[yAt + 2 * row] = gain * real;
      y[yAt + 2 * row + 1] = gain * imaginary;
    }
  }

  /** The conjugate transpose. */
  public SparseMatrix adjoint() {
    int[] newStarts = new int[columns + 1];
    Arrays.stream(places).forEach(column -> newStarts[column + 1]++);
    Arrays.parallelPrefix(newStarts, Integer::sum);
    var adjoint =
        new SparseMatrix(rows(), newStarts, new int[places.length], new float[values.length]);
    int[] next = newStarts.clone();
    for (int row = 0; row < rows(); row++) {
      for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
        int to = next[places[entry]]++;
        adjoint.places[to] = row;
        adjoint.values[2 * to] = values[2 * entry];
        adjoint.values[2 * to + 1] = -values[2 * entry + 1];
      }
    }
    return adjoint;
  }

  double[] columnPowers() {
    double[] powers = new double[columns];
    for (int at = 0; at < values.length; at++) {
      powers[places[at / 2]] += (double) values[at] * values[at];
    }
    return powers;
  }

  /** The most columns that share rows with each other, directly or through others. */
  int largestGroup() {
    int[] parents = IntStream.range(0, columns).toArray();
    IntUnaryOperator root =
        column -> {
          int at = column;
          while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
          }
          return at;
        };
    for (int row = 0; row < rows(); row++) {
      for (int entry = starts[row] + 1; entry < starts[row + 1]; entry++) {
        parents[root.applyAsInt(places[entry])] = root.applyAsInt(places[entry - 1]);
      }
    }
    int[] sizes = new int[columns];
    IntStream.range(0, columns).forEach(column -> sizes[root.applyAsInt(column)]++);
    return Arrays.stream(sizes).max().orElseThrow();
  }

  /** tr(AᴴA)/N. */
  double power() {
    return Vectors.sum(columnPowers()) / columns;
  }

  SparseMatrix withColumnGains(double[] gains) {
    float[] scaled = new float[values.length];
    for (int at = 0; at < values.length; at++) {
      scaled[at] = (float) (values[at] * gains[places[at / 2]]);
    }
    return new SparseMatrix(columns, starts, places, scaled);
  }

  /** Laid out as for {@link ChannelMatrix#of}. */
  double[] allEntries() {
    double[] all = new double[2 * rows() * columns];
    for (int row = 0; row < rows(); row++) {
      for (int at = 2 * starts[row]; at < 2 * starts[row + 1]; at++) {
        all[2 * (row * columns + places[at / 2]) + at % 2] = values[at];
      }
    }
    return all;
  }

  /** Each entry as its row and column, and the bits of its two parts. */
  IntStream packed() {
    return IntStream.range(0, rows())
        .flatMap(
            row ->
                IntStream.range(starts[row], starts[row + 1])
                    .flatMap(
                        entry ->
                            IntStream.of(
                                row << Short.SIZE | places[entry],
                                Float.floatToIntBits(values[2 * entry]),
                                Float.floatToIntBits(values[2 * entry + 1]))));
  }

  /** Collects entries in any order, and adds up those at one place. */
  static final class Builder {
    /** The low bits of a key tell which value is its own. */
    private static final int INDEX_BITS = 28;

    private final LongStream.Builder keys = LongStream.builder();
    private final DoubleStream.Builder parts = DoubleStream.builder();
    private int count;

    void add(int row, int column, boolean imaginary, double value) {
      keys.add(
          (((long) row << Short.SIZE | column) << 1 | (imaginary ? 1 : 0)) << INDEX_BITS | count++);
      parts.add(value);
    }

    SparseMatrix build(int rows, int columns, double scale) {
      double[] added = parts.build().toArray();
      int[] starts = new int[rows + 1];
      int[] places = new int[count];
      float[] values = new float[2 * count];
      int entries = 0;
      long last = -1;
      for (long key : keys.build().sorted().toArray()) {
        long place = key >> (INDEX_BITS + 1);
        if (place != last) {
          starts[(int) (place >> Short.SIZE) + 1]++;
          places[entries++] = (char) place;
          last = place;
        }
        values[2 * entries - 2 + (int) (key >> INDEX_BITS & 1)] +=
            (float) (scale * added[(int) (key & ((1 << INDEX_BITS) - 1))]);
      }
      Arrays.parallelPrefix(starts, Integer::sum);
      return new SparseMatrix(
          columns, starts, Arrays.copyOf(places, entries), Arrays.copyOf(values, 2 * entries));
    }
  }
}
