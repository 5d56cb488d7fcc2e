package org.ldpcfit.io.internal.array;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ldpcfit.se.internal.channel.ChannelMatrix;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/**
 * Finds the entries among a table's columns, which may also count the rows, or hold real and
 * imaginary parts apart.
 */
final class TextColumns {
  private static final Pattern PART =
      Pattern.compile("(?i)(real|imaginary|imag)|(?<![a-z])(re|im|r|i|q)(?![a-z])");

  private TextColumns() {}

  /** A column's name without the word for its part. */
  record Part(String entry, String word) {
    static Optional<Part> of(String name) {
      Matcher part = PART.matcher(name);
      return part.find()
          ? Optional.of(
              new Part(
                  name.substring(0, part.start()) + name.substring(part.end()),
                  part.group().toLowerCase(Locale.ROOT)))
          : Optional.empty();
    }

    /** I is the real part beside Q, and the imaginary one beside R. */
    boolean pairsWith(Part imaginary) {
      return entry.equals(imaginary.entry)
          && (word + " " + imaginary.word).matches("(real|re) im.*|r i|i q");
    }
  }

  /** For each named real part, its column and that of its imaginary part. */
  static List<int[]> pairs(List<String> header) {
    Map<String, List<Integer>> byEntry =
        IntStream.range(0, header.size())
            .boxed()
            .filter(column -> Part.of(header.get(column)).isPresent())
            .collect(
                Collectors.groupingBy(
                    column -> Part.of(header.get(column)).orElseThrow().entry,
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<int[]> pairs = new ArrayList<>();
    for (List<Integer> columns : byEntry.values()) {
      List<Integer> free = new ArrayList<>(columns);
      for (int real : columns) {
        Part part = Part.of(header.get(real)).orElseThrow();
        free.stream()
            .filter(other -> part.pairsWith(Part.of(header.get(other)).orElseThrow()))
            .findFirst()
            .ifPresent(
                imaginary -> {
                  free.remove(imaginary);
                  pairs.add(new int[] {real, imaginary});
                });
      }
    }
    return pairs;
  }

  /** The entries of a row, as far as its header alone can tell. */
  static int fewestEntries(List<String> header, int columns) {
    return header.size() == columns && columns > ChannelMatrix.LARGEST_SIDE ? columns / 2 : columns;
  }

  /**
   * Rows of real and imaginary parts in turn. A first or last column that counts each block of
   * {@code height} rows is left out.
   */
  static List<double[]> entries(
      List<String> header, List<double[]> rows, int height, Consumer<String> notices) {
    int columns = rows.get(0).length / 2;
    List<int[]> pairs = header.size() == columns ? pairs(header) : List.of();
    OptionalInt counter =
        IntStream.of(0, columns - 1)
            .filter(column -> columns > 1 && counts(rows, column, height, header.size() == columns))
            .filter(
                column ->
                    pairs.stream().flatMapToInt(Arrays::stream).noneMatch(part -> part == column))
            .findFirst();
    counter.ifPresent(
        column -> notices.accept("Left out column " + (column + 1) + ", which counts the rows."));
    int kept = counter.isPresent() ? columns - 1 : columns;
    if (pairs.isEmpty()) {
      int first = counter.equals(OptionalInt.of(0)) ? 1 : 0;
      return rows.stream()
          .map(
              row -> kept == columns ? row : Arrays.copyOfRange(row, 2 * first, 2 * (first + kept)))
          .toList();
    }
    Require.that(
        2 * pairs.size() == kept,
        "its header names real and imaginary parts, but not a pair of them for every column; delete"
            + " the other columns");
    Require.that(
        rows.stream()
            .allMatch(
                row -> IntStream.range(0, columns).allMatch(column -> row[2 * column + 1] == 0)),
        "its header names real and imaginary parts, but it holds complex numbers");
    notices.accept(
        Text.format(
            "Took the columns as the real and imaginary parts of %d entries a row, as the header"
                + " says.",
            pairs.size()));
    return rows.stream()
        .map(
            row ->
                pairs.stream()
                    .flatMapToInt(Arrays::stream)
                    .mapToDouble(column -> row[2 * column])
                    .toArray())
        .toList();
  }

  /** A matrix of whole numbers may begin so by chance, and so may a short one without a header. */
  private static boolean counts(List<double[]> rows, int column, int height, boolean named) {
    double start = rows.get(0)[2 * column];
    return (start == 0 || start == 1)
        && rows.size() >= (named ? 2 : 4)
        && IntStream.of(height, rows.size())
            .anyMatch(
                period ->
                    IntStream.range(0, rows.size())
                        .allMatch(
                            row ->
                                rows.get(row)[2 * column] == start + row % period
                                    && rows.get(row)[2 * column + 1] == 0))
        && rows.stream()
            .flatMapToDouble(Arrays::stream)
            .anyMatch(value -> value != Math.rint(value));
  }
}
