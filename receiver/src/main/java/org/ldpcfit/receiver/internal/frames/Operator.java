package org.ldpcfit.receiver.internal.frames;

/** How a channel is drawn and applied. */
public enum Operator {
  /**
   * A full matrix. With fixed singular values it is diag(e)·Vᴴ for a Haar V, and the receiver knows
   * e.
   */
  DENSE,
  /** An FFT between random phases and permutations, in place of V: O(N log N) a slot. */
  FAST,
  /**
   * A full U·diag(e)·Vᴴ, of which the receiver knows only the entries. It is for timing receivers.
   */
  GENERAL
}
