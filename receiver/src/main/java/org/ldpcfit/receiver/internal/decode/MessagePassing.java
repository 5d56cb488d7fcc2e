package org.ldpcfit.receiver.internal.decode;

/**
 * The decoder of one block. Each check takes Q = P − R from its variables' posteriors P, and renews
 * its messages R. Layered decoding (Hocevar, 2004) changes P at once, and flooding after the sweep.
 *
 * <p>Messages are kept between sweeps, so a receiver can change the channel's part of P and sweep
 * again. Values are in the steps of the {@link Arithmetic}, and in the order of the {@link
 * BitMapping}.
 */
public interface MessagePassing {
  /** Forgets all but the bits that are known beforehand. */
  void reset();

  /** Adds to the posteriors of the first positions, which are the sent ones. */
  void add(float[] changes);

  /** Updates every check once. */
  void sweep();

  /** Whether the decisions form a codeword. It stops at the first failing check, so it is cheap. */
  boolean satisfied();

  /** Good until the next change. */
  float[] posteriors();
}
