package org.ldpcfit.io.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ldpcfit.se.internal.Require;

/** A file of bits or LLRs, read row by row and cut into words of one length. */
public final class WordFile {
  private WordFile() {}

  public static <T> List<T> read(
      Path file, int length, boolean bits, Function<double[], T> conversion) {
    return InputFile.read(
        file,
        in -> {
          var lines = new TextLines(in);
          var rows = new NumberRows(lines, bits);
          List<T> words = new ArrayList<>();
          double[] word = new double[length];
          long count = 0;
          for (double[] row = rows.next(); row != null; row = rows.next()) {
            for (int i = 0; i < row.length; i += 2) {
              if (row[i + 1] != 0 || (bits && row[i] != 0 && row[i] != 1)) {
                throw lines.error(
                    "column %d is not %s", i / 2 + 1, bits ? "a bit, 0 or 1" : "a real number");
              }
              word[(int) (count++ % length)] = row[i];
              if (count % length == 0) {
                words.add(conversion.apply(word));
              }
            }
            // A column with decimal commas would otherwise pass for twice as many words.
            if (!bits && row.length == 4 && length > 2) {
              throw lines.error(
                  "two values in a row may be one with a decimal comma; write a word or a value a"
                      + " row, with points");
            }
          }
          Require.that(
              count > 0 && count % length == 0,
              "it holds %d values, which is no whole number of words of %d",
              count,
              length);
          return words;
        });
  }
}
