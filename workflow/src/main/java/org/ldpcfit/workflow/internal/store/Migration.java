package org.ldpcfit.workflow.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ldpcfit.io.internal.file.InputFile;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.Schedule;
import org.ldpcfit.receiver.internal.frames.Bursts;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.TdlChannel;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/** Reads a file of any version as one of today's. */
public final class Migration {
  /** Where a stack was, in a file that stored more of its path than was typed. */
  static final String WHOLE_PATH = "wholePath";

  private Migration() {}

  public static <T> T readDesign(Path file, Function<JsonNode, T> reading) {
    return read(file, Header.DESIGN, Migration::design, reading);
  }

  public static <T> T readResult(Path file, Function<JsonNode, T> reading) {
    return read(file, Header.RESULT, Migration::result, reading);
  }

  /** Refuses another kind of file, and a version from a later release. */
  private static <T> T read(
      Path file,
      String format,
      ObjIntConsumer<ObjectNode> migration,
      Function<JsonNode, T> reading) {
    return InputFile.read(
        file,
        in -> {
          JsonNode root = Json.parse(in, format);
          Require.that(
              root.isObject() && root.path("format").asText(format).equals(format),
              "this is not an %s file",
              format);
          int version = root.path("formatVersion").asInt(1);
          Require.that(
              version <= Header.VERSION,
              "its format version is %d, and this release reads up to %d; upgrade ldpcfit",
              version,
              Header.VERSION);
          if (version < Header.VERSION) {
            migration.accept(((ObjectNode) root).put("formatVersion", Header.VERSION), version);
          }
          return reading.apply(root);
        });
  }

  private static void design(ObjectNode root, int version) {
    root.put("encodable", version >= 3);
    rename(root, "iterationBudget", "detections");
    root.path("channels").forEach(channel -> hidePath(channel.path("source")));
    if (root.path("request") instanceof ObjectNode request) {
      if (version < 4) {
        request(request);
      }
      // Only the threshold met an SNR, so such a code is one for its rate.
      if (request.remove("snrDb") != null) {
        request.put("rate", Text.rounded(root.path("rate").asDouble())[0]);
      }
    }
  }

  /** Until version 3, a request was written key by key, and without its defaults. */
  private static void request(ObjectNode request) {
    rename(request, "iterationBudget", "detections");
    request.set(
        "links",
        Json.tree(
            request
                .path("channels")
                .valueStream()
                .map(
                    channel -> Map.of("channel", channel, "modulation", request.path("modulation")))
                .toList()));
    if (request.has("family")) {
      String[] ends = request.path("family").asText().split(":", -1);
      request
          .put("lowestRate", Double.valueOf(ends[0]))
          .put("highestRate", Double.valueOf(ends[ends.length - 1]))
          .remove("length");
    }
    request.put("targetFer", 0.01);
  }

  private static void result(ObjectNode root, int version) {
    Require.that(root.path("experiment").isObject(), "this is not an ldpcfit-result file");
    ObjectNode experiment = root.withObjectProperty("experiment");
    root.put("begunInVersion", root.path("begunInVersion").asInt(version))
        .set("receiver", experiment.get("receiver"));
    root.set("shard", experiment.remove("shard"));
    hidePath(root.at("/channelSource/source"));
    moveToTheReceiversSnr(root, experiment.path("channel"));
    if (experiment.path("channel").has("users")) {
      root.remove("dropThresholdsDb");
    }
    if (version < 4) {
      receiver(root, experiment, version);
    }
    Receiver receiver = Json.as(experiment, StoredModem.class).receiver();
    if (receiver.isPerStream()
        && receiver.iterates()
        && !isAwgn(experiment)
        && !experiment.has("boundedSinr")) {
      experiment.put(
          "closedBecause",
          "its detector trusted the decoder too far, which cost frames at a high SNR");
    }
    if (experiment.path("padding").asText().equals("known")) {
      experiment.put("closedBecause", "its receiver knew the padding, which flattered the code");
    }
    root.path("points").forEach(point -> addBursts(root, point));
  }

  /** Until version 3, the budget was counted in iterations, and the padding may have been known. */
  private static void receiver(ObjectNode root, ObjectNode experiment, int version) {
    if (!experiment.has("padding")) {
      experiment.put("padding", root.path("paddingShare").asDouble() > 0 ? "known" : "unknown");
    }
    Modem stored = Json.as(experiment, StoredModem.class).modem();
    boolean iterates = stored.receiver().iterates() && !isAwgn(experiment);
    Modem modem =
        stored
            .with(
                version == 1 && stored.schedule() == Schedule.LAYERED
                    ? Schedule.SPARSEST_FIRST
                    : stored.schedule())
            .detecting(
                experiment.path("iterations").asInt() / (iterates ? 1 : stored.sweeps().orElse(1)));
    experiment.remove("sweeps");
    experiment.setAll(
        Json.object(StoredModem.plainest(modem, isAwgn(experiment), experiment.has("harq"))));
    // One detection and as many as it takes left the same keys, so only the command can tell.
    String command = root.path("command").asText();
    if (experiment.path("detections").asInt() == 1
        && modem.sweeps().isPresent()
        && modem.receiver() == Receiver.CAS_MAMP
        && !command.contains("--iterations")) {
      experiment.remove("detections");
      if (!command.startsWith("ldpcfit ") || command.contains("--design")) {
        experiment.put("closedBecause", "it does not say how many detections it had");
      }
    }
  }

  private static boolean isAwgn(JsonNode experiment) {
    return experiment.at("/channel/type").asText().equals("awgn");
  }

  /** Until version 4, a TDL channel had the SNR of each transmit antenna. */
  private static void moveToTheReceiversSnr(ObjectNode root, JsonNode channel) {
    if (!channel.path("type").asText().equals("tdl")) {
      return;
    }
    double movedDb =
        -TdlChannel.gainDb(
            channel.path("transmitAntennas").asInt(), channel.path("receiveAntennas").asInt());
    // A drop that never decodes keeps its mark of 100 dB.
    ToDoubleFunction<JsonNode> moved =
        db ->
            db.asDouble() >= 100
                ? 100
                : Snr.nearest(Math.round(1e9 * (db.asDouble() + movedDb)) / 1e9).db();
    for (JsonNode holder :
        Stream.concat(Stream.of(root), root.path("points").valueStream()).toList()) {
      for (String key : List.of("snrDb", "limitSnrDb", "thresholdSnrDb")) {
        if (holder.path(key).isNumber()) {
          ((ObjectNode) holder).put(key, moved.applyAsDouble(holder.path(key)));
        }
      }
    }
    root.put("movedDb", movedDb)
        .set(
            "dropThresholdsDb",
            Json.tree(root.path("dropThresholdsDb").valueStream().mapToDouble(moved).toArray()));
  }

  /** Version 1 kept only totals, so its intervals allow for the worst. */
  private static void addBursts(JsonNode root, JsonNode point) {
    if (point instanceof ObjectNode totals && !point.has("frameBursts")) {
      int framesPerDraw = Math.max(1, root.path("codewordsPerBlock").asInt());
      long failures =
          Stream.of("stalled", "residual", "undetected")
              .mapToLong(key -> point.path(key).asLong())
              .sum();
      totals.set("frameBursts", Json.tree(Bursts.atWorst(failures, framesPerDraw)));
      totals.set(
          "bitBursts",
          Json.tree(
              Bursts.atWorst(
                  point.path("bitErrors").asLong(),
                  (root.path("k").asLong() + 1) / 2 * framesPerDraw)));
    }
  }

  /** The whole path still finds the stack, but only its name goes into a new file. */
  private static void hidePath(JsonNode source) {
    if (source instanceof ObjectNode keys) {
      String path = keys.path("file").asText();
      keys.put(WHOLE_PATH, path).put("file", ChannelKeys.nameOf(path));
    }
  }

  private static void rename(ObjectNode node, String from, String to) {
    if (node.has(from)) {
      node.set(to, node.remove(from));
    }
  }
}
