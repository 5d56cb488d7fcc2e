package org.ldpcfit.se.internal.channel;

import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.ldpcfit.se.Channel;

/**
 * The realisations of a fading channel. A codeword meets one of them, a <em>drop</em>. The mean
 * power over all drops is 1, so a weak drop stays weak.
 */
public interface Drops {
  /** Steps of this share of a circle spread most evenly. */
  double GOLDEN = 0.618;

  /** Those of a file. It is empty for a model, which makes a fresh one each time. */
  OptionalInt count();

  /** How many drops stand for all in the theory. */
  int samples();

  /** One of those, of this channel. */
  Drop drop(int index, Channel whole);

  /** A drop as a channel of its own, and the gain that raised it to unit power. */
  record Drop(Channel channel, double normalisationDb) {}

  /**
   * Which of so many drops a frame meets. Frames visit each once before any twice, and in an order
   * that a trend in the file does not bias. Each round of hybrid ARQ meets another.
   */
  static int met(long seed, long frame, int round, int count) {
    int step = (int) Math.round(GOLDEN * count);
    while (ArithmeticUtils.gcd(step, count) > 1) {
      step++;
    }
    long first = new SplittableRandom(seed).nextInt(count);
    return (int) ((first + (Math.floorMod(frame, count) + round) * (long) step) % count);
  }
}
