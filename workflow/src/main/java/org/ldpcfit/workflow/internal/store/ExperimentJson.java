package org.ldpcfit.workflow.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ldpcfit.code.Transmission;
import org.ldpcfit.receiver.Former;
import org.ldpcfit.receiver.HarqMemory;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.Schedule;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.TdlChannel;

/**
 * All that decides a frame, as the {@code experiment} of a result. Two results with the same one
 * may be added up.
 */
public final class ExperimentJson {
  /** The key of a result that an earlier release began, with the version that it had. */
  public static final String BEGUN_IN = "begunInVersion";

  private ExperimentJson() {}

  public static ObjectNode of(Simulation simulation) {
    Transmission code = simulation.transmission();
    Link link = simulation.link();
    Settings settings = simulation.settings();
    Set<Former> former = simulation.former();
    ObjectNode node = Json.object().put("code", code.fingerprint()).setAll(LinkJson.of(link));
    if (code.rounds() > 1) {
      node.set("harq", Json.tree(IntStream.range(0, code.rounds()).map(code::length).toArray()));
    }
    if (feedsStreamsBack(node, settings.modem()) && !former.contains(Former.UNBOUNDED_SINR)) {
      node.put("boundedSinr", true);
    }
    return withSettings(node, settings)
        .put("iterations", settings.modem().iterationsOn(link).orElse(settings.iterations()))
        .put(
            "padding",
            former.contains(Former.KNOWN_PADDING)
                ? "known"
                : simulation.padsLikeTheCode() ? "like-the-code" : "unknown");
  }

  /**
   * A value that gives the same frames as none is left out, so that typing a default changes
   * nothing.
   */
  private static ObjectNode withSettings(ObjectNode node, Settings settings) {
    Modem modem = settings.modem();
    node.setAll(
        RecordJson.of(node.has("harq") ? settings : settings.with(modem.with(HarqMemory.SIGNALS))));
    // The padding tells it, where it matters.
    node.remove("sharedSlots");
    boolean sweepsInARow = modem.sweeps().isPresent() && !iterates(node, modem);
    if (sweepsInARow
        ? settings.iterations() == 1 && !detectsAlone(node, modem)
        : settings.iterations() == Settings.DEFAULT.iterations()) {
      node.remove("detections");
    }
    if (modem.sweeps().orElse(0) == 2 && !sweepsInARow) {
      node.remove("sweeps");
    }
    return node;
  }

  private static boolean iterates(JsonNode node, Modem modem) {
    return modem.receiver().iterates() && !isAwgn(node);
  }

  private static boolean feedsStreamsBack(JsonNode node, Modem modem) {
    return modem.receiver().isPerStream() && iterates(node, modem);
  }

  /** Whether the detector has a loop of its own, before the decoder starts. */
  private static boolean detectsAlone(JsonNode node, Modem modem) {
    return modem.receiver() == Receiver.CAS_MAMP && !isAwgn(node);
  }

  private static boolean isAwgn(JsonNode node) {
    return node.at("/channel/type").asText().equals("awgn");
  }

  public static Settings settings(JsonNode experiment) {
    return RecordJson.read(experiment, Settings.DEFAULT, Settings.class);
  }

  public static Set<Former> former(JsonNode experiment) {
    Set<Former> former = EnumSet.noneOf(Former.class);
    if (experiment.path("padding").asText().equals("known")) {
      former.add(Former.KNOWN_PADDING);
    }
    if (feedsStreamsBack(experiment, settings(experiment).modem())
        && !experiment.has("boundedSinr")) {
      former.add(Former.UNBOUNDED_SINR);
    }
    return former;
  }

  /** Brings the experiment in a result of any version to today's form. */
  public static void migrate(ObjectNode result) {
    ObjectNode node = result.withObjectProperty("experiment");
    int version = Format.versionOf(result);
    result.put("formatVersion", Format.RESULT.version()).set("receiver", node.get("receiver"));
    if (version < 5) {
      // Whole paths were stored, and go into no new file.
      if (result.at("/channelSource/source") instanceof ObjectNode source) {
        source.put("file", source.path("file").asText().replaceFirst(".*[/\\\\]", ""));
      }
      migrateFading(result, node.path("channel"));
    }
    if (version >= 4) {
      return;
    }
    result.put(BEGUN_IN, version);
    Settings settings = settings(node);
    if (version == 1 && settings.schedule() == Schedule.LAYERED) {
      settings = settings.with(Schedule.SPARSEST_FIRST);
    }
    if (!node.has("padding")) {
      node.put("padding", result.path("paddingShare").asDouble() > 0 ? "known" : "unknown");
    }
    Modem modem = settings.modem();
    int detections =
        Json.integer(node, "iterations") / (iterates(node, modem) ? 1 : modem.sweeps().orElse(1));
    withSettings(node, settings.withIterations(detections));
    // One detection and as many as it takes left the same keys, so only the command can tell.
    String command = result.path("command").asText();
    if (detections == 1
        && modem.sweeps().isPresent()
        && detectsAlone(node, modem)
        && !command.contains("--iterations")) {
      if (command.startsWith("ldpcfit ") && !command.contains("--design")) {
        node.remove("detections");
      } else {
        node.putNull("detections");
      }
    }
  }

  /** Until version 4, a TDL channel had the SNR of each transmit antenna. */
  private static void migrateFading(ObjectNode result, JsonNode channel) {
    if (channel.has("users")) {
      result.remove("dropThresholdsDb");
    }
    if (!channel.path("type").asText().equals("tdl")) {
      return;
    }
    double gainDb =
        TdlChannel.gainDb(
            Json.integer(channel, "transmitAntennas"), Json.integer(channel, "receiveAntennas"));
    result.put("movedDb", -gainDb);
    // A drop that never decodes keeps its mark of 100 dB.
    ToDoubleFunction<JsonNode> moved =
        db ->
            db.asDouble() >= 100
                ? 100
                : Snr.nearest(Math.round(1e9 * (db.asDouble() - gainDb)) / 1e9).db();
    for (JsonNode holder :
        Stream.concat(Stream.of(result), result.path("points").valueStream()).toList()) {
      for (String key : List.of("snrDb", "limitSnrDb", "thresholdSnrDb")) {
        if (holder.path(key).isNumber()) {
          ((ObjectNode) holder).put(key, moved.applyAsDouble(holder.path(key)));
        }
      }
    }
    if (result.has("dropThresholdsDb")) {
      result.set(
          "dropThresholdsDb",
          Json.tree(result.path("dropThresholdsDb").valueStream().mapToDouble(moved).toArray()));
    }
  }

  /**
   * The first key in which a saved experiment differs. A key that is null there was never known,
   * and matches any value.
   */
  public static Optional<String> firstDifference(JsonNode saved, JsonNode wanted) {
    List<String> unknown =
        saved
            .propertyStream()
            .filter(key -> key.getValue().isNull())
            .map(Map.Entry::getKey)
            .toList();
    return Json.firstDifference(
        saved.<ObjectNode>deepCopy().without(unknown),
        wanted.<ObjectNode>deepCopy().without(unknown));
  }
}
