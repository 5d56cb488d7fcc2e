package org.ldpcfit.receiver.internal.decode;

import org.ldpcfit.receiver.internal.linear.ComplexMatrix;

/** A receiver's nonlinear step: the posterior mean of x, given r = x + Gaussian noise. */
@FunctionalInterface
public interface Denoiser {
  /** Writes the means and returns their mean variance. */
  double estimate(Observation observation, ComplexMatrix means);

  /** Whether further iterations can change nothing. */
  default boolean finished() {
    return false;
  }
}
