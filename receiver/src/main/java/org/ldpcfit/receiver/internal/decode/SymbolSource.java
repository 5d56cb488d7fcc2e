package org.ldpcfit.receiver.internal.decode;

import org.apache.commons.rng.UniformRandomProvider;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;

/**
 * What one channel draw carries: a source of symbols, and the denoiser that knows their structure.
 */
public interface SymbolSource extends Denoiser {
  /** Draws new symbols and forgets the last ones. */
  void transmit(UniformRandomProvider random, ComplexMatrix symbols);
}
