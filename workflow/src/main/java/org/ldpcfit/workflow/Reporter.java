package org.ldpcfit.workflow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ldpcfit.code.internal.inspect.Cycles;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.receiver.comparison.Standings;
import org.ldpcfit.receiver.internal.search.Target;
import org.ldpcfit.report.Report;
import org.ldpcfit.report.internal.chart.ConditionChart;
import org.ldpcfit.report.internal.chart.DetectionChart;
import org.ldpcfit.report.internal.page.Forecasts;
import org.ldpcfit.report.internal.table.ErrorTable;
import org.ldpcfit.report.internal.table.MemberTable;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Limits;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Message;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.internal.detector.Outage;
import org.ldpcfit.se.internal.evolution.CodeEvolution;
import org.ldpcfit.workflow.code.Code;
import org.ldpcfit.workflow.code.FittedCode;
import org.ldpcfit.workflow.internal.code.AsBuilt;
import org.ldpcfit.workflow.internal.code.BesideNr;
import org.ldpcfit.workflow.internal.code.SentCode;
import org.ldpcfit.workflow.internal.code.Transmitter;
import org.ldpcfit.workflow.measure.Experiment;

/**
 * Gathers what theory adds to a job's report.
 *
 * @param code the one that was simulated
 * @param whole the family that it is a member of, or else the code itself
 */
record Reporter(
    FittedCode code,
    FittedCode whole,
    Experiment experiment,
    List<Transmitter> baselines,
    Transmitter nr) {
  private static final int MOST_DETECTIONS = 24;

  /** Enough for 5G to choose its streams finely, and few enough for it to do so quickly. */
  private static final int CHARTED_ANTENNAS = 16;

  Report report(AsBuilt built, Standings standings, String origin) {
    Design design = code.design();
    Simulation simulation = experiment.simulation();
    Link link = simulation.link();
    Modem modem = design.modem();
    List<Note> omissions = new ArrayList<>();
    // The bounds for a length and for fading are on frames, and say nothing of bits.
    Optional<Double> fer =
        Optional.of(standings.target()).filter(Target::isOfFrames).map(Target::rate);
    var forecasts =
        new Forecasts(
            optional(
                "The bound for this length",
                () ->
                    fer.filter(any -> !link.hasWeakDraws())
                        .flatMap(
                            rate ->
                                Limits.of(link)
                                    .atLength(
                                        design.rate(), code.matrix().transmittedLength(), rate)),
                omissions),
            optional(
                "The outage",
                () ->
                    fer.flatMap(
                        rate -> Outage.snrOf(link, simulation.informationBitsPerSymbol(), rate)),
                omissions),
            modem.iterationsOn(link).isEmpty()
                ? Optional.empty()
                : experiment.code().threshold(Modem.of(modem.receiver())),
            list("The thresholds by detections", () -> byDetections(standings), omissions),
            list(
                "The members' gains",
                () -> whole.members().stream().map(this::besideNr).toList(),
                omissions),
            list("The thresholds on other channels", this::byCondition, omissions),
            whole.schemes());
    List<Note> notes =
        Stream.of(
                design.caveats(),
                simulation.caveats(),
                whole.notes(),
                built.notes(),
                omissions,
                ErrorTable.caveats(standings.first().needed().points()),
                standings.notes())
            .flatMap(List::stream)
            .distinct()
            .toList();
    return new Report(
        design, simulation, Cycles.of(code.matrix()), standings, forecasts, notes, origin);
  }

  private static <T> List<T> list(String what, Supplier<List<T>> figures, List<Note> notes) {
    return optional(what, () -> Optional.of(figures.get()), notes).orElse(List.of());
  }

  /** A figure that only adds to a report must not cost the user the report. */
  private static <T> Optional<T> optional(
      String what, Supplier<Optional<T>> figure, List<Note> notes) {
    try {
      return figure.get();
    } catch (IllegalArgumentException | IllegalStateException | ArithmeticException failed) {
      notes.add(
          Finding.NOT_COMPUTED.of(what, failed instanceof Message ? failed : failed.toString()));
      return Optional.empty();
    }
  }

  private List<DetectionChart.Curve> byDetections(Standings standings) {
    Link link = experiment.code().link();
    Modem modem = experiment.settings().modem();
    if (!modem.iteratesOn(link)) {
      return List.of();
    }
    Function<Transmitter, Function<Modem, SentCode>> sending =
        baseline ->
            budget ->
                standings.bound().isPresent()
                    ? baseline.matching(experiment.payload(), link, budget)
                    : baseline.beside(experiment.size(), link, budget);
    return Stream.<Function<Modem, SentCode>>concat(
            Stream.of(budget -> code.sentOn(link, budget)), baselines.stream().map(sending))
        .map(each -> byDetections(each, modem))
        .filter(curve -> !curve.points().isEmpty())
        .toList();
  }

  /**
   * The sweeps of the modem's budget, up to 24 detections of it, are shared out among the
   * detections. The code makes its choices anew for each budget.
   */
  private static DetectionChart.Curve byDetections(Function<Modem, SentCode> code, Modem modem) {
    SentCode given = code.apply(modem);
    Optional<CodeEvolution> evolution = given.evolution();
    if (evolution.isEmpty()) {
      return new DetectionChart.Curve(given.name(), List.of());
    }
    int each = modem.sweepsPerIterationOn(given.link());
    int own = Math.min(MOST_DETECTIONS, modem.detections().orElse(MOST_DETECTIONS));
    IntFunction<DetectionChart.Point> point =
        count -> {
          int sweeps = Math.min(1000, (own * each + count - 1) / count);
          Modem budget = modem.detecting(count).sweeping(sweeps);
          SentCode chosen = code.apply(budget);
          // Degrees take long to trace, and leave nothing to choose.
          boolean byDegrees = chosen.asStored().matrix().quasiCyclic().isEmpty();
          return new DetectionChart.Point(
              count,
              sweeps,
              byDegrees
                  ? evolution.get().threshold(chosen.link(), budget)
                  : chosen.threshold(budget));
        };
    int[] counts =
        IntStream.of(1, 2, 3, 4, 6, 8, 12, MOST_DETECTIONS, own).distinct().sorted().toArray();
    return new DetectionChart.Curve(
        given.name(), Arrays.stream(counts).parallel().mapToObj(point).toList());
  }

  private List<ConditionChart.Point> byCondition() {
    Modem modem = experiment.settings().modem();
    // A budget of sweeps on AWGN says nothing of how often a receiver would detect elsewhere.
    if (experiment.code().link().isAwgn() && modem.detections().isPresent()) {
      return List.of();
    }
    Optional<CodeEvolution> own = experiment.code().evolution();
    return DoubleStream.of(1, 2, 5, 10, 20, 50, 100)
        .parallel()
        .mapToObj(
            kappa -> {
              Link link =
                  Link.of(
                      Channel.illConditioned(CHARTED_ANTENNAS, CHARTED_ANTENNAS, kappa),
                      experiment.code().link().signal());
              return new ConditionChart.Point(
                  kappa,
                  own.flatMap(evolution -> evolution.threshold(link, modem)),
                  BesideNr.threshold(Transmitter.of(Code.nr()), code, link, modem));
            })
        .toList();
  }

  private MemberTable.Member besideNr(FittedCode member) {
    Link link = member.design().links().get(0);
    Modem modem = experiment.settings().modem();
    Design.Fit fit = member.design().fits().get(0);
    return new MemberTable.Member(
        member.design().rate(),
        member.matrix().transmittedLength(),
        fit.threshold(),
        fit.limit(),
        fit.equals(member.design().worst())
            ? member.besideNr().nrThreshold()
            : BesideNr.threshold(nr, member, link, modem),
        BesideNr.threshold(nr.holding(Parameter.STREAMS), member, link, modem));
  }
}
