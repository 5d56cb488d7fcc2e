package org.ldpcfit.io.internal.text;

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
  private static final Pattern WORD = Pattern.compile("[^\\x00- ,;\\[\\]\"]++");
  private static final Pattern COMMENT = Pattern.compile("[#%]|```|~~~");

  /** Far beyond any size, and yet small enough to add. */
  private static final long LARGEST = Long.MAX_VALUE / 100;

  private Lexer() {}

  /** Where a comment or a Markdown fence begins, or else the line's length. */
  public static int commentAt(String line) {
    Matcher mark = COMMENT.matcher(line);
    return mark.find() ? mark.start() : line.length();
  }

  /** The words before any comment, parted by spaces, commas, semicolons, brackets or quotes. */
  public static Stream<String> words(String line) {
    return WORD.matcher(line).region(0, commentAt(line)).results().map(MatchResult::group);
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
