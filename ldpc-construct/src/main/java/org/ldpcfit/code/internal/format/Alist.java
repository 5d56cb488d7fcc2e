package org.ldpcfit.code.internal.format;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.io.internal.text.NumberLines;

/**
 * MacKay's alist: n and m, the two largest degrees, all column degrees, all row degrees, each
 * column's rows, and each row's columns. Indices count from 1, and zeros are padding. Some writers
 * leave out the largest degrees, or the lists of the rows.
 */
final class Alist {
  private Alist() {}

  static ParityCheckMatrix read(NumberLines lines, Consumer<String> notices) throws IOException {

    lines.takeHeadings();
    long[] size = lines.wholes(() -> "the header");
    lines.require(
        size.length == 2 || size.length == 3,
        "an alist starts with two numbers, its columns and rows");
    lines.require(
        size.length == 2 || size[2] == 2,
        "a third number in the header marks a non-binary alist; only binary codes are supported");
    Ones.requireSize(lines, size[1], size[0], 0);
    int columnCount = (int) size[0];
    int rowCount = (int) size[1];
    if (columnCount == 2 || lines.peek().size() != columnCount) {
      lines.require(
          lines.wholes(() -> "the largest degrees").length == 2,
          "this line must hold the largest column degree and the largest row degree");
    }
    int[] columnDegrees = degrees(lines, columnCount, rowCount, "column");
    int[] rowDegrees = degrees(lines, rowCount, columnCount, "row");
    var ones = new Ones();
    for (int column = 0; column < columnCount; column++) {
      for (int row : list(lines, "column", column, columnDegrees[column], rowCount)) {
        ones.add(row, column);
      }
    }
    ParityCheckMatrix matrix = ones.toMatrix(rowCount, columnCount);
    if (lines.peek().isEmpty()
        && IntStream.range(0, rowCount)
            .allMatch(row -> matrix.row(row).length == rowDegrees[row])) {
      return new Remarks(lines).withUnsent(matrix, 1);
    }
    for (int row = 0; row < rowCount; row++) {
      int[] listed = list(lines, "row", row, rowDegrees[row], columnCount);
      if (!Arrays.equals(listed, matrix.row(row))) {
        throw lines.error(
            "the row and column lists disagree: row %d lists columns %s, but the columns that list"
                + " it are %s",
            row + 1, show(listed), show(matrix.row(row)));
      }
    }
    skipTrailer(lines, columnCount, notices);
    return new Remarks(lines).withUnsent(matrix, 1);
  }

  /**
   * AFF3CT may add a count and that many information columns. Anything else but padding is refused.
   */
  private static void skipTrailer(NumberLines lines, int columnCount, Consumer<String> notices)
      throws IOException {
    long[] rest = lines.wholesOrEnd();
    while (rest.length > 0 && Arrays.stream(rest).allMatch(index -> index == 0)) {
      rest = lines.wholesOrEnd();
    }
    if (rest.length == 0) {
      return;
    }
    var positions = new BitSet();
    boolean valid = rest.length == 1;
    long count = 0;
    for (long[] line = lines.wholesOrEnd(); valid && line.length > 0; line = lines.wholesOrEnd()) {
      valid = Arrays.stream(line).allMatch(column -> column >= 0 && column < columnCount);
      count += line.length;
      Arrays.stream(line)
          .filter(column -> column >= 0 && column < columnCount)
          .forEach(column -> positions.set((int) column));
    }
    if (!valid || count != rest[0] || positions.cardinality() != count) {
      throw lines.error("there are more lists than the header announces");
    }
    notices.accept(
        "The file's own list of information bits is not used; the encoder chooses the columns that"
            + " carry the message.");
  }

  /** Some writers wrap these long lines. */
  private static int[] degrees(NumberLines lines, int count, int largest, String side)
      throws IOException {
    IntStream.Builder degrees = IntStream.builder();
    long total = 0;
    for (int read = 0; read < count; ) {
      for (long degree : lines.wholes(() -> "the " + side + " degrees")) {
        if (++read > count || degree < 0 || degree > largest) {
          throw lines.error(
              "expected %d %s degrees from 0 to %d, as the header says", count, side, largest);
        }
        total += degree;
        degrees.add((int) degree);
      }
      Ones.requireSize(lines, 1, 1, total);
    }
    return degrees.build().toArray();
  }

  /** An empty list is a blank line or all padding, so it is simply not looked for. */
  private static int[] list(NumberLines lines, String side, int node, int degree, int range)
      throws IOException {
    long[] entries = {};
    while (degree > 0 && entries.length == 0) {
      entries =
          Arrays.stream(lines.wholes(() -> "the list of " + side + " " + (node + 1)))
              .filter(index -> index != 0)
              .toArray();
    }
    if (entries.length != degree) {
      String hint =
          entries.length == 2 * degree
              ? "; index-value pairs mark a non-binary alist, and only binary codes are supported"
              : entries.length < degree ? "; the file may be truncated, or count from 0" : "";
      throw lines.error(
          "%s %d lists %d entries, but its degree is %d%s",
          side, node + 1, entries.length, degree, hint);
    }
    int[] indices =
        Arrays.stream(entries)
            .mapToInt(
                index -> (int) lines.index(index, range, side.equals("row") ? "column" : "row"))
            .sorted()
            .toArray();
    for (int i = 1; i < degree; i++) {
      if (indices[i] == indices[i - 1]) {
        throw lines.error("%s %d lists %d twice", side, node + 1, indices[i] + 1);
      }
    }
    return indices;
  }

  private static String show(int[] indices) {
    return Arrays.stream(indices)
        .limit(12)
        .mapToObj(index -> String.valueOf(index + 1))
        .collect(Collectors.joining(" ", "[", indices.length > 12 ? " ...]" : "]"));
  }

  /** It has no comments, because other readers skip them or fail on them. */
  static void write(ParityCheckMatrix matrix, boolean padded, Writer out) throws IOException {
    int[] columnDegrees =
        IntStream.range(0, matrix.columnCount())
            .map(column -> matrix.column(column).length)
            .toArray();
    int[] rowDegrees =
        IntStream.range(0, matrix.rowCount()).map(row -> matrix.row(row).length).toArray();
    int[] widths = {
      Arrays.stream(columnDegrees).max().orElseThrow(),
      Arrays.stream(rowDegrees).max().orElseThrow()
    };
    for (int[] line :
        List.of(
            new int[] {matrix.columnCount(), matrix.rowCount()},
            widths,
            columnDegrees,
            rowDegrees)) {
      writeLine(line, 0, 0, out);
    }
    for (int column = 0; column < matrix.columnCount(); column++) {
      writeLine(matrix.column(column), 1, padded ? widths[0] : 0, out);
    }
    for (int row = 0; row < matrix.rowCount(); row++) {
      writeLine(matrix.row(row), 1, padded ? widths[1] : 0, out);
    }
  }

  /** Adds {@code offset} to each number, and pads the line with zeros to {@code width}. */
  static void writeLine(int[] numbers, int offset, int width, Writer out) throws IOException {
    var line = new StringBuilder();
    for (int number : numbers) {
      line.append(number + offset).append(' ');
    }
    line.append("0 ".repeat(Math.max(0, width - numbers.length)));
    line.setLength(Math.max(0, line.length() - 1));
    out.append(line.append('\n'));
  }
}
