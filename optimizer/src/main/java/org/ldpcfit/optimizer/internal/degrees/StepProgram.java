package org.ldpcfit.optimizer.internal.degrees;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ldpcfit.se.Ensemble;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * The linear programme of one step. For a move Δ of the edge fractions inside a box, it minimises
 * max_k (snr_k + ∇snr_k·Δ) over the required SNRs, subject to Σλ = Σρ = 1, the rate equation Σρ_j/j
 * = (1 − R)·Σλ_d/d, and the bound on edges. Further SNRs may be bounded by 0, and any excess there
 * is charged at a steep price. ojAlgo solves it.
 */
final class StepProgram {
  private static final double TOLERANCE = 1e-6;

  /** A degree with less than a trace of the edges must gain this much per unit to be brought in. */
  private static final double NEW_DEGREE_COST_DB = 0.03;

  private static final double TRACE = 5e-3;

  /** Each decibel beyond a bound costs this many of the gap. */
  private static final double PRICE = 20;

  private final DegreeSpace space;
  private final int firstBounded;
  private final List<double[]> slopes;
  private final double[] current;
  private final List<double[]> conserved;
  private final double[] nodesPerEdge;
  private final double spareNodesPerEdge;

  /**
   * {@code slopes} holds each required SNR's gradient in the fractions, with the bounded ones last.
   */
  StepProgram(
      DegreeSpace space,
      Ensemble ensemble,
      double maxEdgesPerBit,
      List<double[]> slopes,
      int firstBounded) {
    this.firstBounded = firstBounded;
    double rate = ensemble.rate();
    this.space = space;
    this.slopes = slopes;
    this.current = space.vector(ensemble);
    this.conserved =
        List.of(
            space.vector(d -> 1, d -> 0),
            space.vector(d -> 0, d -> 1),
            space.vector(d -> (1 - rate) / d, d -> -1.0 / d));
    this.nodesPerEdge = space.vector(d -> 1.0 / d, d -> 0);
    this.spareNodesPerEdge = Math.max(0, 1 / ensemble.edgesPerBit() - 1 / maxEdgesPerBit);
  }

  /**
   * Empty if the solver fails or returns a move that breaks a constraint, as ojAlgo at times does.
   */
  Optional<double[]> solve(double[] requiredDb, double box) {
    var model = new ExpressionsBasedModel();
    double highest = Arrays.stream(requiredDb, 0, firstBounded).max().orElseThrow();
    // In units of the box, so that the solver's tolerances suit small steps too.
    for (double fraction : current) {
      model
          .addVariable()
          .lower(Math.max(-1, -fraction / box))
          .upper(1)
          .weight(fraction < TRACE ? -NEW_DEGREE_COST_DB : 0);
    }
    Variable gain = model.addVariable().lower(-1e4).upper(1e4).weight(1);
    conserved.forEach(row -> add(model, row).level(0));
    add(model, nodesPerEdge).lower(Math.max(-space.size(), -spareNodesPerEdge / box));
    // A constraint that no move can reach only troubles the solver.
    double mostGain =
        IntStream.range(0, firstBounded)
            .mapToDouble(k -> (highest - requiredDb[k]) / box + reach(k))
            .min()
            .orElseThrow();
    for (int k = 0; k < firstBounded; k++) {
      double slack = (highest - requiredDb[k]) / box;
      if (slack - reach(k) <= mostGain) {
        add(model, slopes.get(k)).set(gain, 1).upper(slack);
      }
    }
    if (firstBounded < requiredDb.length) {
      Variable excess = model.addVariable().lower(0).weight(-PRICE);
      IntStream.range(firstBounded, requiredDb.length)
          .filter(k -> requiredDb[k] / box + reach(k) > 0)
          .forEach(k -> add(model, slopes.get(k)).set(excess, -1).upper(-requiredDb[k] / box));
    }
    Optimisation.Result result = model.maximise();
    double[] move =
        IntStream.range(0, current.length).mapToDouble(i -> box * result.doubleValue(i)).toArray();
    boolean valid =
        result.getState().isFeasible()
            && IntStream.range(0, move.length).allMatch(i -> current[i] + move[i] > -TOLERANCE)
            && conserved.stream().allMatch(row -> Math.abs(dot(row, move)) < TOLERANCE);
    return valid ? Optional.of(move) : Optional.empty();
  }

  /** The most that a move within the unit box can change one required SNR. */
  private double reach(int constraint) {
    return Arrays.stream(slopes.get(constraint)).map(Math::abs).sum();
  }

  /** What the programme minimises. */
  static double costDb(double[] requiredDb, int firstBounded) {
    return Arrays.stream(requiredDb, 0, firstBounded).max().orElseThrow()
        + PRICE * Arrays.stream(requiredDb, firstBounded, requiredDb.length).reduce(0, Math::max);
  }

  /** The required SNRs after {@code times} this move, by the linear model. */
  double[] shifted(double[] requiredDb, double[] move, int times) {
    return IntStream.range(0, requiredDb.length)
        .mapToDouble(k -> requiredDb[k] + times * dot(slopes.get(k), move))
        .toArray();
  }

  Ensemble ensemble(double[] move) {
    return space.ensemble(
        IntStream.range(0, move.length).mapToDouble(i -> current[i] + move[i]).toArray());
  }

  private static Expression add(ExpressionsBasedModel model, double[] row) {
    Expression expression = model.addExpression();
    for (int i = 0; i < row.length; i++) {
      if (Math.abs(row[i]) > 1e-9) {
        expression.set(i, row[i]);
      }
    }
    return expression;
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }
}
