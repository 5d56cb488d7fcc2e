package org.ldpcfit.workflow.internal.design;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.optimizer.internal.base.LossExceededException;
import org.ldpcfit.optimizer.internal.degrees.Designer;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.Progress;
import org.ldpcfit.workflow.code.FittedCode;
import org.ldpcfit.workflow.measure.Execution;

/**
 * The one way from a request to a code: propose designs, build them, test them for an error floor,
 * and try again more cautiously if all have one. Of several good codes, a simulation picks the
 * best. Only the {@link Route} knows the structure of the code.
 */
public record Fitting(DesignRequest request, Execution execution) {
  /** A floor well under the target is not worth more than this. */
  private static final double DEAREST_CURE_DB = 0.3;

  /** The usual shares of the time by the end of each stage. */
  private static final double PROPOSED = 0.6;

  private static final double BUILT = 0.75;
  private static final double TESTED = 0.9;

  public FittedCode code() {
    if (request.snr().isPresent()) {
      return new RateSearch(request, execution).run();
    }
    if (request.efficiency().isPresent()) {
      return new SchemeFitting(request, request.efficiency().get(), execution).code();
    }
    return along(
        request.isQuasiCyclic()
            ? LiftingRoute.of(request)
            : PegRoute.of(Designer.of(request, Progress.NONE)));
  }

  private Execution inSteps(double from, double to) {
    return execution.reportingTo(execution.progress().partInSteps(from, to));
  }

  public FittedCode along(Route first) {
    var test = new FloorTest(request, inSteps(BUILT, TESTED));
    Candidates tried = execution.compute(() -> candidates(first));
    List<FloorTest.Floor> floors = new ArrayList<>();
    while (true) {
      List<FloorTest.Floor> latest = tried.codes.stream().map(test::of).toList();
      List<FloorTest.Floor> low = latest.stream().filter(FloorTest.Floor::isLowEnough).toList();
      if (!low.isEmpty()) {
        return best(low, floors);
      }
      floors.addAll(latest);
      Optional<Candidates> next =
          tried
              .route
              .moreCautious(latest.get(0).code().design())
              .flatMap(
                  route -> attempt(() -> execution.compute(() -> candidates(route)), unfit -> {}));
      if (next.isEmpty()) {
        return leastBad(floors);
      }
      tried = next.get();
    }
  }

  /** The codes that were built, and the route that built them. */
  private record Candidates(Route route, List<FittedCode> codes) {}

  private FittedCode best(List<FloorTest.Floor> low, List<FloorTest.Floor> rejected) {
    List<FittedCode> codes = low.stream().map(FloorTest.Floor::passed).toList();
    FittedCode kept =
        codes.size() == 1
            ? codes.get(0)
            : new CandidateChoice(request, inSteps(TESTED, 1)).among(codes);
    if (rejected.isEmpty()) {
      return kept;
    }
    FloorTest.Floor first = rejected.get(0);
    double costDb = kept.design().worst().gapDb() - first.code().design().worst().gapDb();
    if (costDb > DEAREST_CURE_DB && !matters(first)) {
      return first.code().warning(Finding.FLOOR_KEPT.of(first.note(), costDb, Parameter.FER));
    }
    return kept.noting(List.of(Finding.FLOOR_CURED.of(first.level(), costDb)));
  }

  /**
   * Caution costs SNR, so a later code must have half the floor, and that must matter at the
   * target.
   */
  private FittedCode leastBad(List<FloorTest.Floor> floors) {
    FloorTest.Floor kept =
        floors.stream()
            .reduce((best, later) -> (matters(best) && later.fer() < best.fer() / 2) ? later : best)
            .orElseThrow();
    return kept.code().warning(Finding.FLOOR_NOT_CURED.of(kept.note()));
  }

  private boolean matters(FloorTest.Floor floor) {
    return floor.fer() > request.targetFer() / 3;
  }

  private Candidates candidates(Route first) {
    // A failure to build comes first: if it made us lower the degrees, the user's limits are not
    // the cause.
    Deque<RuntimeException> obstacles = new ConcurrentLinkedDeque<>();
    for (Route route = first; ; ) {
      List<Design> designs = route.propose(inSteps(0, PROPOSED).progress(), obstacles::addLast);
      List<FittedCode> built = build(route, designs, obstacles::addFirst);
      if (!built.isEmpty()) {
        return new Candidates(route, built);
      }
      if (designs.isEmpty()) {
        requireNoMissedBound(obstacles);
      }
      route = route.sparser(designs).orElseThrow(obstacles::getFirst);
    }
  }

  /** A sparser code would only lose more. */
  static void requireNoMissedBound(Collection<RuntimeException> obstacles) {
    Optional<LossExceededException> nearest =
        obstacles.stream()
            .filter(LossExceededException.class::isInstance)
            .map(LossExceededException.class::cast)
            .min(Comparator.comparingDouble(LossExceededException::smallestLossDb));
    if (nearest.isPresent()) {
      throw nearest.get();
    }
  }

  /** Side by side; the first one reports for all. */
  private List<FittedCode> build(
      Route route, List<Design> designs, Consumer<RuntimeException> obstacles) {
    return IntStream.range(0, designs.size())
        .parallel()
        .mapToObj(
            i ->
                attempt(
                    () ->
                        route.build(
                            designs.get(i),
                            i == 0 ? inSteps(PROPOSED, BUILT).progress() : Progress.NONE),
                    obstacles))
        .flatMap(Optional::stream)
        .toList();
  }

  static <T> Optional<T> attempt(Supplier<T> work, Consumer<RuntimeException> obstacles) {
    try {
      return Optional.of(work.get());
    } catch (BadInputException | InfeasibleException unfit) {
      obstacles.accept(unfit);
      return Optional.empty();
    }
  }
}
