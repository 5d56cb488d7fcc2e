package org.ldpcfit.code.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Consumer;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.io.internal.text.NumberLines;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/**
 * Matrices as bare indices: each check's columns on a line, or one {@code row column} pair a line.
 * Indices count from 0 if there is a 0 among them, and else from 1.
 */
final class IndexLists {
  private IndexLists() {}

  /**
   * The columns and the rows may come first, in either order, on one line or on two, and perhaps
   * the largest degree after them. With {@code sized} they must. Negative numbers are padding.
   */
  static ParityCheckMatrix readRows(
      NumberLines lines, boolean mustBeSized, Consumer<String> notices) throws IOException {
    List<long[]> all = all(lines);
    int headerLines = headerLines(all, mustBeSized);
    boolean sized = headerLines > 0;
    long[] size = all.subList(0, headerLines).stream().flatMapToLong(Arrays::stream).toArray();
    List<long[]> rows = all.subList(headerLines, all.size());
    LongSummaryStatistics indices =
        rows.stream().flatMapToLong(Arrays::stream).filter(index -> index >= 0).summaryStatistics();
    Require.that(
        !sized || size[0] == rows.size() || size[1] == rows.size(),
        "its first line gives a size, but %d lists follow, so it may be truncated",
        rows.size());
    long stated = sized ? size[0] + size[1] - rows.size() : 0;
    // Zeros that repeat, or that leave no room for the last column, only pad the lists.
    boolean padded =
        (sized && indices.getMax() == stated)
            || rows.stream()
                .anyMatch(row -> Arrays.stream(row).filter(index -> index == 0).count() > 1);
    int first = indices.getMin() == 0 && !padded ? 0 : 1;
    long columns = sized ? stated : indices.getMax() + 1 - first;
    Ones.requireSize(rows.size(), columns, 0);
    Require.that(
        indices.getMax() - first < columns,
        "it lists column %d, but its first line gives %d columns",
        indices.getMax(),
        columns);
    var ones = new Ones();
    for (int row = 0; row < rows.size(); row++) {
      for (long index : rows.get(row)) {
        if (index >= first) {
          ones.add(row, (int) index - first);
        }
      }
    }
    notices.accept(
        Text.format("Took each line as the columns of one check, counted from %d.", first));
    return ones.toMatrix(rows.size(), (int) columns);
  }

  /** A check of degree 1 is of no use, so lone numbers at the top are sizes. */
  private static int headerLines(List<long[]> lines, boolean mustBeSized) {
    int first = mustBeSized && lines.get(0).length > 1 ? 1 : 0;
    int end = first;
    while (end < Math.min(lines.size(), 4) && lines.get(end).length == 1) {
      end++;
    }
    int count = (int) lines.subList(0, end).stream().flatMapToLong(Arrays::stream).count();
    boolean listsFollowAtOnce =
        first == 1 && Arrays.stream(lines.get(0)).anyMatch(side -> side == lines.size() - 1);
    return listsFollowAtOnce ? 1 : count < 2 ? 0 : end;
  }

  /** A third number, as MATLAB's {@code spconvert} has it, must be 1. */
  static ParityCheckMatrix readPairs(NumberLines lines, Consumer<String> notices)
      throws IOException {

    List<long[]> pairs = new ArrayList<>();
    for (long[] pair = lines.wholesOrEnd(); pair.length > 0; pair = lines.wholesOrEnd()) {
      lines.require(
          (pair.length == 2 || (pair.length == 3 && pair[2] == 1))
              && Math.min(pair[0], pair[1]) >= 0,
          "expected the row and the column of a one");
      Ones.requireSize(lines, Math.max(1, pair[0]), Math.max(1, pair[1]), pairs.size());
      pairs.add(pair);
    }
    return ofPairs(pairs, notices);
  }

  static ParityCheckMatrix ofPairs(List<long[]> pairs, Consumer<String> notices) {
    int first = pairs.stream().anyMatch(pair -> Math.min(pair[0], pair[1]) == 0) ? 0 : 1;
    var ones = new Ones();
    pairs.forEach(pair -> ones.add((int) pair[0] - first, (int) pair[1] - first));
    notices.accept(
        Text.format("Took each pair as the row and the column of a one, counted from %d.", first));
    return ones.toMatrix(
        pairs.stream().mapToInt(pair -> (int) pair[0]).max().orElse(0) + 1 - first,
        pairs.stream().mapToInt(pair -> (int) pair[1]).max().orElse(0) + 1 - first);
  }

  private static List<long[]> all(NumberLines lines) throws IOException {
    List<long[]> rows = new ArrayList<>();
    long count = 0;
    for (long[] row = lines.wholesOrEnd(); row.length > 0; row = lines.wholesOrEnd()) {
      count += row.length;
      rows.add(row);
      Ones.requireSize(lines, rows.size(), 1, count);
    }
    Require.that(!rows.isEmpty(), "it holds no numbers");
    return rows;
  }
}
