package org.ldpcfit.code.internal.inspect;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.ldpcfit.code.internal.matrix.Adjacency;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;

/** Counts 4-cycles and 6-cycles from the overlaps of the nodes on one side of the graph. */
final class CycleCounter {
  private static final double MOST_STEPS = 5e9;

  private static final int PIECES = 4;

  private final ParityCheckMatrix matrix;
  private final Adjacency nodes;
  private final Adjacency links;
  private final int[] overlap;
  private final int[] touched;

  /** Overlaps cost the squares of the other side's degrees, so the cheaper side is taken. */
  CycleCounter(ParityCheckMatrix matrix) {
    this.matrix = matrix;
    boolean byRows = squares(matrix.columns) <= squares(matrix.rows);
    nodes = byRows ? matrix.rows : matrix.columns;
    links = byRows ? matrix.columns : matrix.rows;
    overlap = new int[nodes.size()];
    touched = new int[nodes.size()];
  }

  private static double squares(Adjacency side) {
    return IntStream.range(0, side.size())
        .mapToDouble(node -> Math.pow(side.degree(node), 2))
        .sum();
  }

  long fourCycles() {
    long cycles = 0;
    for (int node = 0; node < nodes.size(); node++) {
      for (int i = findOverlaps(node) - 1; i >= 0; i--) {
        long shared = overlap[touched[i]];
        cycles += shared * (shared - 1) / 2;
        overlap[touched[i]] = 0;
      }
    }
    return cycles;
  }

  /**
   * From the lowest node a of a cycle: links u ≠ v ≠ w ≠ u along a–u–b–v–c–w–a, both ways round.
   */
  OptionalLong sixCycles(long fourCycles) {
    if (Math.pow(squares(links) / links.targets.length, 2) * squares(nodes) / 2
        > (fourCycles > 0 ? MOST_STEPS / 10 : MOST_STEPS)) {
      return OptionalLong.empty();
    }
    return OptionalLong.of(
        IntStream.range(0, PIECES)
                .parallel()
                .mapToLong(piece -> new CycleCounter(matrix).sixCyclesTwice(piece, fourCycles))
                .sum()
            / 2);
  }

  private long sixCyclesTwice(int piece, long fourCycles) {
    long twice = 0;
    long[] sum = new long[links.size()];
    long[] sumOfSquares = new long[links.size()];
    int[] ownLink = new int[links.size()];
    int[] reached = new int[links.size()];
    for (int node = piece; node < nodes.size(); node += PIECES) {
      for (int e = nodes.start[node]; e < nodes.start[node + 1]; e++) {
        ownLink[nodes.targets[e]] = node + 1;
      }
      int count = 0;
      for (int i = findOverlaps(node) - 1; i >= 0; i--) {
        int other = touched[i];
        for (int e = nodes.start[other]; e < nodes.start[other + 1]; e++) {
          int link = nodes.targets[e];
          long ways = overlap[other] - (ownLink[link] == node + 1 ? 1L : 0L);
          if (ways > 0 && sum[link] == 0) {
            reached[count++] = link;
          }
          sum[link] += ways;
          sumOfSquares[link] += ways * ways;
        }
        overlap[other] = 0;
      }
      for (int i = 0; i < count; i++) {
        twice += sum[reached[i]] * sum[reached[i]] - sumOfSquares[reached[i]];
        sum[reached[i]] = 0;
        sumOfSquares[reached[i]] = 0;
      }
      twice -= fourCycles > 0 ? walksThatReturnByTheirFirstLink(node) : 0;
    }
    return twice;
  }

  /** Those with u = w: b and c lie on u, and on another link v as well. */
  private long walksThatReturnByTheirFirstLink(int node) {
    long walks = 0;
    Map<Integer, Integer> visits = new HashMap<>();
    for (int link : nodes.of(node)) {
      visits.clear();
      for (int other : links.of(link)) {
        for (int second : other > node ? nodes.of(other) : new int[0]) {
          walks += second == link ? 0 : 2L * (visits.merge(second, 1, Integer::sum) - 1);
        }
      }
    }
    return walks;
  }

  /**
   * Fills {@link #overlap} for the later nodes that share a link with this one, and counts them.
   */
  private int findOverlaps(int node) {
    int count = 0;
    for (int e = nodes.start[node]; e < nodes.start[node + 1]; e++) {
      int link = nodes.targets[e];
      for (int f = links.start[link + 1] - 1; links.targets[f] > node; f--) {
        if (overlap[links.targets[f]]++ == 0) {
          touched[count++] = links.targets[f];
        }
      }
    }
    return count;
  }
}
