package org.ldpcfit.io.internal.array;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ldpcfit.io.internal.text.TextLines;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/**
 * A table with one entry a line: its receive antenna, its transmit antenna, any indices of its
 * draw, and its value.
 */
final class EntryList {
  private static final Pattern RECEIVE =
      Pattern.compile("(?i)(rx|receive|receiver|row|i|m)([ _]?(antenna|ant|index|idx|id))*");
  private static final Pattern TRANSMIT =
      Pattern.compile(
          "(?i)(tx|transmit|transmitter|col|column|j|n)([ _]?(antenna|ant|index|idx|id))*");
  private static final Pattern VALUE = Pattern.compile("(?i)h|value|gain|coeff(icient)?|channel");
  private static final List<String> UNNAMED = List.of("draw", "rx", "tx", "real", "imag");

  private EntryList() {}

  static boolean isNamedBy(List<String> header, int columns) {
    return header.size() == columns && find(RECEIVE, header) >= 0 && find(TRANSMIT, header) >= 0;
  }

  private static int find(Pattern name, List<String> header) {
    return IntStream.range(0, header.size())
        .filter(column -> name.matcher(header.get(column)).matches())
        .findFirst()
        .orElse(-1);
  }

  /**
   * Empty unless the header says so, or the first columns without one run through a whole grid of
   * indices.
   */
  static Optional<StoredArray> read(
      List<String> header, List<double[]> rows, Consumer<String> notices) {
    int columns = rows.get(0).length / 2;
    boolean named = isNamedBy(header, columns);
    if (!named && !looksIndexed(rows, columns)) {
      return Optional.empty();
    }
    List<String> names = named ? header : UNNAMED.subList(UNNAMED.size() - columns, UNNAMED.size());
    StoredArray array = gather(names, rows);
    notices.accept(
        "Took each line as one entry, with the columns "
            + names.stream().map(TextLines::quote).collect(Collectors.joining(", "))
            + ".");
    return Optional.of(array);
  }

  private static boolean looksIndexed(List<double[]> rows, int columns) {
    return columns >= 4
        && columns <= UNNAMED.size()
        && rows.size() >= 4
        && rows.stream()
            .allMatch(
                row ->
                    IntStream.range(0, columns - 2)
                        .allMatch(column -> row[2 * column] >= 0 && row[2 * column] % 1 == 0))
        && rows.stream().anyMatch(row -> row[2 * columns - 4] % 1 != 0)
        && IntStream.range(0, columns - 2)
                .mapToDouble(column -> levels(rows, column).length)
                .reduce(1, (a, b) -> a * b)
            == rows.size();
  }

  private static double[] levels(List<double[]> rows, int column) {
    return rows.stream().mapToDouble(row -> row[2 * column]).distinct().sorted().toArray();
  }

  private static StoredArray gather(List<String> names, List<double[]> rows) {
    List<int[]> pairs = TextColumns.pairs(names);
    int real = pairs.size() == 1 ? pairs.get(0)[0] : find(VALUE, names);
    int imaginary = pairs.size() == 1 ? pairs.get(0)[1] : real;
    Require.that(
        real >= 0,
        "its header names the antennas of each line, so it must also name real and imag, or value");
    int receive = find(RECEIVE, names);
    int transmit = find(TRANSMIT, names);
    int[] axes =
        IntStream.concat(
                IntStream.range(0, names.size())
                    .filter(
                        column -> !List.of(real, imaginary, receive, transmit).contains(column)),
                IntStream.of(receive, transmit))
            .toArray();
    double[][] levels =
        Arrays.stream(axes).mapToObj(column -> levels(rows, column)).toArray(double[][]::new);
    double size =
        Arrays.stream(levels).mapToDouble(level -> level.length).reduce(1, (a, b) -> a * b);
    Require.that(
        size == rows.size(),
        "its indices span %.0f entries, but it lists %d; list each once, and delete columns that"
            + " are neither indices nor values",
        size,
        rows.size());
    double[] parts = new double[2 * rows.size()];
    var seen = new BitSet();
    for (double[] row : rows) {
      int at = 0;
      for (int axis = 0; axis < axes.length; axis++) {
        at = at * levels[axis].length + Arrays.binarySearch(levels[axis], row[2 * axes[axis]]);
      }
      Require.that(
          !seen.get(at),
          "it lists the entry of receive antenna %s and transmit antenna %s twice",
          Text.number(row[2 * receive]),
          Text.number(row[2 * transmit]));
      seen.set(at);
      parts[2 * at] = row[2 * real];
      parts[2 * at + 1] = row[real == imaginary ? 2 * real + 1 : 2 * imaginary];
    }
    long height = levels[axes.length - 2].length;
    long width = levels[axes.length - 1].length;
    List<Long> shape = List.of(rows.size() / height / width, height, width);
    return StoredArray.of("", shape, StoredArray.Origin.TEXT, List.of(parts));
  }
}
