package org.ldpcfit.code.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.ldpcfit.code.NrBaseGraph;
import org.ldpcfit.io.internal.file.InputFile;
import org.ldpcfit.io.internal.text.TextLines;
import org.ldpcfit.se.Require;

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
      if (lines.number() > MOST_LINES) {
        throw lines.error("this is far longer than a base graph");
      }
      lines.requireComment(line.substring(Math.max(0, line.indexOf('#'))));
      List<String> cells =
          Pattern.compile("[\\s,;\"|]++")
              .splitAsStream(line.replaceFirst("[#%].*|```.*|~~~.*", ""))
              .filter(cell -> !cell.isEmpty())
              .limit(100)
              .toList();
      long wholeNumbers = cells.stream().filter(NrTable::isWholeNumber).count();
      boolean numbers = wholeNumbers == cells.size();
      boolean whole = numbers && cells.size() == NrBaseGraph.SETS + 2;
      boolean continued =
          numbers
              && cells.size() == NrBaseGraph.SETS + 1
              && !entries.isEmpty()
              && !Character.isDigit(line.replace("\"", "").charAt(0));
      if (whole || continued) {
        List<Integer> values = cells.stream().map(cell -> (int) Double.parseDouble(cell)).toList();
        entries.add(
            new NrBaseGraph.Entry(
                whole ? values.get(0) : entries.get(entries.size() - 1).row(),
                values.get(whole ? 1 : 0),
                values.subList(whole ? 2 : 1, values.size())));
      } else if (entries.isEmpty() ? wholeNumbers > NrBaseGraph.SETS : !cells.isEmpty()) {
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

  private static boolean isWholeNumber(String cell) {
    return cell.matches("\\d{1,6}(\\.\\d{0,20})?([eE]\\+?0?[0-3])?")
        && Double.parseDouble(cell) % 1 == 0;
  }
}
