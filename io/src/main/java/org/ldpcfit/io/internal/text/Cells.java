package org.ldpcfit.io.internal.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Splits a line of a table into its cells. */
final class Cells {

  private static final Pattern SPACED_SIGN = Pattern.compile("(?<! ) ++([-+]) ++");
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private Cells() {}

  /** The cells of a line of bits, side by side or parted by one mark; empty for any other line. */
  static List<String> bits(String line) {
    boolean parted =
        line.length() > 2 && line.length() % 2 == 1 && " ,;\t".indexOf(line.charAt(1)) >= 0;
    List<String> cells = new ArrayList<>();
    for (int at = 0; at < line.length(); at += parted ? 2 : 1) {
      char bit = line.charAt(at);
      if ((bit != '0' && bit != '1')
          || (parted && at > 0 && line.charAt(at - 1) != line.charAt(1))) {
        return List.of();
      }
      cells.add(bit == '0' ? "0" : "1");
    }
    return cells;
  }

  /** Semicolons and tabs outrank commas, which are then decimal marks. */
  static List<String> split(String line) {
    String bare = line.replace('[', ' ').replace(']', ' ');
    String unquoted = bare.indexOf('"') < 0 ? bare : bare.replaceAll("\"[^\"]*+\"", "0");
    int end = unquoted.length();
    while (end > 0 && " \t;,".indexOf(unquoted.charAt(end - 1)) >= 0) {
      end--;
    }
    String body = unquoted.substring(0, end).strip();
    char delimiter =
        body.contains(";")
            ? ';'
            : body.contains("\t") && !body.contains(",\t") ? '\t' : body.contains(",") ? ',' : ' ';
    String trimmed = bare.substring(0, bare.length() - (unquoted.length() - end));
    if (end == 0) {
      return List.of();
    }
    String joined =
        SPACED_SIGN
            .matcher(delimiter == ' ' || delimiter == '\t' ? trimmed.strip() : trimmed)
            .replaceAll("$1");
    List<String> cells =
        joined.indexOf('"') >= 0
            ? quoted(joined, delimiter)
            : Arrays.asList(
                delimiter == ' '
                    ? SPACES.split(joined)
                    : joined.split(String.valueOf(delimiter), -1));
    return cells.stream().map(String::strip).toList();
  }

  /** Whether the line's last cell is empty, by the mark that parts its other cells. */
  static boolean endsEmpty(String line) {
    int end = line.length();
    while (end > 0 && line.charAt(end - 1) == ' ') {
      end--;
    }
    String bare = line.substring(0, end);
    return bare.endsWith(",")
        || (bare.endsWith(";") && (bare.indexOf(';') < bare.length() - 1))
        || (bare.endsWith("\t") && bare.strip().contains("\t"));
  }

  private static List<String> quoted(String line, char delimiter) {
    try (var parser =
        CSVParser.parse(
            line,
            CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get())) {
      return parser.getRecords().get(0).toList();
    } catch (IOException | UncheckedIOException unbalanced) {
      return List.of(line);
    }
  }
}
