package org.ldpcfit.workflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ldpcfit.code.Cycles;
import org.ldpcfit.code.NrCode;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.Measurements;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.RequiredSnr;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.receiver.SnrSearch;
import org.ldpcfit.report.DetectionChart;
import org.ldpcfit.report.EvolutionChart;
import org.ldpcfit.report.FamilyChart;
import org.ldpcfit.report.Findings;
import org.ldpcfit.report.Report;
import org.ldpcfit.report.Standings;
import org.ldpcfit.report.table.ErrorTable;
import org.ldpcfit.se.CodeEvolution;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;
import org.ldpcfit.workflow.code.FittedCode;

/**
 * Simulates a job's code, and gathers what its report says.
 *
 * @param whole the family that the code is a member of, or else the code itself
 */
record Assessment(FittedCode code, FittedCode whole, Simulation simulation, Origin origin) {
  /** The curve is densest around this FER, and goes on to a point without errors. */
  private static final double FER = Comparison.DEFAULT_FER;

  private static final double TOLERANCE_DB = 0.125;

  /**
   * The interval may cost the frames that hold this many bits, or else the fewest that prove one.
   */
  private static final int MOST_BITS = 100_000_000;

  private static final int FEWEST_FRAMES = 1500;

  /** A curve for the chart, and then, if asked, the frames that bound its crossing. */
  RequiredSnr measure(Measurements measurements, Budget perPoint, boolean bounded) {
    int length = code.matrix().transmittedLength();
    // Nearer to the threshold every frame fails, and a failure costs several successes.
    Snr start =
        Thresholds.of(simulation.transmission(), simulation.link(), simulation.settings().modem())
            .orElse(code.design().fits().get(0).threshold())
            .plusDb(20 / Math.sqrt(length));
    SnrSearch search = search().from(start).onGridFor(length);
    return (bounded ? search.afterCurve(perPoint) : search.withCurve(perPoint)).run(measurements);
  }

  /** A baseline gets a rough curve too, so that the chart shows one and its guess has support. */
  SnrSearch baselineSearch(Budget perPoint) {
    return search()
        .afterCurve(
            new Budget(Math.min(100, perPoint.maxFrames()), Math.min(10, perPoint.frameErrors())));
  }

  /** A short code's waterfall is wide, so a narrow interval would take very many frames. */
  private SnrSearch search() {
    int length = code.matrix().transmittedLength();
    return SnrSearch.forFer(FER)
        .within(Math.max(TOLERANCE_DB, 12 / Math.sqrt(length)))
        .spendingAtMost(Math.max(FEWEST_FRAMES, MOST_BITS / length));
  }

  /** A figure that only adds to a report must not cost the user the report. */
  private static <T> Optional<T> optional(
      String what, Supplier<Optional<T>> figure, List<String> notes) {
    try {
      return figure.get();
    } catch (IllegalArgumentException | IllegalStateException | ArithmeticException failed) {
      notes.add(what + " could not be computed: " + failed.getMessage());
      return Optional.empty();
    }
  }

  Report report(
      AsBuilt built, RequiredSnr needed, Optional<Standings> standings, List<Baseline> baselines) {
    Design design = code.design();
    Link link = simulation.link();
    List<String> omissions = new ArrayList<>();
    Optional<CodeEvolution> rival =
        optional("The code for AWGN", () -> Thresholds.pointToPointRival(design), omissions);
    var findings =
        new Findings(
            Optional.of(needed),
            optional(
                "The bound for this length",
                () -> link.finiteLengthLimit(design.rate(), code.matrix().transmittedLength(), FER),
                omissions),
            rival.flatMap(evolution -> evolution.threshold(link, design.modem())),
            rival.flatMap(evolution -> evolution.threshold(link, Modem.of(Receiver.CAS_MAMP))),
            standings,
            optional(
                    "The thresholds by detections",
                    () -> Optional.of(byDetections(baselines)),
                    omissions)
                .orElse(List.of()),
            optional(
                    "The members' gains",
                    () -> Optional.of(whole.members().stream().map(this::besideNr).toList()),
                    omissions)
                .orElse(List.of()));
    List<String> notes =
        Stream.of(
                design.caveats(),
                simulation.caveats(),
                whole.notes(),
                built.notes(),
                omissions,
                needed.precise() || needed.snr().isEmpty() || standings.isPresent()
                    ? List.<String>of()
                    : List.of(
                        "The frames did not bound the SNR to the usual width. Where --max-frames or"
                            + " --frame-errors is given, no point gets more; otherwise the curve is"
                            + " too flat, as under fading or at a floor."),
                ErrorTable.caveats(needed.points()),
                standings.map(Standings::notes).orElse(List.of()))
            .flatMap(List::stream)
            .distinct()
            .toList();
    return new Report(
        design,
        simulation,
        Cycles.of(code.matrix()),
        needed.points(),
        origin.toString(),
        design.curves(EvolutionChart.SAMPLES),
        notes,
        findings);
  }

  private List<DetectionChart.Curve> byDetections(List<Baseline> baselines) {
    Link link = simulation.link();
    Modem modem = simulation.settings().modem();
    Optional<Baseline.Size> size = Optional.of(Baseline.Size.of(simulation));
    return Stream.concat(
            Stream.of(Baseline.of(Job.OWN_NAME, simulation.transmission())), baselines.stream())
        .filter(any -> modem.iteratesOn(link))
        .map(entrant -> Thresholds.byDetections(budget -> entrant.enter(link, budget, size), modem))
        .filter(curve -> !curve.points().isEmpty())
        .toList();
  }

  private FamilyChart.Member besideNr(FittedCode member) {
    Link link = simulation.link();
    Modem modem = simulation.settings().modem();
    var size = new Baseline.Size(member.informationBits(), member.matrix().transmittedLength());
    Function<Link, Optional<Snr>> nr =
        on ->
            member.design().rate() > NrCode.HIGHEST_RATE
                ? Optional.empty()
                : Baseline.NR.enter(on, modem, Optional.of(size)).threshold(modem);
    Design.Fit fit = member.design().fits().get(0);
    return new FamilyChart.Member(
        member.design().rate(),
        size.length(),
        fit.threshold(),
        fit.limit(),
        nr.apply(link),
        nr.apply(link.withStreams(link.streams())));
  }
}
