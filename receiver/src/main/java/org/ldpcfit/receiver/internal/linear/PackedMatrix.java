package org.ldpcfit.receiver.internal.linear;

import org.ldpcfit.receiver.internal.kernel.Kernels;

/** A matrix in panels of a few rows, each stored in the order that the product kernel reads it. */
public final class PackedMatrix {
  private static final Kernels KERNELS = Kernels.BEST;
  private static final int HEIGHT = KERNELS.panelHeight();
  private static final int ROWS_PER_PANEL = HEIGHT / 2;

  /** Longer products go in pieces, so that a piece of a panel stays in cache across the slots. */
  private static final int DEEPEST = 512;

  private final float[] tile = new float[HEIGHT * KERNELS.tileWidth()];
  private float[] panels = new float[0];
  private int depth;

  /** Becomes the matrix whose columns are these vectors. */
  public PackedMatrix pack(ComplexMatrix columns) {
    reserve(columns.length, columns.count);
    for (int row = 0; row < columns.length; row += ROWS_PER_PANEL) {
      int floats = Math.min(HEIGHT, 2 * (columns.length - row));
      for (int k = 0; k < depth; k++) {
        System.arraycopy(
            columns.data, columns.at(k, row), panels, 2 * row * depth + k * HEIGHT, floats);
      }
    }
    return this;
  }

  /** Becomes the conjugate transpose of that matrix. */
  public PackedMatrix packAdjoint(ComplexMatrix columns) {
    reserve(columns.count, columns.length);
    float[] source = columns.data;
    float[] target = panels;
    for (int row = 0; row < columns.count; row++) {
      int from = columns.at(row, 0);
      int to = row / ROWS_PER_PANEL * HEIGHT * depth + 2 * (row % ROWS_PER_PANEL);
      for (int k = 0; k < depth; k++) {
        target[to + k * HEIGHT] = source[from + 2 * k];
        target[to + k * HEIGHT + 1] = -source[from + 2 * k + 1];
      }
    }
    return this;
  }

  private void reserve(int rows, int newDepth) {
    depth = newDepth;
    int size = (rows + ROWS_PER_PANEL - 1) / ROWS_PER_PANEL * HEIGHT * depth;
    if (panels.length < size) {
      panels = new float[size];
    }
  }

  /** out ← this·in, for as many rows as {@code out} has. */
  public ComplexMatrix multiply(ComplexMatrix in, ComplexMatrix out) {
    out.clear();
    multiplyAdd(1, in, out);
    return out;
  }

  /** out ← out + factor·this·in. */
  public void multiplyAdd(float factor, ComplexMatrix in, ComplexMatrix out) {
    for (int from = 0; from < depth; from += DEEPEST) {
      for (int row = 0; row < out.length; row += ROWS_PER_PANEL) {
        int floats = Math.min(HEIGHT, 2 * (out.length - row));
        for (int vector = 0; vector < in.count; vector += KERNELS.tileWidth()) {
          int width = Math.min(KERNELS.tileWidth(), in.count - vector);
          KERNELS.multiplyTile(
              panels,
              2 * row * depth + from * HEIGHT,
              Math.min(DEEPEST, depth - from),
              in.data,
              in.at(vector, from),
              in.stride,
              width,
              tile);
          for (int i = 0; i < width; i++) {
            KERNELS.mix(1, out.data, out.at(vector + i, row), factor, tile, i * HEIGHT, floats);
          }
        }
      }
    }
  }
}
