package org.ldpcfit.code.internal.send;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.matrix.QuasiCyclicCode;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.internal.evolution.BaseMatrix;
import org.ldpcfit.se.internal.text.Require;

/**
 * Nested codes for one message size. A <em>member</em> is a top left corner of one quasi-cyclic
 * matrix, so its codeword is the start of every longer member's.
 *
 * <pre>{@code
 * ParityCheckMatrix member = CodeFamily.of(whole).member(16_896);
 * }</pre>
 */
public final class CodeFamily {
  private final ParityCheckMatrix whole;
  private final QuasiCyclicCode code;
  private final int coreRows;

  private CodeFamily(ParityCheckMatrix whole, QuasiCyclicCode code) {
    this.whole = whole;
    this.code = code;
    coreRows = code.base().coreRows();
  }

  /**
   * Of a quasi-cyclic matrix whose last rows each end in a column of their own. Any other is a
   * family of one.
   */
  public static CodeFamily of(ParityCheckMatrix whole) {
    return new CodeFamily(
        whole,
        whole
            .quasiCyclic()
            .filter(code -> code.baseColumns() > code.baseRows())
            .orElseThrow(
                () ->
                    new BadInputException(
                        "this code is not quasi-cyclic, so it is no family; design one with %s, or"
                            + " leave columns out with %s",
                        Parameter.FAMILY, Parameter.PUNCTURED)));
  }

  /** With the message columns beyond so many bits shortened. */
  public static CodeFamily of(QuasiCyclicCode code, int informationBits) {
    return of(code, code.base(), informationBits);
  }

  /**
   * The same, with the columns punctured that this base matrix does not send. The last message
   * columns that it does send are shortened first.
   */
  public static CodeFamily of(QuasiCyclicCode code, BaseMatrix asSent, int informationBits) {
    int room = (code.baseColumns() - code.baseRows()) * code.lifting();
    Require.between("the number of information bits", informationBits, 1, room);
    ParityCheckMatrix matrix = code.matrix(asSent);
    BitSet punctured = matrix.punctured();
    var fillers = new BitSet();
    IntStream.range(0, room)
        .mapToObj(column -> room - 1 - column)
        .sorted(Comparator.comparing(punctured::get))
        .limit(room - informationBits)
        .forEach(fillers::set);
    punctured.andNot(fillers);
    return new CodeFamily(matrix.withPunctured(punctured).withShortened(fillers), code);
  }

  /** The longest member. */
  public ParityCheckMatrix whole() {
    return whole;
  }

  /** The bits that each member of whole block columns sends, from the shortest. */
  public List<Integer> lengths() {
    int[] sent = whole.transmittedColumns();
    return IntStream.rangeClosed(coreRows, code.baseRows())
        .mapToObj(
            rows -> (int) Arrays.stream(sent).filter(column -> column < columnsOf(rows)).count())
        .distinct()
        .toList();
  }

  /** The member that sends so many bits. The rest of its last block column is punctured. */
  public ParityCheckMatrix member(int length) {
    requireHolds(length);
    int end = whole.transmittedColumns()[length - 1] + 1;
    int rows = Math.max(coreRows, code.baseRows() - (whole.columnCount() - end) / code.lifting());
    int[][] shifts =
        Arrays.stream(code.shifts(), 0, rows)
            .map(row -> Arrays.copyOf(row, columnsOf(rows) / code.lifting()))
            .toArray(int[][]::new);
    BitSet punctured = whole.punctured().get(0, end);
    punctured.set(end, columnsOf(rows));
    return QuasiCyclicCode.of(code.lifting(), shifts)
        .matrix()
        .withShortened(whole.shortened())
        .withPunctured(punctured);
  }

  /** Hybrid ARQ, in which each round sends the next so many bits. */
  public Transmission inRounds(List<Integer> rounds) {
    Transmission.requireRounds(rounds);
    requireHolds(rounds.get(0));
    ParityCheckMatrix longest = member(rounds.stream().mapToInt(bits -> bits).sum());
    PrimitiveIterator.OfInt next = Arrays.stream(longest.transmittedColumns()).iterator();
    return new Transmission(
        longest,
        rounds.stream()
            .map(bits -> new int[][] {IntStream.generate(next::nextInt).limit(bits).toArray()})
            .toArray(int[][][]::new),
        0,
        0);
  }

  private void requireHolds(int length) {
    int shortest = lengths().get(0);
    if (length < shortest || length > whole.transmittedLength()) {
      throw new InfeasibleException(
          "this code can send from %d to %d bits, in all or by any round, and not %d",
          shortest, whole.transmittedLength(), length);
    }
  }

  private int columnsOf(int rows) {
    return (code.baseColumns() - code.baseRows() + rows) * code.lifting();
  }
}
