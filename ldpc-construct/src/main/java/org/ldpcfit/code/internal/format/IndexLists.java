package org.ldpcfit.code.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.io.internal.text.NumberLines;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/**
 * A matrix as each check's columns on a line. Indices count from 0 if there is a 0 among them, and
 * else from 1, and negative numbers are padding. A line may begin with its number and its degree.
 *
 * <p>A header may give the rows and the columns, in either order, and further numbers such as the
 * largest degree. Under the first two lines of an alist, the lists may be those of the columns.
 */
final class IndexLists {
  private static final int MOST_HEADER_LINES = 4;

  /** Fewer lines could count up, or begin with their degree, by chance. */
  private static final int FEWEST_PREFIXED = 4;

  private IndexLists() {}

  static ParityCheckMatrix read(NumberLines lines, boolean mustBeSized, Consumer<String> notices)
      throws IOException {
    List<long[]> all = all(lines);
    int headerLines = headerLines(all, mustBeSized);
    boolean sized = headerLines > 0;
    long[] size = numbers(all.subList(0, headerLines)).toArray();
    List<long[]> body = all.subList(headerLines, all.size());
    if (headerLines == 2 && size.length == 4 && body.size() == size[0] + size[1]) {
      return new Remarks(lines).withUnsent(ofBothSides(body, (int) size[0], (int) size[1]), 1);
    }
    List<long[]> lists = withoutPrefixes(body, notices);
    LongSummaryStatistics indices = numbers(lists).filter(index -> index >= 0).summaryStatistics();
    Require.that(
        !sized || size[0] == lists.size() || size[1] == lists.size(),
        "its first line gives a size, but %d lists follow, so it may be truncated",
        lists.size());
    long stated = sized ? size[0] + size[1] - lists.size() : 0;
    // Zeros that repeat, or that leave no room for the last column, only pad the lists.
    boolean padded =
        (sized && indices.getMax() == stated)
            || lists.stream()
                .anyMatch(list -> Arrays.stream(list).filter(index -> index == 0).count() > 1);
    int first = indices.getMin() == 0 && !padded ? 0 : 1;
    long range = sized ? stated : indices.getMax() + 1 - first;
    Ones.requireSize(lists.size(), range, 0);
    Require.that(
        indices.getMax() - first < range,
        "it lists column %d, but its first line gives %d columns",
        indices.getMax(),
        range);
    boolean ofColumns = headerLines == 2 && size.length == 4 && size[0] == lists.size();
    notices.accept(
        Text.format(
            "Took each line as %s, counted from %d.",
            ofColumns ? "the checks of one column" : "the columns of one check", first));
    ParityCheckMatrix listed = of(lists, (int) range, first);
    return new Remarks(lines).withUnsent(ofColumns ? listed.transposed() : listed, first);
  }

  private static ParityCheckMatrix of(List<long[]> lists, int range, int first) {
    var ones = new Ones();
    for (int line = 0; line < lists.size(); line++) {
      for (long index : lists.get(line)) {
        if (index >= first) {
          ones.add(line, (int) Math.min(range, index - first));
        }
      }
    }
    return ones.toMatrix(lists.size(), range);
  }

  /** An alist that lacks only its degrees. */
  private static ParityCheckMatrix ofBothSides(List<long[]> lists, int columns, int rows) {
    ParityCheckMatrix matrix = of(lists.subList(columns, lists.size()), columns, 1);
    Require.that(
        matrix.equals(of(lists.subList(0, columns), rows, 1).transposed()),
        "the row and column lists disagree");
    return matrix;
  }

  /** A header is short lines that count the lines below them. */
  private static int headerLines(List<long[]> lines, boolean mustBeSized) {
    if (mustBeSized && beginsLikeAnAlist(lines)) {
      return 2;
    }
    int most = Math.min(MOST_HEADER_LINES, lines.size() - 1);
    for (int end = 1; end <= most && lines.get(end - 1).length <= (end == 1 ? 3 : 2); end++) {
      long[] size = numbers(lines.subList(0, end)).toArray();
      int count = lines.size() - end;
      if (size.length > 1
          && (size[0] == count || size[1] == count)
          && (mustBeSized
              || lines.get(0).length < 3
              || Math.max(size[0], size[1])
                  >= numbers(lines.subList(end, lines.size())).max().orElseThrow())) {
        return end;
      }
    }
    // What remains is the header of a file that was cut, or none. A check has more than one column.
    if (mustBeSized && lines.get(0).length > 1) {
      return 1;
    }
    return most > 1 && lines.get(0).length + lines.get(1).length == 2 ? 2 : 0;
  }

  /** With its size, and then its two largest degrees. */
  private static boolean beginsLikeAnAlist(List<long[]> lines) {
    int longest = lines.stream().mapToInt(line -> line.length).max().orElseThrow();
    return lines.size() > 2
        && lines.get(0).length == 2
        && lines.get(1).length == 2
        && Arrays.stream(lines.get(1)).anyMatch(degree -> degree == longest);
  }

  private static List<long[]> withoutPrefixes(List<long[]> lists, Consumer<String> notices) {
    if (lists.size() < FEWEST_PREFIXED || lists.stream().anyMatch(list -> list.length < 2)) {
      return lists;
    }
    List<long[]> rests = rests(lists);
    long start = lists.get(0)[0];
    boolean countUp =
        start <= 1
            && IntStream.range(0, lists.size())
                .allMatch(line -> lists.get(line)[0] == start + line);
    // The rows of [I P] count up too, but they rise throughout.
    boolean numbered = countUp && (beginWithDegrees(rests) || !rise(lists));
    Require.that(
        !numbered || beginWithDegrees(rests) || rise(rests),
        "its lines begin with numbers that count up; put a colon after each if it numbers the line,"
            + " or else sort each line");
    List<long[]> unnumbered = numbered ? rests : lists;
    boolean counted = beginWithDegrees(unnumbered);
    if (numbered || counted) {
      notices.accept(
          "Took the start of each line as its "
              + (!counted ? "number" : numbered ? "number and its degree" : "degree")
              + ".");
    }
    return counted ? rests(unnumbered) : unnumbered;
  }

  private static List<long[]> rests(List<long[]> lists) {
    return lists.stream().map(list -> Arrays.copyOfRange(list, 1, list.length)).toList();
  }

  private static boolean beginWithDegrees(List<long[]> lists) {
    return lists.stream()
            .allMatch(
                list ->
                    list[0] > 0
                        && list[0] < list.length
                        && Arrays.stream(list).skip(1 + list[0]).allMatch(padding -> padding <= 0))
        && lists.stream().anyMatch(list -> list[0] == list.length - 1);
  }

  private static boolean rise(List<long[]> lists) {
    return lists.stream()
        .allMatch(
            list ->
                IntStream.range(1, list.length)
                    .allMatch(i -> list[i] > list[i - 1] || (i > 1 && list[i] <= 0)));
  }

  private static LongStream numbers(List<long[]> lines) {
    return lines.stream().flatMapToLong(Arrays::stream);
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
