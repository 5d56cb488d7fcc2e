package org.ldpcfit.se.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;

/** Numbers as text, the same in every locale. */
public final class Text {
  private Text() {}

  public static String format(String pattern, Object... arguments) {
    return String.format(Locale.ROOT, pattern, arguments);
  }

  /** At most ten significant digits, without trailing zeros. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(10)).stripTrailingZeros();
    return Math.abs(value) < 1e15 && rounded.scale() < 15
        ? rounded.toPlainString()
        : rounded.toString();
  }

  /**
   * To those ten digits, so that the last bits of a decomposition cannot make one channel look like
   * two.
   */
  public static double[] rounded(double... values) {
    return Arrays.stream(values).map(value -> Double.parseDouble(number(value))).toArray();
  }

  /** In the largest unit that gives two or more, such as "3 minutes". */
  public static String duration(double seconds) {
    double[] lengths = {86_400, 3600, 60};
    String[] units = {"days", "hours", "minutes"};
    for (int i = 0; i < lengths.length; i++) {
      if (seconds >= 1.5 * lengths[i]) {
        return format("%.0f %s", seconds / lengths[i], units[i]);
      }
    }
    return format("%.0f seconds", seconds);
  }

  /** A probability, such as 0.001 or 1e-6. */
  public static String chance(double value) {
    BigDecimal digits = new BigDecimal(number(value)).stripTrailingZeros();
    return value >= 1e-4 ? number(value) : digits.unscaledValue() + "e-" + digits.scale();
  }

  /** An enum constant as tables, files and the command line spell it. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A probability to one digit. */
  public static String roughly(double value) {
    return chance(Double.parseDouble(format("%.0e", value)));
  }
}
