package org.ldpcfit.se.internal.channel;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.ldpcfit.se.Fading;
import org.ldpcfit.se.internal.detector.StreamSinrs;

/**
 * The matrices of a stack, at a mean power of 1.
 *
 * @param matrices each row by row, each entry as a real and an imaginary part
 * @param singularValues of each matrix, from the largest down
 * @param storedSinrs what a file kept of matrices that are not at hand; see {@link
 *     StreamSinrs#storedForm}
 */
@SuppressWarnings("ArrayRecordComponent")
record StackEntries(
    float[][] matrices, double[][] singularValues, StackLayout layout, String storedSinrs)
    implements Serializable {
  /** Singular values this far below a matrix's largest are rounding errors. */
  private static final double NEGLIGIBLE = 1e-6;

  /** Of a stack that is not at hand. */
  static StackEntries absent(StackLayout layout, String storedSinrs) {
    return new StackEntries(new float[0][], new double[0][], layout, storedSinrs);
  }

  /** Scales each column of these matrices by its gain, in place. */
  static StackEntries scaling(float[][] matrices, int rows, double[] gains, StackLayout layout) {
    return new StackEntries(
        matrices,
        Arrays.stream(matrices)
            .parallel()
            .map(matrix -> scale(matrix, rows, gains))
            .toArray(double[][]::new),
        layout,
        "");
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
