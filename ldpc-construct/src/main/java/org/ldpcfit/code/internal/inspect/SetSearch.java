package org.ldpcfit.code.internal.inspect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.ldpcfit.code.internal.matrix.Adjacency;

/**
 * Grows a trapping set from one column. The column's checks are unsatisfied. Each step adds the
 * cheapest path of sparse columns between two unsatisfied checks, found by Dijkstra's search from
 * all of them at once. The first step closes a cycle, and later ones may end in a codeword. A
 * column costs what it adds to {@link TrappingSet#strength}. Each thread needs its own search.
 */
public final class SetSearch {
  private static final int MOST_STEPS = 8;

  /** The fields of a check's record in {@link #visits}. */
  private static final int SEARCH = 0;

  private static final int SOURCE = 1;
  private static final int DISTANCE = 2;
  private static final int COLUMN = 3;
  private static final int PARENT = 4;
  private static final int FIELDS = 5;

  private final Adjacency columns;
  private final int[] dragged;
  private final Adjacency sparseRows;
  private final int reach;
  private final int strongest;

  /** For each check: the search that last reached it, from which check and how far, and by what. */
  private final int[] visits;

  private final int[][] buckets;
  private final int[] filled;
  private int search;
  private int cheapest;
  private List<Integer> path = List.of();

  /**
   * The graph may change between searches.
   *
   * @param dragged the further bits that each column brings into a set; see {@link CoreGraph}
   * @param reach the edges that a step may follow
   * @param strongest no step leads to a set of more strength
   */
  public SetSearch(
      Adjacency columns, int[] dragged, Adjacency sparseRows, int reach, int strongest) {
    this.dragged = dragged;
    filled = new int[strongest + 2 * TrappingSet.BITS_PER_CHECK + 1];
    buckets = new int[filled.length][16];
    this.columns = columns;
    this.sparseRows = sparseRows;
    this.reach = reach;
    this.strongest = strongest;
    visits = new int[FIELDS * sparseRows.size()];
  }

  /** The sets on the way, after each step. */
  public List<TrappingSet> from(int root) {
    List<TrappingSet> found = new ArrayList<>();
    SortedSet<Integer> members = new TreeSet<>();
    SortedSet<Integer> unsatisfied = new TreeSet<>();
    path = List.of(root);
    for (int step = 0; step <= MOST_STEPS && !path.isEmpty(); step++) {
      path.forEach(column -> toggle(column, members, unsatisfied));
      for (int check : List.copyOf(unsatisfied)) {
        int sparsest = sparseRows.targets[sparseRows.start[check]];
        if (columns.degree(sparsest) == 1 && !members.contains(sparsest)) {
          toggle(sparsest, members, unsatisfied);
        }
      }
      var set = new TrappingSet(List.copyOf(members), unsatisfied.size());
      if (step > 0 || unsatisfied.isEmpty()) {
        found.add(set);
      }
      int strength = set.strength() + members.stream().mapToInt(column -> dragged[column]).sum();
      findPath(unsatisfied, members, strongest - strength + 2 * TrappingSet.BITS_PER_CHECK);
    }
    return found;
  }

  private void toggle(int column, Set<Integer> members, Set<Integer> unsatisfied) {
    members.add(column);
    for (int check : columns.of(column)) {
      if (!unsatisfied.remove(check)) {
        unsatisfied.add(check);
      }
    }
  }

  private void findPath(Set<Integer> sources, Set<Integer> members, int dearest) {
    search++;
    path = List.of();
    cheapest = sources.size() < 2 ? 0 : dearest + 1;
    Arrays.fill(filled, 0);
    sources.forEach(check -> visit(check, check, 0, -1, -1));
    for (int distance = 0, followed = 0; 2 * distance < cheapest; distance++) {
      for (int i = 0; i < filled[distance] && followed < reach; i++) {
        if (visits[FIELDS * buckets[distance][i] + DISTANCE] == distance) {
          followed += explore(buckets[distance][i], members);
        }
      }
    }
  }

  /** Returns the edges that it followed. */
  private int explore(int check, Set<Integer> members) {
    int here = FIELDS * check;
    for (int e = sparseRows.start[check]; e < sparseRows.start[check + 1]; e++) {
      int column = sparseRows.targets[e];
      int distance =
          visits[here + DISTANCE]
              + 1
              + dragged[column]
              + TrappingSet.BITS_PER_CHECK * (columns.degree(column) - 2);
      if (distance >= cheapest) {
        return e - sparseRows.start[check] + 1;
      }
      if (column == visits[here + COLUMN] || members.contains(column)) {
        continue;
      }
      for (int f = columns.start[column]; f < columns.start[column + 1]; f++) {
        int next = columns.targets[f];
        int there = FIELDS * next;
        boolean seen = visits[there + SEARCH] == search;
        if (seen
            && visits[there + SOURCE] != visits[here + SOURCE]
            && distance + visits[there + DISTANCE] < cheapest) {
          join(check, column, next, distance + visits[there + DISTANCE]);
        }
        if (next != check && (!seen || distance < visits[there + DISTANCE])) {
          visit(next, visits[here + SOURCE], distance, column, check);
        }
      }
    }
    return sparseRows.degree(check);
  }

  /** Keeps the path through this column, unless it takes a column twice. */
  private void join(int check, int column, int next, int cost) {
    List<Integer> joined = new ArrayList<>(List.of(column));
    for (int end : new int[] {check, next}) {
      for (int at = FIELDS * end; visits[at + PARENT] >= 0; at = FIELDS * visits[at + PARENT]) {
        joined.add(visits[at + COLUMN]);
      }
    }
    if (Set.copyOf(joined).size() == joined.size()) {
      path = joined;
      cheapest = cost;
    }
  }

  private void visit(int check, int source, int distance, int column, int parent) {
    int at = FIELDS * check;
    visits[at + SEARCH] = search;
    visits[at + SOURCE] = source;
    visits[at + DISTANCE] = distance;
    visits[at + COLUMN] = column;
    visits[at + PARENT] = parent;
    if (filled[distance] == buckets[distance].length) {
      buckets[distance] = Arrays.copyOf(buckets[distance], 2 * filled[distance]);
    }
    buckets[distance][filled[distance]++] = check;
  }
}
