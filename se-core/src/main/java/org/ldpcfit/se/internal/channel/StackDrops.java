package org.ldpcfit.se.internal.channel;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The drops of a stack whose matrices have so many rows and columns. */
record StackDrops(StackEntries entries, int rows, int columns) implements SlotDrops {

  @Override
  public OptionalInt count() {
    return OptionalInt.of(samples());
  }

  @Override
  public List<Draws.SlotMatrix> draw(long seed, long frame, int round, int slots) {
    List<Draws.SlotMatrix> subcarriers = sample(Drops.met(seed, frame, round, samples()));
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
