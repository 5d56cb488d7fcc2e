package org.ldpcfit.code.internal.format;

import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.io.internal.text.TextLines;
import org.ldpcfit.se.internal.text.Require;

/**
 * The two kinds of column that are not sent. Text formats carry them in a comment such as {@code
 * punctured: 8193-10240}, and array files in a variable of that name. Both count from 1.
 */
enum Unsent {
  PUNCTURED,
  SHORTENED;

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  BitSet of(ParityCheckMatrix matrix) {
    return this == PUNCTURED ? matrix.punctured() : matrix.shortened();
  }

  /** Adds to the columns of this kind. */
  ParityCheckMatrix addTo(ParityCheckMatrix matrix, BitSet columns) {
    BitSet all = of(matrix);
    all.or(columns);
    return this == PUNCTURED ? matrix.withPunctured(all) : matrix.withShortened(all);
  }

  static void writeComments(ParityCheckMatrix matrix, char commentMark, Writer out)
      throws IOException {
    for (Unsent kind : values()) {
      kind.writeComment(kind.of(matrix), commentMark, out);
    }
  }

  void writeComment(BitSet columns, char commentMark, Writer out) throws IOException {
    if (!columns.isEmpty()) {
      out.write(commentMark + " " + word() + ":");
      for (int from = columns.nextSetBit(0);
          from >= 0;
          from = columns.nextSetBit(columns.nextClearBit(from))) {
        out.write(" " + (from + 1) + "-" + columns.nextClearBit(from));
      }
      out.write('\n');
    }
  }

  static ParityCheckMatrix readComments(List<String> comments, ParityCheckMatrix matrix) {
    return SHORTENED.read(comments, PUNCTURED.read(comments, matrix));
  }

  private ParityCheckMatrix read(List<String> comments, ParityCheckMatrix matrix) {
    return addTo(
        matrix,
        parse(
            comments.stream()
                .map(Pattern.compile("[#%/]+ *" + word() + ": *(\\d[-\\d ]*)[\\s,;]*")::matcher)
                .filter(Matcher::matches)
                .map(comment -> comment.group(1))
                .collect(Collectors.joining(" ")),
            matrix.columnCount()));
  }

  /** Columns and ranges from 1, such as {@code 1-128,200}. */
  BitSet parse(String ranges, int columnCount) {
    return parse(ranges, 1, columnCount);
  }

  BitSet parse(String ranges, int first, int columnCount) {
    BitSet columns = new BitSet();
    for (String range :
        Pattern.compile("[\\s,]+").splitAsStream(ranges).filter(word -> !word.isEmpty()).toList()) {
      Require.that(
          range.matches("\\d{1,8}([-:]\\d{1,8})?"),
          "%s is no range of %s columns, such as 1-128",
          TextLines.quote(range),
          word());
      int from = Integer.parseInt(range.replaceFirst("[-:].*", ""));
      int to = Integer.parseInt(range.replaceFirst(".*[-:]", ""));
      Require.that(
          from >= first && from <= to && to - first < columnCount,
          "%s columns %s lie outside the matrix, whose columns count from %d to %d",
          word(),
          range,
          first,
          columnCount - 1 + first);
      columns.set(from - first, to - first + 1);
    }
    return columns;
  }
}
