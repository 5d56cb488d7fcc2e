package org.ldpcfit.se.internal.detector;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.ldpcfit.se.internal.channel.ChannelStack;

/**
 * Finds the groups of a matrix's streams that share no receive antenna, and so do not interfere.
 */
public final class StreamGroups {
  /** In a matrix of unit power, a smaller entry is a rounding error, as an FFT leaves it. */
  private static final double NEGLIGIBLE = 1e-6;

  private final int rows;
  private final int columns;
  private final double[] entries;
  private final BitSet takenRows = new BitSet();
  private final BitSet takenColumns = new BitSet();

  /** In their order in the matrix. */
  private record Group(List<Integer> rows, List<Integer> columns) {}

  public StreamGroups(int rows, int columns, double[] entries) {
    this.rows = rows;
    this.columns = columns;
    this.entries = entries;
  }

  /**
   * Empty unless there are several groups, all with as many streams. Streams that reach no antenna
   * are left out.
   */
  public Optional<ChannelStack> asStack(ChannelStack.Source source) {
    List<Group> groups = new ArrayList<>();
    for (int column = 0; column < columns; column = takenColumns.nextClearBit(column)) {
      Optional.of(groupOf(column)).filter(group -> !group.rows.isEmpty()).ifPresent(groups::add);
    }
    if (groups.size() < 2
        || groups.stream().map(group -> group.columns.size()).distinct().count() > 1) {
      return Optional.empty();
    }
    int tallest = groups.stream().mapToInt(group -> group.rows.size()).max().orElseThrow();
    if (tallest > ChannelStack.LARGEST_SIDE) {
      return Optional.empty();
    }
    var stack = new ChannelStack.Builder(tallest, groups.get(0).columns.size(), groups.size());
    for (int index = 0; index < groups.size(); index++) {
      Group group = groups.get(index);
      for (int row = 0; row < group.rows.size(); row++) {
        for (int column = 0; column < group.columns.size(); column++) {
          int at = 2 * (group.rows.get(row) * columns + group.columns.get(column));
          stack.add(index, row, column, false, entries[at]);
          stack.add(index, row, column, true, entries[at + 1]);
        }
      }
    }
    return Optional.of(stack.build(source));
  }

  private Group groupOf(int first) {
    List<Integer> ownRows = new ArrayList<>();
    List<Integer> ownColumns = new ArrayList<>(List.of(first));
    takenColumns.set(first);
    for (int done = 0; done < ownColumns.size(); done++) {
      for (int row = takenRows.nextClearBit(0); row < rows; row = takenRows.nextClearBit(row + 1)) {
        if (joins(row, ownColumns.get(done))) {
          takenRows.set(row);
          ownRows.add(row);
          takeColumnsOf(row, ownColumns);
        }
      }
    }
    return new Group(ownRows.stream().sorted().toList(), ownColumns.stream().sorted().toList());
  }

  private void takeColumnsOf(int row, List<Integer> taken) {
    for (int column = 0; column < columns; column++) {
      if (!takenColumns.get(column) && joins(row, column)) {
        takenColumns.set(column);
        taken.add(column);
      }
    }
  }

  private boolean joins(int row, int column) {
    int at = 2 * (row * columns + column);
    return Math.abs(entries[at]) + Math.abs(entries[at + 1]) > NEGLIGIBLE;
  }
}
