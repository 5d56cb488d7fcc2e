package org.ldpcfit.receiver.internal.detect;

import org.ldpcfit.receiver.internal.linear.ComplexMatrix;

/** A receiver's linear half: from an estimate x and its residual to r = x + Gaussian noise. */
public interface LinearStep {
  /** Prepares for the channel that the operator now holds. */
  void start(double noiseVariance);

  /** Writes r and returns its error variance. */
  double detect(DampedEstimates latest, ComplexMatrix observation);
}
