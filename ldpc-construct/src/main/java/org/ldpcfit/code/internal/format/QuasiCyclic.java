package org.ldpcfit.code.internal.format;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.matrix.QuasiCyclicCode;
import org.ldpcfit.io.internal.text.Lexer;
import org.ldpcfit.io.internal.text.NumberLines;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/**
 * AFF3CT's {@code .qc} base matrix: columns, rows and the lifting size Z; the shifts, with −1 for a
 * zero block; and optionally a row in which 0 marks a punctured block. Comments after that name any
 * other {@link Unsent} columns.
 */
final class QuasiCyclic {
  private QuasiCyclic() {}

  /** Under a header of up to three numbers, whose order the table's own size tells. */
  static ParityCheckMatrix read(NumberLines lines, CodeHints hints, Consumer<String> notices)
      throws IOException {
    List<Long> header = header(lines);
    Ones.requireSize(lines, Collections.min(header), Collections.max(header), 0);
    if (header.size() > 1) {
      lines.takeHeadings();
    }
    var shifts = new Shifts();
    List<long[]> last = allButTheLastRow(lines, shifts);
    int columns = last.size();
    boolean marksPunctured =
        areFlags(last)
            && header.size() > 1
            && new TableHeader(header).countsWithoutLastRow(shifts.rows() + 1, columns);
    if (!marksPunctured) {
      shifts.addRow(last);
    }
    OptionalInt stated = new TableHeader(header).lifting(shifts, columns);
    int lifting = lifting(stated, lines, hints, notices);
    ParityCheckMatrix matrix = shifts.lifted(lifting, hints.shifts());
    var punctured = new BitSet();
    for (int block = 0; marksPunctured && block < columns; block++) {
      punctured.set(block * lifting, (block + 1) * lifting, last.get(block)[0] == 0);
    }
    return Unsent.readComments(lines.comments(), matrix.withPunctured(punctured));
  }

  private static boolean areFlags(List<long[]> row) {
    return row.stream().allMatch(cell -> cell.length == 1 && cell[0] <= 1);
  }

  private static List<Long> header(NumberLines lines) throws IOException {
    List<Long> header = new ArrayList<>();
    do {
      Arrays.stream(lines.wholes(() -> "the header")).forEach(header::add);
    } while (!lines.peek().isEmpty() && header.size() + lines.peek().size() <= 3);
    lines.require(
        header.size() <= 3,
        "a .qc file starts with three numbers: columns, rows and the lifting size");
    return header;
  }

  /** The shifts alone, with no header. */
  static ParityCheckMatrix readBare(NumberLines lines, CodeHints hints, Consumer<String> notices)
      throws IOException {
    var shifts = new Shifts();
    List<long[]> last = allButTheLastRow(lines, shifts);
    boolean mayMarkPunctured =
        areFlags(last)
            && shifts.largest() > 1
            && 2 * last.stream().filter(cell -> cell[0] == 1).count() > last.size();
    shifts.addRow(last);
    Require.that(
        !mayMarkPunctured && !shifts.mayBeNumbered(),
        "%s; if it holds shifts, write the table's columns, rows and Z on a first line",
        mayMarkPunctured
            ? "its last row may mark punctured blocks, as it does under a header that does not"
                + " count it"
            : "its first row or column counts up, and must be deleted if it only numbers the"
                + " others");
    return Unsent.readComments(
        lines.comments(),
        shifts.lifted(lifting(OptionalInt.empty(), lines, hints, notices), hints.shifts()));
  }

  /** A header's Z gives way to the user's only if a rule says how the shifts follow. */
  private static int lifting(
      OptionalInt stated, NumberLines lines, CodeHints hints, Consumer<String> notices) {
    if (hints.lifting().isPresent() && (stated.isEmpty() || hints.shifts().isPresent())) {
      OptionalInt from = hints.shifts().map(ShiftRule::scaledFrom).orElse(OptionalInt.empty());
      Require.that(
          stated.isEmpty() || from.isEmpty() || stated.equals(from),
          "its header says that the table is for Z = %d, and not for %d",
          stated.orElse(0),
          from.orElse(0));
      return hints.lifting().getAsInt();
    }
    if (stated.isEmpty()) {
      int named = new Remarks(lines).number(Shifts.LIFTING_NAMES).orElseThrow(Shifts::lacksLifting);
      notices.accept(Text.format("Took Z = %d from the text beside the table.", named));
      return named;
    }
    if (hints.lifting().isPresent()) {
      notices.accept(
          Text.format(
              "The lifting size has no effect without a rule for the shifts, because the file gives"
                  + " Z = %d.",
              stated.getAsInt()));
    }
    return stated.getAsInt();
  }

  /** Adds those rows to the table, and returns the last. */
  private static List<long[]> allButTheLastRow(NumberLines lines, Shifts shifts)
      throws IOException {
    List<long[]> last = cells(lines.words(() -> "row 1 of the shifts"), lines);
    for (List<String> row = lines.wordsOrEnd(); !row.isEmpty(); row = lines.wordsOrEnd()) {
      lines.require(
          row.size() == last.size(),
          "this row has %d shifts, but the first has %d; delete any numbers of rows and columns",
          row.size(),
          last.size());
      shifts.addRow(last);
      last = cells(row, lines);
    }
    return last;
  }

  private static List<long[]> cells(List<String> words, NumberLines lines) {
    return words.stream().map(word -> cell(word, lines)).toList();
  }

  /** Reads a dash as a zero block, and {@code a&b} or {@code a+b} as the sum of two. */
  private static long[] cell(String word, NumberLines lines) {
    if (Lexer.isSum(word)) {
      return Arrays.stream(word.split("[&+]", -1)).mapToLong(lines::whole).toArray();
    }
    return Shifts.cell(Lexer.isDash(word) ? QuasiCyclicCode.ZERO_BLOCK : lines.whole(word));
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
