package org.ldpcfit.se.internal.signal;

import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.internal.numeric.OutputLattice;

/** A constellation's MMSE as the mean of its posterior variance. */
public final class LatticeMmse implements OutputLattice.Cell {
  /** In noise deviations; it gives about nine digits. */
  private static final double STEP = 0.2;

  private final Constellation points;
  private double sum;

  private LatticeMmse(Constellation points) {
    this.points = points;
  }

  public static double of(Constellation points, double sinr) {
    var mmse = new LatticeMmse(points);
    OutputLattice.integrate(points.pointSet(), sinr, STEP, mmse);
    return mmse.sum;
  }

  @Override
  public void visit(int[] labels, double[] masses) {
    double mass = 0;
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < labels.length; i++) {
      mass += masses[i];
      real += masses[i] * points.real(labels[i]);
      imaginary += masses[i] * points.imaginary(labels[i]);
    }
    real /= mass;
    imaginary /= mass;
    for (int i = 0; i < labels.length; i++) {
      double across = points.real(labels[i]) - real;
      double up = points.imaginary(labels[i]) - imaginary;
      sum += masses[i] * (across * across + up * up);
    }
  }
}
