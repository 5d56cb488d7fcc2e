package org.ldpcfit.workflow;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ldpcfit.code.Transmission;
import org.ldpcfit.io.OutputFile;
import org.ldpcfit.io.internal.file.WholeFile;
import org.ldpcfit.receiver.Bursts;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.Schedule;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.report.ErrorChart;
import org.ldpcfit.report.table.ErrorTable;
import org.ldpcfit.report.table.Table;
import org.ldpcfit.se.Fading;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Require;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Text;
import org.ldpcfit.workflow.internal.store.Format;
import org.ldpcfit.workflow.internal.store.Json;
import org.ldpcfit.workflow.internal.store.LinkJson;
import org.ldpcfit.workflow.internal.store.WriteLock;

/** The error counts of one experiment. The file of a result is also its saved progress. */
public final class Result {

  /** Everything in the file but the points. */
  private final ObjectNode heading;

  private final NavigableMap<Double, ErrorCount> points;

  private Result(ObjectNode heading, Collection<ErrorCount> counts) {
    this.heading = heading;
    this.points = new TreeMap<>();
    counts.forEach(count -> points.put(count.snr().db(), count));
  }

  static Result empty(Simulation simulation, String label, Optional<Shard> shard, Origin origin) {
    Link link = simulation.link();

    ObjectNode heading =
        Format.RESULT
            .header(origin.command(), origin.seed())
            .put("label", label)
            .put("n", simulation.code().columnCount())
            .put("k", simulation.informationBits())
            .put("rate", simulation.rate())
            .put("length", simulation.transmission().length())
            .put("streams", link.streams())
            .put("informationBitsPerSymbol", simulation.informationBitsPerSymbol())
            .put("codewordsPerBlock", simulation.codewordsPerBlock())
            .put("paddingShare", simulation.paddingShare())
            .put("limitSnrDb", simulation.limit().map(Snr::db).orElse(null));

    simulation
        .transmission()
        .baseGraph()
        .ifPresent(
            number ->
                heading
                    .put("baseGraph", number)
                    .put("codeBlocks", simulation.transmission().codeBlocks()));
    if (!link.channel().warnings().isEmpty()) {
      heading.set("warnings", Json.tree(link.channel().warnings()));
    }
    ObjectNode experiment =
        heading
            .putObject("experiment")
            .put("code", simulation.transmission().fingerprint())
            .setAll(LinkJson.of(link, simulation.settings()));
    if (!simulation.hasKnownPadding() && hasPadding(simulation)) {
      experiment.put("padding", "unknown");
    }
    Transmission code = simulation.transmission();
    if (code.rounds() > 1) {
      experiment
          .put("harqMemory", Table.word(simulation.settings().modem().harqMemory()))
          .set("harq", Json.tree(IntStream.range(0, code.rounds()).map(code::length).toArray()));
    }
    shard.ifPresent(part -> experiment.set("shard", Json.tree(part)));
    return new Result(heading, List.of());
  }

  /** Under block fading, codewords that share a draw would have been padded before version 3. */
  static boolean hasPadding(Simulation simulation) {
    return simulation.paddingShare() > 0
        || (simulation.link().fading() == Fading.BLOCK && simulation.codewordsPerBlock() > 1);
  }

  boolean hadKnownPadding() {
    return heading.path("paddingShare").asDouble() > 0
        && !heading.path("experiment").has("padding");
  }

  public static Result read(Path file) {
    return Format.RESULT.read(
        file,
        root -> {
          Require.that(
              root.path("experiment").isObject()
                  && Json.number(root, "informationBitsPerSymbol") > 0,
              "this is not an ldpcfit-result file");
          int informationBits = Json.integer(root, "k");
          List<ErrorCount> counts =
              Json.items(root, "points").stream()
                  .map(
                      point ->
                          count(
                              point,
                              informationBits,
                              Math.max(1, root.path("codewordsPerBlock").asInt())))
                  .toList();
          return new Result(((ObjectNode) root).without("points"), counts);
        });
  }

  private static ErrorCount count(JsonNode point, int informationBits, int framesPerDraw) {
    return new ErrorCount(
        Snr.ofDb(Json.number(point, "snrDb")),
        informationBits,
        Json.whole(point, "firstFrame"),
        Json.whole(point, "frames"),
        Json.whole(point, "bitErrors"),
        Json.whole(point, "stalled"),
        Json.whole(point, "residual"),
        Json.whole(point, "undetected"),
        Json.whole(point, "iterations"),
        Json.items(point, "failedFrames").stream().map(JsonNode::asLong).toList(),
        Json.number(point, "seconds"),
        Json.number(point, "receiverSeconds"),
        framesPerDraw,
        bursts(
            point,
            "frameBursts",
            Json.whole(point, "stalled")
                + Json.whole(point, "residual")
                + Json.whole(point, "undetected"),
            framesPerDraw),
        bursts(
            point,
            "bitBursts",
            Json.whole(point, "bitErrors"),
            (informationBits + 1L) / 2 * framesPerDraw),
        point.path("diverged").asLong(),
        point.path("failuresByRound").valueStream().map(JsonNode::asLong).toList());
  }

  /** Version 1 kept only totals, so its intervals allow for the worst. */
  private static Bursts bursts(JsonNode point, String key, long errors, long largest) {
    JsonNode saved = point.path(key);
    return saved.isObject()
        ? new Bursts(
            Json.whole(saved, "squares"), Json.whole(saved, "first"), Json.whole(saved, "last"))
        : Bursts.atWorst(errors, largest);
  }

  /** Writes the file, unless it holds another experiment or frames that this result lacks. */
  @SuppressWarnings("try") // the lock is held, not used
  public void writeUnlessLosing(Path file) {
    if (OutputFile.isStream(file)) {
      write(file);
      return;
    }
    try (WriteLock lock = WriteLock.on(file)) {
      Result saved = Files.exists(file) ? read(file) : this;
      Require.that(
          saved.firstDifference(this).isEmpty()
              && saved.points().stream()
                  .allMatch(
                      point ->
                          at(point.snr())
                              .filter(own -> own.frames() >= point.frames())
                              .isPresent()),
          "%s holds other results; choose another name, or delete it",
          file);
      write(file);
    }
  }

  void write(Path file) {
    WholeFile.writeCounts(file, toJson() + "\n");
  }

  /** The points, under hybrid ARQ with the FER after each round and the throughput. */
  public Table<ErrorCount> table() {
    Table<ErrorCount> table = ErrorTable.of(points(), informationBitsPerSymbol());
    List<Integer> rounds =
        heading.at("/experiment/harq").valueStream().map(JsonNode::asInt).toList();
    double bitsPerAntenna = informationBitsPerSymbol() / heading.path("rate").asDouble(1);
    return rounds.isEmpty()
        ? table
        : table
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

  /** The points as CSV. */
  public void writeCsv(Path file) {
    table().writeCsv(file);
  }

  /** The text of the file. */
  public String toJson() {
    Table<ErrorCount> table =
        table()
            .hidden("firstFrame", ErrorCount::firstFrame)
            .hidden("iterations", ErrorCount::iterations)
            .hidden("receiverSeconds", ErrorCount::receiverSeconds)
            .hidden("frameBursts", ErrorCount::frameBursts)
            .hidden("bitBursts", ErrorCount::bitBursts)
            .hidden("failedFrames", ErrorCount::failedFrames);
    return Json.text(heading.deepCopy().set("points", Json.tree(table.records())));
  }

  /** By rising SNR. */
  public List<ErrorCount> points() {
    return List.copyOf(points.values());
  }

  Optional<ErrorCount> at(Snr snr) {
    return Optional.ofNullable(points.get(snr.db()));
  }

  public double informationBitsPerSymbol() {
    return Json.number(heading, "informationBitsPerSymbol");
  }

  public ErrorChart.Curve curve() {
    return new ErrorChart.Curve(
        heading.path("label").asText(),
        points().stream().filter(point -> point.frames() > 0).toList(),
        snr("limitSnrDb"),
        snr("thresholdSnrDb"));
  }

  private Optional<Snr> snr(String key) {
    return Optional.of(heading.path(key))
        .filter(JsonNode::isNumber)
        .map(db -> Snr.ofDb(db.doubleValue()));
  }

  /**
   * Joins the shards of one experiment; refuses any that overlap, differ, are unfinished or
   * missing.
   */
  public static Result merge(List<Path> shardFiles, String command) {
    return ShardMerger.merge(shardFiles, command);
  }

  Result withThreshold(Optional<Snr> threshold) {
    return threshold
        .map(snr -> new Result(heading.deepCopy().put("thresholdSnrDb", snr.db()), points.values()))
        .orElse(this);
  }

  /** Replaces the points at the same SNRs. */
  Result with(Collection<ErrorCount> counts) {
    return new Result(heading, Stream.concat(points.values().stream(), counts.stream()).toList());
  }

  /** These points under the heading of a later run of the same experiment. */
  Result under(Result later) {
    return new Result(later.heading, points.values());
  }

  Optional<String> firstDifference(Result other) {
    ObjectNode own = heading.path("experiment").deepCopy();
    if (wentSparsestFirst() && other.wentSparsestFirst()) {
      own.set("schedule", other.heading.at("/experiment/schedule"));
    }
    return Json.firstDifference(own, other.heading.path("experiment"));
  }

  /** Version 1 had no other layered schedule. */
  boolean wentSparsestFirst() {
    String schedule = heading.at("/experiment/schedule").asText();
    return schedule.equals(Table.word(Schedule.SPARSEST_FIRST))
        || (schedule.equals(Table.word(Schedule.LAYERED))
            && heading.path("formatVersion").asInt(1) == 1);
  }

  Optional<Shard> shard() {
    JsonNode shard = heading.path("experiment").path("shard");
    return shard.isObject()
        ? Optional.of(
            new Shard(
                Json.integer(shard, "index"),
                Json.integer(shard, "count"),
                Json.whole(shard, "totalFrames")))
        : Optional.empty();
  }

  /** The whole experiment that this is a shard of, with no points yet. */
  Result unsharded(String command) {
    ObjectNode whole = heading.deepCopy().put("command", command);
    whole.withObjectProperty("experiment").remove("shard");
    return new Result(whole, List.of());
  }
}
