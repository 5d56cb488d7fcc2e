package org.ldpcfit.se.internal.channel;

import java.util.List;
import org.ldpcfit.se.Channel;

/** Drops with a matrix for each subcarrier, over which a codeword spreads evenly. */
public interface SlotDrops extends Drops {
  /**
   * The matrix of each slot. It depends on nothing but these numbers, and each round of hybrid ARQ
   * meets another drop.
   */
  List<Draws.SlotMatrix> draw(long seed, long frame, int round, int slots);

  /** The subcarriers of one of the drops that stand for all. */
  List<Draws.SlotMatrix> sample(int index);

  @Override
  default Drop drop(int index, Channel whole) {
    List<Draws.SlotMatrix> subcarriers = sample(index);
    int columns = whole.transmitAntennas();
    var builder = new ChannelStack.Builder(whole.receiveAntennas(), columns, subcarriers.size());
    for (int subcarrier = 0; subcarrier < subcarriers.size(); subcarrier++) {
      float[] matrix = subcarriers.get(subcarrier).entries();
      for (int at = 0; at < matrix.length; at++) {
        builder.add(subcarrier, at / 2 / columns, at / 2 % columns, at % 2 == 1, matrix[at]);
      }
    }
    ChannelStack drop = builder.build(ChannelStack.Source.NONE);
    return new Drop(whole.isPrecoded() ? drop.precoded() : drop, drop.summary().normalisationDb());
  }
}
