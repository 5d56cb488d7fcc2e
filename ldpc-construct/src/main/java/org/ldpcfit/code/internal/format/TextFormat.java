package org.ldpcfit.code.internal.format;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ldpcfit.io.internal.text.Lexer;

/** The plain-text forms of a parity-check matrix. */
enum TextFormat {
  ALIST,
  QUASI_CYCLIC,
  DENSE,
  SIZED_DENSE,
  SIZED_LISTS,
  INDEX_PAIRS,
  /** Shifts with zero blocks among them, and no header. */
  SHIFTS,
  /** Whole numbers with no header, which may be columns or shifts. */
  BARE;

  private static final int LINES = 12;
  private static final int FEWEST_PAIRS = 6;

  /** A word of so many digits is no size, but a row of bits. */
  private static final int LONGEST_SIZE = 8;

  boolean mayBeShifts() {
    return this == QUASI_CYCLIC || this == SHIFTS || this == BARE;
  }

  /** By the first lines of numbers where they are plain, and else by the extension. */
  static TextFormat of(String start, String extension) {
    List<List<String>> lines =
        start
            .lines()
            .filter(line -> !Lexer.isText(line))
            .map(line -> Lexer.words(Lexer.withoutLabel(line)).toList())
            .filter(line -> !line.isEmpty())
            .limit(LINES)
            .toList();
    boolean numeric =
        lines.size() >= 2
            && lines.get(0).stream()
                .allMatch(
                    word ->
                        Lexer.real(word).isPresent() || Lexer.isDash(word) || Lexer.isSum(word));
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
    List<String> words = lines.stream().flatMap(List::stream).toList();
    boolean zeroBlocks = words.stream().anyMatch(TextFormat::isZeroBlock);
    if (arePairs(lines)) {
      return Optional.of(INDEX_PAIRS);
    }
    if (isBinary(first) && widthOf(lines.get(1)) == widthOf(first)) {
      long others = words.stream().filter(word -> !isBit(word)).count();
      return Optional.of(zeroBlocks && others > 2 ? SHIFTS : DENSE);
    }
    boolean mayBeHeader = first.size() <= 3 && first.stream().allMatch(word -> value(word) >= 0);
    Optional<TextFormat> headed =
        mayBeHeader
            ? tableUnderHeader(lines).or(() -> byHeader(lines, extension))
            : Optional.empty();
    if (headed.isPresent() || first.size() < 3) {
      return headed;
    }
    return Optional.of(zeroBlocks && width == first.size() ? SHIFTS : BARE);
  }

  /** They may stand under their size, and the first of them then lies at an edge of the matrix. */
  private static boolean arePairs(List<List<String>> lines) {
    List<String> top = lines.get(0);
    List<List<String>> rest = lines.subList(1, lines.size());
    double largest =
        rest.stream().flatMap(List::stream).mapToDouble(TextFormat::value).max().orElseThrow();
    boolean sized =
        isPair(top) ? top.stream().allMatch(word -> value(word) >= largest) : top.size() == 3;
    return lines.size() >= FEWEST_PAIRS
        && (sized ? rest.get(0).stream().anyMatch(TextFormat::isBit) : isPair(top))
        && rest.stream().allMatch(TextFormat::isPair)
        && !rest.stream().allMatch(TextFormat::isBinary);
  }

  private static boolean isPair(List<String> line) {
    return line.size() == 2 || (line.size() == 3 && value(line.get(2)) == 1);
  }

  /** Rows of one length, under up to three numbers. */
  private static Optional<TextFormat> tableUnderHeader(List<List<String>> lines) {
    List<List<String>> top =
        lines.stream()
            .takeWhile(line -> line.size() <= 3 && line.get(0).length() < LONGEST_SIZE)
            .toList();
    List<Double> header = top.stream().flatMap(List::stream).map(TextFormat::value).toList();
    // The last line may be cut.
    List<List<String>> rows = lines.subList(top.size(), Math.max(top.size(), lines.size() - 1));
    if (header.isEmpty()
        || header.size() > 3
        || rows.isEmpty()
        || rows.stream().anyMatch(row -> widthOf(row) != widthOf(rows.get(0)))) {
      return Optional.empty();
    }
    double width = widthOf(rows.get(0));
    if (header.size() == 2
        && header.contains(width)
        && rows.stream().allMatch(TextFormat::isBinary)) {
      return Optional.of(SIZED_DENSE);
    }
    // Lists are never as long as the matrix is wide, and their padding comes last.
    boolean shifts =
        rows.stream()
                .anyMatch(
                    row ->
                        row.stream()
                            .dropWhile(word -> !isZeroBlock(word))
                            .anyMatch(word -> value(word) >= 0))
            || (header.size() > 1 && Collections.max(header) == width);
    return shifts ? Optional.of(QUASI_CYCLIC) : Optional.empty();
  }

  private static Optional<TextFormat> byHeader(List<List<String>> lines, String extension) {
    List<String> first = lines.get(0);
    int width = lines.get(1).size();
    if (first.size() == 3 && headsShifts(lines, extension)) {
      return Optional.of(QUASI_CYCLIC);
    }
    if (first.size() == 2
        && width == 2
        && lines.size() > 2
        && isList(lines.get(2), first, lines.get(1))) {
      return Optional.of(SIZED_LISTS);
    }
    boolean largestDegreesFollow = first.size() > 1 && width == 2;
    boolean columnDegreesFollow =
        first.size() == 2 && value(first.get(0)) == width && width > value(first.get(1));
    if (largestDegreesFollow || columnDegreesFollow || extension.equals("alist")) {
      return Optional.of(ALIST);
    }
    boolean sizeOnTwoLines =
        first.size() == 1
            && width == 1
            && lines.size() > 4
            && lines.get(4).size() > 1
            && lines.get(3).size() < value(lines.get(1).get(0));
    return first.size() == 2 || sizeOnTwoLines ? Optional.of(SIZED_LISTS) : Optional.empty();
  }

  /** Three numbers may also begin an alist that is not binary, or be the columns of a check. */
  private static boolean headsShifts(List<List<String>> lines, String extension) {
    int width = lines.get(1).size();
    boolean namesWidth = lines.get(0).stream().anyMatch(word -> value(word) == width);
    if (width == 2) {
      return namesWidth && lines.stream().skip(1).allMatch(line -> line.size() == 2);
    }
    return extension.equals("qc") || (namesWidth && (width > 3 || lines.size() < LINES));
  }

  /** Whether the third line of an alist is a list already, and not the degrees of its columns. */
  private static boolean isList(List<String> line, List<String> size, List<String> largestDegrees) {
    double degree = largestDegrees.stream().mapToDouble(TextFormat::value).max().orElseThrow();
    List<String> indices = line.stream().filter(word -> value(word) != 0).toList();
    return line.size() != value(size.get(0))
        && line.size() > 1
        && line.size() <= degree
        && Set.copyOf(indices).size() == indices.size();
  }

  /** Bits may stand side by side in one word. */
  private static int widthOf(List<String> line) {
    return line.size() == 1 && isBinary(line) ? line.get(0).length() : line.size();
  }

  private static boolean isBinary(List<String> line) {
    return line.size() == 1
        ? line.get(0).matches("[01]+")
        : line.stream().allMatch(TextFormat::isBit);
  }

  private static boolean isBit(String word) {
    return value(word) == 0 || value(word) == 1;
  }

  private static boolean isZeroBlock(String word) {
    return value(word) == -1 || Lexer.isDash(word);
  }

  /** NaN for a word that is no number, so that it fails every comparison. */
  private static double value(String word) {
    return Lexer.real(word).orElse(Double.NaN);
  }
}
