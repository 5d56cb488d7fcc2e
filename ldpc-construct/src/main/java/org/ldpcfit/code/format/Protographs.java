package org.ldpcfit.code.format;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ldpcfit.io.internal.array.ArrayFile;
import org.ldpcfit.io.internal.array.StoredArray;
import org.ldpcfit.io.internal.file.InputFile;
import org.ldpcfit.io.internal.text.NumberRows;
import org.ldpcfit.io.internal.text.TextLines;
import org.ldpcfit.se.BaseMatrix;
import org.ldpcfit.se.Require;

/**
 * Reads a protograph: a small table whose entries count edges. It may follow a line with its size.
 * The files of ProtographLDPC also have a line {@code transmitted_bits}, which lists the sent
 * columns from 1, and a line {@code dense} or {@code sparse}.
 */
public final class Protographs {
  private static final int MOST_ENTRIES = 100_000;
  private static final Pattern SENT = Pattern.compile("(?i)\\W*transmitted_bits\\W*(.*)");

  private Protographs() {}

  /**
   * Empty unless the hints or the content say that the file is one. Punctured columns among the
   * hints are those of the protograph.
   */
  public static Optional<BaseMatrix> read(Path file, CodeHints hints, Consumer<String> notices) {
    if (!hints.protograph()
        && !(Files.isRegularFile(file)
            && InputFile.read(file, TextLines::preview)
                .matches("(?is)[^\\x00]*\\btransmitted_bits\\b.*"))) {
      return Optional.empty();
    }
    return Optional.of(
        InputFile.read(
            file,
            in -> {
              Optional<List<double[]>> stored =
                  ArrayFile.read(
                      file,
                      in,
                      arrays ->
                          rows(arrays.pick(null, "save the protograph alone", notices).asMatrix()));
              BaseMatrix base =
                  stored.isPresent()
                      ? of(stored.get(), hints)
                      : readText(new TextLines(in), hints, notices);
              return punctured(base, Unsent.PUNCTURED.parse(hints.punctured(), base.columnCount()));
            }));
  }

  private static List<double[]> rows(StoredArray array) throws IOException {
    requireSize(array.size());
    double[] values = array.values();
    int width = 2 * array.shape().get(1).intValue();
    return IntStream.range(0, values.length / width)
        .mapToObj(row -> Arrays.copyOfRange(values, row * width, (row + 1) * width))
        .toList();
  }

  private static void requireSize(double entries) {
    Require.that(entries <= MOST_ENTRIES, "a protograph may have at most %d entries", MOST_ENTRIES);
  }

  private static BaseMatrix readText(TextLines text, CodeHints hints, Consumer<String> notices)
      throws IOException {
    Optional<String> sent = Optional.empty();
    boolean sparse = false;
    var table = new StringBuilder();
    for (String line = text.next(); line != null; line = text.next()) {
      Matcher listed = SENT.matcher(line);
      String words = line.replaceAll("[\\s,;\"]+", " ").strip();
      boolean isKey = listed.matches() || words.matches("(?i)dense|sparse");
      sent = listed.matches() ? Optional.of(listed.group(1)) : sent;
      sparse |= words.equalsIgnoreCase("sparse");
      // Line numbers stay those of the file, and MATLAB's rows may share a line.
      table
          .append(
              isKey
                  ? "#"
                  : line.contains("[")
                      ? line.replaceFirst("^[^\\[]*=", "").replaceAll(";|] *, *\\[", "\n")
                      : line)
          .append('\n');
      requireSize(table.length() / 30.0);
    }
    var source =
        new NumberRows(
            new TextLines(
                new BufferedInputStream(
                    new ByteArrayInputStream(table.toString().getBytes(StandardCharsets.UTF_8)))),
            false);
    List<double[]> rows = new ArrayList<>();
    for (double[] row = source.next(); row != null; row = source.next()) {
      rows.add(row);
    }
    source.acceptGaps();
    source.notices().forEach(notices);
    BaseMatrix base = of(sparse ? filled(rows) : withoutSize(rows), hints);
    BitSet unsent =
        sent.map(
                columns ->
                    Unsent.PUNCTURED.parse(columns.replaceAll("[;\"]", " "), base.columnCount()))
            .orElseGet(BitSet::new);
    unsent.flip(0, sent.isPresent() ? base.columnCount() : 0);
    return punctured(base, unsent);
  }

  private static List<double[]> withoutSize(List<double[]> rows) {
    if (rows.size() < 2 || rows.get(0).length != 4 || rows.get(1).length == 4) {
      return rows;
    }
    double[] size = rows.get(0);
    Require.that(
        Math.min(size[0], size[2]) == Math.min(rows.size() - 1, rows.get(1).length / 2)
            && size[0] + size[2] == rows.size() - 1 + rows.get(1).length / 2.0,
        "its first line gives a size that its table does not have, so it may be truncated");
    return rows.subList(1, rows.size());
  }

  /** From its size, and then lines of a row, a column and a count. */
  private static List<double[]> filled(List<double[]> lines) {
    Require.that(
        !lines.isEmpty()
            && lines.get(0).length == 4
            && lines.get(0)[0] >= 1
            && lines.get(0)[2] >= 1,
        "a sparse protograph begins with its rows and its columns");
    requireSize(lines.get(0)[0] * lines.get(0)[2]);
    double[][] table = new double[(int) lines.get(0)[0]][2 * (int) lines.get(0)[2]];
    for (double[] entry : lines.subList(1, lines.size())) {
      Require.that(
          entry.length == 6, "each line of a sparse protograph has a row, a column and a count");
      Require.between("a row", entry[0], 1, table.length);
      Require.between("a column", entry[2], 1, table[0].length / 2.0);
      table[(int) entry[0] - 1][2 * ((int) entry[2] - 1)] = entry[4];
    }
    return List.of(table);
  }

  /** Each row holds real and imaginary parts. */
  private static BaseMatrix of(List<double[]> rows, CodeHints hints) {
    Require.that(
        !rows.isEmpty() && rows.stream().allMatch(row -> row.length == rows.get(0).length),
        "a protograph needs rows of one length");
    Require.that(
        rows.stream()
            .allMatch(
                row ->
                    IntStream.range(0, row.length)
                        .allMatch(at -> row[at] == (at % 2 == 0 ? Math.rint(row[at]) : 0))),
        "the entries of a protograph count edges, so they are whole numbers");
    int width = rows.get(0).length / 2;
    int[][] entries =
        new int[hints.transposed() ? width : rows.size()][hints.transposed() ? rows.size() : width];
    for (int row = 0; row < entries.length; row++) {
      for (int column = 0; column < entries[row].length; column++) {
        entries[row][column] =
            (int) (hints.transposed() ? rows.get(column)[2 * row] : rows.get(row)[2 * column]);
      }
    }
    BaseMatrix base = BaseMatrix.of(entries);
    Require.that(
        Arrays.stream(base.columnDegrees()).allMatch(degree -> degree > 0)
            && IntStream.range(0, base.rowCount()).allMatch(row -> base.row(row).length > 0),
        "a row or a column of the protograph has no edges");
    return base;
  }

  private static BaseMatrix punctured(BaseMatrix base, BitSet columns) {
    BaseMatrix sent = base;
    for (int column : columns.stream().toArray()) {
      sent = sent.withUnsent(column, 1, 0);
    }
    Require.that(
        sent.sentColumns().length > base.columnCount() - base.rowCount(),
        "it sends no more columns than its message has");
    return sent;
  }
}
