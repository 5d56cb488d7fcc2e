package org.ldpcfit.code.internal.format;

import java.io.IOException;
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
import org.ldpcfit.io.internal.array.ArrayName;
import org.ldpcfit.io.internal.array.StoredArray;
import org.ldpcfit.io.internal.file.InputFile;
import org.ldpcfit.io.internal.text.NumberLines;
import org.ldpcfit.io.internal.text.NumberRows;
import org.ldpcfit.io.internal.text.TextLines;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.internal.evolution.BaseMatrix;
import org.ldpcfit.se.internal.text.Require;

/**
 * Reads a protograph: a small table whose entries count edges. It may follow a line with its size.
 * The files of ProtographLDPC also have a line {@code transmitted_bits}, which lists the sent
 * columns from 1, and a line {@code dense} or {@code sparse}.
 */
public final class Protographs {
  private static final int MOST_ENTRIES = 100_000;
  private static final Pattern SENT = Pattern.compile("(?i)\\W*transmitted_bits\\W*(.*)");

  private static final String NOT_WHOLE =
      "the entries of a protograph count edges, so they are whole numbers";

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
        ArrayFile.read(
            ArrayName.of(file),
            arrays -> punctured(readArray(arrays, hints, notices), hints),
            in -> punctured(readText(new TextLines(in), hints, notices), hints)));
  }

  private static BaseMatrix readArray(ArrayFile file, CodeHints hints, Consumer<String> notices)
      throws IOException {
    StoredArray array = file.pick(notices).asMatrix();
    requireSize(array.size());
    return of(WholeTable.of(array, NOT_WHOLE), hints);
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
    var lines = new NumberLines(table.toString());
    var source = new NumberRows(lines, false);
    List<long[]> rows = new ArrayList<>();
    for (double[] row = source.next(); row != null; row = source.next()) {
      rows.add(WholeTable.row(row, NOT_WHOLE));
    }
    source.acceptGaps();
    source.notices().forEach(notices);
    BaseMatrix base = of(sparse ? filled(rows) : withoutSize(rows), hints);
    var remarks = new Remarks(lines);
    if (sent.isEmpty() && hints.punctured().isEmpty()) {
      remarks.requireSilentOn(Unsent.PUNCTURED);
    }
    Require.that(
        remarks.naming(Unsent.SHORTENED).findAny().isEmpty(),
        "it tells of shortened columns; delete that line, and shorten the code with %s",
        Parameter.INFORMATION_BITS);
    remarks.report(notices);
    var unsent = new BitSet();
    if (sent.isPresent()) {
      unsent = Unsent.PUNCTURED.parse(sent.get().replaceAll("[;\"]", " "), base.columnCount());
      unsent.flip(0, base.columnCount());
    }
    return punctured(base, unsent);
  }

  private static List<long[]> withoutSize(List<long[]> rows) {
    if (rows.size() < 2 || rows.get(0).length != 2 || rows.get(1).length == 2) {
      return rows;
    }
    long[] size = rows.get(0);
    Require.that(
        Math.min(size[0], size[1]) == Math.min(rows.size() - 1, rows.get(1).length)
            && size[0] + size[1] == rows.size() - 1L + rows.get(1).length,
        "its first line gives a size that its table does not have, so it may be truncated");
    return rows.subList(1, rows.size());
  }

  /** From its size, and then lines of a row, a column and a count. */
  private static List<long[]> filled(List<long[]> lines) {
    long[] size = lines.isEmpty() ? new long[0] : lines.get(0);
    Require.that(
        size.length == 2 && size[0] >= 1 && size[1] >= 1,
        "a sparse protograph begins with its rows and its columns");
    requireSize((double) size[0] * size[1]);
    long[][] table = new long[(int) size[0]][(int) size[1]];
    for (long[] entry : lines.subList(1, lines.size())) {
      Require.that(
          entry.length == 3, "each line of a sparse protograph has a row, a column and a count");
      Require.between("a row", (double) entry[0], 1, table.length);
      Require.between("a column", (double) entry[1], 1, table[0].length);
      table[(int) entry[0] - 1][(int) entry[1] - 1] = entry[2];
    }
    return List.of(table);
  }

  private static BaseMatrix of(List<long[]> rows, CodeHints hints) {
    Require.that(
        !rows.isEmpty() && rows.stream().allMatch(row -> row.length == rows.get(0).length),
        "a protograph needs rows of one length");
    BaseMatrix base =
        BaseMatrix.of(
            (hints.transposed() ? WholeTable.transposed(rows) : rows)
                .stream()
                    .map(row -> Arrays.stream(row).mapToInt(Math::toIntExact).toArray())
                    .toArray(int[][]::new));
    Require.that(
        Arrays.stream(base.columnDegrees()).allMatch(degree -> degree > 0)
            && IntStream.range(0, base.rowCount()).allMatch(row -> base.row(row).length > 0),
        "a row or a column of the protograph has no edges");
    return base;
  }

  private static BaseMatrix punctured(BaseMatrix base, CodeHints hints) {
    return punctured(base, Unsent.PUNCTURED.parse(hints.punctured(), base.columnCount()));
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
