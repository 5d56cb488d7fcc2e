package org.ldpcfit.receiver.internal.linear;

import org.ldpcfit.receiver.internal.kernel.Kernels;

/**
 * G = Q·T·Qᴴ by Householder reflections. It is the first and costliest stage of an eigenvalue
 * decomposition and all that OAMP needs, since a shifted T is solved in linear time.
 *
 * <p>Each reflection is G ← G − v·wᴴ − w·vᴴ with w = G·v − (vᴴGv/2)·v. A panel of them is put off
 * and applied as one product, as in LAPACK (Dongarra, Sorensen and Hammarling, 1989).
 */
final class TridiagonalForm {
  private static final Kernels KERNELS = Kernels.BEST;

  private static final int PANEL = 32;

  /** Reflector k, of squared length 2, is in entries 0..k−1 of vector k. */
  private final ComplexMatrix matrix;

  private final float[] diagonal;

  /** T[k−1][k] for each k. */
  private final float[] above;

  private final float[] inner = new float[2];
  private final PackedMatrix packed = new PackedMatrix();

  /** Consumes the upper triangle of G. */
  TridiagonalForm(ComplexMatrix gram) {
    matrix = gram;
    diagonal = new float[gram.count];
    above = new float[2 * gram.count];
    for (int end = gram.count; end > 1; end -= PANEL) {
      reducePanel(Math.max(1, end - PANEL), end);
    }
    diagonal[0] = gram.data[0];
  }

  private void reducePanel(int first, int end) {
    // What is put off is G ← G − left·rightᴴ, where left is v, w, v, w… and right is w, v, w, v…
    var left = new ComplexMatrix(end, 2 * (end - first));
    var right = new ComplexMatrix(end, left.count);
    for (int k = end - 1, done = 0; k >= first; k--, done += 2) {
      ComplexMatrix column = matrix.vector(k, k + 1);
      for (int i = 0; i < done; i++) {
        int at = right.at(i, k);
        column.addMultiple(-right.data[at], right.data[at + 1], left.vector(i, k + 1));
      }
      diagonal[k] = matrix.data[matrix.at(k, k)];
      makeReflector(k);
      ComplexMatrix v = left.vector(done, k).set(matrix.vector(k, k));
      ComplexMatrix w = left.vector(done + 1, k);
      addLeadingProduct(v, w);
      for (int i = 0; i < done; i++) {
        w.subtractOuter(left.vector(i, k), right.vector(i, k), v);
      }
      w.mix(1, -v.dot(w) / 2, v);
      right.vector(done, k).set(w);
      right.vector(done + 1, k).set(v);
    }
    HermitianSolver.addUpper(
        -1,
        packed.pack(left.entries(0, first)),
        right.entries(0, first).adjoint(),
        matrix.vectors(0, first));
  }

  private void makeReflector(int k) {
    ComplexMatrix column = matrix.vector(k, k);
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

  /** w ← w + G·v, for as much of G as v is long. */
  private void addLeadingProduct(ComplexMatrix v, ComplexMatrix w) {
    float[] g = matrix.data;
    for (int j = 0; j < v.length; j++) {
      int column = matrix.at(j, 0);
      g[column + 2 * j + 1] = 0;
      KERNELS.complexAdd(
          w.data, w.at(0, 0), v.data[v.at(0, j)], v.data[v.at(0, j) + 1], g, column, 2 * j);
      KERNELS.complexDot(g, column, v.data, v.at(0, 0), 2 * j + 2, inner);
      w.data[w.at(0, j)] += inner[0];
      w.data[w.at(0, j) + 1] += inner[1];
    }
  }

  /**
   * Q. A panel of reflectors V acts as I − Y·Vᴴ, where Y holds each of them as the later ones
   * reflect it (Bischof and Van Loan, 1987).
   */
  ComplexMatrix basis() {
    int size = matrix.count;
    var basis = new ComplexMatrix(size, size);
    for (int column = 0; column < size; column++) {
      basis.data[basis.at(column, column)] = 1;
    }
    for (int first = 1; first < size; first += PANEL) {
      int length = Math.min(size, first + PANEL) - 1;
      var reflectors = new ComplexMatrix(length, length + 1 - first);
      var reflected = new ComplexMatrix(length, reflectors.count);
      for (int i = 0; i < reflectors.count; i++) {
        ComplexMatrix v = reflectors.vector(i, first + i).set(matrix.vector(first + i, first + i));
        for (int earlier = 0; earlier < i; earlier++) {
          ComplexMatrix y = reflected.vector(earlier, v.length);
          y.subtractOuter(v, v, y);
        }
        reflected.vector(i, v.length).set(v);
      }
      ComplexMatrix corner = basis.vectors(0, length).entries(0, length);
      ComplexMatrix overlaps =
          packed
              .packAdjoint(reflectors)
              .multiply(corner, new ComplexMatrix(reflectors.count, length));
      packed.pack(reflected).multiplyAdd(-1, overlaps, corner);
    }
    return basis;
  }

  /** Solves (shift·I + T)·x = b in place, by the Thomas algorithm. */
  ComplexMatrix solve(double shift, ComplexMatrix rightSide) {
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
