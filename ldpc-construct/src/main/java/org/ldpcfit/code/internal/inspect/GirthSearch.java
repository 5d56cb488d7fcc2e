package org.ldpcfit.code.internal.inspect;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ldpcfit.code.internal.matrix.Adjacency;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;

/**
 * The shortest cycle through chosen variables, by breadth-first search from each check. A check
 * that has been searched from leaves the graph, and so does whatever then hangs loose.
 */
final class GirthSearch {
  private final int checks;
  private final Adjacency graph;
  private final int[] remaining;
  private final int[] depth;
  private final int[] parent;
  private final int[] queue;

  GirthSearch(ParityCheckMatrix matrix, IntPredicate usesColumn) {
    checks = matrix.rowCount();
    int[] rows = matrix.rows.owners();
    int[] used =
        IntStream.range(0, rows.length)
            .filter(e -> usesColumn.test(matrix.rows.targets[e]))
            .toArray();
    int[] from = Arrays.stream(used).map(e -> rows[e]).toArray();
    int[] to = Arrays.stream(used).map(e -> checks + matrix.rows.targets[e]).toArray();
    int size = checks + matrix.columnCount();
    graph = Adjacency.of(size, joined(from, to), joined(to, from));
    remaining = IntStream.range(0, size).map(graph::degree).toArray();
    depth = new int[size];
    parent = new int[size];
    queue = new int[size];
  }

  private static int[] joined(int[] first, int[] second) {
    return IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
  }

  /** Stops as soon as it meets a cycle of {@code knownBound}, below which there is none. */
  OptionalInt shortest(int knownBound) {
    IntStream.range(0, remaining.length).filter(node -> remaining[node] == 1).forEach(this::remove);
    int best = Integer.MAX_VALUE;
    for (int root = 0; root < checks && best > knownBound; root++) {
      if (remaining[root] > 0) {
        best = shortestFrom(root, best);
        remove(root);
      }
    }
    return best == Integer.MAX_VALUE ? OptionalInt.empty() : OptionalInt.of(best);
  }

  private int shortestFrom(int root, int bound) {
    int best = bound;
    int tail = 1;
    queue[0] = root;
    depth[root] = 1;
    parent[root] = -1;
    for (int head = 0; head < tail && 2 * depth[queue[head]] < best; head++) {
      int node = queue[head];
      for (int e = graph.start[node]; e < graph.start[node + 1]; e++) {
        int next = graph.targets[e];
        if (remaining[next] > 0 && depth[next] == 0) {
          depth[next] = depth[node] + 1;
          parent[next] = node;
          queue[tail++] = next;
        } else if (remaining[next] > 0 && next != parent[node]) {
          best = Math.min(best, depth[node] + depth[next] - 1);
        }
      }
    }
    for (int i = 0; i < tail; i++) {
      depth[queue[i]] = 0;
    }
    return best;
  }

  private void remove(int first) {
    int tail = 1;
    queue[0] = first;
    remaining[first] = 0;
    for (int head = 0; head < tail; head++) {
      for (int e = graph.start[queue[head]]; e < graph.start[queue[head] + 1]; e++) {
        int next = graph.targets[e];
        if (remaining[next] > 0 && --remaining[next] < 2) {
          remaining[next] = 0;
          queue[tail++] = next;
        }
      }
    }
  }
}
