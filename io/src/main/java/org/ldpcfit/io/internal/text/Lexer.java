package org.ldpcfit.io.internal.text;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What counts as a word, a comment and a number, in every text format. */
public final class Lexer {
  private static final String UNSIGNED = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?+";
  private static final Pattern REAL = Pattern.compile("[-+]?" + UNSIGNED);
  private static final Pattern COMPLEX =
      Pattern.compile(
          "([-+]?"
              + UNSIGNED
              + "(?!\\*?[ijIJ]))?(?:((?:^|[-+])[-+]?)("
              + UNSIGNED
              + ")?\\*?[ijIJ])?");
  private static final Pattern WORD = Pattern.compile("(?!(?<=])\\))[^\\x00- ,;|\\[\\]{}\"]++");
  private static final Pattern COMMENT = Pattern.compile("[#%]|//|```|~~~");
  private static final Pattern DASH = Pattern.compile("[-–—]++");
  private static final Pattern SUM = Pattern.compile("\\d++([&+]\\d++)++");
  private static final Pattern MISSING =
      Pattern.compile("(?i)\\(?[-+]?(nan|inf|infinity|na|n/a|null|none)([-+].*)?");

  private static final Pattern ROW_NUMBER =
      Pattern.compile("(?i)\\s*+(?:row|check|col(?:umn)?|[rcv])?[ _]?\\d++ *+:");

  /** What opens a matrix of several lines in MATLAB, Python or C. */
  private static final Pattern NAME =
      Pattern.compile(
          "[^=]*+= *+(?:[\\w.]++\\()?(?:[\\[{](?= *+[\\[{])|[\\[{](?![^\\]}]*+[\\]}]))");

  private static final Pattern KEY = Pattern.compile("[^:=#%]*+[:=]");

  /** A line is judged by its start. */
  private static final int WORDS_JUDGED = 40;

  /** Far beyond any size, and yet small enough to add. */
  private static final long LARGEST = Long.MAX_VALUE / 100;

  private Lexer() {}

  /** Where a comment or a Markdown fence begins, or else the line's length. */
  public static int commentAt(String line) {
    Matcher mark = COMMENT.matcher(line);
    return mark.find() ? mark.start() : line.length();
  }

  /**
   * The words before any comment, parted by spaces, commas, semicolons, bars, brackets or quotes.
   */
  public static Stream<String> words(String line) {
    return WORD.matcher(line).region(0, commentAt(line)).results().map(MatchResult::group);
  }

  /**
   * Whether a line is a title, a note or a key with its value, and no row of numbers. A row with
   * one bad cell is still a row.
   */
  public static boolean isText(String line) {
    String bare = withoutLabel(line);
    if (words(bare).findAny().isEmpty()) {
      return namesAMatrix(line);
    }
    if (words(bare).limit(2).allMatch(word -> isNumber(word) && !isDash(word))) {
      return false;
    }
    List<String> words = words(bare).limit(WORDS_JUDGED).toList();
    long others = words.stream().filter(word -> !isNumber(word)).count();
    return isNumber(words.get(0))
        ? 2 * others > words.size() || words(bare).allMatch(Lexer::isDash)
        : 2 * others >= words.size() || KEY.matcher(bare).lookingAt();
  }

  /** Without what stands before the numbers in {@code 12: 3 5 8} or {@code H = [3 5 8}. */
  public static String withoutLabel(String line) {
    for (Pattern kind : List.of(ROW_NUMBER, NAME)) {
      Matcher label = kind.matcher(line).region(0, commentAt(line));
      if (label.lookingAt()) {
        return line.substring(label.end());
      }
    }
    return line;
  }

  static boolean namesAMatrix(String line) {
    return NAME.matcher(line).region(0, commentAt(line)).lookingAt();
  }

  private static boolean isNumber(String word) {
    return REAL.matcher(word).matches() || isDash(word) || isSum(word) || isMissing(word);
  }

  /** What people write for a zero block. */
  public static boolean isDash(String word) {
    return DASH.matcher(word).matches();
  }

  /** Several shifts in one block, such as {@code 3+7} or {@code 3&7}. */
  public static boolean isSum(String word) {
    return SUM.matcher(word).matches();
  }

  /** What programs write where they have no number. */
  static boolean isMissing(String word) {
    return MISSING.matcher(word).matches();
  }

  /** A decimal number. One that overflows is infinite. */
  public static OptionalDouble real(String word) {
    return REAL.matcher(word).matches()
        ? OptionalDouble.of(Double.parseDouble(word))
        : OptionalDouble.empty();
  }

  /** Also takes the names of infinity and of NaN. */
  public static OptionalDouble unbounded(String word) {
    OptionalDouble real = real(word);
    if (real.isEmpty() && word.matches("(?i)[-+]?(inf(inity)?|∞)")) {
      return OptionalDouble.of(
          word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
    }
    return word.equalsIgnoreCase("nan") ? OptionalDouble.of(Double.NaN) : real;
  }

  /** Also takes {@code 3.0} and {@code 3.000e+00}, as MATLAB and NumPy write whole numbers. */
  public static OptionalLong whole(String word) {
    double value = real(word).orElse(Double.NaN);
    return value == Math.rint(value)
        ? OptionalLong.of(Math.max(-LARGEST, Math.min(LARGEST, (long) value)))
        : OptionalLong.empty();
  }

  /**
   * Writes a finite number as MATLAB or NumPy prints it to {@code out[at]} and the next; false if
   * it is none. A comma in it is a decimal mark.
   */
  static boolean complex(String cell, double[] out, int at) {
    if (cell.length() == 1 && cell.charAt(0) >= '0' && cell.charAt(0) <= '9') {
      out[at] = cell.charAt(0) - '0';
      return true;
    }
    // NumPy brackets complex numbers. A bracketed real one may be a spreadsheet's negative.
    String bare =
        cell.startsWith("(") && cell.endsWith("j)") ? cell.substring(1, cell.length() - 1) : cell;
    Matcher parts = COMPLEX.matcher(bare.replace(',', '.'));
    if (bare.chars().noneMatch(Character::isDigit) || !parts.matches()) {
      return false;
    }
    out[at] = parts.group(1) == null ? 0 : Double.parseDouble(parts.group(1));
    if (parts.group(2) != null) {
      double size = parts.group(3) == null ? 1 : Double.parseDouble(parts.group(3));
      out[at + 1] = parts.group(2).chars().filter(c -> c == '-').count() == 1 ? -size : size;
    }
    return Double.isFinite(out[at]) && Double.isFinite(out[at + 1]);
  }

  static boolean isComplex(String cell) {
    return complex(cell, new double[2], 0);
  }
}
