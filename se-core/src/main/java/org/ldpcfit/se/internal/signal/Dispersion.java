package org.ldpcfit.se.internal.signal;

import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.internal.numeric.OutputLattice;
import org.ldpcfit.se.internal.numeric.Vectors;

/** The variance, in bits², of the information density log₂ p(y|x)/p(y) on the scalar channel. */
public final class Dispersion {
  /** In noise deviations. */
  private static final double STEP = 0.4;

  private Dispersion() {}

  public static double of(Constellation constellation, double sinr) {
    if (constellation.axis().isPresent()) {
      return 2 * of(constellation.axis().get(), sinr / 2);
    }
    double[] moments = new double[2];
    OutputLattice.integrate(
        constellation.pointSet(),
        sinr,
        STEP,
        (labels, masses) -> {
          double total = Vectors.sum(masses);
          for (int i = 0; i < labels.length; i++) {
            double density =
                masses[i] > 0
                    ? Math.log(masses[i] / total / constellation.probability(labels[i]))
                        / Math.log(2)
                    : 0;
            moments[0] += masses[i] * density;
            moments[1] += masses[i] * density * density;
          }
        });
    return Math.max(0, moments[1] - moments[0] * moments[0]);
  }
}
