package org.ldpcfit.se;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ldpcfit.se.internal.text.Require;

/**
 * A degree distribution as papers write it, where the share of degree d stands before x^(d − 1).
 */
final class Polynomial {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final Pattern TERM =
      Pattern.compile("((?:\\d+\\.?\\d*|\\.\\d+)(?:e-?\\d+)?)?(?:\\*?(x)(?:\\^(\\d{1,7}))?)?");

  private Polynomial() {}

  /**
   * As {@code degree:fraction}. It may be written for LaTeX, MATLAB or Python, and begin with its
   * name.
   */
  static String asPairs(String text) {
    String plain =
        text.toLowerCase(Locale.ROOT)
            .replaceFirst(".*=", "")
            .replace("**", "^")
            .replace(".^", "^")
            .replaceAll("\\\\cdot|\\\\times|\\.\\*|[·×]", "*")
            .replaceAll("\\\\,|[\\s\\u00a0{}()$]|[.,;]\\s*$", "")
            .replaceAll("x(?=[" + SUPERSCRIPTS + "])", "x^");
    for (int digit = 0; digit < SUPERSCRIPTS.length(); digit++) {
      plain = plain.replace(SUPERSCRIPTS.charAt(digit), (char) ('0' + digit));
    }
    return Arrays.stream(plain.split("\\+", -1))
        .map(Polynomial::asPair)
        .collect(Collectors.joining(","));
  }

  private static String asPair(String text) {
    Matcher term = TERM.matcher(text);
    Require.that(
        !text.isEmpty() && term.matches(),
        "'%s' is not a term such as 0.31x^2, which is the share of degree 3",
        text);
    int exponent =
        term.group(2) == null ? 0 : term.group(3) == null ? 1 : Integer.parseInt(term.group(3));
    return (exponent + 1) + ":" + Objects.requireNonNullElse(term.group(1), "1");
  }
}
