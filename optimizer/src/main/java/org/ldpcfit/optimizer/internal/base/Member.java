package org.ldpcfit.optimizer.internal.base;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.evolution.IterationCounter;
import org.ldpcfit.se.internal.numeric.Roots;

/**
 * A top left corner of a base matrix under search. On each link it is judged by its <em>gap</em>:
 * how far above that link's reference it decodes within {@code budget} iterations.
 */
record Member(
    BaseShape shape,
    int rows,
    List<IterationCounter> counters,
    List<Snr> references,
    double budget) {
  private static final double WIDEST_GAP_DB = 40;

  /**
   * The iterations that a graph needs on the slowest link. Above {@code most} the count is only a
   * sign of its error.
   */
  @FunctionalInterface
  interface Count {
    double of(BaseGraph graph, double most);
  }

  Count at(double gapDb) {
    List<IterationCounter.AtSnr> links =
        IntStream.range(0, counters.size())
            .mapToObj(
                i ->
                    counters
                        .get(i)
                        .at(Snr.ofDb(Math.max(-90, Math.min(90, references.get(i).db() + gapDb)))))
            .toList();
    List<double[][]> sent =
        links.stream()
            .map(link -> link.onLevels(shape.sent(rows), shape.fillsLevelsInTurn()))
            .toList();
    double[] known = shape.known(rows);
    return (graph, most) -> {
      int[][] corner = graph.corner(rows);
      double worst = 0;
      for (int i = 0; i < links.size(); i++) {
        worst =
            Math.max(
                worst, links.get(i).count(corner, sent.get(i), known, Math.min(2 * budget, most)));
      }
      return worst;
    };
  }

  double gapDb(BaseGraph graph, double guess) {
    DoubleUnaryOperator spare = db -> budget / at(db).of(graph, 2 * budget) - 1;
    double high = Math.min(WIDEST_GAP_DB, guess + 0.05);
    while (high < WIDEST_GAP_DB && spare.applyAsDouble(high) < 0) {
      high = Math.min(WIDEST_GAP_DB, 2 * high - guess);
    }
    return Roots.ofRising(spare::applyAsDouble, guess - 3, high, 1e-4);
  }
}
