package org.ldpcfit.receiver;

/** The order in which the decoder updates its checks. */
public enum Schedule {
  /** Each group of checks sees what the groups before it found; about twice as fast to converge. */
  LAYERED,
  /** All checks see the same posteriors. */
  FLOODING
}
