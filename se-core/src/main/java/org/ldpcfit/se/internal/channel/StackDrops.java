package org.ldpcfit.se.internal.channel;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;

/** The drops of a stack whose matrices have so many rows and columns. */
record StackDrops(StackEntries entries, int rows, int columns) implements Drops {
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
    return entries.layout().drops();
  }

  @Override
  public List<Draws.SlotMatrix> sample(int index) {
    BitSet blocked = entries.layout().blocked();
    if (blocked.get(index)) {
      return List.of(new Blocked(rows, columns));
    }
    int subcarriers = entries.matrices().length / entries.layout().openDrops();
    int first = subcarriers * (index - blocked.get(0, index).cardinality());
    return IntStream.range(first, first + subcarriers).mapToObj(entries::matrix).toList();
  }

  private record Blocked(int rows, int columns) implements Draws.SlotMatrix {
    @Override
    public float[] entries() {
      return StackLayout.faint(rows, columns);
    }

    @Override
    public Optional<double[]> singularValues() {
      float[] matrix = entries();
      return Optional.of(Gram.singularValues(rows, columns, at -> matrix[at]));
    }
  }
}
