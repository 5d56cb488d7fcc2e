package org.ldpcfit.receiver.internal.detect;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;

/**
 * The inner products V of the last few errors, and the blend of them that has the least energy: ζ =
 * V⁻¹1/(1ᵀV⁻¹1), the optimal damping of Liu, Huang and Kurkoski (2022).
 */
final class Damping {
  /** Five estimates do better than three on ill-conditioned channels. */
  static final int DEPTH = 5;

  /** Keeps the weights finite when estimates coincide; about the rounding error of a float sum. */
  private static final double RIDGE = 1e-6;

  /**
   * At a fixed point the estimates nearly coincide, and large weights would magnify their
   * differences in directions that the residual barely sees. Such weights are solved for again,
   * cautiously.
   */
  private static final double LARGEST_WEIGHTS = 4;

  private static final double CAUTIOUS_RIDGE = 1e-3;

  private RealMatrix products = MatrixUtils.createRealMatrix(1, 1);

  void reset(double energy) {
    products = MatrixUtils.createRealDiagonalMatrix(new double[] {energy});
  }

  double energy() {
    return products.getEntry(0, 0);
  }

  /**
   * Takes a new error's product with the error of each age, itself first. Returns weights by age.
   */
  double[] admit(IntToDoubleFunction productWithAge) {
    int size = Math.min(DEPTH, products.getRowDimension() + 1);
    RealMatrix next = MatrixUtils.createRealMatrix(size, size);
    next.setSubMatrix(products.getSubMatrix(0, size - 2, 0, size - 2).getData(), 1, 1);
    double[] row = IntStream.range(0, size).mapToDouble(productWithAge).toArray();
    next.setRow(0, row);
    next.setColumn(0, row);
    RealVector weights = weights(next, RIDGE);
    if (weights.getL1Norm() > LARGEST_WEIGHTS) {
      weights = weights(next, CAUTIOUS_RIDGE);
    }
    RealVector blended = next.operate(weights);
    blended.setEntry(0, blended.dotProduct(weights));
    next.setRowVector(0, blended);
    next.setColumnVector(0, blended);
    products = next;
    return weights.toArray();
  }

  private static RealVector weights(RealMatrix products, double ridge) {
    RealMatrix ridged = products.copy();
    for (int i = 0; i < ridged.getRowDimension(); i++) {
      ridged.addToEntry(i, i, ridge * Math.abs(products.getEntry(i, i)) + Float.MIN_NORMAL);
    }
    RealVector ones = new ArrayRealVector(ridged.getRowDimension(), 1);
    RealVector solution = new LUDecomposition(ridged, 0).getSolver().solve(ones);
    return solution.mapDivide(solution.dotProduct(ones));
  }

  /** Replaces the newest block by the blend. */
  static void blend(double[] weights, List<ComplexMatrix> newestFirst) {
    for (int age = 1; age < weights.length; age++) {
      newestFirst.get(0).mix(age == 1 ? weights[0] : 1, weights[age], newestFirst.get(age));
    }
  }
}
