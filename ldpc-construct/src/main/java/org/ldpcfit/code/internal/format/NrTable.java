package org.ldpcfit.code.internal.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ldpcfit.code.internal.send.NrBaseGraph;
import org.ldpcfit.io.internal.file.InputFile;
import org.ldpcfit.io.internal.text.Lexer;
import org.ldpcfit.io.internal.text.TextLines;
import org.ldpcfit.se.internal.text.Require;

/**
 * Reads a base graph of 5G NR. A line holds a row, a column and the eight shifts, parted by commas,
 * semicolons, tabs or spaces. A blank row number repeats the one above.
 */
public final class NrTable {
  private static final int MOST_LINES = 10_000;

  private NrTable() {}

  public static NrBaseGraph read(Path file) {
    return InputFile.read(file, in -> NrBaseGraph.of(entries(new TextLines(in))));
  }

  private static List<NrBaseGraph.Entry> entries(TextLines lines) throws IOException {
    List<NrBaseGraph.Entry> entries = new ArrayList<>();
    for (String line = lines.next(); line != null; line = lines.next()) {
      lines.require(lines.number() <= MOST_LINES, "this is far longer than a base graph");
      lines.keepComment(line.substring(Lexer.commentAt(line)));
      List<String> cells = Lexer.words(line.replace('|', ' ')).limit(100).toList();
      List<Integer> values =
          cells.stream()
              .flatMapToLong(cell -> Lexer.whole(cell).stream())
              .filter(value -> value >= 0 && value <= Integer.MAX_VALUE)
              .mapToObj(Math::toIntExact)
              .toList();
      boolean numbers = values.size() == cells.size();
      boolean whole = numbers && cells.size() == NrBaseGraph.SETS + 2;
      boolean continued =
          numbers
              && cells.size() == NrBaseGraph.SETS + 1
              && !entries.isEmpty()
              && !Character.isDigit(line.replace("\"", "").charAt(0));
      if (whole || continued) {

        entries.add(
            new NrBaseGraph.Entry(
                whole ? values.get(0) : entries.get(entries.size() - 1).row(),
                values.get(whole ? 1 : 0),
                values.subList(whole ? 2 : 1, values.size())));
      } else if (entries.isEmpty() ? values.size() > NrBaseGraph.SETS : !cells.isEmpty()) {
        // A header may number the sets, but a line with more numbers than that is a damaged entry.
        throw lines.error(
            "expected a row, a column and %d shifts, not %s",
            NrBaseGraph.SETS, TextLines.quote(line));
      }
    }
    Require.that(
        !entries.isEmpty(),
        "this is no 5G base graph: no line holds a row, a column and %d shifts",
        NrBaseGraph.SETS);
    return entries;
  }
}
