package org.ldpcfit.code.internal.build;

import java.util.Arrays;
import java.util.TreeMap;
import org.ldpcfit.se.DegreeDistribution;
import org.ldpcfit.se.Ensemble;

/**
 * Whole numbers of nodes for an ensemble at one length. Both sides are in rising order of degree.
 */
final class DegreeSequence {
  final int[] variables;
  final int[] checks;

  /** Each check's degree in the ensemble; a few real degrees differ so that the edges match. */
  final int[] checkClasses;

  DegreeSequence(Ensemble ensemble, int length) {
    variables = apportion(ensemble.variableDegrees(), length);
    checkClasses =
        apportion(
            ensemble.checkDegrees(), Math.max(1, (int) Math.round(length * (1 - ensemble.rate()))));
    checks = checkClasses.clone();
    long surplus =
        Arrays.stream(variables).asLongStream().sum() - Arrays.stream(checks).asLongStream().sum();
    // The densest checks notice one edge least, but the largest degree is a limit to keep.
    int belowLargest =
        (int) Arrays.stream(checks).filter(degree -> degree < checks[checks.length - 1]).count();
    int adjustable = surplus > 0 && belowLargest >= surplus ? belowLargest : checks.length;
    for (long i = 0; i < Math.abs(surplus); i++) {
      int check = adjustable - 1 - (int) (i % adjustable);
      checks[check] += Long.signum(surplus);
    }
  }

  /** Rounds the running total from the highest degree down, so that errors do not add up. */
  private static int[] apportion(DegreeDistribution degrees, int count) {
    int[] sequence = new int[count];
    Arrays.fill(sequence, degrees.edgeFractions().firstKey());
    double wanted = 0;
    int placed = 0;
    for (int degree : new TreeMap<>(degrees.edgeFractions()).descendingKeySet()) {
      wanted += count * degrees.nodeFraction(degree);
      int upTo = (int) Math.min(count, Math.round(wanted));
      Arrays.fill(sequence, count - upTo, count - placed, degree);
      placed = upTo;
    }
    return sequence;
  }
}
