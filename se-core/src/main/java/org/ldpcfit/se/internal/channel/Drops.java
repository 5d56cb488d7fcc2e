package org.ldpcfit.se.internal.channel;

import java.util.List;
import java.util.OptionalInt;

/**
 * The realisations of a fading channel. A codeword meets one of them, a <em>drop</em>, and spreads
 * evenly over its subcarriers. The mean power over all drops is 1, so a weak drop stays weak.
 */
public interface Drops {
  /** Those of a file. It is empty for a model, which makes a fresh one each time. */
  OptionalInt count();

  /**
   * The matrix of each slot. It depends on nothing but these numbers, and each round of hybrid ARQ
   * meets another drop.
   */
  List<Draws.SlotMatrix> draw(long seed, long frame, int round, int slots);

  /** How many drops stand for all in the theory. */
  int samples();

  /** The subcarriers of one of those. */
  List<Draws.SlotMatrix> sample(int index);
}
