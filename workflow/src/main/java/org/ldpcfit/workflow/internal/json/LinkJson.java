package org.ldpcfit.workflow.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ldpcfit.io.internal.text.TextLines;
import org.ldpcfit.receiver.CheckRule;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.report.table.Table;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.ChannelMatrix;
import org.ldpcfit.se.ChannelStack;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Fading;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Require;
import org.ldpcfit.se.internal.text.Digest;
import org.ldpcfit.se.internal.text.Text;

/** Channels, constellations and settings in full, so that a file depends on no other file. */
public final class LinkJson {
  private LinkJson() {}

  private static ObjectNode of(Channel channel) {
    ObjectNode node =
        Json.object()
            .put("type", "awgn")
            .put("transmitAntennas", channel.transmitAntennas())
            .put("receiveAntennas", channel.receiveAntennas());
    if (channel instanceof Channel.IllConditioned ill) {
      node.put("type", "ill").put("kappa", ill.kappa());
    } else if (channel instanceof Channel.Correlated fading) {
      node.put("type", "correlated").put("correlation", fading.correlation());
    } else if (channel instanceof Channel.Measured measured) {
      node.put("type", "singular-values")
          .set("singularValues", rounded(measured.values().size(), measured.values()::get));
    } else if (channel instanceof ChannelStack stack) {
      node.setAll(StackJson.of(stack));
    } else if (channel instanceof ChannelMatrix matrix) {
      node.setAll(of(matrix.precoded()));
      node.put(
          "matrixDigest",
          Digest.of(
              Arrays.stream(matrix.entries())
                  .mapToInt(entry -> Float.floatToIntBits((float) entry))
                  .toArray()));
    }
    return node;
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
      node.put(
          "channelErrorDb", Double.parseDouble(Text.number(10 * Math.log10(link.channelError()))));
    }
    return node;
  }

  /** Adds what a file needs, and a summary does not, to draw this channel again. */
  public static void addSource(Channel channel, ObjectNode node) {
    if (channel instanceof ChannelStack stack) {
      StackJson.addSource(stack, node);
    }
    if (channel instanceof ChannelMatrix matrix) {
      double[] entries = matrix.entries();
      ByteBuffer bytes =
          ByteBuffer.allocate(Double.BYTES * entries.length).order(ByteOrder.LITTLE_ENDIAN);
      bytes.asDoubleBuffer().put(entries);
      node.put("matrixRows", matrix.receiveAntennas())
          .put("matrixEntries", Base64.getEncoder().encodeToString(bytes.array()));
    }
  }

  /** A stack is looked for where it was, and beside {@code designFile}. */
  public static Link link(JsonNode node, Constellation constellation, Path designFile) {
    Channel channel =
        node.has("stackDigest")
            ? StackJson.stack(node, designFile)
            : node.has("matrixEntries") ? matrix(node) : channel(node);
    Link link =
        Link.of(channel, constellation)
            .with(node.has("fading") ? Json.word(node, "fading", Fading.class) : Fading.NORMALIZED);
    Link narrowed = node.has("streams") ? link.withStreams(Json.integer(node, "streams")) : link;
    Link shared = narrowed.withUsers(Json.optionalInteger(node, "users").orElse(1));
    return node.has("channelErrorDb")
        ? shared.withChannelErrorDb(Json.number(node, "channelErrorDb"))
        : shared;
  }

  private static ChannelMatrix matrix(JsonNode node) {
    Require.that(
        node.path("matrixEntries").asText().matches("[A-Za-z0-9+/]*+={0,2}")
            && node.path("matrixEntries").asText().length() % 4 == 0,
        "\"matrixEntries\" is damaged");
    var stored =
        ByteBuffer.wrap(Base64.getDecoder().decode(node.path("matrixEntries").asText()))
            .order(ByteOrder.LITTLE_ENDIAN)
            .asDoubleBuffer();
    double[] entries = new double[stored.remaining()];
    stored.get(entries);
    return ChannelMatrix.of(
        Json.integer(node, "matrixRows"), Json.integer(node, "transmitAntennas"), entries);
  }

  private static Channel channel(JsonNode node) {
    int transmit = Json.integer(node, "transmitAntennas");
    int receive = Json.integer(node, "receiveAntennas");
    return switch (node.path("type").asText()) {
      case "awgn" -> Channel.awgn();
      case "ill" -> Channel.illConditioned(transmit, receive, Json.number(node, "kappa"));
      case "correlated" -> Channel.correlated(transmit, receive, Json.number(node, "correlation"));
      case "singular-values" ->
          Channel.ofSingularValues(transmit, Json.numbers(node, "singularValues"));
      default ->
          throw new BadInputException(
              "the channel type %s is unknown", TextLines.quote(node.path("type").asText()));
    };
  }

  public static JsonNode of(Constellation points) {
    if (Constellation.builtIn().contains(points)) {
      return Json.tree(points.name());
    }
    ObjectNode node = Json.object().put("name", points.name());
    node.set("real", rounded(points.size(), points::real));
    node.set("imaginary", rounded(points.size(), points::imaginary));
    return node;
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

  /** All that decides a frame's fate, but for the code. */
  public static ObjectNode of(Link link, Settings settings) {
    ObjectNode node = Json.object();
    node.set("channel", channelOf(link));
    node.set("modulation", of(link.constellation()));
    node.setAll(decoderOf(settings.modem()));
    if (settings.commonDraws()) {
      node.put("commonDraws", true);
    }
    return node.put("receiver", Table.word(settings.receiver()))
        .put("operator", Table.word(settings.operator()))
        .put("schedule", Table.word(settings.schedule()))
        .put("iterations", settings.modem().iterationsOn(link).orElse(settings.iterations()))
        .put("seed", settings.seed())
        .put("stopsStalled", settings.stopsStalled())
        .put("exactDecoder", settings.exactDecoder());
  }

  /** A default is left out, so that earlier files still match. */
  static ObjectNode decoderOf(Modem modem) {
    ObjectNode node = Json.object();
    modem.sweeps().ifPresent(count -> node.put("sweeps", count));
    if (!modem.checkRule().equals(CheckRule.SUM_PRODUCT)) {
      node.put("checkRule", modem.checkRule().name())
          .put("messageBits", modem.checkRule().messageBits());
    }
    return node;
  }

  /** Ten digits, so that the last bits of a decomposition cannot make one channel look like two. */
  static JsonNode rounded(int count, IntToDoubleFunction value) {
    return Json.tree(
        IntStream.range(0, count)
            .mapToDouble(i -> Double.parseDouble(Text.number(value.applyAsDouble(i))))
            .toArray());
  }
}
