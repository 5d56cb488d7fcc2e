package org.ldpcfit.workflow.measure;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.io.internal.file.OutputFile;
import org.ldpcfit.io.internal.file.WholeFile;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.report.ErrorChart;
import org.ldpcfit.report.Table;
import org.ldpcfit.report.internal.table.ErrorTable;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.channel.SnrScale;
import org.ldpcfit.se.internal.evolution.DropThresholds;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;
import org.ldpcfit.workflow.code.Code;
import org.ldpcfit.workflow.internal.code.SentCode;
import org.ldpcfit.workflow.internal.code.Transmitter;
import org.ldpcfit.workflow.internal.store.Json;
import org.ldpcfit.workflow.internal.store.Migration;
import org.ldpcfit.workflow.internal.store.StoredPoint;
import org.ldpcfit.workflow.internal.store.StoredResult;
import org.ldpcfit.workflow.internal.store.WriteLock;

/**
 * The error counts of one experiment, by SNR. Its file, a <em>result</em>, is also its saved
 * progress.
 */
public final class Curve {
  /** Everything in the file but the points. */
  final StoredResult heading;

  /** Where it was read from, and so where its stack is looked for. */
  private final Path file;

  private final NavigableMap<Double, ErrorCount> points = new TreeMap<>();

  Curve(StoredResult heading, Path file, Collection<ErrorCount> counts) {
    this.heading = heading;
    this.file = file;
    counts.forEach(count -> points.put(count.snr().db(), count));
  }

  /** A result of any release. */
  public static Curve read(Path file) {
    return Migration.readResult(
        file,
        root -> {
          StoredResult heading = Json.as(root, StoredResult.class);
          Require.that(root.path("points").isArray(), "\"points\" is missing, or is not a list");
          return new Curve(
              heading,
              file,
              root.path("points")
                  .valueStream()
                  .map(
                      point ->
                          StoredPoint.read(point)
                              .count(heading.facts().k(), heading.framesPerDraw()))
                  .toList());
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

  /** The SNRs at which this frame is listed as failed, from the highest. */
  public List<Snr> failuresOf(long frame) {
    return points.descendingMap().values().stream()
        .filter(point -> point.failedFrames().contains(frame))
        .map(ErrorCount::snr)
        .toList();
  }

  Resuming resuming() {
    return new Resuming(heading, file);
  }

  /** Refuses the SNRs of a command that was written before this result moved to another scale. */
  void requireTodaysScale(List<Snr> snrs) {
    double movedDb = Objects.requireNonNullElse(heading.movedDb(), 0.0);
    Predicate<Double> isSaved =
        db -> points.keySet().stream().anyMatch(saved -> Math.abs(saved - db) < 1e-6);
    Require.that(
        snrs.stream().noneMatch(snr -> !isSaved.test(snr.db()) && isSaved.test(snr.db() + movedDb)),
        "%s was begun with the SNR of each transmit antenna, and a TDL channel now has that of each"
            + " receive antenna; give %s=%s to continue it",
        file,
        Parameter.SNR,
        snrs.stream().map(snr -> Text.number(snr.db() + movedDb)).collect(Collectors.joining(",")));
  }

  /** What its Eb/N0 is measured against. */
  public double bitsOfTheSnr() {
    return heading.bitsOfTheSnr();
  }

  public SnrScale snrScale() {
    return heading.snrScale();
  }

  /** The receiver, the operator and the seed that it was measured with. */
  public Settings settings() {
    return heading.settings();
  }

  /** The link that it was measured on. */
  public Link link() {
    return heading.link(file);
  }

  /**
   * The experiment that gave these counts, so that its frames can be replayed. A result holds only
   * a digest of its code, and refuses any other.
   */
  public Experiment experimentOf(Code code, Link link) {
    Link used =
        link.withStreams(Objects.requireNonNullElse(heading.facts().streams(), link.streams()));
    List<Integer> rounds = heading.experiment().rounds();
    Integer length = heading.facts().length();
    Transmitter held = Transmitter.of(code).holding(Parameter.STREAMS);
    SentCode sent =
        rounds.isEmpty()
            ? (length == null ? held : held.with(code.ofLength(length)))
                .on(used, settings().modem())
            : held.inRounds(rounds, used, settings().modem());
    Experiment experiment = Experiment.of(sent, settings()).continuing(this);
    resuming().require(experiment, Optional.ofNullable(heading.shard()));
    return experiment;
  }

  private DropThresholds thresholdsByDrop() {
    return new DropThresholds(Objects.requireNonNullElse(heading.dropThresholdsDb(), List.of()));
  }

  /** The points, under hybrid ARQ with the FER after each round and the throughput. */
  public Table<ErrorCount> table() {
    Table<ErrorCount> table =
        ErrorTable.withWork(
            ErrorTable.of(points(), bitsOfTheSnr(), snrScale()),
            Objects.requireNonNullElse(heading.facts().edgesPerInformationBit(), Double.NaN));
    DropThresholds predicted = thresholdsByDrop();
    if (!predicted.isEmpty()) {
      table.column(
          "predictedFer",
          "FER by drop",
          "%.2e",
          point -> predicted.ferAt(point.snr()).orElse(null));
    }
    List<Integer> rounds = heading.experiment().rounds();
    if (rounds.isEmpty()) {
      return table;
    }
    double bitsPerAntenna = heading.facts().informationBitsPerSymbol() / heading.facts().rate();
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
  public ErrorChart.Line line() {
    return new ErrorChart.Line(
        heading.facts().label(),
        points().stream().filter(point -> point.frames() > 0).toList(),
        Optional.ofNullable(heading.facts().limitSnrDb()).map(Snr::ofDb),
        Optional.ofNullable(heading.thresholdSnrDb()).map(Snr::ofDb),
        thresholdsByDrop(),
        snrScale());
  }

  /** The text of the file, without what it holds to find its channel again. */
  public String toJson() {
    return Json.text(document().without("channelSource"));
  }

  /** Each point has the columns that people read, and the counts that resuming needs. */
  private ObjectNode document() {
    List<Map<String, @Nullable Object>> rows = table().records();
    List<ErrorCount> counts = counts();
    return Json.object(
        heading.withoutWholePath(),
        Map.of(
            "points",
            IntStream.range(0, rows.size())
                .mapToObj(i -> Json.object(rows.get(i), StoredPoint.of(counts.get(i))))
                .toList()));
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
          saved.firstDifference(this).isEmpty()
              && Objects.equals(saved.heading.shard(), heading.shard())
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

  Optional<String> firstDifference(Curve other) {
    return Json.firstDifference(
        heading.experiment().identity(), other.heading.experiment().identity());
  }

  /** Replaces the points at the same SNRs. */
  Curve with(Collection<ErrorCount> counts) {
    return new Curve(
        heading, file, Stream.concat(points.values().stream(), counts.stream()).toList());
  }
}
