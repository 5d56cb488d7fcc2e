package org.ldpcfit.io.internal.signal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ldpcfit.io.internal.array.ArrayFile;
import org.ldpcfit.io.internal.array.ArrayName;
import org.ldpcfit.io.internal.file.WholeFile;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/**
 * Files of bits or LLRs. Words lie along the axis that fits their length, in rows or in columns, or
 * else follow each other.
 */
public final class WordFile {

  /** As MATLAB, NumPy, OpenAirInterface and srsRAN have them, signed or not. */
  private static final List<Double> FILLER_MARKS =
      List.of(-1.0, Double.NaN, 2.0, 254.0, 255.0, -2.0);

  private WordFile() {}

  /** {@code notices} hears how the file was read. */
  public static List<byte[]> bits(Path file, int length, Consumer<String> notices) {
    return read(file, length, true, notices).stream()
        .map(
            values -> {
              byte[] bits = new byte[length];
              IntStream.range(0, length).forEach(i -> bits[i] = (byte) values[i]);
              return bits;
            })
        .toList();
  }

  /** An LLR may be infinite. {@code notices} hears how the file was read. */
  public static List<double[]> llrs(Path file, int length, Consumer<String> notices) {
    return read(file, length, false, notices);
  }

  /** One column a line, counted from 1. */
  public static void writePositions(int[] columns, Path file) {
    writeLines(Arrays.stream(columns).mapToObj(column -> String.valueOf(column + 1)), file);
  }

  public static String line(byte[] word, String separator) {
    return IntStream.range(0, word.length)
        .mapToObj(i -> word[i] == 0 ? "0" : "1")
        .collect(Collectors.joining(separator));
  }

  public static void writeLines(Stream<String> lines, Path file) {
    WholeFile.writeText(
        file,
        out -> {
          for (Iterator<String> rest = lines.iterator(); rest.hasNext(); ) {
            out.append(rest.next()).append('\n');
          }
        });
  }

  private static List<double[]> read(
      Path file, int length, boolean bits, Consumer<String> notices) {
    Function<WordArray, List<double[]>> cut = array -> words(array, length, bits, notices);
    return ArrayFile.read(
        ArrayName.of(file),
        arrays -> cut.apply(WordArray.of(arrays.pick(notices))),
        in -> cut.apply(WordArray.ofText(in, length, bits, notices)));
  }

  private static List<double[]> words(
      WordArray array, int length, boolean bits, Consumer<String> notices) {
    double[] stored = array.values();
    for (int at = 0; at < stored.length; at++) {
      if (bits ? stored[at] != 0 && stored[at] != 1 : Double.isNaN(stored[at])) {
        String fillers =
            Text.format(
                "; if it marks a filler bit, leave the fillers out, so that each word has %d"
                    + " values",
                length);
        throw new BadInputException(
            "value %d is %s, which is not %s%s",
            at + 1,
            Double.isFinite(stored[at]) ? Text.number(stored[at]) : String.valueOf(stored[at]),
            bits ? "a bit, 0 or 1" : "an LLR",
            FILLER_MARKS.contains(stored[at]) ? fillers : "");
      }
    }
    Require.that(
        stored.length > 0 && stored.length % length == 0,
        "it holds %d values, which is no whole number of words of %d%s",
        stored.length,
        length,
        bits ? "; filler bits are left out" : "; punctured and filler bits have no LLR");
    double[] values = array.inWordsOf(length, notices);
    return IntStream.range(0, values.length / length)
        .mapToObj(word -> Arrays.copyOfRange(values, word * length, (word + 1) * length))
        .toList();
  }
}
