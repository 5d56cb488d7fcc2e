package org.ldpcfit.code.internal.format;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.matrix.QuasiCyclicCode;
import org.ldpcfit.io.internal.text.NumberLines;

/**
 * AFF3CT's {@code .qc} base matrix: columns, rows and the lifting size Z; the shifts, with −1 for a
 * zero block; and optionally a row in which 0 marks a punctured block. Comments after that name any
 * other {@link Unsent} columns.
 */
final class QuasiCyclic {
  private QuasiCyclic() {}

  /** The header may also give the rows first. */
  static ParityCheckMatrix read(NumberLines lines) throws IOException {

    long[] size = lines.wholes(() -> "the header");
    if (size.length != 3) {
      throw lines.error("a .qc file starts with three numbers: columns, rows and the lifting size");
    }
    Ones.requireSize(lines, size[1], size[0], 0);
    Ones.requireSize(lines, size[2], size[2], 0);
    Ones.requireSize(lines, size[1] * size[2], size[0] * size[2], 0);
    var shifts = new Shifts(size[2]);
    int columns = addRow(lines.words(() -> "row 1 of the shifts"), lines, shifts);
    lines.require(
        columns == size[0] || columns == size[1], "expected %d shifts of -1 or more", size[0]);
    for (int row = 2; row <= size[0] + size[1] - columns; row++) {
      String missing = "row " + row + " of the shifts";
      addRow(lines.words(() -> missing), lines, shifts);
    }
    long[] sent = lines.wholesOrEnd();
    lines.require(
        sent.length == 0
            || (sent.length == columns
                && Arrays.stream(sent).allMatch(flag -> flag == 0 || flag == 1)),
        "after the shifts only a puncturing row may follow: %d zeros and ones",
        columns);
    lines.requireEnd();
    int lifting = (int) size[2];
    BitSet punctured = new BitSet();
    IntStream.range(0, sent.length)
        .filter(block -> sent[block] == 0)
        .forEach(block -> punctured.set(block * lifting, (block + 1) * lifting));
    return Unsent.readComments(lines.comments(), shifts.toMatrix().withPunctured(punctured));
  }

  /** The shifts alone, with no header. */
  static ParityCheckMatrix readBare(NumberLines lines, int lifting) throws IOException {

    var shifts = new Shifts(lifting);
    for (List<String> row = lines.wordsOrEnd(); !row.isEmpty(); row = lines.wordsOrEnd()) {
      addRow(row, lines, shifts);
    }
    return shifts.toMatrix();
  }

  /** Returns its number of cells. */
  private static int addRow(List<String> words, NumberLines lines, Shifts shifts) {
    List<long[]> cells = words.stream().map(word -> cell(word, lines)).toList();
    lines.locating(() -> shifts.addRow(cells));
    return cells.size();
  }

  /** Reads a dash as a zero block, and {@code a&b} or {@code a+b} as the sum of two. */
  private static long[] cell(String word, NumberLines lines) {
    if (word.matches(TextFormat.SUM)) {
      return Arrays.stream(word.split("[&+]", -1)).mapToLong(lines::whole).toArray();
    }
    return Shifts.cell(
        word.matches(TextFormat.DASH) ? QuasiCyclicCode.ZERO_BLOCK : lines.whole(word));
  }

  static void write(ParityCheckMatrix matrix, Writer out) throws IOException {
    QuasiCyclicCode code = matrix.quasiCyclic().orElseThrow();
    int size = code.lifting();
    out.write(code.baseColumns() + " " + code.baseRows() + " " + size + "\n\n");
    for (int[] row : code.shifts()) {
      Alist.writeLine(row, 0, 0, out);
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
      out.write('\n');
      Alist.writeLine(sent, 0, 0, out);
    }
    Unsent.PUNCTURED.writeComment(rest, '#', out);
    Unsent.SHORTENED.writeComment(matrix.shortened(), '#', out);
  }
}
