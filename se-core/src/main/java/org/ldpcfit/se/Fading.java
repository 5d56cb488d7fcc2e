package org.ldpcfit.se;

/** How the power of a random channel varies from codeword to codeword. */
public enum Fading {
  /**
   * Each draw is scaled to tr(AᴴA)/N = 1, as in the large-system theory. With one antenna this is
   * AWGN.
   */
  NORMALIZED,
  /** Each codeword meets one draw, unscaled. The mean power over the draws is 1. */
  BLOCK
}
