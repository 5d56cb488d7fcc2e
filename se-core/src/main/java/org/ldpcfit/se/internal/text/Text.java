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
}
