package org.ldpcfit.se.internal.channel;

import java.util.Locale;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * 3GPP's levels of correlation for linear arrays on the downlink (TS 38.101-4, B.2.3.1). Of n
 * antennas, i and j have the correlation a^(((i − j)/(n − 1))²), with one a for each end.
 */
public enum AntennaCorrelation {
  LOW(0, 0),
  MEDIUM_A(0.3, 0.3874),
  MEDIUM(0.3, 0.9),
  HIGH(0.9, 0.9);

  /** The standard holds an array's length fixed, so more antennas would be almost alike. */
  public static final int MOST_ANTENNAS = 4;

  private final double transmit;
  private final double receive;

  AntennaCorrelation(double transmit, double receive) {
    this.transmit = transmit;
    this.receive = receive;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The lower Cholesky factor of the correlation of a matrix's entries, taken row by row. */
  public double[][] factor(int rows, int columns) {
    double loading = loading(rows, columns);
    double[][] joint = new double[rows * columns][rows * columns];
    for (int i = 0; i < joint.length; i++) {
      for (int j = 0; j < joint.length; j++) {
        double product =
            between(receive, i / columns - j / columns, rows)
                * between(transmit, i % columns - j % columns, columns);
        joint[i][j] = i == j ? 1 : product / (1 + loading);
      }
    }
    return new CholeskyDecomposition(MatrixUtils.createRealMatrix(joint), 1e-15, 0)
        .getL()
        .getData();
  }

  private static double between(double atTheEnds, int distance, int antennas) {
    return distance == 0 ? 1 : Math.pow(atTheEnds, Math.pow((double) distance / (antennas - 1), 2));
  }

  /** The ε of (R + εI)/(1 + ε), which the standard takes where R is nearly singular. */
  private double loading(int rows, int columns) {
    if (rows == 4 && columns == 4) {
      return this == MEDIUM || this == HIGH ? 0.00012 : 0;
    }
    return (this == HIGH && columns == 4 && rows == 2)
            || (this == MEDIUM && columns == 2 && rows == 4)
        ? 0.0001
        : 0;
  }
}
