package org.ldpcfit.receiver;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.ldpcfit.se.internal.numeric.Roots;

/**
 * A straight line through the logits of some frame error rates. It is a guess, and proves nothing.
 *
 * @param slope the fall of ln(FER / (1 − FER)) for each decibel
 */
record Waterfall(double logitAtZeroDb, double slope) {
  /** The usual slope counts for about as much as this many failures. */
  private static final double PRIOR_WEIGHT = 2;

  /**
   * The likeliest line, by logistic regression. A gamma prior around the usual slope settles what
   * the counts leave open. Some frames must have failed, and some not.
   */
  static Waterfall fit(List<ErrorCount> points, double usualSlope) {
    UnivariateFunction steepness =
        logSlope -> {
          Waterfall line = withSlope(points, Math.exp(logSlope));
          return line.surplus(points, point -> point.snr().db() - points.get(0).snr().db())
              + PRIOR_WEIGHT * (1 / usualSlope - 1 / line.slope);
        };
    return withSlope(points, Math.exp(Roots.ofRising(steepness, -6, 7, 0.01)));
  }

  /** The line that expects as many failures as there were. */
  private static Waterfall withSlope(List<ErrorCount> points, double slope) {
    double failures = points.stream().mapToLong(ErrorCount::frameErrors).sum();
    double pooled =
        Math.log(
            failures / ((double) points.stream().mapToLong(ErrorCount::frames).sum() - failures));
    return new Waterfall(
        Roots.ofRising(
            logit -> -new Waterfall(logit, slope).surplus(points, point -> 1),
            slope * points.get(0).snr().db() + pooled,
            slope * points.get(points.size() - 1).snr().db() + pooled,
            1e-3),
        slope);
  }

  /** The weighted sum of the failures that were seen, less those that this line expects. */
  private double surplus(List<ErrorCount> points, ToDoubleFunction<ErrorCount> weight) {
    double sum = 0;
    for (ErrorCount point : points) {
      sum +=
          weight.applyAsDouble(point)
              * ((double) point.frameErrors() - (double) point.frames() * ferAt(point.snr().db()));
    }
    return sum;
  }

  double ferAt(double db) {
    return 1 / (1 + Math.exp(slope * db - logitAtZeroDb));
  }

  double dbAt(double fer) {
    return (logitAtZeroDb - Math.log(fer / (1 - fer))) / slope;
  }
}
