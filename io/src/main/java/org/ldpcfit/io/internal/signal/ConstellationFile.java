package org.ldpcfit.io.internal.signal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ldpcfit.io.internal.array.ArrayFile;
import org.ldpcfit.io.internal.array.ArrayName;
import org.ldpcfit.io.internal.array.StoredArray;
import org.ldpcfit.io.internal.text.Lexer;
import org.ldpcfit.io.internal.text.NumberRows;
import org.ldpcfit.io.internal.text.TextLines;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/**
 * A constellation with one point a row. A header names the columns, in any order: {@code point}, or
 * {@code real} and {@code imag}; then optionally {@code probability} and {@code label}. Without a
 * header they come in that order.
 */
public final class ConstellationFile {
  private enum Column {
    POINT("points?|symbols?"),
    REAL("re|real|i|x|in-?phase"),
    IMAGINARY("im|imag|imaginary|q|y|quadrature"),
    PROBABILITY("p|prob|probability|weight"),
    LABEL("labels?|bits");

    private final String names;

    Column(String names) {
      this.names = names;
    }

    static Optional<Column> named(String name) {
      return Arrays.stream(values())
          .filter(column -> name.toLowerCase(Locale.ROOT).matches(column.names))
          .findAny();
    }
  }

  private static final int MOST_ENTRIES = 4 * Constellation.MOST_POINTS;

  private ConstellationFile() {}

  /** Labels are bit strings of one length, or numbers from 0. Without labels, rows count from 0. */
  public static Constellation read(Path file) {
    String name = String.valueOf(file.getFileName());
    return ArrayFile.read(
        ArrayName.of(file),
        arrays -> read(name, asText(arrays)),
        in -> read(name, new TextLines(in)));
  }

  /** The file's only matrix, written out row by row. A row vector becomes a column. */
  private static TextLines asText(ArrayFile arrays) throws IOException {
    StoredArray array = arrays.pick(notice -> {}).asMatrix();

    Require.that(
        array.size() <= MOST_ENTRIES, "its array may have at most %d entries", MOST_ENTRIES);
    double[] parts = array.values();
    long width = array.rank() < 2 ? 1 : array.shape().get(1);
    var text = new StringBuilder();
    boolean complex = IntStream.range(0, parts.length / 2).anyMatch(i -> parts[2 * i + 1] != 0);
    for (int i = 0; i < parts.length; i += 2) {
      text.append(parts[i])
          .append(complex ? "+" + parts[i + 1] + "i" : "")
          .append((i / 2 + 1) % width == 0 ? '\n' : ',');
    }
    return new TextLines(text.toString());
  }

  private static Constellation read(String name, TextLines lines) throws IOException {
    var source = new NumberRows(lines, false);
    List<List<String>> cells = new ArrayList<>();
    List<double[]> rows = new ArrayList<>();
    for (List<String> row = source.nextCells(); row != null; row = source.nextCells()) {
      cells.add(row);
      rows.add(source.parse(row));
      if (row.size() != cells.get(0).size() || rows.size() > Constellation.MOST_POINTS) {
        throw lines.error(
            "a constellation has up to %d rows of one point each, all with the same columns",
            Constellation.MOST_POINTS);
      }
    }
    Require.that(rows.size() >= 2, "a constellation needs two or more points, one a row");
    return build(name, columns(source.header(), cells), cells, rows);
  }

  private static List<Column> columns(List<String> header, List<List<String>> cells) {
    int width = cells.get(0).size();
    List<Column> named =
        header.stream().flatMap(name -> Column.named(name).stream()).distinct().toList();
    if (header.size() == width && !named.isEmpty()) {
      Require.that(
          named.size() == width && (named.contains(Column.POINT) != named.contains(Column.REAL)),
          "the header must name point, or real and imag, and may name probability and label");
      return named;
    }
    boolean complex = cells.stream().anyMatch(row -> row.get(0).matches(".*[ijIJ]\\)?"));
    List<Column> usual =
        complex
            ? List.of(Column.POINT, Column.PROBABILITY, Column.LABEL)
            : List.of(Column.REAL, Column.IMAGINARY, Column.PROBABILITY, Column.LABEL);
    Require.that(width <= usual.size(), "it has more columns than point, probability and label");
    return usual.subList(0, width);
  }

  private static Constellation build(
      String name, List<Column> columns, List<List<String>> cells, List<double[]> rows) {
    int size = rows.size();
    int[] labels =
        columns.contains(Column.LABEL)
            ? labels(cells.stream().map(row -> row.get(columns.indexOf(Column.LABEL))).toList())
            : IntStream.range(0, size).toArray();
    double[] real = new double[size];
    double[] imaginary = new double[size];
    double[] probabilities = new double[size];
    int first = Math.max(columns.indexOf(Column.POINT), columns.indexOf(Column.REAL));
    for (int i = 0; i < size; i++) {
      double[] row = rows.get(i);
      real[labels[i]] = row[2 * first];
      imaginary[labels[i]] =
          columns.contains(Column.IMAGINARY)
              ? row[2 * columns.indexOf(Column.IMAGINARY)]
              : row[2 * first + 1];
      probabilities[labels[i]] =
          columns.contains(Column.PROBABILITY)
              ? row[2 * columns.indexOf(Column.PROBABILITY)]
              : 1.0 / size;
    }
    double sum = Arrays.stream(probabilities).sum();
    Require.that(
        Math.abs(sum - 1) < 0.01,
        "the probabilities sum to %s, not 1; if that column is something else, name the columns in"
            + " a header",
        Text.number(sum));
    return Constellation.of(name, real, imaginary, probabilities).arranged();
  }

  /** Spreadsheets drop leading zeros, so any labels of 0s and 1s alone are read as binary. */
  private static int[] labels(List<String> cells) {
    long[] numbers =
        cells.stream().mapToLong(cell -> Lexer.whole(cell.replace(',', '.')).orElse(-1)).toArray();
    Require.that(
        Arrays.stream(numbers).allMatch(number -> number >= 0 && number < 100_000_000),
        "labels must be bit strings such as 0110, or whole numbers");
    List<String> texts = Arrays.stream(numbers).mapToObj(Long::toString).toList();
    int radix = texts.stream().allMatch(text -> text.matches("[01]+")) ? 2 : 10;
    int[] labels = texts.stream().mapToInt(text -> Integer.parseInt(text, radix)).toArray();
    Require.that(
        Arrays.stream(labels).filter(label -> label < labels.length).distinct().count()
            == labels.length,
        "the labels must be 0 to %d, each once",
        labels.length - 1);
    return labels;
  }
}
