package org.ldpcfit.workflow.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ldpcfit.io.internal.text.TextLines;
import org.ldpcfit.report.table.Table;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Fading;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.internal.text.Text;

/** Links and constellations in full, so that a file depends on no other file. */
public final class LinkJson {
  private LinkJson() {}

  private static ObjectNode of(Channel channel) {
    ObjectNode node =
        Json.object()
            .putNull("type")
            .put("transmitAntennas", channel.transmitAntennas())
            .put("receiveAntennas", channel.receiveAntennas());
    return Json.putAll(node, channel.storedForm());
  }

  static ObjectNode of(Link link) {
    return Json.object()
        .<ObjectNode>set("channel", channelOf(link))
        .set("modulation", of(link.constellation()));
  }

  /** A saved channel with today's values, if it is this channel as an earlier release wrote it. */
  public static JsonNode renewed(JsonNode saved, Channel channel) {
    Map<String, Object> former = channel.formerKeys();
    if (former.isEmpty()
        || !former.entrySet().stream()
            .allMatch(key -> Json.tree(key.getValue()).equals(saved.get(key.getKey())))) {
      return saved;
    }
    return saved.<ObjectNode>deepCopy().setAll(of(channel).retain(former.keySet()));
  }

  /** A link's channel, and what else the link says of it. A default is left out. */
  public static ObjectNode channelOf(Link link) {
    ObjectNode node = of(link.channel());
    if (link.fading() != Fading.NORMALIZED) {
      node.put("fading", Table.word(link.fading()));
    }
    if (link.streamShare() < 1) {
      node.put("streams", link.streams());
    }
    if (link.users() > 1) {
      node.put("users", link.users());
    }
    if (link.channelError() > 0) {
      node.put("channelErrorDb", Text.rounded(10 * Math.log10(link.channelError()))[0]);
    }
    return node;
  }

  /** A stack is looked for where it was, and beside {@code designFile}. */
  public static Link link(
      JsonNode node, Constellation constellation, Path designFile, int version) {
    Channel channel = Channel.restore(new ChannelKeys(node, designFile, version >= 5));
    Link link =
        Link.of(channel, constellation)
            .with(node.has("fading") ? Json.word(node, "fading", Fading.class) : Fading.NORMALIZED);
    Link narrowed = node.has("streams") ? link.withStreams(Json.integer(node, "streams")) : link;
    Link shared = narrowed.withUsers(Json.optionalInteger(node, "users").orElse(1));
    return node.has("channelErrorDb")
        ? shared.withChannelErrorDb(Json.number(node, "channelErrorDb"))
        : shared;
  }

  public static JsonNode of(Constellation points) {
    if (Constellation.builtIn().contains(points)) {
      return Json.tree(points.name());
    }
    ObjectNode node = Json.object().put("name", points.name());
    node.set("real", coordinates(points, points::real));
    node.set("imaginary", coordinates(points, points::imaginary));
    return node;
  }

  private static JsonNode coordinates(Constellation points, IntToDoubleFunction ofLabel) {
    return Json.tree(
        Text.rounded(IntStream.range(0, points.size()).mapToDouble(ofLabel).toArray()));
  }

  public static Constellation constellation(JsonNode node) {
    if (node.isObject()) {
      double[] real = Json.numbers(node, "real");
      return Constellation.of(
          node.path("name").asText(),
          real,
          Json.numbers(node, "imaginary"),
          Arrays.stream(real).map(any -> 1).toArray());
    }
    return Constellation.builtIn().stream()
        .filter(points -> points.name().equals(node.asText()))
        .findAny()
        .orElseThrow(
            () ->
                new BadInputException(
                    "the modulation %s is unknown", TextLines.quote(node.asText())));
  }
}
