package org.ldpcfit.receiver.internal.linear;

import org.ldpcfit.receiver.internal.kernel.Kernels;

/**
 * G = Q·T·Qᴴ by Householder reflections. It is the first and costliest stage of an eigenvalue
 * decomposition and all that OAMP needs, since a shifted T is solved in linear time.
 */
final class TridiagonalForm {
  private static final Kernels KERNELS = Kernels.BEST;

  /** Columns of Q that are built together, so that each reflector is fetched once for them all. */
  private static final int GROUP = 16;

  /** Reflector k, of squared length 2, is in entries 0..k−1 of vector k. */
  private final Block matrix;

  private final float[] diagonal;

  /** T[k−1][k] for each k. */
  private final float[] above;

  private final float[] inner = new float[2];

  /** Consumes the upper triangle of G. */
  TridiagonalForm(Block gram) {
    matrix = gram;
    diagonal = new float[gram.count];
    above = new float[2 * gram.count];
    for (int k = gram.count - 1; k > 0; k--) {
      diagonal[k] = gram.data[gram.at(k, k)];
      makeReflector(k);
      reflectLeading(k);
    }
    diagonal[0] = gram.data[0];
  }

  private void makeReflector(int k) {
    Block column = matrix.vectors(k, k + 1).entries(0, k);
    double norm = Math.sqrt(column.dot(column));
    int last = column.at(0, k - 1);
    double size = Math.hypot(column.data[last], column.data[last + 1]);
    double angle = Math.atan2(column.data[last + 1], column.data[last]);
    above[2 * k] = (float) (-norm * Math.cos(angle));
    above[2 * k + 1] = (float) (-norm * Math.sin(angle));
    column.data[last] -= above[2 * k];
    column.data[last + 1] -= above[2 * k + 1];
    column.mix(norm > 1e-12 ? 1 / Math.sqrt(norm * (norm + size)) : 0, 0, column);
  }

  /** G ← G − v·wᴴ − w·vᴴ with w = G·v − (vᴴGv/2)·v, on the leading k×k triangle. */
  private void reflectLeading(int k) {
    float[] g = matrix.data;
    int v = matrix.at(k, 0);
    float[] w = new float[2 * k];
    for (int j = 0; j < k; j++) {
      g[matrix.at(j, j) + 1] = 0;
      KERNELS.complexAdd(w, 0, g[v + 2 * j], g[v + 2 * j + 1], g, matrix.at(j, 0), 2 * j);
      KERNELS.complexDot(g, matrix.at(j, 0), g, v, 2 * j + 2, inner);
      w[2 * j] += inner[0];
      w[2 * j + 1] += inner[1];
    }
    KERNELS.mix(1, w, 0, (float) (-KERNELS.dot(g, v, w, 0, 2 * k) / 2), g, v, 2 * k);
    for (int j = k - 1; j >= 0; j--) {
      KERNELS.complexAdd(g, matrix.at(j, 0), -w[2 * j], w[2 * j + 1], g, v, 2 * j + 2);
      KERNELS.complexAdd(g, matrix.at(j, 0), -g[v + 2 * j], g[v + 2 * j + 1], w, 0, 2 * j + 2);
    }
  }

  /** Q. */
  Block basis() {
    int size = matrix.count;
    var basis = new Block(size, size);
    for (int first = 0; first < size; first += GROUP) {
      int end = Math.min(size, first + GROUP);
      for (int column = first; column < end; column++) {
        basis.data[basis.at(column, column)] = 1;
      }
      for (int k = first + 1; k < size; k++) {
        for (int column = first; column < Math.min(end, k); column++) {
          KERNELS.complexDot(
              matrix.data, matrix.at(k, 0), basis.data, basis.at(column, 0), 2 * k, inner);
          KERNELS.complexAdd(
              basis.data,
              basis.at(column, 0),
              -inner[0],
              -inner[1],
              matrix.data,
              matrix.at(k, 0),
              2 * k);
        }
      }
    }
    return basis;
  }

  /** Solves (shift·I + T)·x = b in place, by the Thomas algorithm. */
  Block solve(double shift, Block rightSide) {
    int size = diagonal.length;
    float[] inversePivots = new float[size];
    for (int k = 0; k < size; k++) {
      double coupling =
          k == 0
              ? 0
              : (above[2 * k] * above[2 * k] + above[2 * k + 1] * above[2 * k + 1])
                  * inversePivots[k - 1];
      inversePivots[k] = (float) (1 / (shift + diagonal[k] - coupling));
    }
    float[] x = rightSide.data;
    for (int slot = 0; slot < rightSide.count; slot++) {
      int at = rightSide.at(slot, 0);
      for (int k = 1; k < size; k++) {
        subtract(
            x,
            at + 2 * k,
            inversePivots[k - 1] * above[2 * k],
            -inversePivots[k - 1] * above[2 * k + 1],
            at + 2 * k - 2);
      }
      for (int k = size - 1; k >= 0; k--) {
        x[at + 2 * k] *= inversePivots[k];
        x[at + 2 * k + 1] *= inversePivots[k];
        if (k > 0) {
          subtract(x, at + 2 * k - 2, above[2 * k], above[2 * k + 1], at + 2 * k);
        }
      }
    }
    return rightSide;
  }

  private static void subtract(float[] x, int target, float real, float imaginary, int source) {
    x[target] -= real * x[source] - imaginary * x[source + 1];
    x[target + 1] -= real * x[source + 1] + imaginary * x[source];
  }
}
