package org.ldpcfit.se.internal.channel;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;

/**
 * The eigenvalues of AᴴA, from the real form [Re −Im; Im Re] of A, which has each twice. Entries
 * come row by row, each as a real and an imaginary part.
 */
public final class Gram {
  private Gram() {}

  private static R064Store realForm(int rows, int columns, IntToDoubleFunction entries) {
    R064Store real = R064Store.FACTORY.make(2L * rows, 2L * columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        int at = 2 * (i * columns + j);
        real.set(i, j, entries.applyAsDouble(at));
        real.set(rows + i, columns + j, entries.applyAsDouble(at));
        real.set(rows + i, j, entries.applyAsDouble(at + 1));
        real.set(i, columns + j, -entries.applyAsDouble(at + 1));
      }
    }
    return real;
  }

  /** From the largest down. */
  public static double[] singularValues(int rows, int columns, IntToDoubleFunction entries) {
    R064Store real = realForm(rows, columns, entries);
    MatrixStore<Double> gram =
        rows <= columns ? real.multiply(real.transpose()) : real.transpose().multiply(real);
    Eigenvalue<Double> decomposition = Eigenvalue.R064.make(gram, true);
    requireConverged(decomposition.computeValuesOnly(gram));
    double[] doubled = decomposition.getEigenvalues().toRawCopy1D();
    Arrays.sort(doubled);
    return IntStream.range(0, doubled.length / 2)
        .mapToDouble(i -> Math.sqrt(Math.max(0, doubled[doubled.length - 1 - 2 * i])))
        .toArray();
  }

  /** The eigenvalues, and for each column of A the share |V_ik|² that it has in each. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Modes(double[] eigenvalues, double[][] weights) {}

  public static Modes modes(int rows, int columns, IntToDoubleFunction entries) {
    R064Store real = realForm(rows, columns, entries);
    MatrixStore<Double> gram = real.transpose().multiply(real);
    Eigenvalue<Double> decomposition = Eigenvalue.R064.make(gram, true);
    requireConverged(decomposition.decompose(gram));
    double[] eigenvalues = decomposition.getEigenvalues().toRawCopy1D();
    Arrays.setAll(eigenvalues, k -> Math.max(0, eigenvalues[k]));
    MatrixStore<Double> vectors = decomposition.getV();
    double[][] weights = new double[columns][2 * columns];
    for (int i = 0; i < columns; i++) {
      for (int k = 0; k < 2 * columns; k++) {
        weights[i][k] = Math.pow(vectors.doubleValue(i, k), 2);
      }
    }
    return new Modes(eigenvalues, weights);
  }

  private static void requireConverged(boolean converged) {
    if (!converged) {
      throw new IllegalStateException("the eigenvalues did not converge");
    }
  }
}
