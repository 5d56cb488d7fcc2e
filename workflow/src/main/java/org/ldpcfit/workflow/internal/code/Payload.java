package org.ldpcfit.workflow.internal.code;

import org.ldpcfit.se.Scheme;

/**
 * A message, and the slots that it takes. Under a {@link Scheme} they give a code's length and
 * rate.
 *
 * @param slots need not be whole, since a codeword may end inside a slot
 */
public record Payload(int informationBits, double slots) {
  /** That of a code which sends so many bits under this scheme. */
  public static Payload of(int informationBits, int length, Scheme scheme) {
    return new Payload(informationBits, (double) length / scheme.bits());
  }

  /** In whole symbols. */
  public long lengthUnder(Scheme scheme) {
    return scheme.constellation().bitsPerSymbol()
        * (long) Math.ceil(slots * scheme.streams() - 1e-9);
  }
}
