package org.ldpcfit.code.internal.inspect;

import java.util.OptionalInt;
import java.util.OptionalLong;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;

/**
 * The short cycles of a Tanner graph. Lengths count edges.
 *
 * @param girth empty if the graph has no cycle
 * @param sixCycles empty if the graph is too large and dense to count them in seconds
 * @param degreeTwoGirth the shortest cycle whose variables all have degree 2; they form a codeword
 *     of half that weight
 */
public record Cycles(
    OptionalInt girth, long fourCycles, OptionalLong sixCycles, OptionalInt degreeTwoGirth) {
  public static Cycles of(ParityCheckMatrix matrix) {
    var counter = new CycleCounter(matrix);
    long four = counter.fourCycles();
    OptionalLong six = counter.sixCycles(four);
    OptionalInt girth =
        four > 0
            ? OptionalInt.of(4)
            : new GirthSearch(matrix, column -> true).shortest(six.orElse(1) > 0 ? 6 : 8);
    return new Cycles(
        girth,
        four,
        six,
        new GirthSearch(matrix, column -> matrix.columns.degree(column) == 2).shortest(4));
  }
}
