package org.ldpcfit.workflow.internal.design;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ldpcfit.code.CodeFamily;
import org.ldpcfit.code.Lifting;
import org.ldpcfit.code.QuasiCyclicCode;
import org.ldpcfit.optimizer.BaseDesigner;
import org.ldpcfit.optimizer.BaseSize;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.optimizer.Family;
import org.ldpcfit.se.BaseMatrix;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.internal.text.Text;
import org.ldpcfit.workflow.code.FittedCode;

/**
 * Searches for a base matrix, and lifts it. A single code is a family of one.
 *
 * @param degree the largest of a column; a small Z cannot lift a high one without 4-cycles
 * @param caution see {@link BaseDesigner#withCaution}
 * @param spareRow see {@link BaseDesigner#withSpareRow}
 */
record LiftingRoute(
    DesignRequest goal,
    BaseSize size,
    Optional<Family> family,
    long seed,
    int degree,
    int caution,
    boolean spareRow)
    implements Route {
  private static final int LOWEST_DEGREE = 3;
  private static final double USUAL_CORE_RATE = 0.735;

  /**
   * A core of all rows has a flatter waterfall, so it is worth building only with so much lower a
   * threshold.
   */
  private static final double WORTHWHILE_DB = 0.05;

  static LiftingRoute of(DesignRequest goal, BaseSize size, Optional<Family> family, long seed) {
    // The rows beyond the core each add edges to its columns.
    double further =
        family
            .map(range -> 2 * (1 / range.lowestRate() - 1 / range.highestRate()))
            .orElse(2 * Math.max(0, 1 / goal.rate().orElse(0.5) - 1 / USUAL_CORE_RATE));
    double degree =
        Math.min(goal.limits().maxVariableDegree(), 1 + 1.2 * Math.sqrt(size.lifting()) + further);
    return new LiftingRoute(
        goal, size, family, seed, (int) Math.max(LOWEST_DEGREE, degree), 0, false);
  }

  static LiftingRoute withSpareRow(DesignRequest goal, BaseSize size, long seed) {
    return new LiftingRoute(
        goal, size, Optional.empty(), seed, of(goal, size, Optional.empty(), seed).degree, 0, true);
  }

  @Override
  public List<Design> propose(Progress progress, Consumer<RuntimeException> obstacles) {
    DesignRequest limited =
        goal.within(goal.limits().withDegrees(degree, goal.limits().maxCheckDegree()));
    BaseDesigner designer =
        family
            .map(range -> BaseDesigner.of(limited, range))
            .orElseGet(
                () ->
                    spareRow
                        ? BaseDesigner.of(limited, size).withSpareRow()
                        : BaseDesigner.of(limited, size))
            .withCaution(caution);
    // A core of all rows would leave punctured columns little to do, and double the search again.
    if (family.isPresent() || spareRow || goal.limits().maxLossDb().isPresent()) {
      return Fitting.attempt(() -> designer.design(seed, progress), obstacles).stream().toList();
    }
    Optional<Design> small = Fitting.attempt(() -> designer.design(seed, progress), tooTight -> {});
    if (small
        .flatMap(Design::base)
        .filter(base -> base.coreRows() == base.rowCount())
        .isPresent()) {
      return small.stream().toList();
    }
    // Under tight limits the core's columns cannot serve many further rows.
    Optional<Design> large =
        Fitting.attempt(() -> designer.withLargestCore().design(seed, progress), obstacles);
    double toBeatDb =
        small
            .map(design -> design.worst().gapDb() - WORTHWHILE_DB)
            .orElse(Double.POSITIVE_INFINITY);
    return Stream.concat(
            small.stream(), large.stream().filter(design -> design.worst().gapDb() < toBeatDb))
        .toList();
  }

  @Override
  public FittedCode build(Design design, Progress progress) {
    BaseMatrix base = design.base().orElseThrow();
    int punctured = base.puncturedColumns().length;
    QuasiCyclicCode code = Lifting.of(base, size.lifting()).encodable().build(seed, progress);
    return family
        .map(
            range ->
                FittedCode.of(
                    CodeFamily.of(code, base, range.informationBits()),
                    goal.links(),
                    goal.modem(),
                    seed))
        .orElseGet(() -> new FittedCode(design, code.matrix(base), seed))
        .noting(
            List.of(
                Text.format(
                    "The code is a %d×%d base matrix, lifted by Z = %d%s.",
                    base.rowCount(),
                    base.columnCount(),
                    size.lifting(),
                    punctured == 0
                        ? ""
                        : Text.format(
                            "; its first %d bits are punctured", punctured * size.lifting()))));
  }

  @Override
  public Optional<Route> sparser(List<Design> unbuilt) {
    if (unbuilt.isEmpty() || degree == LOWEST_DEGREE) {
      return Optional.empty();
    }
    int lower = 2 * unbuilt.get(0).ensemble().variableDegrees().largestDegree() / 3;
    return Optional.of(
        new LiftingRoute(
            goal, size, family, seed, Math.max(LOWEST_DEGREE, lower), caution, spareRow));
  }

  @Override
  public Optional<Route> moreCautious(Design floored) {
    return caution == BaseDesigner.MOST_CAUTION
        ? Optional.empty()
        : Optional.of(new LiftingRoute(goal, size, family, seed, degree, caution + 1, spareRow));
  }
}
