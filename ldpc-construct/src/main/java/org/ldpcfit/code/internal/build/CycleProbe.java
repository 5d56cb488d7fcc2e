package org.ldpcfit.code.internal.build;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds the shortest cycle that a new edge would close, by searching from both of its ends. Two
 * balls of b checks see as far as one of b², so a small, fixed budget reaches long cycles.
 *
 * <p>An error floor comes from small sets of variables that few edges leave. A variable of degree 2
 * adds no such edge to a cycle, so it counts as one step, and a denser one as {@link #LONG_STEP}.
 */
final class CycleProbe {
  /** No cycle is within reach. */
  static final int FAR = Integer.MAX_VALUE;

  static final int LONG_STEP = 4;

  /**
   * Checks explored around the variable, once, and around each candidate. Larger balls lower the
   * floor further; these keep a build of length 100,000 to a few seconds.
   */
  private static final int VARIABLE_BALL = 800;

  private static final int CANDIDATE_BALL = 100;

  /** A cycle of degree-2 variables is a codeword, so their candidates look further. */
  private static final int DEGREE_TWO_BALL = 400;

  private static final int BATCH = 24;
  private static final int DISTANCE_BITS = 7;
  private static final int FARTHEST = (1 << DISTANCE_BITS) - 1;

  private final GrowingGraph graph;
  private final int[] queue = new int[VARIABLE_BALL];

  /** Where the checks at each distance end in the queue. */
  private final int[] levelEnds = new int[FARTHEST + 1];

  private final int[] records = new int[BATCH];
  private final int[] degrees = new int[BATCH];
  private final int[] candidates;
  private int tail;
  private int shortest;
  private int lastLevel;

  /**
   * For each check, the search that last reached it and, in the low bits, at what distance. Two
   * bytes each keep them in cache.
   */
  private final char[] fromVariable;

  private final char[] fromCheck;
  private int variableSearch;
  private int checkSearch;
  private int candidateBall;

  CycleProbe(GrowingGraph graph) {
    this.graph = graph;

    int mostLinks =
        IntStream.range(0, graph.checks.size())
            .map(
                check ->
                    Math.max(
                        graph.acrossDegreeTwo.finalDegree(check),
                        graph.acrossOtherSparse.finalDegree(check)))
            .max()
            .orElse(0);
    candidates = new int[BATCH * mostLinks + GrowingGraph.SPARE];
    fromVariable = new char[graph.checks.size()];
    fromCheck = new char[graph.checks.size()];
  }

  /** Explores the checks around the variable. */
  void centreOn(int variable) {
    candidateBall = graph.variables.finalDegree(variable) == 2 ? DEGREE_TWO_BALL : CANDIDATE_BALL;

    variableSearch = nextSearch(variableSearch, fromVariable);
    int count = graph.variables.degree(variable);
    for (int i = 0; i < count; i++) {
      queue[i] = graph.variables.neighbour(variable, i);
      fromVariable[queue[i]] = (char) variableSearch;
    }
    explore(count, fromVariable, variableSearch, false);
  }

  /** The steps from the variable's checks to this one, which an edge would close to a cycle. */
  int distanceTo(int check) {
    if (fromVariable[check] >= variableSearch) {
      return fromVariable[check] - variableSearch;
    }
    checkSearch = nextSearch(checkSearch, fromCheck);
    queue[0] = check;
    fromCheck[check] = (char) checkSearch;
    return explore(1, fromCheck, checkSearch, true);
  }

  private static int nextSearch(int search, char[] labels) {
    if (search > Character.MAX_VALUE - 4 * FARTHEST) {
      Arrays.fill(labels, (char) 0);
      return 1 << DISTANCE_BITS;
    }
    return search + (1 << DISTANCE_BITS);
  }

  /** Dijkstra's search. With only two step lengths, each distance follows from two earlier ones. */
  private int explore(int seeds, char[] labels, int search, boolean seekVariable) {
    tail = seeds;
    shortest = FAR;
    lastLevel = FARTHEST;
    levelEnds[0] = seeds;
    for (int level = 1; level <= lastLevel && levelStart(level - LONG_STEP) < tail; level++) {
      if (!follow(graph.acrossDegreeTwo, level - 1, level, labels, search, seekVariable)
          || !follow(
              graph.acrossOtherSparse, level - LONG_STEP, level, labels, search, seekVariable)) {
        break;
      }
      levelEnds[level] = tail;
    }
    return shortest;
  }

  private int levelStart(int level) {
    return level <= 0 ? 0 : levelEnds[level - 1];
  }

  /** Follows the links of the checks at one distance. Returns false once the ball is full. */
  private boolean follow(
      GrowingGraph.Side links,
      int from,
      int level,
      char[] labels,
      int search,
      boolean seekVariable) {
    int budget = seekVariable ? candidateBall : VARIABLE_BALL;
    int end = from < 0 ? 0 : levelEnds[from];
    for (int head = levelStart(from); head < end; head += BATCH) {
      int count = fetch(links, head, Math.min(BATCH, end - head));
      for (int i = 0; i < count; i++) {
        int next = candidates[i];
        if (seekVariable && fromVariable[next] >= variableSearch) {
          shortest = Math.min(shortest, level + fromVariable[next] - variableSearch);
          // A step may land deep in the other ball, so the first meeting need not be the nearest.
          lastLevel = Math.min(lastLevel, level + LONG_STEP - 1);
        } else if (labels[next] < search) {
          if (tail == budget) {
            return false;
          }
          labels[next] = (char) (search + level);
          queue[tail++] = next;
        }
      }
    }
    return true;
  }

  /**
   * Lists the links of some checks. The look-ups come first, with no branch between them, so that
   * cache misses overlap.
   */
  private int fetch(GrowingGraph.Side links, int head, int checks) {
    for (int i = 0; i < checks; i++) {
      records[i] = links.start[queue[head + i]];
    }
    for (int i = 0; i < checks; i++) {
      degrees[i] = links.records[records[i]];
    }
    int count = 0;
    for (int i = 0; i < checks; i++) {
      int degree = degrees[i];
      System.arraycopy(links.records, records[i] + 1, candidates, count, GrowingGraph.SPARE);
      if (degree > GrowingGraph.SPARE) {
        System.arraycopy(links.records, records[i] + 1, candidates, count, degree);
      }
      count += degree;
    }
    return count;
  }
}
