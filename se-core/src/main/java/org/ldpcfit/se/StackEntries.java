package org.ldpcfit.se;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The matrices of a stack, at a mean power of 1.
 *
 * @param matrices each row by row, each entry as a real and an imaginary part
 * @param singularValues of each matrix, from the largest down
 * @param dropStarts see {@link StackDrops}; empty if the matrices are pooled
 * @param storedSinrs what a file kept of matrices that are not at hand; see {@link
 *     StreamSinrs#storedForm}
 */
@SuppressWarnings("ArrayRecordComponent")
record StackEntries(
    float[][] matrices, double[][] singularValues, int[] dropStarts, String storedSinrs)
    implements Serializable {
  /** Singular values this far below a matrix's largest are rounding errors. */
  private static final double NEGLIGIBLE = 1e-6;

  /** Of a stack that is not at hand, with so many drops or none. */
  static StackEntries absent(int drops, String storedSinrs) {
    return new StackEntries(
        new float[0][], new double[0][], new int[drops == 0 ? 0 : drops + 1], storedSinrs);
  }

  /** Scales each column of these matrices by its gain, in place. */
  static StackEntries scaling(float[][] matrices, int rows, double[] gains, int[] dropStarts) {
    return new StackEntries(
        matrices,
        Arrays.stream(matrices)
            .parallel()
            .map(matrix -> scale(matrix, rows, gains))
            .toArray(double[][]::new),
        dropStarts,
        "");
  }

  /** Where each drop of so many matrices begins, once the empty matrices and drops are left out. */
  static int[] dropStarts(float[][] all, int drops) {
    int[] starts = new int[drops + 1];
    for (int index = 0; index < all.length; index++) {
      starts[index / (all.length / drops) + 1] += all[index].length > 0 ? 1 : 0;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    return Arrays.stream(starts).distinct().toArray();
  }

  Optional<Matrices> asMatrices(ChannelStack.Summary summary) {
    if (matrices.length > 0) {
      return Optional.of(
          new Matrices(
              Arrays.stream(matrices).<IntToDoubleFunction>map(matrix -> at -> matrix[at]).toList(),
              summary.rows(),
              summary.columns()));
    }
    return storedSinrs.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Matrices.knownBy(
                new StreamSinrs(storedSinrs, summary.spectrum()),
                summary.rows(),
                summary.columns()));
  }

  Optional<Drops> drops() {
    return dropStarts.length == 0
        ? Optional.empty()
        : Optional.of(new StackDrops(this, dropStarts));
  }

  /** Returns the matrix's singular values. */
  private static double[] scale(float[] matrix, int rows, double[] gains) {
    for (int at = 0; at < matrix.length; at++) {
      matrix[at] = (float) (matrix[at] * gains[at / 2 % gains.length]);
    }
    double[] values = Gram.singularValues(rows, gains.length, at -> matrix[at]);
    return Arrays.stream(values).map(value -> value < NEGLIGIBLE * values[0] ? 0 : value).toArray();
  }

  /**
   * The slots cut the stack into equal parts, from a random start, and each takes one matrix of its
   * part. Under block fading all take the first.
   */
  List<Draws.SlotMatrix> draw(int slots, Fading fading, RandomGenerator random) {
    int count = matrices.length;
    int start = random.nextInt(count);
    return IntStream.range(0, slots)
        .map(
            slot ->
                fading == Fading.BLOCK
                    ? start
                    : (int) (start + (slot + random.nextDouble()) * count / slots) % count)
        .mapToObj(this::matrix)
        .toList();
  }

  Draws.SlotMatrix matrix(int index) {
    return new Chosen(this, index);
  }

  private record Chosen(StackEntries stack, int index) implements Draws.SlotMatrix {
    @Override
    public float[] entries() {
      return stack.matrices[index].clone();
    }

    @Override
    public Optional<double[]> singularValues() {
      return Optional.of(stack.singularValues[index].clone());
    }
  }
}
