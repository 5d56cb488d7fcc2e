package org.ldpcfit.code.internal.build;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ldpcfit.code.internal.inspect.CoreGraph;
import org.ldpcfit.code.internal.inspect.TrappingSet;
import org.ldpcfit.code.internal.matrix.Adjacency;

/**
 * The codewords that a quasi-cyclic code has under any shifts (Smarandache and Vontobel, 2012),
 * which a greedy search is led away from. The columns of degree 2 join the checks into trees. If
 * two block columns meet only copies of one tree, then a copy of each for every check of the other
 * meets every tree an even number of times, and the paths between those checks close a codeword.
 */
public final class PairCodewords {
  /** The pairs among so many of the cheapest block columns are tried. */
  private static final int MOST_COLUMNS = 40;

  private final CoreGraph graph;
  private final int size;

  /**
   * For each check: the root of its tree, and the column of degree 2 and the check that lead there.
   */
  private final int[] root;

  private final int[] column;
  private final int[] parent;

  public PairCodewords(CoreGraph graph) {
    this.graph = graph;
    size = graph.copies();
    root = new int[graph.rowCount()];
    column = new int[root.length];
    parent = new int[root.length];
    Arrays.fill(root, -1);
    Adjacency rows = graph.sparseRows();
    for (int start = 0; start < root.length; start++) {
      if (root[start] < 0) {
        growTree(start, rows);
      }
    }
  }

  private void growTree(int start, Adjacency rows) {
    root[start] = start;
    for (var open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
      int check = open.remove();
      for (int link : rows.of(check)) {
        int[] ends = graph.columns.of(link);
        int next = ends.length == 2 ? ends[0] + ends[1] - check : check;
        if (root[next] < 0) {
          root[next] = start;
          column[next] = link;
          parent[next] = check;
          open.add(next);
        }
      }
    }
  }

  public Stream<TrappingSet> find() {
    List<Integer> blocks =
        graph
            .sparseColumns()
            .filter(first -> size > 1 && first % size == 0 && graph.columns.degree(first) > 2)
            .boxed()
            .sorted(Comparator.comparingInt(graph::cost))
            .limit(MOST_COLUMNS)
            .toList();
    return blocks.stream()
        .flatMap(
            one ->
                blocks.stream()
                    .filter(other -> other < one)
                    .flatMap(other -> codeword(one, other).stream()));
  }

  private Optional<TrappingSet> codeword(int one, int other) {
    var word = new BitSet();
    int partner = copyMeeting(other, graph.columns.of(one)[0]);
    if (partner < 0) {
      return Optional.empty();
    }
    for (int[] pair : new int[][] {{one, other}, {partner, one}}) {
      for (int check : graph.columns.of(pair[0])) {
        int copy = copyMeeting(pair[1], check);
        if (copy < 0) {
          return Optional.empty();
        }
        word.flip(copy);
      }
    }
    var odd = new BitSet();
    for (int member : word.stream().toArray()) {
      for (int check : graph.columns.of(member)) {
        for (; check != root[check]; check = parent[check]) {
          word.flip(column[check]);
        }
        odd.flip(check);
      }
    }
    return odd.isEmpty() && !word.isEmpty()
        ? Optional.of(graph.closed(new TrappingSet(word.stream().boxed().toList(), 0)))
        : Optional.empty();
  }

  /** The copy of a block column whose first check lies in the tree of this check, or −1. */
  private int copyMeeting(int first, int check) {
    return IntStream.range(first, first + size)
        .filter(copy -> root[graph.columns.targets[graph.columns.start[copy]]] == root[check])
        .findFirst()
        .orElse(-1);
  }
}
