package org.ldpcfit.workflow.internal.store;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.code.internal.send.Transmission;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.internal.text.Digest;
import org.ldpcfit.se.internal.text.Require;

/**
 * All that decides a frame. Two results with the same one may be added up.
 *
 * @param code a digest of the transmission, with its rows in the order in which they are decoded
 * @param harq the bits of each round, if there are several
 * @param closedBecause why it can get no further frames, if it was made with a receiver that is
 *     gone
 */
public record StoredExperiment(
    String code,
    ObjectNode channel,
    JsonNode modulation,
    @Nullable List<Integer> harq,
    @JsonUnwrapped StoredModem modem,
    @JsonUnwrapped StoredDraws draws,
    Padding padding,
    @Nullable String closedBecause) {

  /** What fills the last slot. Where nothing does, it counts as unknown. */
  public enum Padding {
    UNKNOWN,
    LIKE_THE_CODE,
    KNOWN
  }

  public StoredExperiment {
    Require.that(
        code != null && channel != null && modulation != null,
        "this is not an ldpcfit-result file");
  }

  public static StoredExperiment of(Simulation simulation) {
    Transmission sent = simulation.transmission();
    Settings settings = simulation.settings();
    StoredLink link = StoredLink.of(simulation.link());
    return new StoredExperiment(
        sent.fingerprint(),
        link.channel(),
        link.modulation(),
        sent.rounds() > 1
            ? IntStream.range(0, sent.rounds()).mapToObj(sent::length).toList()
            : null,
        StoredModem.plainest(settings.modem(), simulation.link().isAwgn(), sent.rounds() > 1),
        StoredDraws.of(settings),
        simulation.padsLikeTheCode() ? Padding.LIKE_THE_CODE : Padding.UNKNOWN,
        null);
  }

  public StoredLink link() {
    return new StoredLink(channel, modulation);
  }

  public List<Integer> rounds() {
    return Objects.requireNonNullElse(harq, List.of());
  }

  public ObjectNode identity() {
    return Json.object(this);
  }

  /** The first key in which it is not on this channel, with this receiver and this seed. */
  public Optional<String> firstDifference(Link link, Settings settings) {
    return Json.firstDifference(
        setting(link().renewed(link.channel()), modem, draws),
        setting(
            StoredLink.of(link),
            StoredModem.plainest(settings.modem(), link.isAwgn(), false),
            StoredDraws.of(settings)));
  }

  private static JsonNode setting(StoredLink link, StoredModem modem, StoredDraws draws) {
    return Json.object(
            Map.of("channel", link.channel().deepCopy().without("streams")), modem, draws)
        .without("commonDraws");
  }

  /** A short name that no other experiment has. */
  public String digest() {
    return Digest.of(Json.text(identity()).chars().toArray()).substring(0, 8);
  }
}
