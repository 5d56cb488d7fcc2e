package org.ldpcfit.se.internal.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.EigenDecomposition;

/** Quadrature rules from the three-term recurrence of a measure (Golub and Welsch, 1969). */
public final class GaussRule {
  private final double[] nodes;
  private final double[] weights;

  public GaussRule(double[] nodes, double[] weights) {
    this.nodes = nodes;
    this.weights = weights;
  }

  /** The rule of a symmetric tridiagonal matrix. */
  public static GaussRule ofTridiagonal(double[] diagonal, double[] offDiagonal) {
    if (diagonal.length == 1) {
      return new GaussRule(diagonal.clone(), new double[] {1});
    }
    var decomposition = new EigenDecomposition(diagonal, offDiagonal);
    return new GaussRule(
        decomposition.getRealEigenvalues(),
        Arrays.stream(decomposition.getV().getRow(0)).map(v -> v * v).toArray());
  }

  public double[] nodes() {
    return nodes.clone();
  }

  public double[] weights() {
    return weights.clone();
  }

  /** A shorter rule with the same first 2·size − 2 moments and with both ends among its nodes. */
  public GaussRule lobatto(int size, double lowest, double highest) {
    if (nodes.length <= size) {
      return this;
    }
    double[] diagonal = new double[size];
    double[] offDiagonal = new double[size - 1];
    List<double[]> basis = new ArrayList<>();
    double[] vector = Arrays.stream(weights).map(Math::sqrt).toArray();
    double lowPivot = 1;
    double highPivot = 1;
    for (int k = 0; k < size - 1; k++) {
      basis.add(vector);
      double[] next = Vectors.product(nodes, vector);
      diagonal[k] = Vectors.dot(next, vector);
      for (int pass = 0; pass < 2; pass++) {
        basis.forEach(earlier -> Vectors.addScaled(next, -Vectors.dot(next, earlier), earlier));
      }
      double norm = Math.sqrt(Vectors.dot(next, next));
      if (norm < 1e-7 * highest) {
        return ofTridiagonal(Arrays.copyOf(diagonal, k + 1), Arrays.copyOf(offDiagonal, k));
      }
      double coupling = k == 0 ? 0 : offDiagonal[k - 1] * offDiagonal[k - 1];
      lowPivot = diagonal[k] - lowest - coupling / lowPivot;
      highPivot = diagonal[k] - highest - coupling / highPivot;
      offDiagonal[k] = norm;
      vector = Arrays.stream(next).map(value -> value / norm).toArray();
    }
    if (!(lowPivot > 0 && highPivot < 0)) {
      // Gauss's own nodes have reached an end, to within rounding, so there is none to add.
      return ofTridiagonal(Arrays.copyOf(diagonal, size - 1), Arrays.copyOf(offDiagonal, size - 2));
    }
    double squared = (highest - lowest) / (1 / lowPivot - 1 / highPivot);
    diagonal[size - 1] = lowest + squared / lowPivot;
    offDiagonal[size - 2] = Math.sqrt(squared);
    return ofTridiagonal(diagonal, offDiagonal);
  }
}
