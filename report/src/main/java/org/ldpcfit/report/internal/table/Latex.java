package org.ldpcfit.report.internal.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ldpcfit.se.internal.text.Text;

/** Tables for a paper. They need no package, and all text that goes in stays text. */
public final class Latex {
  private static final Pattern NUMBER = Pattern.compile("(<=|[<>])?-?\\d+(\\.\\d+)?");

  private static final Map<String, String> SPELT =
      Map.ofEntries(
          Map.entry("\\", "\\textbackslash{}"),
          Map.entry("~", "\\textasciitilde{}"),
          Map.entry("^", "\\textasciicircum{}"),
          Map.entry("<", "$<$"),
          Map.entry(">", "$>$"),
          Map.entry("|", "$|$"),
          Map.entry("\"", "\\texttt{\\char34}"),
          Map.entry("×", "$\\times$"),
          Map.entry("κ", "$\\kappa$"),
          Map.entry("λ", "$\\lambda$"),
          Map.entry("ρ", "$\\rho$"));

  private Latex() {}

  /** The first row holds the headings. A column of numbers is set to the right. */
  public static String tabular(List<List<String>> rows) {
    String columns =
        IntStream.range(0, rows.get(0).size())
            .mapToObj(
                column ->
                    rows.stream().skip(1).anyMatch(row -> NUMBER.matcher(row.get(column)).matches())
                        ? "r"
                        : "l")
            .collect(Collectors.joining());
    List<String> lines =
        rows.stream()
            .map(
                row ->
                    row.stream().map(Latex::cell).collect(Collectors.joining(" & ", "", " \\\\\n")))
            .toList();
    return String.join(
        "\\hline\n",
        "\\begin{tabular}{" + columns + "}\n",
        lines.get(0),
        String.join("", lines.subList(1, lines.size())),
        "\\end{tabular}\n");
  }

  private static String cell(String text) {
    if (NUMBER.matcher(text).matches()) {
      return "$" + text.replace("<=", "\\le ") + "$";
    }
    return text.equals("-")
        ? "--"
        : text.codePoints().mapToObj(Latex::character).collect(Collectors.joining());
  }

  private static String character(int code) {
    String character = Character.toString(code);
    if ("&%$#_{}".contains(character)) {
      return "\\" + character;
    }
    // These would join their neighbours in a ligature, or be read as part of the line break before
    // them.
    if ("-`'[*".contains(character)) {
      return "{" + character + "}";
    }
    if (Character.isISOControl(code)) {
      return " ";
    }
    // Plain LaTeX has accents, but stops at most other characters.
    boolean known =
        Normalizer.normalize(character, Normalizer.Form.NFD)
                .matches("[ -~]|[A-Za-z][\\x{300}-\\x{303}\\x{308}\\x{30A}\\x{327}]")
            && code <= 0xFF;
    return SPELT.getOrDefault(character, known ? character : Text.format("U+%04X", code));
  }
}
