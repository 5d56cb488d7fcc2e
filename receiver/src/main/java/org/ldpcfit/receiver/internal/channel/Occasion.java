package org.ldpcfit.receiver.internal.channel;

import org.ldpcfit.se.internal.channel.Draws;
import org.ldpcfit.se.internal.channel.Drops;
import org.ldpcfit.se.internal.channel.SlotDrops;

/**
 * Which frame is being sent, and in which round. It alone decides a drop, so that every code meets
 * the same ones at every SNR.
 */
public final class Occasion {
  private final long seed;
  private long frame;
  private int round;

  public Occasion(long seed) {
    this.seed = seed;
  }

  public void set(long newFrame, int newRound) {
    frame = newFrame;
    round = newRound;
  }

  int dropOf(int count) {
    return Drops.met(seed, frame, round, count);
  }

  Draws.Slots slotsOf(SlotDrops drops) {
    return (slots, fading, random) -> drops.draw(seed, frame, round, slots);
  }
}
