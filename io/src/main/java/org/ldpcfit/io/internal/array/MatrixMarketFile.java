package org.ldpcfit.io.internal.array;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ldpcfit.io.internal.text.Lexer;
import org.ldpcfit.io.internal.text.NumberLines;
import org.ldpcfit.io.internal.text.TextLines;

/**
 * NIST's Matrix Market exchange format: coordinates, or a full array by columns. A symmetric one
 * stores its lower triangle.
 */
final class MatrixMarketFile {
  private static final Pattern BANNER =
      Pattern.compile(
          "(?i)%{1,2}MatrixMarket\\s+matrix\\s+(coordinate|array)\\s+(pattern|(?:unsigned-)?integer|real|double|complex)\\s+(general|symmetric|skew-symmetric|hermitian)");

  private final NumberLines lines;
  private final boolean full;
  private final int parts;
  private final String symmetry;

  private MatrixMarketFile(NumberLines lines, Matcher banner) {
    this.lines = lines;

    full = banner.group(1).equalsIgnoreCase("array");
    parts =
        banner.group(2).equalsIgnoreCase("pattern")
            ? 0
            : banner.group(2).equalsIgnoreCase("complex") ? 2 : 1;
    symmetry = banner.group(3).toLowerCase(Locale.ROOT);
  }

  static boolean hasBanner(String start) {
    return Pattern.compile("(?im)^[\\s\"]*%{1,2}MatrixMarket").matcher(start).find();
  }

  static StoredArray array(NumberLines lines) throws IOException {
    String first = lines.next();
    while (first != null && !hasBanner(first) && (first.isBlank() || first.startsWith("%"))) {
      first = lines.next();
    }
    Matcher banner = BANNER.matcher(String.valueOf(first).strip());
    if (!banner.matches()) {
      throw lines.error(
          "expected a banner such as %s", "%%MatrixMarket matrix coordinate integer general");
    }
    return new MatrixMarketFile(lines, banner).array();
  }

  private StoredArray array() throws IOException {
    long[] size = next(full ? 2 : 3, "the size").stream().mapToLong(lines::whole).toArray();
    lines.require(
        Arrays.stream(size).allMatch(side -> side >= 0)
            && (symmetry.equals("general") || size[0] == size[1])
            && !(full && parts == 0),
        "this is no size for the matrix that the banner announces");
    long rows = size[0];
    long columns = size[1];
    long count = full ? 0 : size[2];
    lines.locating(() -> StoredArray.requireStored(count));
    return new StoredArray(
        "",
        List.of(rows, columns),
        true,
        !full,
        sink -> {
          if (full) {
            readFull(rows, columns, sink);
          } else {
            readCoordinates(rows, columns, count, sink);
          }
          lines.requireEnd();
        });
  }

  private void readFull(long rows, long columns, StoredArray.Sink sink) throws IOException {
    for (long column = 0; column < columns; column++) {
      long first =
          symmetry.equals("general") ? 0 : symmetry.equals("skew-symmetric") ? column + 1 : column;
      for (long row = first; row < rows; row++) {
        add(row, column, rows, next(parts, "its last entry"), sink);
      }
    }
  }

  private void readCoordinates(long rows, long columns, long count, StoredArray.Sink sink)
      throws IOException {
    for (long i = 0; i < count; i++) {
      List<String> entry = next(2 + parts, "its last entry");
      long row = lines.index(lines.whole(entry.get(0)), rows, "row");
      long column = lines.index(lines.whole(entry.get(1)), columns, "column");
      add(row, column, rows, parts == 0 ? List.of("1") : entry.subList(2, entry.size()), sink);
    }
  }

  private void add(long row, long column, long rows, List<String> words, StoredArray.Sink sink) {
    double[] value = words.stream().mapToDouble(word -> Lexer.real(word).orElseThrow()).toArray();
    lines.locating(
        () -> {
          for (int part = 0; part < value.length; part++) {
            sink.add(column * rows + row, part == 1, value[part]);
            if (row != column && !symmetry.equals("general")) {
              boolean negated =
                  symmetry.equals("skew-symmetric") || (part == 1 && symmetry.equals("hermitian"));
              sink.add(row * rows + column, part == 1, negated ? -value[part] : value[part]);
            }
          }
        });
  }

  private List<String> next(int count, String what) throws IOException {
    List<String> words = lines.words(() -> what);
    if (words.size() != count || words.stream().anyMatch(word -> Lexer.real(word).isEmpty())) {
      throw lines.error(
          "expected %d number(s) here, not %s", count, TextLines.quote(String.join(" ", words)));
    }
    return words;
  }
}
