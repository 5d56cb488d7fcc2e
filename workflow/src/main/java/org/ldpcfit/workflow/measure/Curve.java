package org.ldpcfit.workflow.measure;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ldpcfit.io.OutputFile;
import org.ldpcfit.io.internal.file.WholeFile;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.report.ErrorChart;
import org.ldpcfit.report.table.ErrorTable;
import org.ldpcfit.report.table.Table;
import org.ldpcfit.se.DropThresholds;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Require;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.SnrScale;
import org.ldpcfit.se.internal.text.Text;
import org.ldpcfit.workflow.code.Code;
import org.ldpcfit.workflow.internal.store.CountsJson;
import org.ldpcfit.workflow.internal.store.ExperimentJson;
import org.ldpcfit.workflow.internal.store.Format;
import org.ldpcfit.workflow.internal.store.Json;
import org.ldpcfit.workflow.internal.store.WriteLock;

/**
 * The error counts of one experiment, by SNR. Its file, a <em>result</em>, is also its saved
 * progress.
 */
public final class Curve {

  /** Everything in the file but the points. */
  final Heading heading;

  private final NavigableMap<Double, ErrorCount> points = new TreeMap<>();

  Curve(Heading heading, Collection<ErrorCount> counts) {
    this.heading = heading;
    counts.forEach(count -> points.put(count.snr().db(), count));
  }

  /** A result of any release. */
  public static Curve read(Path file) {
    return Format.RESULT.read(
        file,
        root -> {
          Require.that(
              root.path("experiment").isObject()
                  && Json.number(root, "informationBitsPerSymbol") > 0,
              "this is not an ldpcfit-result file");
          ExperimentJson.migrate((ObjectNode) root);
          List<ErrorCount> counts = CountsJson.read(root);
          return new Curve(new Heading(((ObjectNode) root).without("points"), file), counts);
        });
  }

  /** What a {@link Recording} has saved for this output, if anything. */
  public static Optional<Curve> savedIn(Path output) {
    return Optional.of(progressFile(output))
        .filter(file -> Files.isRegularFile(file) && !OutputFile.isStream(file))
        .map(Curve::read);
  }

  static Path progressFile(Path output) {
    return OutputFile.isCsv(output)
        ? output.resolveSibling(output.getFileName() + ".json")
        : output;
  }

  /**
   * Joins the shards of one experiment; refuses any that overlap, differ, are unfinished or
   * missing.
   */
  public static Curve merge(List<Path> shardFiles, String command) {
    return ShardMerger.merge(shardFiles, command);
  }

  /** By rising SNR. */
  public List<ErrorCount> points() {
    return points.values().stream().map(point -> point.restingOn(heading.drops())).toList();
  }

  /** With intervals that hold for the very drops of a file, which more frames narrow. */
  List<ErrorCount> counts() {
    return List.copyOf(points.values());
  }

  Optional<ErrorCount> at(Snr snr) {
    return Optional.ofNullable(points.get(snr.db()));
  }

  /** Refuses the SNRs of a command that was written before this result moved to another scale. */
  void requireTodaysScale(List<Snr> snrs) {
    double movedDb = heading.keys().path("movedDb").asDouble();
    Predicate<Double> isSaved =
        db -> points.keySet().stream().anyMatch(saved -> Math.abs(saved - db) < 1e-6);
    Require.that(
        snrs.stream().noneMatch(snr -> !isSaved.test(snr.db()) && isSaved.test(snr.db() + movedDb)),
        "%s was begun with the SNR of each transmit antenna, and a TDL channel now has that of each"
            + " receive antenna; give --snr=%s to continue it",
        heading.file(),
        snrs.stream().map(snr -> Text.number(snr.db() + movedDb)).collect(Collectors.joining(",")));
  }

  /** The SNRs at which this frame is listed as failed, from the highest. */
  public List<Snr> failuresOf(long frame) {
    return points.descendingMap().values().stream()
        .filter(point -> point.failedFrames().contains(frame))
        .map(ErrorCount::snr)
        .toList();
  }

  public double informationBitsPerSymbol() {
    return Json.number(heading.keys(), "informationBitsPerSymbol");
  }

  /** What its Eb/N0 is measured against. */
  public double bitsOfTheSnr() {
    return heading.bitsOfTheSnr();
  }

  public SnrScale snrScale() {
    return heading.snrScale();
  }

  /**
   * The flags that would make this link and these settings those of the counts, as far as defaults
   * go.
   */
  public List<String> flagsToContinue(Link link, Settings asked) {
    return heading.flagsToContinue(link, asked);
  }

  /** The receiver, the operator and the seed that it was measured with. */
  public Settings settings() {
    return heading.settings();
  }

  /** Whether its first frames were counted before version 4 of the format. */
  public boolean wasBegunByAnEarlierRelease() {
    return heading.wasBegunByAnEarlierRelease();
  }

  /** The link that it was measured on. */
  public Link link() {
    return heading.link();
  }

  /**
   * The experiment that gave these counts, so that its frames can be replayed. A result holds only
   * a digest of its code, and refuses any other.
   */
  public Experiment experimentOf(Code code, Link link) {
    return heading.experimentOf(code, link);
  }

  /** The points, under hybrid ARQ with the FER after each round and the throughput. */
  public Table<ErrorCount> table() {
    Table<ErrorCount> table =
        ErrorTable.withWork(
            ErrorTable.of(points(), bitsOfTheSnr(), snrScale()),
            ErrorCount::sweeps,
            point -> heading.keys().path("edgesPerInformationBit").asDouble(Double.NaN));
    DropThresholds predicted = heading.thresholdsByDrop();
    if (!predicted.isEmpty()) {
      table.column(
          "predictedFer",
          "FER by drop",
          "%.2e",
          point -> predicted.ferAt(point.snr()).orElse(null));
    }
    List<Integer> rounds = heading.rounds();
    if (rounds.isEmpty()) {
      return table;
    }
    double bitsPerAntenna = informationBitsPerSymbol() / heading.keys().path("rate").asDouble(1);
    return table
        .column(
            "ferByRound",
            "FER by round",
            ErrorCount::ferByRound,
            point ->
                point.ferByRound().stream()
                    .map(fer -> Text.format("%.3g", fer))
                    .collect(Collectors.joining(" ")))
        .column("throughput", "throughput", "%.4f", point -> point.throughput(rounds))
        .column(
            "bitsPerAntenna",
            "bits an antenna",
            "%.4f",
            point -> bitsPerAntenna * point.throughput(rounds))
        .hidden("failuresByRound", ErrorCount::failuresByRound);
  }

  /** For an {@link ErrorChart}. */
  public ErrorChart.Curve line() {
    return new ErrorChart.Curve(
        heading.keys().path("label").asText(),
        points().stream().filter(point -> point.frames() > 0).toList(),
        heading.snr("limitSnrDb"),
        heading.snr("thresholdSnrDb"),
        heading.thresholdsByDrop(),
        snrScale());
  }

  /** The text of the file, without what it holds to find its channel again. */
  public String toJson() {
    return Json.text(document().without("channelSource"));
  }

  private ObjectNode document() {
    return heading.keys().deepCopy().set("points", CountsJson.of(table()));
  }

  /** Writes the file, unless it holds another experiment or frames that this curve lacks. */
  @SuppressWarnings("try") // the lock is held, not used
  public void write(Path target) {
    if (OutputFile.isStream(target)) {
      overwrite(target);
      return;
    }
    try (WriteLock lock = WriteLock.on(target)) {
      Curve saved = Files.exists(target) ? read(target) : this;
      Require.that(
          saved.heading.firstDifference(heading).isEmpty()
              && saved.points().stream()
                  .allMatch(
                      point ->
                          at(point.snr())
                              .filter(own -> own.frames() >= point.frames())
                              .isPresent()),
          "%s holds other results; choose another name, or delete it",
          target);
      overwrite(target);
    }
  }

  void overwrite(Path target) {
    WholeFile.writeCounts(target, Json.text(document()) + "\n");
  }

  /** Replaces the points at the same SNRs. */
  Curve with(Collection<ErrorCount> counts) {
    return new Curve(heading, Stream.concat(points.values().stream(), counts.stream()).toList());
  }
}
