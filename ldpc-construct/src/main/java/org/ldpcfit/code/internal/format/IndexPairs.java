package org.ldpcfit.code.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.io.internal.text.NumberLines;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/**
 * A matrix as the row and the column of each one. Indices count from 0 if there is a 0 among them,
 * and else from 1.
 */
final class IndexPairs {
  private IndexPairs() {}

  /**
   * One pair a line. A third number, as MATLAB's {@code spconvert} has it, must be 1. The size may
   * come first, perhaps with the number of ones.
   */
  static ParityCheckMatrix read(NumberLines lines, Consumer<String> notices) throws IOException {
    List<long[]> all = new ArrayList<>();
    for (long[] pair = lines.wholesOrEnd(); pair.length > 0; pair = lines.wholesOrEnd()) {
      lines.require(
          (pair.length == 2 || (pair.length == 3 && (pair[2] == 1 || all.isEmpty())))
              && Math.min(pair[0], pair[1]) >= 0,
          "expected the row and the column of a one");
      Ones.requireSize(lines, Math.max(1, pair[0]), Math.max(1, pair[1]), all.size());
      all.add(pair);
    }
    long[] top = all.get(0);
    boolean counted = top.length == 3 && top[2] != 1;
    List<long[]> rest = all.subList(1, all.size());
    boolean sized = counted || isSize(top, rest);
    List<long[]> pairs = sized ? rest : all;
    Require.that(
        !sized || top[0] * top[1] == (long) side(pairs, 0) * side(pairs, 1),
        "its first line gives a size that its pairs do not reach, so it may be truncated");
    var remarks = new Remarks(lines);
    long stated = counted ? top[2] : remarks.number("(?i:nnz)").orElse(pairs.size());
    Require.that(
        stated == pairs.size(),
        "it announces %d ones but lists %d, so it may be truncated",
        stated,
        pairs.size());
    if (remarks.headsColumns("col", "row")) {
      pairs = pairs.stream().map(pair -> new long[] {pair[1], pair[0]}).toList();
    }
    return remarks.withUnsent(of(pairs, notices), first(pairs));
  }

  /** The last corner would hardly be listed first, unless the list runs backwards. */
  private static boolean isSize(long[] top, List<long[]> rest) {
    long rows = side(rest, 0);
    long columns = side(rest, 1);
    return Math.min(top[0], top[1]) >= Math.min(rows, columns)
        && Math.max(top[0], top[1]) >= Math.max(rows, columns)
        && rest.get(0)[0] < rows - 1
        && rest.get(0)[1] < columns - 1;
  }

  static ParityCheckMatrix of(List<long[]> pairs, Consumer<String> notices) {
    int first = first(pairs);
    var ones = new Ones();
    pairs.forEach(pair -> ones.add((int) pair[0] - first, (int) pair[1] - first));
    notices.accept(
        Text.format("Took each pair as the row and the column of a one, counted from %d.", first));
    return ones.toMatrix(side(pairs, 0), side(pairs, 1));
  }

  private static int first(List<long[]> pairs) {
    return pairs.stream().anyMatch(pair -> Math.min(pair[0], pair[1]) == 0) ? 0 : 1;
  }

  private static int side(List<long[]> pairs, int axis) {
    return pairs.stream().mapToInt(pair -> (int) pair[axis]).max().orElse(0) + 1 - first(pairs);
  }
}
