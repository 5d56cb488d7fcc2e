package org.ldpcfit.workflow;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ldpcfit.optimizer.Family;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.RequiredSnr;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.SnrSearch;
import org.ldpcfit.report.Report;
import org.ldpcfit.report.Standings;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Require;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.threads.Threads;
import org.ldpcfit.workflow.code.Code;
import org.ldpcfit.workflow.code.CodeSize;
import org.ldpcfit.workflow.code.FittedCode;
import org.ldpcfit.workflow.internal.design.CodeRequest;
import org.ldpcfit.workflow.measure.Experiment;
import org.ldpcfit.workflow.measure.Recording;
import org.ldpcfit.workflow.measure.Tally;

/**
 * The second half of a job: it simulates the designed code and its baselines.
 *
 * @param length of the code, or of the member of a family, that is simulated
 * @param perPoint the frames at each SNR of the curve
 * @param bounded whether further frames follow the curve, to bound where it meets the target
 */
record Assessment(
    CodeRequest request,
    List<Double> fers,
    int length,
    List<Rival> baselines,
    Code nr,
    Budget perPoint,
    boolean bounded,
    int threads,
    Progress progress,
    String command) {
  private static final double TOLERANCE_DB = 0.125;

  /** The usual shares of the time by the end of each stage. */
  private static final double DESIGNED = 0.35;

  private static final double SIMULATED = 0.9;

  /**
   * The interval may cost the frames that hold this many bits, or else the fewest that prove one. A
   * lower target gets more in proportion.
   */
  private static final int MOST_BITS = 100_000_000;

  private static final int FEWEST_FRAMES = 1500;

  /** Whole columns make the true ends differ a little from those of the range. */
  static void requireMember(Family range, int length) {
    double shortest = range.informationBits() / range.highestRate();
    double longest = range.informationBits() / range.lowestRate();
    Require.that(
        length >= 0.999 * shortest && length <= 1.002 * longest + 1,
        "length %d is not in the family's range, about %.0f to %.0f",
        length,
        shortest,
        longest);
  }

  /** A short code's frames are cheap, and its curve should show more than a few failures. */
  static Budget usualBudget(int length) {
    long frames =
        (long)
            Math.max(
                Math.max(10, Math.min(5000, 5e6 / length)), Math.min(2000, 2e11 / length / length));
    return new Budget(frames, Math.max(5, Math.min(50, frames / 10)));
  }

  /**
   * Refuses at once what would otherwise fail after the design, and says what the user should know
   * before it.
   */
  void prepare() {
    Settings settings = request.settings();
    request.goal().links().forEach(settings::requireUsableOn);
    Link link = request.goal().links().get(0);
    var size = CodeSize.of((int) Math.round(length * request.goal().rate().orElse(0.5)), length);
    for (Rival baseline : baselines) {
      Experiment.of(
              baseline.on(link, Modem.of(Receiver.LMMSE).detecting(1), Optional.of(size)), settings)
          .simulation();
    }
    ownSearch(length).warnings().forEach(progress::note);
    settings.caveatsOn(link).forEach(progress::note);
  }

  /** The design's part of the progress. */
  Progress designing() {
    return progress.part(0, DESIGNED);
  }

  /** Each code that is simulated gets an equal part. */
  private double ownEnd() {
    return DESIGNED + (SIMULATED - DESIGNED) / (1 + baselines.size());
  }

  /** A single code is its own only member. */
  private FittedCode member(FittedCode whole) {
    if (whole.members().isEmpty()) {
      return whole;
    }
    int shortest = whole.members().get(0).matrix().transmittedLength();
    return whole.ofLength(Math.max(shortest, Math.min(whole.matrix().transmittedLength(), length)));
  }

  Experiment experiment(FittedCode whole) {
    return Experiment.of(
        member(whole).sentOn(request.goal().links().get(0), request.settings().modem()),
        request.settings());
  }

  /** {@code opened} runs once any saved counts have proved to be this code's. */
  Outcome of(
      FittedCode whole,
      Recording recording,
      Runnable opened,
      Function<Comparison, Standings> compare) {
    FittedCode code = member(whole);
    Experiment experiment = recording.experiment();
    Link link = experiment.code().link();
    try (Tally tally =
        recording
            .labelled(link.description())
            .startedBy(command)
            .onThreads(threads)
            .reportingTo(progress)
            .open()) {
      opened.run();
      RequiredSnr needed =
          InterruptedRun.ifInterrupted(() -> ownSearch(code, experiment).run(tally));
      Comparison comparison = comparison(experiment, needed);
      Standings all = baselines.isEmpty() ? comparison.run() : compare.apply(comparison);
      Optional<Standings> standings = baselines.isEmpty() ? Optional.empty() : Optional.of(all);
      progress.advance(SIMULATED);
      progress.report("Writing the report", 0, 1);
      AsBuilt built = AsBuilt.of(code);
      var origin = new Origin(command, request.settings().seed());
      Report report =
          Threads.limitedTo(
              threads,
              () ->
                  new Reporter(code, whole, experiment, baselines, nr)
                      .report(built, needed, standings, origin));
      return new Outcome(whole, built, all, tally.curve(), report, request, command);
    }
  }

  /** The curve is densest around the target, and goes on to a point without errors. */
  private SnrSearch ownSearch(FittedCode code, Experiment experiment) {
    int bits = code.matrix().transmittedLength();
    // Nearer to the threshold every frame fails, and a failure costs several successes.
    Snr start =
        experiment
            .code()
            .threshold(request.settings().modem())
            .orElse(code.design().fits().get(0).threshold())
            .plusDb(20 / Math.sqrt(bits));
    return ownSearch(bits)
        .from(experiment.thresholdsByDrop().snrAt(0.5).orElse(start))
        .on(experiment.code().link());
  }

  private SnrSearch ownSearch(int bits) {
    return curved(search(bits).onGridFor(bits).reportingTo(progress.part(DESIGNED, ownEnd())));
  }

  private SnrSearch curved(SnrSearch search) {
    return bounded ? search.afterCurve(perPoint) : search.withCurve(perPoint);
  }

  /** A baseline gets the same frames as the code. */
  private Comparison comparison(Experiment own, RequiredSnr needed) {

    Comparison comparison =
        Comparison.on(own.code().link())
            .with(request.settings())
            .by(curved(search(own.simulation().transmission().length())))
            .onThreads(threads)
            .reportingTo(progress.part(ownEnd(), SIMULATED))
            .startedBy(command)
            .addMeasured(own, needed);
    for (Rival baseline : baselines) {
      comparison = comparison.adding(baseline);
    }
    return comparison;
  }

  /** A short code's waterfall is wide, so a narrow interval would take very many frames. */
  private SnrSearch search(int bits) {
    return SnrSearch.forFers(fers)
        .within(Math.max(TOLERANCE_DB, 12 / Math.sqrt(bits)))
        .spendingAtMost(
            (long)
                (Math.max(FEWEST_FRAMES, MOST_BITS / bits)
                    * Math.max(1, Comparison.DEFAULT_FER / request.targetFer())));
  }
}
