package org.ldpcfit.io.internal.text;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Which columns of a table with a header hold its numbers. The others are row labels, as pandas and
 * R write them, or notes. A column that could be data is never dropped.
 */
final class ColumnRoles {
  private static final Pattern INDEX = Pattern.compile("(?i)|unnamed: 0|index|idx|row|no\\.?|#");
  private static final Pattern NOTES =
      Pattern.compile("(?i)(note|comment|remark|description|unit)s?");
  private static final Pattern WORDS =
      Pattern.compile(
          "(?iU)(?!(nan|inf|infinity|na|n/a|null|none|missing|error)$)\\p{L}[\\p{L} .,'-]++");

  private final List<String> header;
  private final TextLines lines;
  private final BitSet skipped = new BitSet();
  private final boolean indexed;
  private long nextIndex;

  ColumnRoles(List<String> header, List<String> firstRow, TextLines lines) {
    this.header = header;
    this.lines = lines;
    indexed =
        header.size() > 1
            && header.size() >= firstRow.size()
            && INDEX.matcher(header.get(0)).matches()
            && !(header.get(0).equalsIgnoreCase("row") && header.get(1).matches("(?i)col(umn)?"));
    nextIndex = firstRow.get(0).equals("1") ? 1 : 0;
    skipped.set(0, indexed);
    for (int i = indexed ? 1 : 0; header.size() > 1 && i < header.size(); i++) {
      skipped.set(
          i, isNotes(i) || (i < firstRow.size() && WORDS.matcher(firstRow.get(i)).matches()));
    }
  }

  <T> List<T> kept(List<T> cells) {
    return skipped.isEmpty()
        ? cells
        : IntStream.range(0, cells.size())
            .filter(i -> !skipped.get(i))
            .mapToObj(cells::get)
            .toList();
  }

  /** The cells of a row that are data. */
  List<String> data(List<String> row) {
    for (int i :
        skipped.stream().filter(column -> column < row.size() && !isNotes(column)).toArray()) {
      boolean counts = indexed && i == 0 && row.get(0).equals(String.valueOf(nextIndex++));
      if (!counts && Lexer.isComplex(row.get(i))) {
        throw lines.error(
            "column %d holds %s, so it may be data and not labels or notes; fill or delete that"
                + " column",
            i + 1, TextLines.quote(row.get(i)));
      }
    }
    List<String> data = kept(row);
    if (data.isEmpty()) {
      throw lines.error("this row has no value; fill it or delete it");
    }
    return data;
  }

  Optional<String> notice() {
    return skipped.isEmpty()
        ? Optional.empty()
        : Optional.of(
            skipped.stream()
                .mapToObj(i -> String.valueOf(i + 1))
                .collect(Collectors.joining(", ", "Left out as labels or notes: column ", ".")));
  }

  private boolean isNotes(int column) {
    return NOTES.matcher(header.get(column)).matches();
  }
}
