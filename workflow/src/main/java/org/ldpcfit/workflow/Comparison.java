package org.ldpcfit.workflow;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ldpcfit.code.ParityCheckMatrix;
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

  private final Link link;
  private List<Entrant> entrants = List.of();
  private List<Standings.Entry> measured = List.of();
  private Settings settings = Settings.DEFAULT;
  private SnrSearch search = SnrSearch.forFer(DEFAULT_FER);
  private int threads = Runtime.getRuntime().availableProcessors();
  private Progress progress = Progress.NONE;
  private String command = "Comparison.run";

  /** A code, and its name in tables and charts. */
  public record Entrant(String name, ParityCheckMatrix code) {}

  private Comparison(Link link) {
    this.link = link;
  }

  public static Comparison on(Link link) {
    return new Comparison(link);
  }

  /** Gains are measured against the code that is added last. */
  public Comparison add(String name, ParityCheckMatrix code) {
    return changed(
        copy ->
            copy.entrants =
                Stream.concat(entrants.stream(), Stream.of(new Entrant(name, code))).toList());
  }

  /**
   * A code whose SNR is already known, so that its frames are not simulated again. It comes first.
   */
  Comparison addMeasured(String name, Simulation simulation, RequiredSnr needed) {
    return changed(
        copy -> copy.measured = List.of(entry(name, simulation, threshold(simulation), needed)));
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
    List<Simulation> simulations =
        entrants.stream()
            .map(entrant -> Simulation.of(entrant.code, link, settings.withCommonDraws()))
            .toList();
    List<Standings.Entry> entries =
        Stream.concat(
                measured.stream(),
                IntStream.range(0, entrants.size())
                    .mapToObj(i -> measure(entrants.get(i).name, simulations.get(i), folder)))
            .toList();
    return new Standings(link, settings, entries, origin().toString());
  }

  private Standings.Entry measure(String name, Simulation asked, Optional<Path> folder) {
    ParityCheckMatrix code = asked.code();
    Optional<Snr> threshold = threshold(asked);

    Snr guess =
        threshold
            .or(() -> asked.limit())
            .orElse(Snr.ofDb(10))
            .plusDb(Math.min(3, 50 / Math.sqrt(code.transmittedLength())));
    Optional<Path> table =
        folder.map(path -> path.resolve("code-" + code.fingerprint().substring(0, 8) + ".csv"));
    Simulation simulation = table.map(file -> Campaign.continuing(file, asked)).orElse(asked);
    try (Campaign campaign =
        table
            .map(file -> Campaign.open(file, simulation, name, Optional.empty(), origin()))
            .orElseGet(() -> Campaign.unsaved(simulation, name, origin()))) {
      RequiredSnr needed =
          search
              .from(guess)
              .onGridFor(
                  entrants.stream()
                      .mapToInt(entrant -> entrant.code.transmittedLength())
                      .max()
                      .orElseThrow())
              .run(
                  campaign.measurements(
                      simulation.onThreads(threads),
                      (stage, done, total) -> progress.report(name + ": " + stage, done, total)));
      table.ifPresent(campaign.result()::writeCsv);
      return entry(name, simulation, threshold, needed);
    }
  }

  private Optional<Snr> threshold(Simulation simulation) {
    return Thresholds.of(simulation.code(), link, settings.modem());
  }

  private Standings.Entry entry(
      String name, Simulation simulation, Optional<Snr> threshold, RequiredSnr needed) {
    ParityCheckMatrix code = simulation.code();
    return new Standings.Entry(
        name,
        code.transmittedLength(),
        simulation.encoder().rate(),
        (double) code.edgeCount() / code.transmittedLength(),
        simulation.limit(),
        threshold,
        needed);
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
