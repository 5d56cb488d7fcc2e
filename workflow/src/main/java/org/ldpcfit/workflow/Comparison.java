package org.ldpcfit.workflow;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.code.Transmission;
import org.ldpcfit.io.internal.file.WholeFile;
import org.ldpcfit.receiver.RequiredSnr;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.receiver.SnrSearch;
import org.ldpcfit.report.Standings;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Require;
import org.ldpcfit.se.Snr;

/**
 * Finds the SNR that each of several codes needs on one link and receiver. Codes of one length meet
 * the same channel draws and noise. A comparison is immutable, and each setter returns a new one.
 *
 * <pre>{@code
 * Standings standings = Comparison.on(link).add("ours", ours).add("5G NR", nr).run();
 * }</pre>
 */
public final class Comparison implements Cloneable {
  public static final double DEFAULT_FER = 0.01;

  /** Frames without a detector are cheap, so a search may spend more of them. */
  private static final int FAILURES_ON_AWGN = 5000;

  private final Link link;
  private List<Baseline> entrants = List.of();
  private Optional<Measured> measured = Optional.empty();
  private Settings settings = Settings.DEFAULT;
  private SnrSearch search = SnrSearch.forFer(DEFAULT_FER);
  private int threads = Runtime.getRuntime().availableProcessors();
  private Progress progress = Progress.NONE;
  private String command = "Comparison.run";

  /**
   * @deprecated see {@link Baseline}
   */
  @Deprecated
  public record Entrant(String name, ParityCheckMatrix code) {}

  private record Measured(Contender contender, Simulation simulation, RequiredSnr needed) {}

  private Comparison(Link link) {
    this.link = link;
  }

  public static Comparison on(Link link) {
    return new Comparison(link);
  }

  /** Gains are measured against the code that is added last. */
  public Comparison add(String name, ParityCheckMatrix code) {
    return add(Baseline.of(name, Transmission.of(code)));
  }

  /** Any code, such as {@link Baseline#NR}. */
  public Comparison add(Baseline code) {
    return changed(
        copy -> copy.entrants = Stream.concat(entrants.stream(), Stream.of(code)).toList());
  }

  /**
   * A code whose SNR is already known, so that its frames are not simulated again. It comes first.
   */
  Comparison addMeasured(String name, Simulation simulation, RequiredSnr needed) {
    return changed(
        copy ->
            copy.measured =
                Optional.of(
                    new Measured(
                        Contender.of(name, simulation.transmission(), link), simulation, needed)));
  }

  public Comparison with(Settings newSettings) {
    return changed(copy -> copy.settings = newSettings);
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
    return run(Optional.empty());
  }

  /**
   * Saves each code's counts as they grow, and at the end the table, a chart and a page. The same
   * comparison resumes.
   */
  public Standings runIn(Path folder) {
    WholeFile.makeFolder(folder);
    Standings.FILES.forEach(name -> WholeFile.requireWritable(folder.resolve(name)));
    Standings standings = run(Optional.of(folder));
    standings.writeTo(folder);
    return standings;
  }

  private Standings run(Optional<Path> folder) {
    Require.that(!entrants.isEmpty(), "there are no codes to compare");
    Optional<Baseline.Size> first = measured.map(known -> Baseline.Size.of(known.simulation));
    Map<Simulation, Contender> field = new LinkedHashMap<>();
    for (Baseline entrant : entrants) {
      Contender contender = entrant.enter(link, settings.modem(), first);
      Simulation simulation = contender.simulation(settings.withCommonDraws());
      field.put(simulation, contender);
      first = Optional.of(first.orElseGet(() -> Baseline.Size.of(simulation)));
    }
    int length = first.orElseThrow().length();
    List<Standings.Entry> entries = new ArrayList<>();
    measured.ifPresent(
        known ->
            entries.add(
                entry(
                    known.contender,
                    known.simulation,
                    known.contender.threshold(settings.modem()),
                    known.needed)));
    field.forEach(
        (simulation, contender) ->
            entries.add(measureAtItsBest(contender, simulation, length, folder)));
    return new Standings(link, settings, entries, origin().toString());
  }

  private Standings.Entry measureAtItsBest(
      Contender contender, Simulation simulation, int length, Optional<Path> folder) {
    Standings.Entry first = measure(contender, simulation, length, folder);
    return contender
        .secondChoice()
        .map(other -> measure(other, other.simulation(simulation.settings()), length, folder))
        .filter(second -> second.needed().highDb() < first.needed().highDb())
        .orElse(first);
  }

  private Standings.Entry measure(
      Contender contender, Simulation asked, int length, Optional<Path> folder) {
    String name = contender.name();
    Optional<Snr> threshold = contender.threshold(settings.modem());
    Snr guess =
        threshold.or(asked::limit).orElse(Snr.ofDb(10)).plusDb(Math.min(3, 50 / Math.sqrt(length)));
    Optional<Path> table =
        folder.map(
            path ->
                path.resolve("code-" + contender.code().fingerprint().substring(0, 8) + ".csv"));
    Simulation simulation = table.map(file -> Campaign.continuing(file, asked)).orElse(asked);
    try (Campaign campaign =
        table
            .map(file -> Campaign.open(file, simulation, name, Optional.empty(), origin()))
            .orElseGet(() -> Campaign.unsaved(simulation, name, origin()))) {
      RequiredSnr needed =
          (link.isAwgn() ? search.affording(FAILURES_ON_AWGN) : search)
              .from(guess)
              .onGridFor(length)
              .run(
                  campaign.measurements(
                      simulation.onThreads(threads),
                      (stage, done, total) -> progress.report(name + ": " + stage, done, total)));
      table.ifPresent(campaign.result()::writeCsv);
      return entry(contender, simulation, threshold, needed);
    }
  }

  private static Standings.Entry entry(
      Contender contender, Simulation simulation, Optional<Snr> threshold, RequiredSnr needed) {
    Transmission code = contender.code();
    return new Standings.Entry(
        contender.name(),
        code.length(),
        simulation.rate(),
        (double) code.codeBlocks() * code.matrix().edgeCount() / code.length(),
        simulation.limit(),
        threshold,
        needed,
        contender.choices());
  }

  private Origin origin() {
    return new Origin(command, settings.seed());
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
