package org.ldpcfit.workflow;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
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
import org.ldpcfit.workflow.internal.code.NrBlock;
import org.ldpcfit.workflow.internal.code.Payload;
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
  private static final int SHORTEST_OF_FRAMES = 8192;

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

  /**
   * The streams, the modulation and the quasi-cyclic code that carry so many message bits in a slot
   * at the lowest SNR. One family serves several such spectral efficiencies.
   */
  public Job carrying(double... bitsPerSlot) {
    List<Double> efficiencies = Arrays.stream(bitsPerSlot).boxed().distinct().toList();
    return with(request.with(
            new DesignRequest.AtEfficiency(efficiencies, Set.of(), new DesignRequest.Unstated())))
        .quasiCyclic();
  }

  /**
   * A code for exactly so many message bits, in place of a length. At an efficiency they are 4,224
   * by default.
   */
  public Job ofMessage(int bits) {
    return with(request.ofMessage(bits));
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
                true,
                request.structure().length(),
                request.structure().lifting(),
                request.structure().informationBits())));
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
    double bits = usualLength(sized());
    long frames =
        (long)
            Math.max(Math.max(10, Math.min(5000, 5e6 / bits)), Math.min(2000, 2e11 / bits / bits));
    return new Budget(frames, Math.max(5, Math.min(50, frames / 10)));
  }

  /** Only the degrees, for infinite length, or the base matrix of a quasi-cyclic code. */
  public Design design() {
    if (request.isQuasiCyclic() || request.efficiency().isPresent()) {
      return fitted().design();
    }
    DesignRequest settled = request();
    settled.modem().requireSchedulable("a code from PEG", false);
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
      folder.saveReport(outcome.report(), experiment(code, outcome.report().standings()));
      return outcome;
    }
  }

  /** The counts of the job that wrote this design file, if they are still beside it. */
  public static Optional<Curve> curveBeside(Path designFile) {
    return JobFolder.curveBeside(designFile);
  }

  /** With a length, unless its scheme is to decide that. */
  private DesignRequest sized() {
    DesignRequest settled = request();
    settled.modem().requireSchedulable("a code from PEG", settled.isQuasiCyclic());
    OptionalInt length = settled.structure().length();
    OptionalInt message = settled.informationBits();
    if (settled.efficiency().isPresent()) {
      Require.that(
          Parameter.LENGTH,
          length.isEmpty(),
          "the scheme decides the length; size the code with %s",
          Parameter.INFORMATION_BITS);
      return settled.ofMessage(message.orElse(Payload.USUAL_BITS));
    }
    if (message.isEmpty()) {
      return settled.ofLength(length.orElseGet(() -> defaultLength(settled.link())));
    }
    Require.that(
        Parameter.INFORMATION_BITS,
        settled.rate().isPresent(),
        "a design for an SNR finds its message size; give it %s",
        Parameter.LENGTH);
    double bits = message.getAsInt() / settled.rate().orElseThrow();
    if (settled.isNested()) {
      return settled.ofLength(length.orElse((int) Math.round(bits)));
    }
    Require.that(
        length.isEmpty(), "give either %s or %s", Parameter.LENGTH, Parameter.INFORMATION_BITS);
    int symbol = settled.link().constellation().bitsPerSymbol();
    long whole = symbol * Math.max(message.getAsInt() / symbol + 1, Math.round(bits / symbol));
    Require.between(
        Parameter.INFORMATION_BITS,
        "the length",
        (double) whole,
        PegRoute.SHORTEST,
        ParityCheckMatrix.LARGEST_SIDE);
    return settled.sending((int) whole);
  }

  /** The slot of a sparse channel is a whole frame, and a codeword fills one or a few of those. */
  private static int defaultLength(Link link) {
    int frame = link.scheme().bits() / link.users();
    return link.channel().isCheapToMultiply()
        ? frame * ((SHORTEST_OF_FRAMES + frame - 1) / frame)
        : DEFAULT_LENGTH;
  }

  private static int usualLength(DesignRequest sized) {
    return sized.structure().length().orElseGet(() -> 2 * sized.informationBits().orElseThrow());
  }

  /**
   * Refuses at once what would otherwise fail after the design, and says what the user should know.
   */
  private DesignRequest checked() {
    DesignRequest sized = sized();
    Link link = sized.link();
    sized.links().forEach(sized.settings()::requireUsableOn);
    if (sized.efficiency().isEmpty()) {
      requireSendable(sized);
    }
    for (double efficiency :
        sized.efficiency().map(DesignRequest.AtEfficiency::efficiencies).orElse(List.of())) {
      Payload payload = Payload.at(efficiency, sized.informationBits().orElseThrow(), link);
      // 5G carries whatever a design does, and the design's own refusal knows more.
      baselines.stream()
          .filter(baseline -> !(baseline.code() instanceof NrBlock))
          .forEach(baseline -> baseline.payloadLike(payload, link));
    }
    Comparison.warn(search, sized.modem(), link, execution.progress());
    return sized;
  }

  private void requireSendable(DesignRequest sized) {
    Link link = sized.link();
    int length = usualLength(sized);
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
      Simulation.of(unchosen.transmission(), unchosen.link(), sized.settings());
    }
  }

  /** A family at an efficiency picks its member and its scheme, as it does in any comparison. */
  private Comparison comparison(DesignRequest sized, FittedCode whole) {
    Link link = whole.design().links().get(0);
    Optional<DesignRequest.AtEfficiency> goal = sized.efficiency();
    Set<Parameter> held = goal.map(DesignRequest.AtEfficiency::held).orElse(Set.of());
    Comparison comparison =
        Comparison.on(link)
            .with(sized.settings())
            .by(search)
            .with(execution.part(DESIGNED, SIMULATED))
            .add(
                goal.isPresent() && sized.isNested()
                    ? new Transmitter(whole, held, Optional.empty())
                    : new Transmitter(
                        whole.memberNear(usualLength(sized)), held, Optional.of(link.scheme())));
    for (Transmitter baseline : baselines) {
      comparison = comparison.add(baseline);
    }
    return goal.isPresent()
        ? comparison.carrying(
            goal.get().efficiencies().stream().mapToDouble(bits -> bits).toArray())
        : comparison;
  }

  private Outcome measure(
      DesignRequest sized,
      FittedCode whole,
      Consumer<List<Experiment>> check,
      BiFunction<Integer, Experiment, Recording> recordings) {
    Comparison comparison = comparison(sized, whole);
    List<List<Experiment>> fields = comparison.fields(comparison.received());
    fields.forEach(check);
    Standings standings = comparison.measure(fields, recordings);
    execution.progress().advance(SIMULATED);
    execution.progress().report("Writing the report", 0, 1);
    FittedCode code = member(whole, standings);
    var reporter = new Reporter(code, whole, experiment(whole, standings), baselines, nr);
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

  private static FittedCode member(FittedCode whole, Standings standings) {
    return whole.memberUnder(standings.link().scheme(), standings.first().length());
  }

  private static Experiment experiment(FittedCode whole, Standings standings) {
    return Experiment.of(
        member(whole, standings).sentOn(standings.link(), standings.settings().modem()),
        standings.settings());
  }
}
