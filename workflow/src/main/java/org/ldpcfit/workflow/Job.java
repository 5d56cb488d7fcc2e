package org.ldpcfit.workflow;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.code.Transmission;
import org.ldpcfit.optimizer.BaseSize;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.DesignLimits;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.optimizer.Family;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Operator;
import org.ldpcfit.receiver.RequiredSnr;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.report.Report;
import org.ldpcfit.report.Standings;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Require;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.threads.Threads;
import org.ldpcfit.workflow.code.FittedCode;
import org.ldpcfit.workflow.internal.design.CodeRequest;
import org.ldpcfit.workflow.internal.design.Fitting;
import org.ldpcfit.workflow.internal.design.PegRoute;
import org.ldpcfit.workflow.internal.design.Structure;
import org.ldpcfit.workflow.internal.store.WriteLock;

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

  static final String OWN_NAME = "this code";

  private final List<Link> links;
  private OptionalDouble rate = OptionalDouble.empty();
  private Optional<Snr> snr = Optional.empty();
  private DesignLimits limits = DesignLimits.DEFAULT;
  private OptionalInt length = OptionalInt.empty();
  private Optional<Family> family = Optional.empty();
  private boolean quasiCyclic;
  private OptionalInt lifting = OptionalInt.empty();
  private List<Baseline> baselines = List.of();
  private Settings settings = Settings.DEFAULT;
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

  /** The code of the highest rate whose threshold meets this SNR. */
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

  /** Also simulates this code, and reports the gain over it. */
  public Job against(String name, ParityCheckMatrix baseline) {
    return against(Baseline.of(name, Transmission.of(baseline)));
  }

  /** The same for any baseline, such as {@link Baseline#NR}. */
  public Job against(Baseline baseline) {
    return changed(
        job -> job.baselines = Stream.concat(baselines.stream(), Stream.of(baseline)).toList());
  }

  /** The receiver, the operator and the seed. */
  public Job with(Settings newSettings) {
    return changed(job -> job.settings = newSettings);
  }

  /** The code is designed for this receiver, within its budget, and simulated with it. */
  public Job receivedBy(Modem modem) {
    return with(settings.with(modem));
  }

  /** See {@link QuickestOperator} for the one that {@code ldpcfit run} takes. */
  public Job through(Operator operator) {
    return with(settings.with(operator));
  }

  /** The frames at each SNR of the curve. Without baselines, the job then simulates no others. */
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

  /** The budget of each point; by default, about five million bits. */
  public Budget budget() {
    long frames = Math.max(10, Math.min(5000, 5_000_000 / length()));
    return budget.orElse(new Budget(frames, Math.max(5, Math.min(50, frames / 10))));
  }

  /** Only the design: for infinite length, unless it is quasi-cyclic. */
  public Design design() {
    return quasiCyclic
        ? fitted().design()
        : Threads.limitedTo(threads, () -> request().answer(request().designer(progress)));
  }

  /** Only the design for this length, and its matrix. */
  public FittedCode fitted() {
    if (!quasiCyclic) {
      links.forEach(settings::requireUsableOn);
    }
    return Fitting.of(codeRequest(), threads, progress);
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
    requireFeasible();
    FittedCode code = fitted();
    Simulation simulation = simulation(simulated(code));
    try (Campaign campaign =
        Campaign.unsaved(simulation, simulation.link().description(), origin())) {
      return measure(code, simulation, campaign, Comparison::run);
    }
  }

  /** Does the job in a folder, and saves as it goes. The same job resumes there. */
  @SuppressWarnings("try") // the lock is held, not used
  public Outcome runIn(Path out) {
    requireFeasible();
    JobFolder folder = JobFolder.prepare(out, codeRequest());
    try (WriteLock lock = folder.lock()) {
      FittedCode code =
          folder.savedCode(progress).orElseGet(() -> folder.saveDesign(fitted(), command));
      Simulation simulation = folder.continuing(simulation(simulated(code)));
      try (Campaign campaign = folder.open(simulation, code.matrix(), origin())) {
        Outcome outcome =
            measure(
                code,
                simulation,
                campaign,
                comparison -> comparison.runIn(out.resolve(JobFolder.COMPARISON)));
        folder.saveFindings(outcome);
        return outcome;
      }
    }
  }

  /** Makes the folder, and proves that every file of a job can be written there. */
  public static void requireWritable(Path folder) {
    JobFolder.requireWritable(folder, false);
  }

  /** Refuses at once what would otherwise fail after the design. */
  private void requireFeasible() {
    links.forEach(settings::requireUsableOn);
    var size = new Baseline.Size((int) Math.round(length() * rate.orElse(0.5)), length());
    Link onAllStreams = links.get(0).withStreams(links.get(0).streams());
    baselines.forEach(
        baseline ->
            baseline.enter(onAllStreams, Modem.DEFAULT, Optional.of(size)).simulation(receiver()));
    family.ifPresent(this::requireMember);
    codeRequest();
  }

  /** Whole columns make the true ends differ a little from those of the range. */
  private void requireMember(Family range) {
    double shortest = range.informationBits() / range.highestRate();
    double longest = range.informationBits() / range.lowestRate();
    Require.that(
        length() >= 0.999 * shortest && length() <= 1.002 * longest + 1,
        "length %d is not in the family's range, about %.0f to %.0f",
        length(),
        shortest,
        longest);
  }

  private int length() {
    return length.orElse(
        family
            .map(range -> (int) Math.round(range.informationBits() / rate.orElseThrow()))
            .orElse(DEFAULT_LENGTH));
  }

  private CodeRequest codeRequest() {
    return new CodeRequest(request(), structure(), settings, Comparison.DEFAULT_FER);
  }

  private Structure structure() {
    if (family.isPresent()) {
      return new Structure.Nested(family.get());
    }
    return quasiCyclic
        ? new Structure.Qc(length(), BaseSize.of(length(), lifting, rate).lifting())
        : new Structure.Peg(length());
  }

  /** A single code is its own only member. */
  private FittedCode simulated(FittedCode code) {
    if (code.members().isEmpty()) {
      return code;
    }
    int shortest = code.members().get(0).matrix().transmittedLength();
    return code.ofLength(Math.max(shortest, Math.min(code.matrix().transmittedLength(), length())));
  }

  private Simulation simulation(FittedCode code) {
    return Simulation.of(code.transmission(links.get(0).constellation()), links.get(0), receiver());
  }

  /** A design for so many iterations is simulated with just those. */
  private Settings receiver() {
    return settings.with(request().modem());
  }

  private Outcome measure(
      FittedCode code,
      Simulation simulation,
      Campaign campaign,
      Function<Comparison, Standings> compare) {
    var assessment = new Assessment(simulated(code), code, simulation, origin());
    RequiredSnr needed =
        assessment.measure(
            campaign.measurements(simulation.onThreads(threads), progress),
            budget(),
            budget.isEmpty() || !baselines.isEmpty());
    Comparison comparison =
        Comparison.on(links.get(0))
            .with(receiver())
            .by(assessment.baselineSearch(budget()))
            .onThreads(threads)
            .reportingTo(progress)
            .startedBy(command)
            .addMeasured(OWN_NAME, simulation, needed);
    for (Baseline baseline : baselines) {
      comparison = comparison.add(baseline);
    }
    Optional<Standings> standings =
        baselines.isEmpty() ? Optional.empty() : Optional.of(compare.apply(comparison));
    AsBuilt built = AsBuilt.of(assessment.code());
    Report report =
        Threads.limitedTo(threads, () -> assessment.report(built, needed, standings, baselines));
    return new Outcome(code, built, needed, campaign.curve(), report, codeRequest(), command);
  }

  private Origin origin() {
    return new Origin(command, settings.seed());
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
