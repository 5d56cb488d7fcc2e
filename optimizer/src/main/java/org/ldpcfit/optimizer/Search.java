package org.ldpcfit.optimizer;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Progress;

/**
 * Races several descents and finishes the best. The problem has local minima, and what tells them
 * apart is the share of edges on very dense checks, so the starts differ in that.
 */
final class Search {
  private static final double[] DENSE_SHARES = {0.05, 0.25, 0.45, 0.65};

  /**
   * After this many steps the weaker half of the descents drops out, and again at thrice as many.
   */
  private static final int HEAT = 6;

  private static final int MOST_STEPS = 80;

  private Search() {}

  static Ensemble fromScratch(Descent.Goal goal, Progress progress) {
    var space = new DegreeSpace(goal.limits());
    return from(
        goal,
        Arrays.stream(DENSE_SHARES).mapToObj(share -> space.start(goal.rate(), share)).toList(),
        progress);
  }

  static Ensemble from(Descent.Goal goal, List<Ensemble> starts, Progress progress) {
    List<Descent> field = starts.parallelStream().map(start -> new Descent(goal, start)).toList();
    for (int step = 1; step <= MOST_STEPS && !field.stream().allMatch(Descent::finished); step++) {
      field.parallelStream().filter(descent -> !descent.finished()).forEach(Descent::step);
      int staying = step == HEAT || step == 3 * HEAT ? (field.size() + 1) / 2 : field.size();
      field =
          field.stream().sorted(Comparator.comparingDouble(Descent::gapDb)).limit(staying).toList();
      progress.report("Fitting degrees", step, MOST_STEPS);
    }
    return field.get(0).result();
  }
}
