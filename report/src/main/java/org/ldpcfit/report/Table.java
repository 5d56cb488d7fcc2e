package org.ldpcfit.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.io.internal.file.OutputFile;
import org.ldpcfit.io.internal.file.WholeFile;
import org.ldpcfit.report.internal.table.Latex;
import org.ldpcfit.se.internal.channel.SnrScale;
import org.ldpcfit.se.internal.text.Text;

/** Rows of results. A column has a key for machines, and a heading and a format for people. */
public final class Table<R> {
  private final List<R> rows;
  private final List<Column<R>> columns = new ArrayList<>();

  private record Column<R>(
      String key, String heading, Function<R, @Nullable Object> value, Function<R, String> shown) {}

  public Table(List<R> rows) {
    this.rows = rows;
  }

  /** A null value is missing, and is shown as a dash. */
  public Table<R> column(
      String key, String heading, String format, Function<R, @Nullable Object> value) {
    return column(
        key,
        heading,
        value,
        row ->
            Optional.ofNullable(value.apply(row))
                .map(present -> Text.format(format, present))
                .orElse("-"));
  }

  public Table<R> column(
      String key, String heading, Function<R, @Nullable Object> value, Function<R, String> shown) {
    columns.add(new Column<>(key, heading, value, shown));
    return this;
  }

  /** A column for CSV and JSON alone. */
  public Table<R> hidden(String key, Function<R, @Nullable Object> value) {
    return column(key, "", "%s", value);
  }

  /** With a column for CSV and JSON that says which SNR it has, where there are two. */
  public Table<R> naming(SnrScale scale) {
    return scale == SnrScale.EITHER ? this : hidden("snrScale", any -> scale.label());
  }

  /** The rows of these tables one under another, by the keys of the first, for CSV and JSON. */
  public static Table<Map<String, @Nullable Object>> stacked(List<? extends Table<?>> tables) {
    Table<Map<String, @Nullable Object>> all =
        new Table<>(tables.stream().flatMap(table -> table.records().stream()).toList());
    tables.get(0).record().keySet().forEach(key -> all.hidden(key, row -> row.get(key)));
    return all;
  }

  /** Each row by key, for JSON. */
  public List<Map<String, @Nullable Object>> records() {
    return rows.stream()
        .map(
            row -> {
              Map<String, @Nullable Object> record = new LinkedHashMap<>();
              columns.forEach(column -> record.put(column.key, column.value.apply(row)));
              return record;
            })
        .toList();
  }

  /** The first row by key. */
  public Map<String, @Nullable Object> record() {
    return records().get(0);
  }

  /** The headings, and then the rows, as people see them. */
  public List<List<String>> cells() {
    List<Column<R>> shown = columns.stream().filter(column -> !column.heading.isEmpty()).toList();
    return Stream.concat(
            Stream.of(shown.stream().map(Column::heading).toList()),
            rows.stream()
                .map(row -> shown.stream().map(column -> column.shown.apply(row)).toList()))
        .toList();
  }

  public String text() {
    return aligned("", "  ", "").collect(Collectors.joining("\n"));
  }

  private Stream<String> aligned(String left, String between, String right) {
    List<List<String>> cells = cells();
    int[] widths =
        IntStream.range(0, cells.get(0).size())
            .map(i -> cells.stream().mapToInt(row -> row.get(i).length()).max().orElseThrow())
            .toArray();
    return cells.stream()
        .map(
            row ->
                IntStream.range(0, widths.length)
                    .mapToObj(i -> " ".repeat(widths[i] - row.get(i).length()) + row.get(i))
                    .collect(Collectors.joining(between, left, right)));
  }

  /** As a LaTeX {@code tabular} if the name ends in {@code .tex}, and else as CSV. */
  public void write(Path file) {
    if (OutputFile.isLatex(file)) {
      WholeFile.writeText(file, out -> out.write(Latex.tabular(cells())));
    } else {
      writeCsv(file);
    }
  }

  public void writeCsv(Path file) {
    WholeFile.writeText(
        file,
        out -> {
          var printer =
              new CSVPrinter(out, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
          printer.printRecord(columns.stream().map(Column::key));
          for (R row : rows) {
            printer.printRecord(columns.stream().map(column -> csvCell(column.value.apply(row))));
          }
        });
  }

  /** A spreadsheet would run text that starts like a formula. */
  private static String csvCell(@Nullable Object value) {
    if (value instanceof Double number) {
      return Text.number(number);
    }
    return value instanceof String text && text.matches("(?s)[-=+@\\t\\r].*")
        ? "'" + text
        : Objects.toString(value, "");
  }
}
