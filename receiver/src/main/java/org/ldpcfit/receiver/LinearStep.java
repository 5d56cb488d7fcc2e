package org.ldpcfit.receiver;

import org.ldpcfit.receiver.internal.linear.Block;
import org.ldpcfit.se.Snr;

/** A receiver's linear half: from an estimate x and its residual to r = x + Gaussian noise. */
interface LinearStep {
  /** Prepares for the channel that the operator now holds. */
  void start(Snr snr);

  /** Writes r and returns its error variance. */
  double detect(DampedEstimates latest, Block observation);
}
