package org.ldpcfit.workflow.internal.design;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.RequiredSnr;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.receiver.SnrSearch;
import org.ldpcfit.receiver.internal.search.Measurements;
import org.ldpcfit.receiver.internal.search.SnrFinder;
import org.ldpcfit.report.internal.table.WeighedScheme;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Scheme;
import org.ldpcfit.se.Snr;
import org.ldpcfit.workflow.code.Code;
import org.ldpcfit.workflow.code.FittedCode;
import org.ldpcfit.workflow.internal.code.Payload;
import org.ldpcfit.workflow.internal.code.SchemeSearch;
import org.ldpcfit.workflow.internal.code.Schemes;
import org.ldpcfit.workflow.internal.code.Transmitter;
import org.ldpcfit.workflow.measure.Execution;

/**
 * Ranks the schemes for a code that is still to be designed. Neither their limits nor 5G's
 * thresholds do that, so each gets a <em>sketch</em>: a rough quasi-cyclic design. The close ones
 * are then built, and sent at one SNR over the same channel draws.
 */
final class SchemeChoice {
  /** Each costs a sketch, so the streams are searched coarsely. */
  private static final int STREAM_COUNTS = 5;

  /** A lower target ranks the schemes alike, and takes too many frames. */
  private static final double LOWEST_FER = 0.01;

  /** At the target FER p, each scheme gets the frames for so many failures times √p. */
  private static final int FAILURES = 100;

  /** A flat curve needs more. */
  private static final int FAILURES_UNDER_FADING = 400;

  private static final int MOST_ROUNDS = 3;

  /** The usual share of the time that the sketches take. */
  private static final double RANKED = 0.7;

  private final DesignRequest request;
  private final Schemes schemes;
  private final Payload payload;
  private final Execution execution;
  private final SchemeSearch search;
  private final Map<Scheme, Design> sketches = new ConcurrentHashMap<>();
  private final Queue<RuntimeException> obstacles = new ConcurrentLinkedQueue<>();

  /**
   * @param best the schemes that decode, from the best
   * @param counts of those that were simulated
   */
  record Ranking(
      Payload payload,
      List<Scheme> best,
      ToDoubleFunction<Scheme> thresholdDb,
      Map<Scheme, ErrorCount> counts) {
    List<WeighedScheme> choosing(Scheme chosen) {
      return best.stream()
          .map(
              scheme -> {
                Optional<ErrorCount> count = Optional.ofNullable(counts.get(scheme));
                return new WeighedScheme(
                    payload.efficiency(),
                    scheme.streams(),
                    scheme.constellation().name(),
                    payload.rateUnder(scheme),
                    thresholdDb.applyAsDouble(scheme),
                    count.map(point -> point.snr().db()).orElse(null),
                    count.map(ErrorCount::fer).orElse(null),
                    scheme.equals(chosen));
              })
          .toList();
    }
  }

  SchemeChoice(DesignRequest request, Schemes schemes, Payload payload, Execution execution) {
    this.request = request;
    this.schemes = schemes;
    this.payload = payload;
    this.execution = execution;
    search = new SchemeSearch(schemes, payload, STREAM_COUNTS, this::sketchedDb);
  }

  Ranking ranking() {
    List<Scheme> field = execution.compute(this::field);
    if (field.isEmpty()) {
      Fitting.requireNoMissedBound(obstacles);
      throw refusal();
    }
    Map<Scheme, ErrorCount> counts = simulated(search.close(field, search::neededDb));
    return new Ranking(
        payload,
        Stream.concat(counts.keySet().stream(), field.stream()).distinct().toList(),
        search::neededDb,
        counts);
  }

  /** Where no efficiency can be had, the fault is with the code's size or limits. */
  RuntimeException refusal() {
    Optional<Payload> nearest =
        schemes.nearest(
            payload,
            other ->
                !execution
                    .compute(new SchemeChoice(request, schemes, other, execution)::field)
                    .isEmpty());
    return nearest.isEmpty() && !obstacles.isEmpty()
        ? Collections.min(obstacles, Comparator.comparing(RuntimeException::toString))
        : schemes.refusal(request.isNested() ? "a family" : "a designed code", payload, nearest);
  }

  /** Those that decode, by their thresholds. 5G's choice is always tried, lest it win by that. */
  private List<Scheme> field() {
    if (!schemes.anyFits(payload)) {
      return List.of();
    }
    var nr = new Transmitter(Code.nr(), schemes.held(), Optional.empty());
    Optional<Scheme> ofNr =
        Fitting.attempt(
            () -> nr.matching(payload, request.link(), request.modem()).link().scheme(),
            unsendable -> {});
    return Stream.concat(
            search.candidates().stream(),
            Stream.concat(ofNr.stream(), Stream.of(request.link().scheme()))
                .filter(scheme -> schemes.fits(payload, scheme)))
        .distinct()
        .filter(scheme -> Double.isFinite(search.neededDb(scheme)))
        .sorted(Comparator.comparingDouble(search::neededDb))
        .toList();
  }

  private LiftingRoute route(Scheme scheme) {
    return LiftingRoute.of(request.with(scheme).sending((int) payload.lengthUnder(scheme)));
  }

  private double sketchedDb(Scheme scheme) {
    int done = sketches.size();
    execution
        .progress()
        .partInSteps(0, RANKED)
        .report("Ranking schemes", done, done + STREAM_COUNTS);
    Optional<Design> sketch = Fitting.attempt(() -> route(scheme).sketch(), obstacles::add);
    sketch.ifPresent(design -> sketches.put(scheme, design));
    return sketch.map(Design::neededDb).orElse(Double.POSITIVE_INFINITY);
  }

  /** A sketch as it is built and sent, on the link that it serves worst. */
  private record Entrant(Scheme scheme, Simulation simulation) {}

  private Entrant entrant(Scheme scheme) {
    Design sketch = Objects.requireNonNull(sketches.get(scheme));
    Link link =
        Collections.max(sketch.fits(), Comparator.comparingDouble(fit -> fit.threshold().db()))
            .link();
    // Frames of another seed, so that the winner's luck does not flatter its later check.
    Settings settings =
        request
            .settings()
            .withSeed(~request.settings().seed())
            .withCommonDraws(true)
            .quickestOn(link);
    FittedCode code = route(scheme).build(sketch, true, Progress.NONE);
    return new Entrant(
        scheme, Simulation.of(code.sentOn(link, settings.modem()).transmission(), link, settings));
  }

  /**
   * From the fewest failures, at the SNR that the likeliest needs. Where two hardly fail there, the
   * better of them sets a new SNR.
   */
  private Map<Scheme, ErrorCount> simulated(List<Scheme> close) {
    List<Entrant> entrants =
        close.size() < 2
            ? List.of()
            : execution.compute(
                () ->
                    close.parallelStream()
                        .flatMap(
                            scheme ->
                                Fitting.attempt(() -> entrant(scheme), unbuilt -> {}).stream())
                        .toList());
    double fer = Math.max(LOWEST_FER, request.targetFer());
    long failures =
        Math.round(
            Math.sqrt(fer) * (request.link().hasWeakDraws() ? FAILURES_UNDER_FADING : FAILURES));
    Map<Scheme, ErrorCount> ranked = new LinkedHashMap<>();
    for (int round = 0; round < MOST_ROUNDS && entrants.size() > 1; round++) {
      Snr snr = needed(entrants.get(0), fer, (int) Math.max(20, failures / 2));
      Map<Entrant, ErrorCount> counts = new HashMap<>();
      for (Entrant entrant : entrants) {
        Measurements frames = measurements(entrant);
        frames.extend(snr, new Budget((long) (failures / fer), 3 * failures));
        counts.put(entrant, frames.points().get(0));
      }
      Function<Entrant, ErrorCount> count = entrant -> Objects.requireNonNull(counts.get(entrant));
      entrants =
          entrants.stream()
              .sorted(Comparator.comparingDouble(entrant -> count.apply(entrant).fer()))
              .toList();
      ranked.clear();
      entrants.forEach(entrant -> ranked.put(entrant.scheme, count.apply(entrant)));
      if (4 * count.apply(entrants.get(1)).frameErrors() >= failures) {
        break;
      }
    }
    return ranked;
  }

  private Measurements measurements(Entrant entrant) {
    return entrant.simulation.measurements(
        execution.threads(), execution.progress().prefixed("Close schemes: "));
  }

  /** Roughly. If it never reaches the target, the highest SNR that was tried. */
  private Snr needed(Entrant entrant, double fer, int failures) {
    int length = entrant.simulation.transmission().length();
    RequiredSnr needed =
        new SnrFinder(
                SnrSearch.forFer(fer).within(0.2).with(new SnrSearch.ProbesOnly(failures)),
                entrant.simulation.link(),
                length,
                Snr.nearest(search.neededDb(entrant.scheme) + 50 / Math.sqrt(length)))
            .run(measurements(entrant), Progress.NONE);
    return needed.snr().orElse(needed.points().get(needed.points().size() - 1).snr());
  }
}
