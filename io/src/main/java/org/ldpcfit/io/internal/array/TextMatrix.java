package org.ldpcfit.io.internal.array;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ldpcfit.io.internal.text.NumberRows;
import org.ldpcfit.io.internal.text.TextLines;
import org.ldpcfit.se.internal.channel.ChannelStack;
import org.ldpcfit.se.internal.text.Require;

/**
 * A matrix or a stack in CSV or plain text. Usually a line is a row, and blank lines part the
 * draws. {@link TextColumns} knows what else a header can say.
 */
public final class TextMatrix {
  private TextMatrix() {}

  /** Refuses a size before anything is allocated for it. */
  @FunctionalInterface
  public interface SizeLimit {
    void require(long rows, long columns);
  }

  public static StoredArray read(TextLines lines, SizeLimit limit, Consumer<String> notices)
      throws IOException {
    var source = new NumberRows(lines, false);
    List<double[]> rows = new ArrayList<>();
    List<Integer> blockStarts = new ArrayList<>();
    boolean numbered = false;
    boolean listsEntries = false;
    for (List<String> cells = source.nextCells(); cells != null; cells = source.nextCells()) {
      int columns = cells.size();
      if (rows.isEmpty()) {
        listsEntries = EntryList.isNamedBy(source.header(), columns);
        numbered =
            !listsEntries
                && columns > 2
                && (NumberRows.countsFrom(0, cells) || NumberRows.countsFrom(1, cells));
      }
      source.requireWidth(columns);
      lines.require(
          !numbered || cells.stream().allMatch(cell -> cell.matches("-?\\d+")),
          "the first row counts up in whole numbers, so it may be a header; delete it, or write it"
              + " with decimal points");
      if (rows.isEmpty() || source.followsAGap()) {
        blockStarts.add(rows.size());
      }
      int height = listsEntries ? 1 : rows.size() + 1 - blockStarts.get(blockStarts.size() - 1);
      int width = listsEntries ? 1 : TextColumns.fewestEntries(source.header(), columns);
      lines.locating(() -> limit.require(height, width));
      lines.require(
          (rows.size() + 1L) * width <= ChannelStack.MOST_ENTRIES,
          "it has more than the limit of %d entries",
          ChannelStack.MOST_ENTRIES);
      rows.add(source.parse(cells));
    }
    Require.that(!rows.isEmpty(), "it holds no numbers");
    int height = rows.size() / blockStarts.size();
    boolean stacked =
        height > 1
            && rows.get(0).length > 2
            && IntStream.range(0, blockStarts.size())
                .allMatch(block -> blockStarts.get(block) == block * height)
            && height * blockStarts.size() == rows.size();
    Optional<StoredArray> listed = EntryList.read(source.header(), rows, notices);
    if (stacked || listed.isPresent()) {
      source.acceptGaps();
    }
    source.notices().forEach(notices);
    int blockRows = stacked ? height : rows.size();
    return listed.orElseGet(
        () -> array(TextColumns.entries(source.header(), rows, blockRows, notices), blockRows));
  }

  private static StoredArray array(List<double[]> rows, int height) {
    List<Long> shape = List.of((long) rows.size() / height, (long) height, rows.get(0).length / 2L);
    return StoredArray.of(
        "", shape.subList(height == rows.size() ? 1 : 0, 3), StoredArray.Origin.TEXT, rows);
  }
}
