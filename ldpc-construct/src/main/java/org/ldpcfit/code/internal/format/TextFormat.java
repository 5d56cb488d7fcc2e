package org.ldpcfit.code.internal.format;

import java.util.List;
import java.util.Optional;
import org.ldpcfit.io.internal.text.Lexer;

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

  /** A block that is a sum of shifted identities. */
  static final String SUM = "\\d++([&+]\\d++)++";

  private static final int LINES = 12;

  /** By the first lines of data where they are plain, and else by the extension. */
  static TextFormat of(String start, String extension) {
    List<List<String>> lines =
        start
            .lines()
            .map(line -> Lexer.words(line).toList())
            .filter(line -> !line.isEmpty())
            .limit(LINES)
            .toList();
    boolean numeric =
        lines.size() >= 2
            && lines.get(0).stream()
                .allMatch(word -> Lexer.real(word).isPresent() || word.matches(DASH + "|" + SUM));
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
    boolean whole = first.stream().allMatch(word -> value(word) >= 0);
    List<String> words = lines.stream().flatMap(List::stream).toList();
    boolean zeroBlocks = words.stream().anyMatch(word -> value(word) == -1 || word.matches(DASH));
    if (lines.size() >= 6
        && lines.stream()
            .allMatch(line -> line.size() == 2 || (line.size() == 3 && value(line.get(2)) == 1))
        && !lines.stream().allMatch(TextFormat::isBinary)) {
      return Optional.of(INDEX_PAIRS);
    }
    if (isBinary(first) && width == first.size()) {
      long others = words.stream().filter(word -> !isBit(word)).count();
      return Optional.of(zeroBlocks && others > 2 ? SHIFTS : DENSE);
    }
    if (whole
        && first.size() == 3
        && width != 2
        && ((first.subList(0, 2).stream().anyMatch(word -> value(word) == width)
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
        && lines.get(3).size() < value(lines.get(1).get(0))) {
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

    return first.size() < 3
        ? Optional.empty()
        : Optional.of(zeroBlocks && width == first.size() ? SHIFTS : BARE);
  }

  /** Bits that are parted, or that stand side by side in one word. */
  private static boolean isBinary(List<String> line) {
    return line.size() == 1
        ? line.get(0).matches("[01]+")
        : line.stream().allMatch(TextFormat::isBit);
  }

  private static boolean isBit(String word) {
    return value(word) == 0 || value(word) == 1;
  }

  /** NaN for a word that is no number, so that it fails every comparison. */
  private static double value(String word) {
    return Lexer.real(word).orElse(Double.NaN);
  }
}
