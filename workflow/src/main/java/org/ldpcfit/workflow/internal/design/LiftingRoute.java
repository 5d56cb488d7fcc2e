package org.ldpcfit.workflow.internal.design;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ldpcfit.code.internal.build.Lifting;
import org.ldpcfit.code.internal.inspect.Cycles;
import org.ldpcfit.code.internal.matrix.QuasiCyclicCode;
import org.ldpcfit.code.internal.send.CodeFamily;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.optimizer.Family;
import org.ldpcfit.optimizer.internal.base.BaseDesigner;
import org.ldpcfit.optimizer.internal.base.BaseSize;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.internal.evolution.BaseMatrix;
import org.ldpcfit.se.internal.text.Text;
import org.ldpcfit.workflow.code.FittedCode;

/**
 * Searches for a base matrix, and lifts it. A single code is a family of one.
 *
 * @param degree the largest of a column; a small Z cannot lift a high one without 4-cycles
 * @param caution see {@link BaseDesigner#withCaution}
 * @param spareRow see {@link BaseDesigner#withSpareRow}
 */
record LiftingRoute(DesignRequest request, BaseSize size, int degree, int caution, boolean spareRow)
    implements Route {
  private static final int LOWEST_DEGREE = 3;
  private static final double USUAL_CORE_RATE = 0.735;

  /**
   * A core of all rows has a flatter waterfall, so it is worth building only with so much lower a
   * threshold.
   */
  private static final double WORTHWHILE_DB = 0.05;

  static LiftingRoute of(DesignRequest request) {
    BaseSize size = request.baseSize();
    boolean endsInsideAColumn =
        request.family().isEmpty()
            && request.informationBits().stream()
                .anyMatch(
                    bits ->
                        (request.structure().length().orElseThrow() - bits) % size.lifting() != 0);
    return of(request, size, endsInsideAColumn);
  }

  static LiftingRoute of(DesignRequest request, BaseSize size, boolean spareRow) {
    // The rows beyond the core each add edges to its columns.
    double further =
        request
            .family()
            .map(range -> 2 * (1 / range.lowestRate() - 1 / range.highestRate()))
            .orElse(2 * Math.max(0, 1 / request.rate().orElse(0.5) - 1 / USUAL_CORE_RATE));
    double degree =
        Math.min(
            request.limits().maxVariableDegree(), 1 + 1.2 * Math.sqrt(size.lifting()) + further);
    return new LiftingRoute(request, size, (int) Math.max(LOWEST_DEGREE, degree), 0, spareRow);
  }

  private BaseDesigner designer() {
    DesignRequest limited =
        request.with(request.limits().withDegrees(degree, request.limits().maxCheckDegree()));
    BaseDesigner usual = BaseDesigner.of(limited, size).withCaution(caution);
    return spareRow ? usual.withSpareRow() : usual;
  }

  /** A rough design, which serves to rank requests. */
  Design sketch() {
    return designer().sketching().design(Progress.NONE);
  }

  @Override
  public List<Design> propose(Progress progress, Consumer<RuntimeException> obstacles) {
    BaseDesigner designer = designer();
    // A core of all rows would leave punctured columns little to do, and double the search again.
    if (request.family().isPresent() || spareRow || request.limits().maxLossDb().isPresent()) {
      return Fitting.attempt(() -> designer.design(progress), obstacles).stream().toList();
    }
    Optional<Design> small = Fitting.attempt(() -> designer.design(progress), tooTight -> {});
    if (small
        .flatMap(Design::base)
        .filter(base -> base.coreRows() == base.rowCount())
        .isPresent()) {
      return small.stream().toList();
    }
    // Under tight limits the core's columns cannot serve many further rows.
    Optional<Design> large =
        Fitting.attempt(() -> designer.withLargestCore().design(progress), obstacles);
    double toBeatDb =
        small
            .map(design -> design.worst().gapDb() - WORTHWHILE_DB)
            .orElse(Double.POSITIVE_INFINITY);
    return Stream.concat(
            small.stream(), large.stream().filter(design -> design.worst().gapDb() < toBeatDb))
        .toList();
  }

  /** A message of a given size may leave no way round 4-cycles, even at the lowest degree. */
  @Override
  public FittedCode build(Design design, Progress progress) {
    return build(
        design,
        degree == LOWEST_DEGREE
            && request.family().isEmpty()
            && request.informationBits().isPresent(),
        progress);
  }

  FittedCode build(Design design, boolean mayHaveFourCycles, Progress progress) {
    BaseMatrix base = design.base().orElseThrow();
    long seed = request.settings().seed();
    int punctured = base.puncturedColumns().length;
    Lifting lifting = Lifting.of(base, size.lifting()).encodable();
    QuasiCyclicCode code =
        (mayHaveFourCycles ? lifting.allowingFourCycles() : lifting).build(seed, progress);
    long fourCycles = mayHaveFourCycles ? Cycles.of(code.matrix()).fourCycles() : 0;
    Note lifted =
        Finding.BASE_LIFTED.of(
            base.rowCount(),
            base.columnCount(),
            size.lifting(),
            punctured == 0
                ? ""
                : Text.format("; its first %d bits are punctured", punctured * size.lifting()));
    return request
        .family()
        .map(range -> family(range, code, base))
        .orElseGet(() -> atItsSize(new FittedCode(design, code.matrix(base), seed)))
        .noting(
            fourCycles == 0
                ? List.of(lifted)
                : List.of(lifted, Finding.TOO_SHORT_FOR_GIRTH.of(fourCycles)));
  }

  private FittedCode atItsSize(FittedCode whole) {
    return request.informationBits().isEmpty()
            || request.structure().length().orElseThrow() == size.length()
        ? whole
        : whole.trimmedTo(
            request.informationBits().getAsInt(), request.structure().length().orElseThrow());
  }

  private FittedCode family(Family range, QuasiCyclicCode code, BaseMatrix base) {
    CodeFamily nested = CodeFamily.of(code, base, range.informationBits());
    FittedCode family =
        FittedCode.of(nested, base, request.links(), request.modem(), request.settings().seed());
    if (range.uses().isEmpty()) {
      // All members are then for these links, and this refuses a range whose shortest never
      // decodes.
      family.ofLength(nested.lengths().get(0));
    }
    return family;
  }

  @Override
  public Optional<Route> sparser(List<Design> unbuilt) {
    if (unbuilt.isEmpty() || degree == LOWEST_DEGREE) {
      return Optional.empty();
    }
    int lower = 2 * unbuilt.get(0).ensemble().variableDegrees().largestDegree() / 3;
    return Optional.of(
        new LiftingRoute(request, size, Math.max(LOWEST_DEGREE, lower), caution, spareRow));
  }

  @Override
  public Optional<Route> moreCautious(Design floored) {
    return caution == BaseDesigner.MOST_CAUTION
        ? Optional.empty()
        : Optional.of(new LiftingRoute(request, size, degree, caution + 1, spareRow));
  }
}
