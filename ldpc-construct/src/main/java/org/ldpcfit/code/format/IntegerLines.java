package org.ldpcfit.code.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.io.internal.text.TextLines;
import org.ldpcfit.se.BadInputException;

/** The lines of whole numbers in a file, without its blank lines and comments. */
final class IntegerLines {
  private static final int MOST_COMMENTS = 100;
  private static final long LARGEST = Long.MAX_VALUE / 100;

  final List<String> comments = new ArrayList<>();
  private final TextLines lines;
  private ToLongFunction<String> cell = this::number;

  IntegerLines(TextLines lines) {
    this.lines = lines;
  }

  /** From now on, reads each cell in this way. */
  void readCellsBy(ToLongFunction<String> reader) {
    cell = reader;
  }

  /** {@code what} names the part that a file which ends here lacks. */
  long[] next(Supplier<String> what) throws IOException {
    long[] numbers = nextOrEmpty();
    if (numbers.length == 0) {
      throw error("the file is truncated: it ends before %s", what.get());
    }
    return numbers;
  }

  /** Empty only at the end of the file. */
  long[] nextOrEmpty() throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      long[] numbers = line.strip().matches("(```|~~~).*") ? new long[0] : parse(line);
      if (numbers.length > 0) {
        return numbers;
      }
    }
    return new long[0];
  }

  private long[] parse(String line) {
    LongStream.Builder numbers = LongStream.builder();
    for (int at = 0, count = 0; at < line.length(); ) {
      char first = line.charAt(at);
      if (first == '#' || first == '%') {
        lines.requireComment(line.substring(at));
        if (comments.size() < MOST_COMMENTS) {
          comments.add(line.substring(at).strip());
        }
        break;
      }
      int end = at;
      while (end < line.length()
          && line.charAt(end) > ' '
          && ",;#%[]\"".indexOf(line.charAt(end)) < 0) {
        end++;
      }
      if (end > at) {
        requireSize(1, ++count, 0);
        numbers.add(cell.applyAsLong(line.substring(at, end)));
      }
      at = Math.max(end, at + 1);
    }
    return numbers.build().toArray();
  }

  /** Also takes {@code 3.0} and {@code 3.000e+00}, as MATLAB and NumPy write whole numbers. */
  long number(String word) {
    try {
      return Math.max(-LARGEST, Math.min(LARGEST, Long.parseLong(word)));
    } catch (NumberFormatException notPlain) {

      double value =
          word.matches("[-+]?\\d{1,30}(\\.\\d{0,30})?([eE][-+]?\\d{1,3})?")
              ? Double.parseDouble(word)
              : Double.NaN;
      if (value != Math.rint(value)) {
        throw error("%s is not a whole number", TextLines.quote(word));
      }
      return (long) Math.max((double) -LARGEST, Math.min((double) LARGEST, value));
    }
  }

  void requireSize(long rows, long columns, long ones) {
    if (rows < 1
        || columns < 1
        || Math.max(rows, columns) > ParityCheckMatrix.LARGEST_SIDE
        || ones > ParityCheckMatrix.MOST_EDGES) {
      lines.locating(() -> Ones.requireSize(rows, columns, ones));
    }
  }

  /** Turns an index from 1 into one from 0. */
  int index(long index, int size, String what) {
    if (index < 1 || index > size) {
      throw error("%s index %d is out of range: it must be from 1 to %d", what, index, size);
    }
    return (int) index - 1;
  }

  void requireEnd() throws IOException {
    if (Arrays.stream(nextOrEmpty()).findAny().isPresent()) {
      throw error("there is more data than the header announces");
    }
  }

  BadInputException error(String message, Object... arguments) {
    return lines.error(message, arguments);
  }
}
