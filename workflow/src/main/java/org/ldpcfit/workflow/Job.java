package org.ldpcfit.workflow;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.optimizer.internal.degrees.Designer;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.receiver.SnrSearch;
import org.ldpcfit.receiver.comparison.Standings;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.workflow.code.Code;
import org.ldpcfit.workflow.code.FittedCode;
import org.ldpcfit.workflow.internal.code.AsBuilt;
import org.ldpcfit.workflow.internal.code.CodeSize;
import org.ldpcfit.workflow.internal.code.SentCode;
import org.ldpcfit.workflow.internal.code.Transmitter;
import org.ldpcfit.workflow.internal.design.Fitting;
import org.ldpcfit.workflow.internal.design.PegRoute;
import org.ldpcfit.workflow.internal.store.Header;
import org.ldpcfit.workflow.measure.Curve;
import org.ldpcfit.workflow.measure.Execution;
import org.ldpcfit.workflow.measure.Experiment;
import org.ldpcfit.workflow.measure.Recording;

/**
 * The whole job: a design, one {@link Comparison} of its code with any baselines, and a report. A
 * job is immutable, and each setter returns a new one.
 *
 * <pre>{@code
 * var link = Link.of(Channel.illConditioned(500, 333, 10), Constellation.QPSK);
 * Outcome outcome = Job.on(link).atRate(0.5).ofLength(10_000).against(Code.nr()).runIn(Path.of("out"));
 * }</pre>
 */
public final class Job {
  private static final int DEFAULT_LENGTH = 100_000;

  /** The usual shares of the time by the end of each stage. */
  private static final double DESIGNED = 0.35;

  private static final double SIMULATED = 0.9;

  private final DesignRequest request;
  private final List<Transmitter> baselines;
  private final SnrSearch search;

  /** 5G as it stands beside the design, in its thresholds. */
  private final Transmitter nr;

  private final Execution execution;

  private Job(
      DesignRequest request,
      List<Transmitter> baselines,
      SnrSearch search,
      Transmitter nr,
      Execution execution) {
    this.request = request;
    this.baselines = baselines;
    this.search = search;
    this.nr = nr;
    this.execution = execution;
  }

  public static Job on(Link link) {
    return of(DesignRequest.on(List.of(link)));
  }

  public static Job of(DesignRequest request) {
    return new Job(
        request,
        List.of(),
        SnrSearch.forFer(request.targetFer()),
        Transmitter.of(Code.nr()),
        Execution.DEFAULT);
  }

  private Job with(DesignRequest other) {
    return new Job(other, baselines, search, nr, execution);
  }

  /** The code of this rate that needs the lowest SNR. */
  public Job atRate(double codeRate) {
    return with(request.with(new DesignRequest.AtRate(codeRate)));
  }

  /**
   * The code of the highest rate that meets the lowest target frame error rate at this SNR, by
   * simulation. In a design for infinite length, the threshold meets it.
   */
  public Job atSnr(Snr target) {
    return with(request.with(new DesignRequest.AtSnr(target)));
  }

  /** Of a family, the member of so many bits is simulated, or else the one nearest to rate 1/2. */
  public Job ofLength(int bits) {
    Require.between(
        Parameter.LENGTH, "the length", bits, PegRoute.SHORTEST, ParityCheckMatrix.LARGEST_SIDE);
    return with(request.ofLength(bits));
  }

  /** A quasi-cyclic code in place of one from PEG, with a lifting size that suits the length. */
  public Job quasiCyclic() {
    return with(
        request.with(
            new DesignRequest.Structure(
                true, request.structure().length(), request.structure().lifting())));
  }

  /** The code is designed for this receiver, within its budget, and simulated with it. */
  public Job receivedBy(Modem modem) {
    return with(request.with(request.settings().with(modem)));
  }

  /** Takes the fast operator where it agrees with the dense one. Call it once the goal is given. */
  public Job throughQuickestOperator() {
    return with(request.with(request().settings().quickestOn(request.link())));
  }

  /** Also simulates this code, such as {@link Code#nr()}, and reports the gain over it. */
  public Job against(Code baseline) {
    return against(Transmitter.of(baseline));
  }

  /** The same for a code that is denied some of its choices. */
  public Job against(Transmitter baseline) {
    return new Job(
        request,
        Stream.concat(
                baselines.stream(), Stream.of(baseline.with(baseline.code().built(Progress.NONE))))
            .toList(),
        search,
        nr,
        execution);
  }

  /** How the codes are measured. The design aims at the lowest of its targets. */
  public Job by(SnrSearch other) {
    return new Job(request.aimingAt(other.lowestFer()), baselines, other, nr, execution);
  }

  /** 5G's threshold, which stands beside a design, is then that on the link's streams. */
  public Job keepingStreams() {
    return new Job(request, baselines, search, nr.holding(Parameter.STREAMS), execution);
  }

  public Job with(Execution other) {
    return new Job(request, baselines, search, nr, other);
  }

  /** With its receiver chosen. */
  public DesignRequest request() {
    return request.withItsReceiver();
  }

  /** For each point of a curve alone: about five million bits, and more for a short code. */
  public Budget usualBudget() {
    double bits = sized().structure().length().orElseThrow();
    long frames =
        (long)
            Math.max(Math.max(10, Math.min(5000, 5e6 / bits)), Math.min(2000, 2e11 / bits / bits));
    return new Budget(frames, Math.max(5, Math.min(50, frames / 10)));
  }

  /** Only the degrees, for infinite length, or the base matrix of a quasi-cyclic code. */
  public Design design() {
    if (request.isQuasiCyclic()) {
      return fitted().design();
    }
    DesignRequest settled = request();
    settled.advice().forEach(execution.progress()::note);
    return execution.compute(Designer.of(settled, execution.progress())::design);
  }

  /** Only the design for this length, and its matrix. */
  public FittedCode fitted() {
    return fitted(sized(), execution);
  }

  private FittedCode fitted(DesignRequest sized, Execution designing) {
    if (sized.simulatesItsLinks()) {
      sized.links().forEach(sized.settings()::requireUsableOn);
    }
    sized.advice().forEach(execution.progress()::note);
    FittedCode code = new Fitting(sized, designing).code();
    return execution
        .compute(() -> code.withNrBesideIt(nr))
        .notingItsLoss(sized.limits().maxLossDb());
  }

  /** Does the job in memory. */
  public Outcome run() {
    DesignRequest sized = checked();
    FittedCode code = fitted(sized, execution.part(0, DESIGNED));
    return measure(sized, code, field -> {}, (place, experiment) -> experiment.recording());
  }

  /** Does the job in a folder, and saves as it goes. The same job resumes there. */
  public Outcome runIn(Path out) {
    DesignRequest sized = checked();
    try (var folder = new JobFolder(out, sized, !baselines.isEmpty())) {
      FittedCode code =
          folder
              .savedCode(execution.progress())
              .map(saved -> saved.withNrBesideIt(nr))
              .orElseGet(
                  () ->
                      folder.saveDesign(
                          fitted(sized, execution.part(0, DESIGNED)), execution.command()));
      folder.saveMatrix(code.matrix());
      Outcome outcome = measure(sized, code, folder::requireTodaysChoices, folder::recording);
      folder.saveReport(outcome.report());
      return outcome;
    }
  }

  /** The counts of the job that wrote this design file, if they are still beside it. */
  public static Optional<Curve> curveBeside(Path designFile) {
    return JobFolder.curveBeside(designFile);
  }

  private DesignRequest sized() {
    DesignRequest settled = request();
    return settled.ofLength(
        request
            .structure()
            .length()
            .orElse(
                request
                    .family()
                    .map(
                        range ->
                            (int)
                                Math.round(range.informationBits() / request.rate().orElseThrow()))
                    .orElse(DEFAULT_LENGTH)));
  }

  /**
   * Refuses at once what would otherwise fail after the design, and says what the user should know.
   */
  private DesignRequest checked() {
    DesignRequest sized = sized();
    Link link = sized.link();
    int length = sized.structure().length().orElseThrow();
    sized.links().forEach(sized.settings()::requireUsableOn);
    sized.family().ifPresent(range -> range.requireMember(length));
    if (sized.isQuasiCyclic()) {
      sized.baseSize();
    }
    var size = CodeSize.of((int) Math.round(length * sized.rate().orElse(0.5)), length);
    for (Transmitter baseline : baselines) {
      SentCode unchosen =
          baseline
              .holding(Parameter.STREAMS)
              .holding(Parameter.MODULATION)
              .beside(size, link, Modem.of(Receiver.LMMSE).detecting(1));
      Simulation.of(unchosen.transmission(), link, sized.settings());
    }
    Comparison.warn(search, sized.modem(), link, execution.progress());
    return sized;
  }

  private Outcome measure(
      DesignRequest sized,
      FittedCode whole,
      Consumer<List<Experiment>> check,
      BiFunction<Integer, Experiment, Recording> recordings) {
    FittedCode code = whole.memberNear(sized.structure().length().orElseThrow());
    Comparison comparison =
        Comparison.on(sized.link())
            .with(sized.settings())
            .by(search)
            .with(execution.part(DESIGNED, SIMULATED))
            .add(code);
    for (Transmitter baseline : baselines) {
      comparison = comparison.add(baseline);
    }
    List<Experiment> field = comparison.field(comparison.received());
    check.accept(field);
    Standings standings = comparison.measure(field, recordings);
    execution.progress().advance(SIMULATED);
    execution.progress().report("Writing the report", 0, 1);
    var reporter = new Reporter(code, whole, field.get(0), baselines, nr);
    AsBuilt built = AsBuilt.of(code);
    return new Outcome(
        whole,
        built,
        execution.compute(
            () ->
                reporter.report(
                    built,
                    standings,
                    Header.origin(execution.command(), sized.settings().seed()))));
  }
}
