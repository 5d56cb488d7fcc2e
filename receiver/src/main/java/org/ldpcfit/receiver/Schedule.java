package org.ldpcfit.receiver;

/** The order in which the decoder updates its checks. */
public enum Schedule {
  /**
   * Each group of checks sees what the groups before it found; about twice as fast to converge. A
   * quasi-cyclic code goes block row by block row if Z is at least 64, or in fixed point. Any other
   * goes as {@link #SPARSEST_FIRST}.
   */
  LAYERED,

  /** All checks see the same posteriors. */
  FLOODING,

  /** Layered, sixteen checks at a time in rising order of degree, whatever the code's structure. */
  SPARSEST_FIRST,
  /** Block row by block row from the last to the first, for a quasi-cyclic code of any Z. */
  REVERSED
}
