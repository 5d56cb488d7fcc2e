package org.ldpcfit.workflow;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.optimizer.BaseSize;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.DesignLimits;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.optimizer.Family;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Operator;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.SnrSearch;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Require;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.threads.Threads;
import org.ldpcfit.workflow.code.Code;
import org.ldpcfit.workflow.code.FittedCode;
import org.ldpcfit.workflow.internal.design.CodeRequest;
import org.ldpcfit.workflow.internal.design.Fitting;
import org.ldpcfit.workflow.internal.design.PegRoute;
import org.ldpcfit.workflow.internal.design.Structure;
import org.ldpcfit.workflow.internal.store.WriteLock;
import org.ldpcfit.workflow.measure.Curve;

/**
 * The whole job: a channel goes in, and a designed, built and simulated code comes out. A job is
 * immutable, and each setter returns a new one.
 *
 * <pre>{@code
 * var link = Link.of(Channel.illConditioned(500, 333, 10), Constellation.QPSK);
 * Outcome outcome = Job.on(link).atRate(0.5).ofLength(100_000).run();
 * outcome.writeTo(Path.of("out"));
 * }</pre>
 */
public final class Job implements Cloneable {
  public static final int DEFAULT_LENGTH = 100_000;

  private final List<Link> links;
  private OptionalDouble rate = OptionalDouble.empty();
  private Optional<Snr> snr = Optional.empty();
  private DesignLimits limits = DesignLimits.DEFAULT;
  private OptionalInt length = OptionalInt.empty();
  private Optional<Family> family = Optional.empty();
  private boolean quasiCyclic;
  private OptionalInt lifting = OptionalInt.empty();
  private List<Rival> baselines = List.of();
  private Settings settings = Settings.DEFAULT;
  private List<Double> fers = List.of(Comparison.DEFAULT_FER);
  private boolean keepsStreams;
  private boolean quickest;
  private Optional<Budget> budget = Optional.empty();
  private int threads = Runtime.getRuntime().availableProcessors();
  private Progress progress = Progress.NONE;
  private String command = "Job.run";

  private Job(List<Link> links) {
    this.links = List.copyOf(links);
  }

  public static Job on(Link link) {
    return on(List.of(link));
  }

  /** One code for all of these links. The first is the one that is simulated. */
  public static Job on(List<Link> links) {
    Require.that(!links.isEmpty(), "a job needs at least one link");
    return new Job(links);
  }

  /** From this length up, a code of this rate has enough checks to be designed without 4-cycles. */
  public static int shortestLength(double codeRate) {
    // Each bit takes up to three pairs of checks, and a search can use under half of all pairs.
    return (int) Math.max(PegRoute.SHORTEST, Math.ceil(14 / Math.pow(1 - codeRate, 2)));
  }

  /** The code of this rate that needs the lowest SNR. */
  public Job atRate(double codeRate) {
    Require.codeRate(codeRate);
    return changed(
        job -> {
          job.rate = OptionalDouble.of(codeRate);
          job.snr = Optional.empty();
        });
  }

  /**
   * The code of the highest rate that meets the lowest target frame error rate at this SNR, by
   * simulation. In a design for infinite length, the threshold meets it.
   */
  public Job atSnr(Snr target) {
    return changed(
        job -> {
          job.rate = OptionalDouble.empty();
          job.snr = Optional.of(target);
        });
  }

  public Job within(DesignLimits newLimits) {
    return changed(job -> job.limits = newLimits);
  }

  /**
   * The frame error rates at which the code is measured; 0.01 unless given. The first is the
   * headline, and the design aims at the lowest.
   */
  public Job aimingAt(List<Double> frameErrorRates) {
    SnrSearch.forFers(frameErrorRates);
    return changed(job -> job.fers = List.copyOf(frameErrorRates));
  }

  public Job ofLength(int bits) {
    Require.between("the length", bits, PegRoute.SHORTEST, ParityCheckMatrix.LARGEST_SIDE);
    return changed(job -> job.length = OptionalInt.of(bits));
  }

  /**
   * Nested quasi-cyclic codes for a range of rates. The member of {@link #ofLength} bits is
   * simulated, or else the one whose rate is nearest to 1/2.
   */
  public Job forFamily(Family range) {
    return atRate(Math.max(range.lowestRate(), Math.min(range.highestRate(), 0.5)))
        .quasiCyclic()
        .changed(job -> job.family = Optional.of(range));
  }

  /** A quasi-cyclic code in place of one from PEG, with a lifting size that suits the length. */
  public Job quasiCyclic() {
    return changed(job -> job.quasiCyclic = true);
  }

  /** A quasi-cyclic code with this lifting size Z. */
  public Job quasiCyclic(int liftingSize) {
    return quasiCyclic().changed(job -> job.lifting = OptionalInt.of(liftingSize));
  }

  /** Also simulates this code, such as {@link Code#nr()}, and reports the gain over it. */
  public Job against(Code baseline) {
    return adding(Rival.of(baseline));
  }

  /** 5G's threshold, which stands beside a design, is then that on the link's streams. */
  public Job keepingStreams() {
    return changed(job -> job.keepsStreams = true);
  }

  private Code nr() {
    return keepsStreams ? Code.nr().keepingStreams() : Code.nr();
  }

  public Job against(String name, ParityCheckMatrix baseline) {
    return against(Code.of(name, baseline));
  }

  /**
   * @deprecated pass a {@link Code}
   */
  @Deprecated
  public Job against(Baseline baseline) {
    return adding(Contender.rival(baseline));
  }

  private Job adding(Rival baseline) {
    return changed(
        job -> job.baselines = Stream.concat(baselines.stream(), Stream.of(baseline)).toList());
  }

  /** Sets all settings at once. If they name no receiver, that of {@link #receivedBy} stays. */
  public Job with(Settings all) {
    return changed(
        job -> job.settings = all.modem().equals(Modem.DEFAULT) ? all.with(settings.modem()) : all);
  }

  /** The code is designed for this receiver, within its budget, and simulated with it. */
  public Job receivedBy(Modem modem) {
    return changed(job -> job.settings = settings.with(modem));
  }

  /** It decides the matrix and every frame. */
  public Job withSeed(long seed) {
    return with(settings.withSeed(seed));
  }

  /** The dense one unless given. */
  public Job through(Operator operator) {
    return with(settings.with(operator)).changed(job -> job.quickest = false);
  }

  /**
   * Takes the fast operator where it agrees with the dense one, unless the job's folder was begun
   * with another.
   */
  public Job throughQuickestOperator() {
    return changed(job -> job.quickest = true);
  }

  /**
   * The frames at each SNR of the curve. The job then simulates no others, for a baseline either.
   */
  public Job spending(Budget perPoint) {
    return changed(job -> job.budget = Optional.of(perPoint));
  }

  /** Results do not depend on it. */
  public Job onThreads(int count) {
    Require.between("the number of threads", count, 1, 4096);
    return changed(job -> job.threads = count);
  }

  public Job reportingTo(Progress listener) {
    return changed(job -> job.progress = listener);
  }

  /** A line for the files that says how to repeat the job. */
  public Job startedBy(String line) {
    return changed(job -> job.command = line);
  }

  public DesignRequest request() {
    return new DesignRequest(links, rate, snr, limits, settings.modem());
  }

  /** The budget of each point; by default, about five million bits, and more for a short code. */
  public Budget budget() {
    return budget.orElse(Assessment.usualBudget(length()));
  }

  /** Only the design: for infinite length, unless it is quasi-cyclic. */
  public Design design() {
    if (quasiCyclic) {
      return fitted().design();
    }
    request().advice().forEach(progress::note);
    return Threads.limitedTo(threads, () -> request().answer(request().designer(progress)));
  }

  /** Only the design for this length, and its matrix. */
  public FittedCode fitted() {
    CodeRequest request = codeRequest();
    if (!quasiCyclic || snr.isPresent()) {
      links.forEach(request.settings()::requireUsableOn);
    }
    request.goal().advice().forEach(progress::note);
    FittedCode code = Fitting.of(request, threads, progress);
    return Threads.limitedTo(threads, () -> code.withNrBesideIt(nr()))
        .notingItsLoss(limits.maxLossDb());
  }

  /**
   * @deprecated use {@link #fitted}
   */
  @Deprecated
  public CodeFitter.Code fit() {
    return CodeFitter.Code.of(fitted());
  }

  /** Does the job in memory. */
  public Outcome run() {
    Assessment assessment = assessment(codeRequest());
    FittedCode code = reportingTo(assessment.designing()).fitted();
    return assessment.of(code, assessment.experiment(code).recording(), () -> {}, Comparison::run);
  }

  /** Does the job in a folder, and saves as it goes. The same job resumes there. */
  @SuppressWarnings("try") // the lock is held, not used
  public Outcome runIn(Path out) {
    Job job = quickest ? JobFolder.savedOperator(out).map(this::through).orElse(this) : this;
    Assessment assessment = assessment(job.codeRequest());
    JobFolder folder = JobFolder.prepare(out, assessment.request());
    try (WriteLock lock = folder.lock()) {
      FittedCode code =
          folder
              .savedCode(progress)
              .map(saved -> saved.withNrBesideIt(nr()))
              .orElseGet(
                  () ->
                      folder.saveDesign(job.reportingTo(assessment.designing()).fitted(), command));
      Outcome outcome =
          assessment.of(
              code,
              assessment.experiment(code).savedIn(folder.result()),
              () -> folder.saveMatrix(code.matrix()),
              comparison -> comparison.runIn(out.resolve(JobFolder.COMPARISON)));
      folder.saveFindings(outcome);
      return outcome;
    }
  }

  /** The counts of the job that wrote this design file, if they are still beside it. */
  public static Optional<Curve> curveBeside(Path designFile) {
    return JobFolder.curveBeside(designFile);
  }

  /** Makes the folder, and proves that every file of a job can be written there. */
  public static void requireWritable(Path folder) {
    JobFolder.requireWritable(folder, false);
  }

  /** Refuses at once what would otherwise fail after the design. */
  private Assessment assessment(CodeRequest request) {
    family.ifPresent(range -> Assessment.requireMember(range, length()));
    var assessment =
        new Assessment(
            request,
            fers,
            length(),
            baselines,
            nr(),
            budget(),
            budget.isEmpty(),
            threads,
            progress,
            command);
    assessment.prepare();
    return assessment;
  }

  private int length() {
    return length.orElse(
        family
            .map(range -> (int) Math.round(range.informationBits() / rate.orElseThrow()))
            .orElse(DEFAULT_LENGTH));
  }

  private CodeRequest codeRequest() {
    DesignRequest goal = request();
    Settings chosen = settings.with(goal.modem());
    return new CodeRequest(
        goal,
        structure(),
        quickest ? chosen.quickestOn(links.get(0)) : chosen,
        Collections.min(fers));
  }

  private Structure structure() {
    if (family.isPresent()) {
      return new Structure.Nested(family.get());
    }
    return quasiCyclic
        ? new Structure.Qc(length(), BaseSize.of(length(), lifting, rate).lifting())
        : new Structure.Peg(length());
  }

  private Job changed(Consumer<Job> change) {
    try {
      var copy = (Job) clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
