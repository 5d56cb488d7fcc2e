package org.ldpcfit.se;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The matrices of a stack, at a mean power of 1.
 *
 * @param matrices each row by row, each entry as a real and an imaginary part
 * @param singularValues of each matrix, from the largest down
 */
@SuppressWarnings("ArrayRecordComponent")
record StackEntries(float[][] matrices, double[][] singularValues) implements Serializable {
  static final StackEntries NONE = new StackEntries(new float[0][], new double[0][]);

  /** Singular values this far below a matrix's largest are rounding errors. */
  private static final double NEGLIGIBLE = 1e-6;

  /** Scales each column of these matrices by its gain, in place. */
  static StackEntries scaling(float[][] matrices, int rows, double[] gains) {
    return new StackEntries(
        matrices,
        Arrays.stream(matrices)
            .parallel()
            .map(matrix -> scale(matrix, rows, gains))
            .toArray(double[][]::new));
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
