package org.ldpcfit.workflow.measure;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.ldpcfit.io.ChannelFiles;
import org.ldpcfit.receiver.Schedule;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Fading;
import org.ldpcfit.se.Limits;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Message;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.workflow.internal.store.Json;
import org.ldpcfit.workflow.internal.store.Shard;
import org.ldpcfit.workflow.internal.store.StoredLink;
import org.ldpcfit.workflow.internal.store.StoredResult;

/** Tells whether saved counts may go on as an experiment, and what would let them. */
record Resuming(StoredResult saved, Path file) {
  /** Refuses counts of another experiment, or of a receiver that is gone. */
  void require(Experiment wanted, Optional<Shard> shard) {
    requireOpen();
    Simulation simulation = wanted.simulation();
    Optional<String> key =
        firstDifference(wanted)
            .or(
                () ->
                    Optional.of("shard")
                        .filter(any -> !shard.equals(Optional.ofNullable(saved.shard()))));
    if (key.isEmpty()) {
      return;
    }
    List<Message> advice = new ArrayList<>(continuedBy(simulation.link(), simulation.settings()));
    Integer streams = saved.facts().streams();
    if (advice.isEmpty()
        && !isOfAnotherModel(simulation.link())
        && streams != null
        && streams != simulation.link().streams()) {
      advice.add(Parameter.STREAMS.is(streams));
    }
    JsonNode modulation = saved.experiment().modulation();
    if (modulation.isTextual() && !modulation.asText().equals(simulation.link().signal().name())) {
      advice.add(Parameter.MODULATION.is(modulation.asText()));
    }
    if (key.get().equals("schedule")) {
      advice.add(Parameter.SCHEDULE.is(saved.settings().schedule()));
    }
    throw new BadInputException(
        "%s holds another experiment: it differs in %s. %s",
        file,
        key.get(),
        advice.isEmpty()
            ? "Choose another output, or delete it"
            : Message.of(
                "It was begun with %s; give that to continue it, or choose another output",
                Message.joining(" ", advice)));
  }

  void requireOpen() {
    String reason = saved.experiment().closedBecause();
    Require.that(
        reason == null,
        "%s was made by an earlier release, and can get no further frames, because %s; choose"
            + " another output",
        file,
        String.valueOf(reason));
  }

  Optional<String> firstDifference(Experiment wanted) {
    Simulation simulation = wanted.simulation();
    ObjectNode own = saved.experiment().identity();
    ObjectNode other = wanted.storedForm().identity();
    if (own.path("channel").has("stackDigest") && hasTheLimitOfItsSpectrum(simulation)) {
      own.set("channel", saved.experiment().link().renewed(simulation.link().channel()).channel());
    }
    // The two layered schedules differ only for a code that has block rows.
    if (EnumSet.of(Schedule.LAYERED, Schedule.SPARSEST_FIRST)
            .containsAll(List.of(saved.settings().schedule(), simulation.settings().schedule()))
        && !saved.settings().with(Schedule.LAYERED).decodesByBlockRows(simulation.transmission())) {
      own.set("schedule", other.get("schedule"));
    }
    return Json.firstDifference(own, other);
  }

  /** An earlier digest of a stack can miss a change of signs, which mostly shows in the limit. */
  private boolean hasTheLimitOfItsSpectrum(Simulation simulation) {
    Optional<Snr> limit =
        Limits.of(simulation.link().behindPrecoder())
            .forBits(
                simulation.informationBitsPerSymbol(), simulation.settings().modem().prediction());
    return Math.abs(
            Objects.requireNonNullElse(saved.facts().limitSnrDb(), 0.0)
                - limit.map(Snr::db).orElse(0.0))
        < 1e-4;
  }

  /**
   * What the counts had of the choices that have a default, where that is not what is asked now.
   */
  List<Message> continuedBy(Link link, Settings asked) {
    if (isOfAnotherModel(link)) {
      return List.of();
    }
    JsonNode channel = saved.experiment().channel();
    Settings begun = saved.settings();
    boolean wasPrecoded =
        channel
            .path("precoded")
            .asBoolean(channel.has("singularValues") && !channel.has("matrixDigest"));
    List<Message> choices = new ArrayList<>();
    if (begun.receiver() != asked.receiver()) {
      choices.add(Parameter.RECEIVER.is(begun.receiver()));
    }
    if (wasPrecoded && !link.isPrecoded()) {
      choices.add(Parameter.PRECODER);
    }
    if (link.fading() == Fading.BLOCK && !channel.has("fading")) {
      choices.add(Parameter.FADING.is(Fading.NORMALIZED));
    }
    guessedAxes(link).ifPresent(choices::add);
    if (link.channel().isCheapToMultiply() && !channel.path("type").asText().equals("sparse")) {
      choices.add(
          Parameter.AXES.is(
              link.channel().drops().isPresent() ? ChannelFiles.MATLAB_AXES : "receive,transmit"));
    }
    if (begun.sharedSlots() && !asked.sharedSlots()) {
      choices.add(Parameter.SHARED_SLOTS);
    }
    if (begun.operator() != asked.operator()) {
      choices.add(Parameter.OPERATOR.is(begun.operator()));
    }
    if (begun.seed() != asked.seed()) {
      choices.add(Parameter.SEED.is(begun.seed()));
    }
    return choices;
  }

  /** Then no flag with a default continues the counts. */
  private boolean isOfAnotherModel(Link link) {
    ObjectNode own = saved.experiment().channel().deepCopy();
    List<String> chosen = List.of("fading", "streams");
    return saved.channelSource() == null
        && !own.has("singularValues")
        && !own.has("stackDigest")
        && Json.firstDifference(
                own.without(chosen), StoredLink.of(link).channel().deepCopy().without(chosen))
            .isPresent();
  }

  /** Those that the saved stack was read by, if none were named then and the link's are others. */
  private Optional<Message> guessedAxes(Link link) {
    ObjectNode source = saved.channelSource();
    JsonNode wanted = StoredLink.of(link).channel();
    if (source == null
        || !source.at("/source/axes").asText("?").isEmpty()
        || !wanted.has("stackDigest")
        || Stream.of("matrices", "drops", "transmitAntennas", "receiveAntennas")
            .allMatch(
                key ->
                    saved.experiment().channel().path(key).asInt() == wanted.path(key).asInt())) {
      return Optional.empty();
    }
    return Optional.of(
        Parameter.AXES.is(
            source.at("/source/file").asText().endsWith(".mat")
                ? ChannelFiles.MATLAB_AXES
                : ChannelFiles.NUMPY_AXES));
  }
}
