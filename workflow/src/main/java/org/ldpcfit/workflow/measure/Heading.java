package org.ldpcfit.workflow.measure;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ldpcfit.code.Transmission;
import org.ldpcfit.receiver.Former;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Schedule;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.report.table.Table;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.DropThresholds;
import org.ldpcfit.se.Fading;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Require;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.SnrScale;
import org.ldpcfit.se.TdlChannel;
import org.ldpcfit.workflow.code.Code;
import org.ldpcfit.workflow.code.SentCode;
import org.ldpcfit.workflow.internal.store.ExperimentJson;
import org.ldpcfit.workflow.internal.store.Format;
import org.ldpcfit.workflow.internal.store.Json;
import org.ldpcfit.workflow.internal.store.LinkJson;

/**
 * All of a result but its points: which experiment was run, and what a reader of its counts needs.
 *
 * @param file where it was read from, and so where its stack is looked for
 */
record Heading(ObjectNode keys, Path file) {
  /** A larger matrix would slow down every save, so replaying its frames needs the link. */
  private static final int LONGEST_SOURCE = 1 << 20;

  static Heading of(Recording recording) {
    Simulation simulation = recording.experiment.simulation();
    Transmission code = simulation.transmission();
    Channel channel = simulation.link().channel();
    ObjectNode keys =
        Format.RESULT
            .header(recording.command, simulation.settings().seed())
            .put("label", recording.label)
            .put("receiver", Table.word(simulation.settings().receiver()))
            .put("n", simulation.code().columnCount())
            .put("k", simulation.informationBits())
            .put("rate", simulation.rate())
            .put("length", code.length())
            .put("streams", simulation.link().streams())
            .put("informationBitsPerSymbol", simulation.informationBitsPerSymbol())
            .put("edgesPerInformationBit", simulation.edgesPerInformationBit())
            .put("codewordsPerBlock", simulation.codewordsPerBlock())
            .put("paddingShare", simulation.paddingShare())
            .put("limitSnrDb", simulation.limit().map(Snr::db).orElse(null));
    code.baseGraph()
        .ifPresent(number -> keys.put("baseGraph", number).put("codeBlocks", code.codeBlocks()));
    simulation.code().quasiCyclic().ifPresent(blocks -> keys.put("lifting", blocks.lifting()));

    keys.set("experiment", storedForm(recording.experiment, recording.shard));
    ObjectNode source = Json.putAll(Json.object(), channel.storedSource());
    if (!source.isEmpty() && source.toString().length() < LONGEST_SOURCE) {
      keys.set("channelSource", source);
    }
    return new Heading(keys, Path.of(""));
  }

  private static ObjectNode storedForm(Experiment experiment, Optional<Shard> shard) {
    ObjectNode form = experiment.storedForm();
    shard.ifPresent(part -> form.set("shard", Json.tree(part)));
    return form;
  }

  boolean isOf(SentCode code) {
    return experiment().path("code").asText().equals(code.transmission().fingerprint());
  }

  Set<Former> former() {
    return ExperimentJson.former(experiment());
  }

  void requireOf(Experiment wanted, Optional<Shard> shard) {
    Simulation simulation = wanted.simulation();
    ObjectNode form = storedForm(wanted, shard);
    ObjectNode own = experiment().deepCopy();
    // An earlier digest of a stack can miss a change of signs, which mostly shows in the limit.
    if (Math.abs(
            keys.path("limitSnrDb").asDouble()
                - limitBySpectrum(simulation).map(Snr::db).orElse(0.0))
        < 1e-4) {
      own.set("channel", LinkJson.renewed(own.path("channel"), simulation.link().channel()));
    }
    // The two layered schedules differ only for a code that has block rows.
    if (!settings().modem().flooding()
        && !simulation.settings().modem().flooding()
        && !settings().with(Schedule.LAYERED).decodesByBlockRows(simulation.code())) {
      own.set("schedule", form.get("schedule"));
    }
    Optional<String> key = ExperimentJson.firstDifference(own, form);
    if (key.isEmpty()
        && keys.path("codewordsPerBlock").asInt(simulation.codewordsPerBlock())
            != simulation.codewordsPerBlock()) {
      key = Optional.of("codewordsPerBlock");
    }
    if (key.isPresent()) {
      List<String> flags = flagsToContinue(simulation.link(), simulation.settings());
      if (flags.isEmpty()
          && keys.path("streams").asInt(simulation.link().streams())
              != simulation.link().streams()) {
        flags = List.of("--streams " + keys.path("streams").asInt());
      }
      throw new BadInputException(
          "%s holds another experiment: it differs in %s. %s",
          file,
          key.get(),
          flags.isEmpty()
              ? "Choose another output, or delete it"
              : "It was begun with "
                  + String.join(" ", flags)
                  + "; give that to continue it, or choose another output");
    }
  }

  /**
   * What these counts had of the choices that have a default, where that is not what is asked now.
   */
  List<String> flagsToContinue(Link link, Settings asked) {
    JsonNode channel = experiment().path("channel");
    JsonNode wanted = LinkJson.channelOf(link);
    boolean wasPrecoded =
        channel
            .path("precoded")
            .asBoolean(channel.has("singularValues") && !channel.has("matrixDigest"));
    JsonNode source = keys.at("/channelSource/source");
    List<String> flags = new ArrayList<>();
    if (settings().receiver() != asked.receiver()) {
      flags.add("--receiver " + Table.word(settings().receiver()));
    }
    if (wasPrecoded && !link.isPrecoded()) {
      flags.add("--precoder");
    }
    if (link.fading() == Fading.BLOCK && !channel.has("fading")) {
      flags.add("--fading normalized");
    }
    if (source.path("axes").asText("?").isEmpty()
        && wanted.has("stackDigest")
        && Stream.of("matrices", "drops", "transmitAntennas", "receiveAntennas")
            .anyMatch(key -> channel.path(key).asInt() != wanted.path(key).asInt())) {
      flags.add(
          "--axes "
              + (source.path("file").asText().endsWith(".mat")
                  ? "receive,transmit,draw"
                  : "draw,receive,transmit"));
    }
    if (sharesSlots() && !asked.sharedSlots()) {
      flags.add("--shared-slots");
    }
    return flags;
  }

  private boolean sharesSlots() {
    JsonNode channel = experiment().path("channel");
    return experiment().path("padding").asText().equals("unknown")
        && !channel.path("type").asText().equals("awgn")
        && (keys.path("paddingShare").asDouble() > 0
            || keys.path("codewordsPerBlock").asInt() > channel.path("users").asInt(1));
  }

  SnrScale snrScale() {
    JsonNode channel = experiment().path("channel");
    return SnrScale.of(
        channel.path("transmitAntennas").asInt(),
        channel.path("receiveAntennas").asInt(),
        channel.path("type").asText().equals("tdl"));
  }

  /** See {@link Link#bitsOfTheSnr}. */
  double bitsOfTheSnr() {
    JsonNode channel = experiment().path("channel");
    double gainDb =
        snrScale() == SnrScale.RECEIVE
            ? TdlChannel.gainDb(
                channel.path("transmitAntennas").asInt(), channel.path("receiveAntennas").asInt())
            : 0;
    return Json.number(keys, "informationBitsPerSymbol") / Math.pow(10, gainDb / 10);
  }

  /** As releases before version 4 gave it. */
  private static Optional<Snr> limitBySpectrum(Simulation simulation) {
    return simulation
        .link()
        .behindPrecoder()
        .limitForBits(
            simulation.informationBitsPerSymbol(), simulation.settings().modem().prediction());
  }

  Optional<Shard> shard() {
    return Optional.of(experiment().path("shard"))
        .filter(JsonNode::isObject)
        .map(
            part ->
                new Shard(
                    Json.integer(part, "index"),
                    Json.integer(part, "count"),
                    Json.whole(part, "totalFrames")));
  }

  private JsonNode experiment() {
    return keys.path("experiment");
  }

  List<Integer> rounds() {
    return experiment().path("harq").valueStream().map(JsonNode::asInt).toList();
  }

  Optional<Snr> snr(String key) {
    return Optional.of(keys.path(key))
        .filter(JsonNode::isNumber)
        .map(db -> Snr.ofDb(db.doubleValue()));
  }

  Link link() {
    ObjectNode channel = experiment().path("channel").deepCopy();
    if (keys.path("channelSource") instanceof ObjectNode source) {
      channel.setAll(source);
    } else {
      Require.that(
          !channel.has("stackDigest") && !channel.has("matrixDigest"),
          "%s does not say where its channel came from; name the channel again",
          file);
    }
    return LinkJson.link(
        channel,
        LinkJson.constellation(experiment().path("modulation")),
        file,
        Format.versionOf(keys));
  }

  Experiment experimentOf(Code code, Link link) {
    Link used = link.withStreams(keys.path("streams").asInt(link.streams()));
    Modem modem = settings().modem();
    Code held = code.keepingStreams();
    SentCode sent =
        rounds().isEmpty()
            ? (keys.has("length") ? held.ofLength(Json.integer(keys, "length")) : held)
                .sentOn(used, modem)
            : held.sentInRounds(rounds(), used, modem);
    Experiment experiment = Experiment.of(sent, settings()).continuing(this);
    requireOf(experiment, shard());
    return experiment;
  }

  Settings settings() {
    Settings stored = ExperimentJson.settings(experiment());
    return sharesSlots() ? stored.sharingSlots() : stored;
  }

  Optional<String> firstDifference(Heading other) {
    return ExperimentJson.firstDifference(experiment(), other.experiment());
  }

  Heading with(String key, double value) {
    return new Heading(keys.deepCopy().put(key, value), file);
  }

  Heading with(DropThresholds thresholds) {
    return thresholds.isEmpty()
        ? this
        : new Heading(
            keys.deepCopy()
                .set(
                    "dropThresholdsDb",
                    Json.tree(
                        thresholds.db().stream()
                            .map(db -> Math.round(1000 * db) / 1000.0)
                            .toList())),
            file);
  }

  DropThresholds thresholdsByDrop() {
    return new DropThresholds(
        keys.path("dropThresholdsDb").valueStream().map(JsonNode::asDouble).toList());
  }

  /** Those of a file that the intervals rest on; 0 if every draw is independent. */
  int drops() {
    return experiment().at("/channel/drops").asInt();
  }

  boolean wasBegunByAnEarlierRelease() {
    return keys.has(ExperimentJson.BEGUN_IN);
  }

  /** With what only the saved heading knows. */
  Heading continuing(Heading saved) {
    return new Heading(
        keys.deepCopy().setAll(saved.keys.deepCopy().retain(ExperimentJson.BEGUN_IN)), file);
  }

  Heading unsharded(String command) {
    ObjectNode whole = keys.deepCopy().put("command", command);
    whole.withObjectProperty("experiment").remove("shard");
    return new Heading(whole, file);
  }
}
