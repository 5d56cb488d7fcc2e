package org.ldpcfit.code.format;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.code.QuasiCyclicCode;
import org.ldpcfit.io.internal.text.TextLines;

/**
 * AFF3CT's {@code .qc} base matrix: columns, rows and the lifting size Z; the shifts, with −1 for a
 * zero block; and optionally a row in which 0 marks a punctured block. Comments after that name any
 * other {@link Unsent} columns.
 */
final class QuasiCyclic {
  private QuasiCyclic() {}

  /** The header may also give the rows first. */
  static ParityCheckMatrix read(TextLines text) throws IOException {
    var lines = new IntegerLines(text);
    long[] size = lines.next(() -> "the header");
    if (size.length != 3) {
      throw lines.error("a .qc file starts with three numbers: columns, rows and the lifting size");
    }
    lines.requireSize(size[1], size[0], 0);
    lines.requireSize(size[2], size[2], 0);
    lines.requireSize(size[1] * size[2], size[0] * size[2], 0);
    var table = new Table(text, lines, size[2]);
    int columns = table.addRow(lines.next(() -> "row 1 of the shifts"));
    if (columns != size[0] && columns != size[1]) {
      throw lines.error("expected %d shifts of -1 or more", size[0]);
    }
    for (int row = 2; row <= size[0] + size[1] - columns; row++) {
      String missing = "row " + row + " of the shifts";
      table.addRow(lines.next(() -> missing));
    }
    long[] sent = lines.nextOrEmpty();
    if (sent.length > 0
        && (sent.length != columns
            || Arrays.stream(sent).anyMatch(flag -> flag != 0 && flag != 1))) {
      throw lines.error(
          "after the shifts only a puncturing row may follow: %d zeros and ones", columns);
    }
    lines.requireEnd();
    int lifting = (int) size[2];
    BitSet punctured = new BitSet();
    IntStream.range(0, sent.length)
        .filter(block -> sent[block] == 0)
        .forEach(block -> punctured.set(block * lifting, (block + 1) * lifting));
    return Unsent.readComments(lines.comments, table.shifts.toMatrix().withPunctured(punctured));
  }

  /** The shifts alone, with no header. */
  static ParityCheckMatrix readBare(TextLines text, int lifting) throws IOException {
    var lines = new IntegerLines(text);
    var table = new Table(text, lines, lifting);
    for (long[] row = lines.nextOrEmpty(); row.length > 0; row = lines.nextOrEmpty()) {
      table.addRow(row);
    }
    return table.shifts.toMatrix();
  }

  /** Reads a dash as a zero block, and {@code a&b} or {@code a+b} as the sum of two. */
  private static final class Table {
    private final TextLines text;
    private final Shifts shifts;

    /** The sums of the current line, which stand in it as {@code Long.MIN_VALUE}. */
    private final Deque<long[]> sums = new ArrayDeque<>();

    Table(TextLines text, IntegerLines lines, long lifting) {
      this.text = text;
      shifts = new Shifts(lifting);
      lines.readCellsBy(
          word -> {
            if (word.matches("\\d++([&+]\\d++)++")) {
              sums.add(Arrays.stream(word.split("[&+]", -1)).mapToLong(lines::number).toArray());
              return Long.MIN_VALUE;
            }
            return word.matches(TextFormat.DASH) ? QuasiCyclicCode.ZERO_BLOCK : lines.number(word);
          });
    }

    int addRow(long[] row) {
      text.locating(
          () ->
              shifts.addRow(
                  Arrays.stream(row)
                      .mapToObj(
                          shift -> shift == Long.MIN_VALUE ? sums.remove() : Shifts.cell(shift))
                      .toList()));
      return row.length;
    }
  }

  static void write(ParityCheckMatrix matrix, Writer out) throws IOException {
    QuasiCyclicCode code = matrix.quasiCyclic().orElseThrow();
    int size = code.lifting();
    out.write(code.baseColumns() + " " + code.baseRows() + " " + size + "\n\n");
    for (int[] row : code.shifts()) {
      out.write(line(row));
    }
    BitSet rest = matrix.punctured();
    int[] sent = new int[code.baseColumns()];
    for (int block = 0; block < sent.length; block++) {
      if (rest.nextClearBit(block * size) < (block + 1) * size) {
        sent[block] = 1;
      } else {
        rest.clear(block * size, (block + 1) * size);
      }
    }
    if (Arrays.stream(sent).anyMatch(flag -> flag == 0)) {
      out.write("\n" + line(sent));
    }
    Unsent.PUNCTURED.writeComment(rest, '#', out);
    Unsent.SHORTENED.writeComment(matrix.shortened(), '#', out);
  }

  private static String line(int[] numbers) {
    return Arrays.stream(numbers)
        .mapToObj(String::valueOf)
        .collect(Collectors.joining(" ", "", "\n"));
  }
}
