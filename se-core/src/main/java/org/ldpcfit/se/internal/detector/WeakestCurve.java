package org.ldpcfit.se.internal.detector;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * The detector's curve for {@link UnequalUsers}: the lowest of those of their groups, so that a
 * tunnel under it is open for each. Without a prior nothing is cancelled yet, and the weakest user
 * meets all the others.
 */
final class WeakestCurve extends DetectorCurve {
  private final List<Group> groups;
  private final DetectorCurve withoutPrior;

  /** Its curve is for streams of unit power, and they have {@code power}. */
  record Group(DetectorCurve curve, double power) {
    double powerDb() {
      return 10 * Math.log10(power);
    }
  }

  WeakestCurve(List<Group> groups, DetectorCurve withoutPrior) {
    this.groups = groups;
    this.withoutPrior = withoutPrior;
  }

  @Override
  public double sinr(double snr, double priorVariance) {
    double lowest =
        priorVariance < 1 ? Double.POSITIVE_INFINITY : withoutPrior.sinr(snr, priorVariance);
    for (Group group : groups) {
      lowest = Math.min(lowest, group.curve.sinr(snr * group.power, priorVariance));
    }
    return lowest;
  }

  @Override
  public DoubleBinaryOperator requiredSnrDb(double ceilingDb) {
    return (sinr, mse) ->
        highest(
            group ->
                group.curve.requiredSnrDb(ceilingDb).applyAsDouble(sinr, mse) - group.powerDb());
  }

  @Override
  public double cleanSinrDb(double snrDb) {
    return -highest(group -> -group.curve.cleanSinrDb(snrDb + group.powerDb()));
  }

  @Override
  public double snrDbForCleanSinr(double sinrDb) {
    return highest(group -> group.curve.snrDbForCleanSinr(sinrDb) - group.powerDb());
  }

  private double highest(ToDoubleFunction<Group> value) {
    return groups.stream().mapToDouble(value).max().orElseThrow();
  }
}
