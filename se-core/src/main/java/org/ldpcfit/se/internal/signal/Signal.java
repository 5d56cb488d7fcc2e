package org.ldpcfit.se.internal.signal;

import java.io.Serializable;

/** The unit-power distribution of a symbol x, seen through the scalar channel √ρ·x + z. */
public interface Signal extends Serializable {
  Signal GAUSSIAN = new BernoulliGaussian(1);

  /** Zero, or else Gaussian with the given probability. */
  static Signal bernoulliGaussian(double activity) {
    return new BernoulliGaussian(activity);
  }

  /** The name on the command line. */
  String name();

  /** φ_S(ρ), the error of the best symbol-by-symbol estimate. */
  double mmse(double sinr);

  /** The mutual information in bits, which is the area under φ_S up to ρ. */
  double informationBits(double sinr);

  /** Infinite for a continuous signal. */
  double entropyBits();
}
