package org.ldpcfit.optimizer.internal.degrees;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ldpcfit.optimizer.DesignLimits;
import org.ldpcfit.se.DegreeDistribution;
import org.ldpcfit.se.Ensemble;

/**
 * The degrees that a design may use. An ensemble is one vector here: the variables' edge fractions
 * and then the checks'.
 */
final class DegreeSpace {

  private static final int SMALLEST_CHECK = 3;

  /** Close degrees act alike, so high ones are offered only this far apart. */
  private static final double SPACING = 1.1;

  private static final double DIGITS = 1e5;
  private static final double SMALLEST_FRACTION = 2e-4;

  final int[] variables;
  final int[] checks;
  private final DesignLimits limits;

  DegreeSpace(DesignLimits limits, int smallestVariable) {
    this.limits = limits;
    this.variables = ladder(smallestVariable, limits.maxVariableDegree());
    this.checks = ladder(SMALLEST_CHECK, limits.maxCheckDegree());
  }

  private static int[] ladder(int smallest, int largest) {
    return IntStream.concat(
            IntStream.iterate(
                smallest, d -> d < largest, d -> Math.max(d + 1, (int) (d * SPACING))),
            IntStream.of(largest))
        .toArray();
  }

  int size() {
    return variables.length + checks.length;
  }

  /** A vector with one term for each variable degree and one for each check degree. */
  double[] vector(IntToDoubleFunction ofVariable, IntToDoubleFunction ofCheck) {
    return DoubleStream.concat(
            Arrays.stream(variables).mapToDouble(ofVariable),
            Arrays.stream(checks).mapToDouble(ofCheck))
        .toArray();
  }

  double[] vector(Ensemble ensemble) {
    return vector(ensemble.variableDegrees()::fraction, ensemble.checkDegrees()::fraction);
  }

  Ensemble ensemble(double[] vector) {
    return new Ensemble(
        distribution(variables, vector, 0), distribution(checks, vector, variables.length));
  }

  private static DegreeDistribution distribution(int[] degrees, double[] vector, int offset) {
    Map<Integer, Double> fractions = new TreeMap<>();
    for (int i = 0; i < degrees.length; i++) {
      fractions.put(degrees[i], vector[offset + i] > 1e-9 ? vector[offset + i] : 0);
    }
    return DegreeDistribution.of(fractions);
  }

  /**
   * A plain start. Variables have degree 2, degree 3, or one of two high degrees; checks have the
   * largest degree for {@code denseShare} of their edges, and one small degree for the rest.
   */
  Ensemble start(double rate, double denseShare) {
    int largest = limits.maxVariableDegree();
    int middle =
        Arrays.stream(variables).filter(d -> d * d >= 1.5 * largest).findFirst().orElse(largest);
    Map<Integer, Double> fractions = new TreeMap<>(Map.of(2, 0.2, 3, 0.35));
    fractions.merge(middle, 0.25, Double::sum);
    fractions.merge(largest, 0.2, Double::sum);
    DegreeDistribution variableDegrees = DegreeDistribution.of(fractions);
    double sparseNodes =
        (1 - rate) / variableDegrees.meanDegree() - denseShare / limits.maxCheckDegree();
    int sparse =
        Arrays.stream(checks)
            .filter(d -> d * sparseNodes >= 1 - denseShare)
            .findFirst()
            .orElse(limits.maxCheckDegree());
    Map<Integer, Double> checkFractions = new TreeMap<>(Map.of(sparse, 1 - denseShare));
    checkFractions.merge(limits.maxCheckDegree(), denseShare, Double::sum);
    return atRate(variableDegrees, DegreeDistribution.of(checkFractions), rate);
  }

  /** A nearby ensemble within the limits that has exactly this rate. */
  Ensemble atRate(
      DegreeDistribution variableDegrees, DegreeDistribution checkDegrees, double rate) {
    double most = Math.min(limits.maxEdgesPerBit(), (1 - rate) * limits.maxCheckDegree());
    DegreeDistribution fitted =
        withMean(
            onLadder(variableDegrees, variables),
            Math.max(Math.min(variableDegrees.meanDegree(), most), (1 - rate) * SMALLEST_CHECK),
            variables);
    return new Ensemble(
        fitted, withMean(onLadder(checkDegrees, checks), fitted.meanDegree() / (1 - rate), checks));
  }

  /** Moves each degree down to the nearest one that may be used. */
  private static DegreeDistribution onLadder(DegreeDistribution degrees, int[] ladder) {
    Map<Integer, Double> fractions = new TreeMap<>();
    degrees
        .edgeFractions()
        .forEach(
            (degree, fraction) ->
                fractions.merge(
                    Arrays.stream(ladder).filter(step -> step <= degree).max().orElse(ladder[0]),
                    fraction,
                    Double::sum));
    return DegreeDistribution.of(fractions);
  }

  /** Moves edges to the used degree at one end if that is enough, and else to the ladder's end. */
  private static DegreeDistribution withMean(
      DegreeDistribution degrees, double mean, int[] ladder) {
    if (Math.abs(degrees.meanDegree() - mean) < 1e-9) {
      return degrees;
    }
    int lowest = degrees.edgeFractions().firstKey();
    int end =
        mean > degrees.meanDegree()
            ? Arrays.stream(ladder)
                .filter(d -> d >= Math.max(mean, degrees.largestDegree()))
                .min()
                .orElse(ladder[ladder.length - 1])
            : Arrays.stream(ladder)
                .filter(d -> d <= Math.min(mean, lowest))
                .max()
                .orElse(ladder[0]);
    double share =
        Math.max(
            0,
            Math.min(
                1, (1 / mean - 1 / degrees.meanDegree()) / (1.0 / end - 1 / degrees.meanDegree())));
    Map<Integer, Double> fractions = new TreeMap<>(degrees.edgeFractions());
    fractions.replaceAll((degree, fraction) -> fraction * (1 - share));
    fractions.merge(end, share, Double::sum);
    return DegreeDistribution.of(fractions);
  }

  /** Drops traces and keeps five decimals, so that the file holds the ensemble that is reported. */
  Ensemble rounded(Ensemble ensemble) {
    Ensemble pruned =
        atRate(
            rounded(ensemble.variableDegrees(), SMALLEST_FRACTION),
            rounded(ensemble.checkDegrees(), SMALLEST_FRACTION),
            ensemble.rate());
    return new Ensemble(rounded(pruned.variableDegrees(), 0), rounded(pruned.checkDegrees(), 0));
  }

  private static DegreeDistribution rounded(DegreeDistribution degrees, double smallest) {
    Map<Integer, Double> units = new TreeMap<>(degrees.edgeFractions());
    units.values().removeIf(fraction -> fraction < smallest);
    double kept = units.values().stream().mapToDouble(fraction -> fraction).sum();
    units.replaceAll((degree, fraction) -> Math.rint(fraction / kept * DIGITS));
    int commonest = Collections.max(units.entrySet(), Map.Entry.comparingByValue()).getKey();
    units.merge(
        commonest, DIGITS - units.values().stream().mapToDouble(count -> count).sum(), Double::sum);
    units.replaceAll((degree, count) -> count / DIGITS);
    return DegreeDistribution.of(units);
  }
}
