package org.ldpcfit.code;

import java.util.Arrays;

/**
 * Finds the shortest cycle that a new edge would close, by searching from both of its ends. Two
 * balls of b checks see as far as one of b², so a small, fixed budget reaches long cycles.
 */
final class CycleProbe {
  /** No cycle is within reach. */
  static final int FAR = Integer.MAX_VALUE;

  private static final int BATCH = 24;
  private static final int DEPTH_BITS = 6;
  private static final int DEEPEST = (1 << DEPTH_BITS) - 1;

  private final GrowingGraph graph;
  private final int[] queue;
  private final int[] firstLink;
  private final int[] endLink;

  /**
   * For each check, the search that last reached it and, in the low bits, at what depth. Two bytes
   * each keep them in cache.
   */
  private final char[] fromVariable;

  private final char[] fromCheck;
  private int variableSearch;
  private int checkSearch;
  private int budget;

  CycleProbe(GrowingGraph graph, int largestBudget) {
    this.graph = graph;
    queue = new int[largestBudget];
    firstLink = new int[largestBudget];
    endLink = new int[largestBudget];
    fromVariable = new char[graph.checks.size()];
    fromCheck = new char[graph.checks.size()];
  }

  /** Explores up to {@code checks} checks around the variable. */
  void centreOn(int variable, int checks) {
    budget = checks;
    variableSearch = nextSearch(variableSearch, fromVariable);
    int count = graph.variables.degree(variable);
    for (int i = 0; i < count; i++) {
      queue[i] = graph.variables.neighbour(variable, i);
      fromVariable[queue[i]] = (char) variableSearch;
    }
    explore(count, fromVariable, variableSearch, false);
  }

  /** The number of variables on the cycle: 1 for a double edge, 2 for a 4-cycle, and so on. */
  int cycleThrough(int check) {
    if (fromVariable[check] >= variableSearch) {
      return 1 + fromVariable[check] - variableSearch;
    }
    checkSearch = nextSearch(checkSearch, fromCheck);
    queue[0] = check;
    fromCheck[check] = (char) checkSearch;
    return explore(1, fromCheck, checkSearch, true);
  }

  private static int nextSearch(int search, char[] labels) {
    if (search > Character.MAX_VALUE - 4 * DEEPEST) {
      Arrays.fill(labels, (char) 0);
      return 1 << DEPTH_BITS;
    }
    return search + (1 << DEPTH_BITS);
  }

  /**
   * Looks up a batch of records with no branch between them, so that their cache misses overlap.
   */
  private int fetch(int from, int to) {
    for (int i = from; i < to; i++) {
      int record = graph.shortcuts.start[queue[i]];
      firstLink[i] = record + 1;
      endLink[i] = record + 1 + graph.shortcuts.records[record];
    }
    return to;
  }

  /** The other ball's last layer may be partial, so the first meeting need not be the nearest. */
  private int explore(int seeds, char[] labels, int search, boolean seekVariable) {
    int[] links = graph.shortcuts.records;
    int tail = seeds;
    int shortest = FAR;
    int lastLabel = search + DEEPEST;
    int fetched = 0;
    for (int head = 0; head < tail && labels[queue[head]] < lastLabel; head++) {
      int label = labels[queue[head]] + 1;
      if (head == fetched) {
        fetched = fetch(head, Math.min(tail, head + BATCH));
      }
      for (int i = firstLink[head]; i < endLink[head]; i++) {
        int next = links[i];
        if (seekVariable && fromVariable[next] >= variableSearch) {
          shortest = Math.min(shortest, 1 + label - search + fromVariable[next] - variableSearch);
          lastLabel = label;
        } else if (labels[next] < search) {
          if (tail == budget) {
            return shortest;
          }
          labels[next] = (char) label;
          queue[tail++] = next;
        }
      }
    }
    return shortest;
  }
}
