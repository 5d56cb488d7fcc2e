package org.ldpcfit.benchmarks;

import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.se.Snr;

/** Finds where an error-rate curve crosses a level. */
final class Waterfall {
  private static final int MOST_STEPS = 60;

  private Waterfall() {}

  /** Walks up from an SNR that is too low, and interpolates the logarithm of the FER. */
  static double snrDb(
      Simulation simulation, double fer, double fromDb, double stepDb, Budget budget) {
    double before = 1;
    for (int step = 0; step < MOST_STEPS; step++) {
      ErrorCount count = simulation.run(Snr.ofDb(fromDb + step * stepDb), budget);
      double now = Math.max(count.fer(), 0.5 / count.frames());
      if (now <= fer) {
        return count.snr().db() - stepDb * Math.log(fer / now) / Math.log(before / now);
      }
      before = now;
    }
    return Double.POSITIVE_INFINITY;
  }
}
