package org.ldpcfit.code.internal.build;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The inner step of {@link Peg}: it chooses the checks of one variable after another. An edge of a
 * sparse variable takes the candidate check that closes the longest cycle, and any other edge the
 * first that closes no 4-cycle. A dead end is repaired by moving an older edge within its degree
 * class.
 */
final class EdgePlacer {

  private static final int FAR_ATTEMPTS = 24;
  private static final int OPEN_ATTEMPTS = 300;
  private static final int SWAP_ATTEMPTS = 2000;

  /**
   * An edge between two nodes this dense does next to nothing: the variable is sure of itself long
   * before the check can speak. Where it would close a 4-cycle it is left out, because moving it to
   * another class would spoil the sparser nodes' mix.
   */
  private static final int DENSE_VARIABLE = 8;

  private static final int DENSE_CHECK = 20;

  private static final double MOST_OMITTED = 0.1;

  /** Cycle lengths, counted in variables. */
  private static final int FOUR_CYCLE = 2;

  private static final int SIX_CYCLE = 3;

  private static final int EIGHT_CYCLE = 4;

  private final GrowingGraph graph;
  private final List<Sockets> classes;
  private final UniformRandomProvider random;
  private final boolean fourCyclesAllowed;
  private final CycleProbe probe;
  private int omissionsLeft;

  /** On the last sockets, sparse variables insist on girth 8 until that proves out of reach. */
  private boolean girthEightWithinReach = true;

  EdgePlacer(
      GrowingGraph graph,
      List<Sockets> classes,
      UniformRandomProvider random,
      boolean fourCyclesAllowed) {
    this.graph = graph;
    this.classes = classes;
    this.random = random;
    this.fourCyclesAllowed = fourCyclesAllowed;
    this.omissionsLeft = (int) (MOST_OMITTED * classes.stream().mapToInt(Sockets::count).sum());
    this.probe = new CycleProbe(graph);
  }

  /** Returns false if some edge of the variable has nowhere to go. */
  boolean place(int variable) {
    int degree = graph.variables.finalDegree(variable);
    graph.markAround(variable);
    for (int edge = 0; edge < degree; edge++) {
      Sockets drawn = Sockets.draw(classes, random);
      boolean placed =
          (GrowingGraph.isSparse(degree) && placeFar(variable, drawn))
              || placeOpen(variable, drawn)
              || placeSomehow(variable, drawn);
      if (!placed) {
        return false;
      }
    }
    return true;
  }

  private boolean placeFar(int variable, Sockets sockets) {
    if (graph.variables.degree(variable) == 0) {
      return connect(variable, sockets.take(sockets.pick(0, FAR_ATTEMPTS, random)));
    }
    probe.centreOn(variable);
    int best = 0;
    int longest = 0;
    for (int attempt = 0;
        attempt < Math.min(FAR_ATTEMPTS, sockets.count()) && longest < CycleProbe.FAR;
        attempt++) {
      int socket = sockets.pick(attempt, FAR_ATTEMPTS, random);
      int distance =
          graph.markedAt(sockets.check(socket), 1) > 0
              ? 0
              : probe.distanceTo(sockets.check(socket));
      if (distance > longest) {
        best = socket;
        longest = distance;
      }
    }
    if (!rulesOutSixCycle(variable, longest)
        && girthEightWithinReach
        && sockets.count() <= OPEN_ATTEMPTS) {
      if (swapIn(variable, sockets, sockets, EIGHT_CYCLE)) {
        return true;
      }
      girthEightWithinReach = false;
    }
    return longest > 0 && connect(variable, sockets.take(best));
  }

  /** Takes the first socket found that closes no 4-cycle. */
  private boolean placeOpen(int variable, Sockets sockets) {
    for (int attempt = 0; attempt < Math.min(OPEN_ATTEMPTS, sockets.count()); attempt++) {
      int socket = sockets.pick(attempt, OPEN_ATTEMPTS, random);
      if (graph.markedAt(sockets.check(socket), 1) == 0) {
        return connect(variable, sockets.take(socket));
      }
    }
    return false;
  }

  /** The drawn class has no open socket: give up as little as possible. */
  private boolean placeSomehow(int variable, Sockets drawn) {
    if (fourCyclesAllowed && drawn.count() > OPEN_ATTEMPTS && placeCrowded(variable, drawn)) {
      return true;
    }
    if (drawn.count() <= OPEN_ATTEMPTS && swapIn(variable, drawn, drawn, SIX_CYCLE)) {
      return true;
    }
    if (!fourCyclesAllowed
        && graph.variables.finalDegree(variable) >= DENSE_VARIABLE
        && graph.checks.finalDegree(drawn.check(0)) >= DENSE_CHECK
        && omissionsLeft > 0) {
      drawn.take(drawn.pick(0, OPEN_ATTEMPTS, random));
      omissionsLeft--;
      return true;
    }
    List<Sockets> others = new ArrayList<>(classes);
    others.removeIf(sockets -> sockets.count() == 0);
    List<Sockets> untried = new ArrayList<>(others);
    while (!untried.isEmpty()) {
      Sockets next = Sockets.draw(untried, random);
      if (placeOpen(variable, next)) {
        return true;
      }
      untried.remove(next);
    }
    return others.stream().anyMatch(sockets -> swapIn(variable, sockets, sockets, SIX_CYCLE))
        || (fourCyclesAllowed
            && others.stream().anyMatch(sockets -> placeCrowded(variable, sockets)))
        || others.stream()
            .anyMatch(
                to ->
                    classes.stream()
                        .anyMatch(
                            from ->
                                swapIn(
                                    variable,
                                    from,
                                    to,
                                    fourCyclesAllowed ? FOUR_CYCLE : SIX_CYCLE)));
  }

  /** Takes the socket found that closes the fewest 4-cycles. */
  private boolean placeCrowded(int variable, Sockets sockets) {
    int best = -1;
    int fewest = Integer.MAX_VALUE;
    for (int attempt = 0; attempt < Math.min(FAR_ATTEMPTS, sockets.count()); attempt++) {
      int socket = sockets.pick(attempt, FAR_ATTEMPTS, random);
      int cycles = graph.markedAt(sockets.check(socket), fewest);
      if (cycles < fewest && !graph.variables.contains(variable, sockets.check(socket))) {
        best = socket;
        fewest = cycles;
      }
    }
    return best >= 0 && connect(variable, sockets.take(best));
  }

  /**
   * Gives the variable an older edge's place in class {@code from}, and moves that edge to one of
   * the free {@code sockets}, so that neither closes a cycle of fewer than {@code shortest}
   * variables.
   */
  private boolean swapIn(int variable, Sockets from, Sockets sockets, int shortest) {
    // Moving an edge of a sparser variable would undo the care that it was placed with.
    int sparsestMoved =
        Math.min(graph.variables.finalDegree(variable), GrowingGraph.LARGEST_SPARSE_DEGREE + 1);
    for (int attempt = 0; attempt < SWAP_ATTEMPTS; attempt++) {
      int taken = from.anyCheck(random);
      int degree = graph.checks.degree(taken);
      int blockers = graph.markedAt(taken, 2);
      if (degree == 0
          || (blockers > 1 && shortest >= SIX_CYCLE)
          || graph.variables.contains(variable, taken)) {
        continue;
      }
      int index = random.nextInt(degree);
      while (blockers > 0 && !graph.isMarked(graph.checks.neighbour(taken, index))) {
        index = (index + 1) % degree;
      }
      int moved = graph.checks.neighbour(taken, index);
      if (graph.variables.finalDegree(moved) >= sparsestMoved
          && swap(variable, taken, moved, sockets, shortest)) {
        return true;
      }
    }
    return false;
  }

  private boolean swap(int variable, int taken, int moved, Sockets sockets, int shortest) {
    graph.disconnect(moved, taken);
    int found = -1;
    if (shortest < EIGHT_CYCLE || closesNoSixCycle(variable, taken)) {
      graph.connect(variable, taken);
      graph.markAround(moved);
      for (int attempt = 0;
          attempt < Math.min(FAR_ATTEMPTS, sockets.count()) && found < 0;
          attempt++) {
        int socket = sockets.pick(attempt, FAR_ATTEMPTS, random);
        int check = sockets.check(socket);
        boolean fits =
            shortest < SIX_CYCLE
                ? !graph.variables.contains(moved, check)
                : graph.markedAt(check, 1) == 0;
        found = fits && (shortest < EIGHT_CYCLE || closesNoSixCycle(moved, check)) ? socket : -1;
      }
      if (found < 0) {
        graph.disconnect(variable, taken);
      }
    }
    graph.connect(moved, found < 0 ? taken : sockets.take(found));
    graph.markAround(variable);
    return found >= 0;
  }

  private boolean closesNoSixCycle(int variable, int check) {
    probe.centreOn(variable);
    return rulesOutSixCycle(variable, probe.distanceTo(check));
  }

  /** While variables of degree 2 are placed, there are no others. */
  private boolean rulesOutSixCycle(int variable, int distance) {
    return distance > 2 * (graph.variables.finalDegree(variable) == 2 ? 1 : CycleProbe.LONG_STEP);
  }

  private boolean connect(int variable, int check) {
    graph.connect(variable, check);
    graph.alsoMark(check);
    return true;
  }
}
