package org.ldpcfit.workflow;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.code.Transmission;
import org.ldpcfit.io.internal.file.WholeFile;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Operator;
import org.ldpcfit.receiver.RequiredSnr;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.receiver.SnrSearch;
import org.ldpcfit.report.Standings;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Require;
import org.ldpcfit.se.Snr;
import org.ldpcfit.workflow.code.Code;
import org.ldpcfit.workflow.code.CodeSize;
import org.ldpcfit.workflow.code.SentCode;
import org.ldpcfit.workflow.measure.Curve;
import org.ldpcfit.workflow.measure.Experiment;
import org.ldpcfit.workflow.measure.Recording;
import org.ldpcfit.workflow.measure.Tally;

/**
 * Finds the SNR that each of several codes needs on one link and receiver. Codes of one length meet
 * the same channel draws and noise. A comparison is immutable, and each setter returns a new one.
 *
 * <pre>{@code
 * Standings standings = Comparison.on(link).add(Code.read(file)).add(Code.nr()).run();
 * }</pre>
 */
public final class Comparison implements Cloneable {
  public static final double DEFAULT_FER = 0.01;

  /** Frames without a detector are cheap, so a search may spend more of them. */
  private static final int FAILURES_ON_AWGN = 5000;

  private final Link link;
  private List<Rival> rivals = List.of();
  private Optional<Code> first = Optional.empty();
  private Optional<Measured> measured = Optional.empty();
  private Settings settings = Settings.DEFAULT;
  private boolean quickest;
  private SnrSearch search = SnrSearch.forFer(DEFAULT_FER);
  private int threads = Runtime.getRuntime().availableProcessors();
  private Progress progress = Progress.NONE;
  private String command = "Comparison.run";

  /**
   * @deprecated see {@link Code}
   */
  @Deprecated
  public record Entrant(String name, ParityCheckMatrix code) {}

  private record Measured(Experiment experiment, RequiredSnr needed) {}

  private Comparison(Link link) {
    this.link = link;
  }

  public static Comparison on(Link link) {
    return new Comparison(link);
  }

  /** Gains are measured against the code that is added last. */
  public Comparison add(Code code) {
    return adding(Rival.of(code)).changed(copy -> copy.first = first.or(() -> Optional.of(code)));
  }

  public Comparison add(String name, ParityCheckMatrix code) {
    return add(Code.of(name, code));
  }

  /**
   * @deprecated pass a {@link Code}
   */
  @Deprecated
  public Comparison add(Baseline code) {
    return adding(Contender.rival(code));
  }

  Comparison adding(Rival rival) {
    return changed(copy -> copy.rivals = Stream.concat(rivals.stream(), Stream.of(rival)).toList());
  }

  /**
   * A code whose SNR is already known, so that its frames are not simulated again. It comes first.
   */
  Comparison addMeasured(Experiment experiment, RequiredSnr needed) {
    return changed(copy -> copy.measured = Optional.of(new Measured(experiment, needed)));
  }

  /** Replaces the receiver, the operator and the seed at once. */
  public Comparison with(Settings newSettings) {
    return changed(copy -> copy.settings = newSettings);
  }

  public Comparison receivedBy(Modem modem) {
    return with(settings.with(modem));
  }

  public Comparison withSeed(long seed) {
    return with(settings.withSeed(seed));
  }

  /**
   * Takes the fast operator where it agrees with the dense one, unless these codes have saved
   * counts with another.
   */
  public Comparison throughQuickestOperator() {
    return changed(copy -> copy.quickest = true);
  }

  /** The target FER, the tolerance and the most frames. The start and the grid are chosen here. */
  public Comparison by(SnrSearch newSearch) {
    return changed(copy -> copy.search = newSearch);
  }

  /** Results do not depend on it. */
  public Comparison onThreads(int count) {
    return changed(copy -> copy.threads = count);
  }

  public Comparison reportingTo(Progress listener) {
    return changed(copy -> copy.progress = listener);
  }

  /** A line for the files that says how to repeat the comparison. */
  public Comparison startedBy(String line) {
    return changed(copy -> copy.command = line);
  }

  public Standings run() {
    return withItsReceiver().run(Optional.empty());
  }

  /**
   * Saves each code's counts as they grow, and at the end the table, a chart and a page. The same
   * comparison resumes.
   */
  public Standings runIn(Path folder) {
    WholeFile.makeFolder(folder);
    Standings.FILES.forEach(name -> WholeFile.requireWritable(folder.resolve(name)));
    Comparison received = withItsReceiver();
    ComparisonFolder.requireOwn(folder);
    ComparisonFolder.requireContinuable(
        ComparisonFolder.curves(folder), link, received.settings, List.of());
    Standings standings = received.run(Optional.of(folder));
    standings.writeTo(folder);
    return standings;
  }

  /** All codes meet the receiver that suits the first. */
  private Comparison withItsReceiver() {
    return receivedBy(
        first
            .map(code -> code.receiverOn(link, settings.modem()))
            .orElseGet(() -> settings.modem().on(link)));
  }

  private Standings run(Optional<Path> folder) {
    Require.that(!rivals.isEmpty() || measured.isPresent(), "there are no codes to compare");
    if (measured.isEmpty()) {
      search.warnings().forEach(progress::note);
      settings.caveatsOn(link).forEach(progress::note);
    }
    Optional<CodeSize> size = measured.map(known -> Rival.sizeOf(known.experiment.simulation()));
    boolean begunByAnEarlierRelease =
        folder.filter(ComparisonFolder::isOfAnEarlierRelease).isPresent();
    List<Experiment> field = new ArrayList<>();
    for (Rival rival : rivals) {
      SentCode sent = rival.on(link, settings.modem(), size);
      Experiment experiment =
          Experiment.of(
              sent.formerly().filter(any -> begunByAnEarlierRelease).orElse(sent),
              settings.withCommonDraws());
      field.add(experiment);
      CodeSize own = Rival.sizeOf(experiment.simulation());
      size = Optional.of(size.orElse(own));
    }
    Settings used = quickest ? settings.with(quickestOperator(field, folder)) : settings;
    int length = size.orElseThrow().length().orElseThrow();
    List<Standings.Entry> entries = new ArrayList<>();
    measured.ifPresent(
        known ->
            entries.add(
                entry(
                    known.experiment,
                    known.experiment.code().threshold(settings.modem()),
                    known.needed)));
    Comparison curved = begunByAnEarlierRelease ? this : by(search.withSomeCurve());
    for (int i = 0; i < field.size(); i++) {
      entries.add(
          curved
              .reportingTo(progress.part((double) i / field.size(), (i + 1.0) / field.size()))
              .measureAtItsBest(field.get(i).through(used.operator()), length, folder));
    }
    return new Standings(link, used, entries, new Origin(command, settings.seed()).toString());
  }

  private Operator quickestOperator(List<Experiment> field, Optional<Path> folder) {
    return field.stream()
        .flatMap(
            experiment ->
                folder
                    .flatMap(path -> Curve.savedIn(ComparisonFolder.table(path, experiment.code())))
                    .stream())
        .map(Curve::settings)
        .findFirst()
        .orElse(settings.quickestOn(link))
        .operator();
  }

  /** An alternative gets a whole search only if a few frames leave it a chance. */
  private Standings.Entry measureAtItsBest(
      Experiment experiment, int length, Optional<Path> folder) {
    SentCode chosen = experiment.code();
    Standings.Entry best = measure(recording(experiment, folder), length);
    List<SentCode> beaten = new ArrayList<>();
    for (SentCode alternative : experiment.code().alternatives()) {
      Recording recording = recording(Experiment.of(alternative, experiment.settings()), folder);
      Standings.Entry other = mayBeat(best, recording) ? measure(recording, length) : best;
      boolean wins = other.needed().db() < best.needed().db();
      beaten.add(wins ? chosen : alternative);
      chosen = wins ? alternative : chosen;
      best = wins ? other : best;
    }
    return beaten.isEmpty()
        ? best
        : best.noting(
            beaten.stream()
                .map(code -> code.link().streams() + " stream(s) of " + code.link().signal().name())
                .collect(
                    Collectors.joining(
                        ", ",
                        chosen.name()
                            + " was also simulated with these close choices, which did no better: ",
                        ".")));
  }

  private boolean mayBeat(Standings.Entry best, Recording recording) {
    try (Tally tally = recording.open()) {
      return InterruptedRun.ifInterrupted(() -> search.mayBeat(best.needed(), tally));
    }
  }

  private Recording recording(Experiment asked, Optional<Path> folder) {
    String name = asked.code().name();
    return folder
        .map(path -> asked.savedIn(ComparisonFolder.table(path, asked.code())))
        .orElseGet(asked::recording)
        .labelled(name)
        .startedBy(command)
        .onThreads(threads)
        .reportingTo(progress.prefixed(name + ": "));
  }

  private Standings.Entry measure(Recording recording, int length) {
    Experiment experiment = recording.experiment();
    Optional<Snr> threshold = experiment.code().threshold(settings.modem());
    Snr guess =
        experiment
            .thresholdsByDrop()
            .snrAt(Math.max(search.fer(), 0.01))
            .or(() -> threshold)
            .or(experiment.simulation()::limit)
            .orElse(Snr.ofDb(10))
            .plusDb(Math.min(3, 50 / Math.sqrt(length)));
    SnrSearch placed =
        (link.isAwgn() ? search.affording(FAILURES_ON_AWGN) : search)
            .from(guess)
            .onGridFor(length)
            .on(experiment.code().link())
            .reportingTo(progress);
    try (Tally tally = recording.open()) {
      RequiredSnr needed = InterruptedRun.ifInterrupted(() -> placed.run(tally));
      tally.finish();
      Standings.Entry entry = entry(experiment, threshold, needed);
      return experiment.adviceOnOamp(needed).map(entry::noting).orElse(entry);
    }
  }

  private static Standings.Entry entry(
      Experiment experiment, Optional<Snr> threshold, RequiredSnr needed) {
    Simulation simulation = experiment.simulation();
    Transmission code = simulation.transmission();
    return new Standings.Entry(
        experiment.code().name(),
        code.length(),
        simulation.rate(),
        (double) code.codeBlocks() * code.matrix().edgeCount() / code.length(),
        simulation.limit(),
        threshold,
        needed,
        experiment.code().choices(),
        experiment.thresholdsByDrop());
  }

  private Comparison changed(Consumer<Comparison> change) {
    try {
      var copy = (Comparison) clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
