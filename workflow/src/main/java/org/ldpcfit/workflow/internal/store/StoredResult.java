package org.ldpcfit.workflow.internal.store;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.code.internal.matrix.QuasiCyclicCode;
import org.ldpcfit.code.internal.send.Transmission;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.TdlChannel;
import org.ldpcfit.se.internal.channel.SnrScale;
import org.ldpcfit.se.internal.evolution.DropThresholds;
import org.ldpcfit.se.internal.text.Require;

/**
 * All of a result but its points: which experiment was run, and what a reader of its counts needs.
 *
 * @param dropThresholdsDb see {@link DropThresholds}
 * @param channelSource what finds its channel again
 * @param begunInVersion of a file that is older than version 5, as it is read
 * @param movedDb what {@link Migration} added to its SNRs
 */
public record StoredResult(
    @JsonUnwrapped Header header,
    @JsonUnwrapped Facts facts,
    @Nullable Double thresholdSnrDb,
    @Nullable List<Double> dropThresholdsDb,
    StoredExperiment experiment,
    @Nullable Shard shard,
    @Nullable ObjectNode channelSource,
    @Nullable Integer begunInVersion,
    @Nullable Double movedDb) {
  /** A larger matrix would slow down every save, so replaying its frames needs the link. */
  private static final int LONGEST_SOURCE = 1 << 20;

  /** What follows from the experiment. An early version may lack those that can be null. */
  public record Facts(
      String label,
      Receiver receiver,
      int n,
      int k,
      double rate,
      @Nullable Integer length,
      @Nullable Integer streams,
      double informationBitsPerSymbol,
      @Nullable Double edgesPerInformationBit,
      @Nullable Integer codewordsPerBlock,
      double paddingShare,
      @JsonInclude @Nullable Double limitSnrDb,
      @Nullable Integer baseGraph,
      @Nullable Integer codeBlocks,
      @Nullable Integer lifting) {

    public static Facts of(Simulation simulation, String label) {
      Transmission code = simulation.transmission();
      return new Facts(
          label,
          simulation.settings().receiver(),
          simulation.code().columnCount(),
          simulation.informationBits(),
          simulation.rate(),
          code.length(),
          simulation.link().streams(),
          simulation.informationBitsPerSymbol(),
          simulation.edgesPerInformationBit(),
          simulation.codewordsPerBlock(),
          simulation.paddingShare(),
          simulation.limit().map(Snr::db).orElse(null),
          Json.nullable(code.baseGraph()),
          code.baseGraph().isPresent() ? code.codeBlocks() : null,
          simulation.code().quasiCyclic().map(QuasiCyclicCode::lifting).orElse(null));
    }
  }

  public StoredResult {
    Require.that(
        experiment != null && facts.informationBitsPerSymbol > 0 && facts.k > 0,
        "this is not an ldpcfit-result file");
  }

  /** Null if there is nothing to store, or too much. */
  public static @Nullable ObjectNode sourceOf(Channel channel) {
    ObjectNode source = Json.object(new TreeMap<>(channel.storedSource()));
    return !source.isEmpty() && source.toString().length() < LONGEST_SOURCE ? source : null;
  }

  public Settings settings() {
    return experiment.draws().with(experiment.modem().modem(), sharesSlots());
  }

  /** For a file that may be passed on. The path only served to find the stack here. */
  public ObjectNode withoutWholePath() {
    ObjectNode keys = Json.object(this).deepCopy();
    if (keys.at("/channelSource/source") instanceof ObjectNode source) {
      source.remove(Migration.WHOLE_PATH);
    }
    return keys;
  }

  private boolean sharesSlots() {
    StoredLink.Use use = experiment.link().use();
    return experiment.padding() == StoredExperiment.Padding.UNKNOWN
        && !use.type().equals("awgn")
        && (facts.paddingShare > 0 || framesPerDraw() > Objects.requireNonNullElse(use.users(), 1));
  }

  public int framesPerDraw() {
    return Objects.requireNonNullElse(facts.codewordsPerBlock, 1);
  }

  /** Those of a file that the intervals rest on; 0 if every draw is independent. */
  public int drops() {
    return experiment.channel().path("drops").asInt();
  }

  public SnrScale snrScale() {
    StoredLink.Use use = experiment.link().use();
    return SnrScale.of(use.transmitAntennas(), use.receiveAntennas(), use.type().equals("tdl"));
  }

  /** See {@link Link#bitsOfTheSnr}. */
  public double bitsOfTheSnr() {
    StoredLink.Use use = experiment.link().use();
    double gainDb =
        snrScale() == SnrScale.RECEIVE
            ? TdlChannel.gainDb(use.transmitAntennas(), use.receiveAntennas())
            : 0;
    return facts.informationBitsPerSymbol / Math.pow(10, gainDb / 10);
  }

  /** {@code file} holds it, and its stack is looked for there too. */
  public Link link(Path file) {
    ObjectNode channel = experiment.channel();
    Require.that(
        channelSource != null || !(channel.has("stackDigest") || channel.has("matrixDigest")),
        "%s does not say where its channel came from; name the channel again",
        file);
    return new StoredLink(
            channelSource == null ? channel : Json.object(channel, channelSource),
            experiment.modulation())
        .link(file);
  }

  /** That of all shards together. */
  public StoredResult merged(String command) {
    return new StoredResult(
        Header.result(command, header.seed()),
        facts,
        thresholdSnrDb,
        dropThresholdsDb,
        experiment,
        null,
        channelSource,
        begunInVersion,
        movedDb);
  }
}
