package org.ldpcfit.code.format;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The plain-text forms of a parity-check matrix. */
enum TextFormat {
  ALIST,
  QUASI_CYCLIC,
  DENSE,
  SIZED_ROW_LISTS,
  INDEX_PAIRS,
  /** Shifts with zero blocks among them, and no header. */
  SHIFTS,
  /** Whole numbers with no header, which may be columns or shifts. */
  BARE;

  /** What people write for a zero block. */
  static final String DASH = "[-–—]+";

  private static final String WHOLE = "\\d{1,30}(\\.\\d*([eE]\\+?\\d+)?)?";
  private static final int LINES = 12;

  /** By the first lines of data where they are plain, and else by the extension. */
  static TextFormat of(String start, String extension) {
    List<List<String>> lines =
        start
            .lines()
            .map(line -> line.replaceFirst("[#%].*|```.*|~~~.*", ""))
            .map(
                line ->
                    Pattern.compile("[\\s,;\\[\\]\"]+")
                        .splitAsStream(line)
                        .filter(word -> !word.isEmpty())
                        .toList())
            .filter(line -> !line.isEmpty())
            .limit(LINES)
            .toList();
    boolean numeric =
        lines.size() >= 2
            && lines.get(0).stream()
                .allMatch(word -> word.matches("-?" + WHOLE + "|" + DASH + "|\\d+[&+]\\d+"));
    TextFormat byName =
        switch (extension) {
          case "qc" -> QUASI_CYCLIC;
          case "txt", "csv", "tsv" -> DENSE;
          default -> ALIST;
        };
    return numeric ? byContent(lines, extension).orElse(byName) : byName;
  }

  private static Optional<TextFormat> byContent(List<List<String>> lines, String extension) {
    List<String> first = lines.get(0);
    int width = lines.get(1).size();
    boolean whole = first.stream().allMatch(word -> word.matches(WHOLE));
    if (lines.size() >= 6
        && lines.stream()
            .allMatch(
                line ->
                    line.size() == 2
                        || (line.size() == 3 && line.get(2).matches("1(\\.0*(e\\+0+)?)?")))
        && !isBinary(lines)) {
      return Optional.of(INDEX_PAIRS);
    }
    if (isBinary(lines.subList(0, 1)) && width == first.size()) {
      return Optional.of(
          lines.stream().flatMap(List::stream).anyMatch(word -> word.matches("-1|" + DASH))
                  && lines.stream()
                          .flatMap(List::stream)
                          .filter(word -> !word.matches("[01]"))
                          .count()
                      > 2
              ? SHIFTS
              : DENSE);
    }
    if (whole
        && first.size() == 3
        && width != 2
        && ((first.subList(0, 2).stream().anyMatch(word -> Double.parseDouble(word) == width)
                && (width != 3 || lines.size() < LINES))
            || extension.equals("qc"))) {
      return Optional.of(QUASI_CYCLIC);
    }
    if (whole
        && first.size() == 1
        && width == 1
        && lines.size() > 4
        && lines.get(4).size() > 1
        && !extension.equals("alist")
        && lines.get(3).size() < Double.parseDouble(lines.get(1).get(0))) {
      return Optional.of(SIZED_ROW_LISTS);
    }
    if (whole
        && first.size() <= 3
        && ((width == 2 && first.size() > 1) || extension.equals("alist"))) {
      return Optional.of(ALIST);
    }
    if (whole && first.size() == 2) {
      return Optional.of(SIZED_ROW_LISTS);
    }
    boolean zeroBlocks =
        lines.stream()
            .flatMap(List::stream)
            .anyMatch(word -> word.matches("-1(\\.0*(e\\+0+)?)?|" + DASH));
    return first.size() < 3
        ? Optional.empty()
        : Optional.of(zeroBlocks && width == first.size() ? SHIFTS : BARE);
  }

  private static boolean isBinary(List<List<String>> lines) {
    return lines.stream()
        .allMatch(
            line ->
                line.stream()
                    .allMatch(
                        word ->
                            word.matches(line.size() == 1 ? "[01]+" : "[01](\\.0*(e\\+0+)?)?")));
  }
}
