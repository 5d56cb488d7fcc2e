package org.ldpcfit.receiver.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.se.Snr;

/**
 * Measures a curve for a chart: evenly spaced points, from one where nearly every frame fails to
 * one below the target. Each gets the same budget. Frames beyond that budget do not count here, so
 * a search that is repeated finds the same points.
 *
 * @param targetFer the curve ends below this; at 0 it ends without errors
 */
record EvenCurve(
    Measurements measurements, Budget perPoint, double targetFer, DoublePredicate isInReach) {
  private static final double NEARLY_ALL = 0.85;
  private static final int FEWEST_POINTS = 5;
  private static final int MOST_POINTS = 12;
  private static final int MOST_HALVINGS = 4;
  private static final double LONGEST_STRIDE_DB = 2;

  /** It looks for the ends from a multiple of the step, and then halves or doubles that. */
  List<Snr> measure(double firstDb, double stepDb) {
    double lowDb = walk(firstDb, -stepDb, fer -> fer >= NEARLY_ALL);
    double highDb = walk(firstDb, stepDb, this::ends);
    double step = stepDb;
    while ((highDb - lowDb) / step >= MOST_POINTS) {
      step *= 2;
    }
    List<Snr> points = between(lowDb, highDb, step);
    for (int halving = 0; halving < MOST_HALVINGS && points.size() < FEWEST_POINTS; halving++) {
      step /= 2;
      points = between(points.get(0).db(), points.get(points.size() - 1).db(), step);
    }
    return points;
  }

  private boolean ends(double fer) {
    return fer == 0 || fer < targetFer;
  }

  /** Its strides grow where the curve is far away or flat. */
  private double walk(double fromDb, double stepDb, DoublePredicate arrived) {
    double db = fromDb;
    for (int count = 0; !arrived.test(ferAt(db)) && isInReach.test(db); count++) {
      db +=
          stepDb
              * Math.max(
                  1,
                  Math.min(
                      1 + count * count / 16, Math.round(LONGEST_STRIDE_DB / Math.abs(stepDb))));
    }
    return db;
  }

  /** From the last point where nearly all fail to the first that ends the curve. */
  private List<Snr> between(double lowDb, double highDb, double stepDb) {
    List<Snr> points = new ArrayList<>();
    for (int i = 0; lowDb + (i - 1) * stepDb < highDb - 1e-6; i++) {
      double db = lowDb + i * stepDb;
      double fer = ferAt(db);
      if (fer >= NEARLY_ALL && db < highDb - 1e-6 && (points.size() == 1 || fer == 1)) {
        points.clear();
      }
      points.add(snr(db));
      if (ends(fer)) {
        break;
      }
    }
    return points;
  }

  private double ferAt(double db) {
    measurements.extend(snr(db), perPoint);
    return perPoint.ferOf(Bracket.find(measurements.points(), snr(db)).orElseThrow());
  }

  private static Snr snr(double db) {
    return Narrowing.nearest(db, 1e-6);
  }
}
