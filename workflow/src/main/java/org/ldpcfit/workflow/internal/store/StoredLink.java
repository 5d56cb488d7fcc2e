package org.ldpcfit.workflow.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.io.internal.text.TextLines;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Fading;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.internal.channel.ChannelStack;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/**
 * A link in full, so that a file depends on no other file but a stack's.
 *
 * @param channel the channel's own keys, and beside them what else the link says of it
 * @param modulation a name, or the points
 */
public record StoredLink(ObjectNode channel, JsonNode modulation) {
  /** What a link says of its channel. A default of the format is left out. */
  public record Use(
      String type,
      int transmitAntennas,
      int receiveAntennas,
      @Nullable Fading fading,
      @Nullable Integer streams,
      @Nullable Integer users,
      @Nullable Double channelErrorDb) {}

  /** Up to version 4 no points were taken as square, so their counts are another experiment. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Points(String name, double[] real, double[] imaginary, @Nullable Boolean square) {}

  public static StoredLink of(Link link) {
    Channel channel = link.channel();
    Map<String, Object> own = new TreeMap<>(channel.storedForm());
    var use =
        new Use(
            String.valueOf(own.get("type")),
            channel.transmitAntennas(),
            channel.receiveAntennas(),
            link.fading() == Fading.NORMALIZED ? null : link.fading(),
            link.streamShare() < 1 ? link.streams() : null,
            link.users() > 1 ? link.users() : null,
            link.channelError() > 0 ? Text.rounded(10 * Math.log10(link.channelError()))[0] : null);
    Constellation points = link.constellation();
    return new StoredLink(
        Json.object(use, own),
        Json.tree(
            Constellation.builtIn().contains(points)
                ? points.name()
                : new Points(
                    points.name(),
                    coordinates(points, points::real),
                    coordinates(points, points::imaginary),
                    points.axis().map(any -> true).orElse(null))));
  }

  private static double[] coordinates(Constellation points, IntToDoubleFunction ofLabel) {
    return Text.rounded(IntStream.range(0, points.size()).mapToDouble(ofLabel).toArray());
  }

  public Use use() {
    return Json.as(channel, Use.class);
  }

  /** A stack is looked for where it was, and beside the file that holds these keys. */
  public Link link(Path file) {
    Link plain =
        Link.of(Channel.restore(new ChannelKeys(channel, file)), constellation(modulation));
    Use use = use();
    Link link =
        plain
            .with(Objects.requireNonNullElse(use.fading, Fading.NORMALIZED))
            .withStreams(Objects.requireNonNullElse(use.streams, plain.streams()))
            .withUsers(Objects.requireNonNullElse(use.users, 1));
    return use.channelErrorDb == null ? link : link.withChannelErrorDb(use.channelErrorDb);
  }

  public static Constellation constellation(JsonNode modulation) {
    if (modulation.isObject()) {
      Points points = Json.as(modulation, Points.class);
      Require.that(
          points.name != null && points.real != null && points.imaginary != null,
          "\"modulation\" needs a name, and real and imaginary parts");
      return Constellation.of(
              points.name,
              points.real,
              points.imaginary,
              Arrays.stream(points.real).map(any -> 1).toArray())
          .arranged();
    }
    return Constellation.builtIn().stream()
        .filter(points -> points.name().equals(modulation.asText()))
        .findAny()
        .orElseThrow(
            () ->
                new BadInputException(
                    "the modulation %s is unknown", TextLines.quote(modulation.asText())));
  }

  /** With today's digest, if it is this stack as version 3 or an earlier one wrote it. */
  public StoredLink renewed(Channel same) {
    return same instanceof ChannelStack stack
            && stack.formerDigest().equals(channel.path("stackDigest").asText())
        ? new StoredLink(
            channel.deepCopy().put("stackDigest", stack.summary().digest()), modulation)
        : this;
  }
}
