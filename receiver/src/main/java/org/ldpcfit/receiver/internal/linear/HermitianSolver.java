package org.ldpcfit.receiver.internal.linear;

import java.util.Arrays;

/** Solves (shift·I + G)·x = b by block elimination on G's upper triangle: Cholesky's M³/6 steps. */
final class HermitianSolver {

  private static final int BLOCK = 48;

  private final ComplexMatrix gram;
  private final ComplexMatrix work;
  private final PackedMatrix packed = new PackedMatrix();

  HermitianSolver(ComplexMatrix gram) {
    this.gram = gram;
    this.work = gram.copy();
  }

  /** out ← out + factor·matrix·in, only on and above the diagonal blocks. */
  static void addUpper(float factor, PackedMatrix matrix, ComplexMatrix in, ComplexMatrix out) {
    for (int from = 0; from < out.count; from += BLOCK) {
      int to = Math.min(out.count, from + BLOCK);
      matrix.multiplyAdd(factor, in.vectors(from, to), out.vectors(from, to).entries(0, to));
    }
  }

  ComplexMatrix solve(double shift, ComplexMatrix rightSide) {
    int size = gram.count;
    ComplexMatrix solution = rightSide.copy();
    work.set(gram);
    for (int from = 0; from < size; from += BLOCK) {
      int to = Math.min(size, from + BLOCK);
      ComplexMatrix head = solution.entries(from, to);
      ComplexMatrix coupling = work.vectors(to, size).entries(from, to);
      packed
          .pack(inverse(shift, work.vectors(from, to).entries(from, to)))
          .multiply(head.copy(), head);
      if (to < size) {
        ComplexMatrix multipliers =
            packed.multiply(coupling, new ComplexMatrix(coupling.length, coupling.count));
        packed.packAdjoint(coupling).multiplyAdd(-1, head, solution.entries(to, size));
        addUpper(-1, packed, multipliers, work.vectors(to, size).entries(to, size));
        coupling.set(multipliers);
      }
    }
    for (int to = (size - 1) / BLOCK * BLOCK; to > 0; to -= BLOCK) {
      packed
          .pack(work.vectors(to, size).entries(to - BLOCK, to))
          .multiplyAdd(-1, solution.entries(to, size), solution.entries(to - BLOCK, to));
    }
    return solution;
  }

  /** Gauss-Jordan by columns; a positive definite block needs no pivoting. */
  private static ComplexMatrix inverse(double shift, ComplexMatrix block) {
    ComplexMatrix inverse = block.copy();
    float[] data = inverse.data;
    for (int i = 0; i < inverse.count; i++) {
      data[inverse.at(i, i)] += (float) shift;
    }
    for (int i = 0; i < inverse.count; i++) {
      ComplexMatrix pivot = inverse.vectors(i, i + 1);
      double diagonal = data[inverse.at(i, i)];
      data[inverse.at(i, i)] = 1;
      data[inverse.at(i, i) + 1] = 0;
      pivot.mix(1 / diagonal, 0, pivot);
      for (int j = 0; j < inverse.count; j++) {
        if (j != i) {
          int at = inverse.at(j, i);
          float real = data[at];
          float imaginary = data[at + 1];
          Arrays.fill(data, at, at + 2, 0);
          inverse.vectors(j, j + 1).addMultiple(-real, -imaginary, pivot);
        }
      }
    }
    return inverse;
  }
}
