package org.ldpcfit.se;

import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * The drops of a stack.
 *
 * @param starts the first matrix of each drop, and then the number of all
 */
@SuppressWarnings("ArrayRecordComponent")
record StackDrops(StackEntries entries, int[] starts) implements Drops {
  /** Steps of this share of a circle spread most evenly. */
  private static final double GOLDEN = 0.618;

  @Override
  public OptionalInt count() {
    return OptionalInt.of(samples());
  }

  /**
   * Frames visit each drop once before any twice, and in an order that a trend in the file does not
   * bias.
   */
  @Override
  public List<Draws.SlotMatrix> draw(long seed, long frame, int round, int slots) {
    int count = samples();
    int step = (int) Math.round(GOLDEN * count);
    while (ArithmeticUtils.gcd(step, count) > 1) {
      step++;
    }
    long first = new SplittableRandom(seed).nextInt(count);
    List<Draws.SlotMatrix> subcarriers =
        sample((int) ((first + (Math.floorMod(frame, count) + round) * (long) step) % count));
    return IntStream.range(0, slots)
        .mapToObj(slot -> subcarriers.get((int) ((slot + 0.5) * subcarriers.size() / slots)))
        .toList();
  }

  @Override
  public int samples() {
    return starts.length - 1;
  }

  @Override
  public List<Draws.SlotMatrix> sample(int index) {
    return IntStream.range(starts[index], starts[index + 1]).mapToObj(entries::matrix).toList();
  }
}
