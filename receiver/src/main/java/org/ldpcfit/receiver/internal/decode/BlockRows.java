package org.ldpcfit.receiver.internal.decode;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.ldpcfit.code.internal.matrix.QuasiCyclicCode;
import org.ldpcfit.receiver.internal.kernel.LayerMemory;

/**
 * A quasi-cyclic code laid out for decoding a block row at a time, with its Z checks across the
 * vector lanes. A column stays rotated as the last row left it, so each block needs one rotation,
 * by the difference of two shifts, and none back.
 */
final class BlockRows {
  final LayerMemory.Shape shape;
  final int baseColumns;

  /**
   * For each layer: its columns, their rotations in a sweep, and their rotations between sweeps.
   */
  final int[][] columns;

  final int[][] rotations;
  final int[][] restingRotations;

  /** For each codeword: the position in the block of each bit, as the bits lie between sweeps. */
  final int[][] positions;

  BlockRows(QuasiCyclicCode code, int[][] positionsByColumn, boolean reversed) {
    int size = code.lifting();
    int[] order =
        IntStream.range(0, code.baseRows())
            .map(row -> reversed ? code.baseRows() - 1 - row : row)
            .filter(row -> code.blocks(row).length > 0)
            .toArray();
    baseColumns = code.baseColumns();
    columns = Arrays.stream(order).mapToObj(code::blocks).toArray(int[][]::new);
    int[] resting = new int[baseColumns];
    for (int row : order) {
      Arrays.stream(code.blocks(row)).forEach(column -> resting[column] = code.shift(row, column));
    }
    int[] current = resting.clone();
    rotations = new int[order.length][];
    restingRotations = new int[order.length][];
    for (int layer = 0; layer < order.length; layer++) {
      int row = order[layer];
      rotations[layer] = differences(code, row, current);
      restingRotations[layer] = differences(code, row, resting);
      Arrays.stream(columns[layer]).forEach(column -> current[column] = code.shift(row, column));
    }
    positions =
        Arrays.stream(positionsByColumn)
            .map(
                word ->
                    IntStream.range(0, word.length)
                        .map(i -> word[i - i % size + (i + resting[i / size]) % size])
                        .toArray())
            .toArray(int[][]::new);
    IntSummaryStatistics degrees =
        Arrays.stream(columns).mapToInt(layer -> layer.length).summaryStatistics();
    shape =
        new LayerMemory.Shape(
            size, baseColumns + degrees.getMax(), (int) degrees.getSum(), degrees.getMax());
  }

  private static int[] differences(QuasiCyclicCode code, int row, int[] rotated) {
    return Arrays.stream(code.blocks(row))
        .map(column -> Math.floorMod(code.shift(row, column) - rotated[column], code.lifting()))
        .toArray();
  }
}
