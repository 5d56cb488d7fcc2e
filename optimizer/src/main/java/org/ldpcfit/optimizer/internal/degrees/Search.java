package org.ldpcfit.optimizer.internal.degrees;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Progress;

/**
 * Multi-start descent with successive halving (Jamieson and Talwalkar, 2016). The problem has local
 * minima, and what tells them apart is the share of edges on very dense checks, so the starts
 * differ in that.
 */
final class Search {
  private static final double[] DENSE_SHARES = {0.05, 0.25, 0.45, 0.65};

  /**
   * After this many steps the weaker half of the descents drops out, and again at twice as many.
   */
  private static final int FIRST_HALVING = 3;

  private static final int MOST_STEPS = 80;

  private Search() {}

  static Descent.Found fromScratch(Descent.Goal goal, Progress progress) {
    DegreeSpace space = goal.space();
    return from(
        goal,
        Arrays.stream(DENSE_SHARES).mapToObj(share -> space.start(goal.rate(), share)).toList(),
        progress);
  }

  static Descent.Found from(Descent.Goal goal, List<Ensemble> starts, Progress progress) {
    List<Descent> descents =
        starts.parallelStream().map(start -> new Descent(goal, start)).toList();
    for (int step = 1;
        step <= MOST_STEPS && !descents.stream().allMatch(Descent::finished);
        step++) {
      descents.parallelStream().filter(descent -> !descent.finished()).forEach(Descent::step);
      int staying =
          step == FIRST_HALVING || step == 2 * FIRST_HALVING
              ? (descents.size() + 1) / 2
              : descents.size();
      descents =
          descents.stream()
              .sorted(Comparator.comparingDouble(Descent::gapDb))
              .limit(staying)
              .toList();
      progress.report("Fitting degrees", step, MOST_STEPS);
    }
    // Where the tunnel has room, the sketch's error of a few thousandths of a decibel does not
    // show.
    if (goal.limits().room() == 0) {
      descents.get(0).polish();
    }
    return descents.get(0).result();
  }
}
