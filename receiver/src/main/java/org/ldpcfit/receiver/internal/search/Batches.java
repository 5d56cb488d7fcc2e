package org.ldpcfit.receiver.internal.search;

import java.util.List;
import java.util.Optional;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.se.Snr;

/**
 * How a search's frames come. Batches end at fixed numbers of draws, so one that was interrupted
 * can be told.
 */
record Batches(List<Target> targets, Optional<Budget> curve) {
  private static final int FEWEST_DRAWS = 4;

  boolean isUnfinished(ErrorCount point) {
    boolean endsTheCurve =
        curve
            .filter(
                budget ->
                    point.frames() == budget.maxFrames()
                        || (point.frames() < budget.maxFrames() && budget.isSpentBy(point)))
            .isPresent();
    return !endsTheCurve
        && batchEndAfter(point.frames() - 1, point.framesPerDraw()) != point.frames();
  }

  /** What the point at this SNR has after its next batch. */
  Budget next(List<ErrorCount> points, Snr snr) {
    return Budget.ofFrames(
        Bracket.find(points, snr)
            .map(point -> batchEndAfter(point.frames(), point.framesPerDraw()))
            .orElse((long) FEWEST_DRAWS));
  }

  private long batchEndAfter(long frames, int framesPerDraw) {

    long[] provables = targets.stream().mapToLong(Target::fewestDraws).toArray();
    long draws = FEWEST_DRAWS;
    while (draws * framesPerDraw <= frames) {
      long next = draws + Math.max(FEWEST_DRAWS, draws / 12 * 2);
      for (long provable : provables) {
        next = draws < provable ? Math.min(next, provable) : next;
      }
      draws = next;
    }
    return draws * framesPerDraw;
  }
}
