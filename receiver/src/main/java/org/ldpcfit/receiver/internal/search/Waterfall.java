package org.ldpcfit.receiver.internal.search;

import java.util.List;

/**
 * A straight line through the logits of some error rates. It is a guess, and proves nothing.
 *
 * @param slope the fall of ln(p / (1 − p)) for each decibel
 */
record Waterfall(double logitAtZeroDb, double slope) {
  /** The usual slope counts for about as much as this many failures. */
  private static final double PRIOR_WEIGHT = 2;

  private static final int MOST_STEPS = 100;
  private static final double NEGLIGIBLE_GAIN = 1e-4;

  /** So many independent trials at one SNR, and their failures. */
  record Trials(double db, double count, double failures) {}

  /**
   * The likeliest line, by logistic regression with Newton's method. A gamma prior around the usual
   * slope settles what the counts leave open. Some frames must have failed, and some not.
   */
  static Waterfall fit(List<Trials> points, double usualSlope) {
    var line = new Waterfall(points.get(0).db, 1);
    double score = line.score(points, usualSlope);
    for (int step = 0; step < MOST_STEPS; step++) {
      Waterfall next = line.newtonStep(points, usualSlope);
      double gain = next.score(points, usualSlope) - score;
      for (int halving = 0; halving < MOST_STEPS && !(gain >= 0); halving++) {
        next =
            new Waterfall(
                (line.logitAtZeroDb + next.logitAtZeroDb) / 2, (line.slope + next.slope) / 2);
        gain = next.score(points, usualSlope) - score;
      }
      if (!(gain > NEGLIGIBLE_GAIN)) {
        break;
      }
      line = next;
      score += gain;
    }
    return line;
  }

  /** The logarithm of the posterior, but for a constant; NaN for a line that rises. */
  private double score(List<Trials> points, double usualSlope) {
    double score = PRIOR_WEIGHT * (Math.log(slope) - slope / usualSlope);
    for (Trials point : points) {
      double logit = logitAtZeroDb - slope * point.db;
      double logOfOnePlusOdds = Math.max(0, logit) + Math.log(1 + Math.exp(-Math.abs(logit)));
      score += point.failures * logit - point.count * logOfOnePlusOdds;
    }
    return score;
  }

  private Waterfall newtonStep(List<Trials> points, double usualSlope) {
    // The failures beyond those expected, and their variances, each with its moments in the SNR.
    double[] surplus = {0, PRIOR_WEIGHT * (1 / usualSlope - 1 / slope)};
    double[] variance = {0, 0, PRIOR_WEIGHT / slope / slope};
    for (Trials point : points) {
      double db = point.db;
      double rate = rateAt(db);
      double expected = point.count * rate;
      surplus[0] += point.failures - expected;
      surplus[1] += (point.failures - expected) * db;
      variance[0] += expected * (1 - rate);
      variance[1] += expected * (1 - rate) * db;
      variance[2] += expected * (1 - rate) * db * db;
    }
    double determinant = variance[0] * variance[2] - variance[1] * variance[1];
    return new Waterfall(
        logitAtZeroDb + (variance[2] * surplus[0] - variance[1] * surplus[1]) / determinant,
        slope + (variance[1] * surplus[0] - variance[0] * surplus[1]) / determinant);
  }

  double rateAt(double db) {
    return 1 / (1 + Math.exp(slope * db - logitAtZeroDb));
  }

  double dbAt(double rate) {
    return (logitAtZeroDb - Math.log(rate / (1 - rate))) / slope;
  }
}
