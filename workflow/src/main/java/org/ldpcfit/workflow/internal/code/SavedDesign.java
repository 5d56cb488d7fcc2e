package org.ldpcfit.workflow.internal.code;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.io.internal.file.InputFile;
import org.ldpcfit.io.internal.text.TextLines;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.Scheme;
import org.ldpcfit.workflow.internal.store.Json;
import org.ldpcfit.workflow.internal.store.Migration;
import org.ldpcfit.workflow.internal.store.StoredCode;
import org.ldpcfit.workflow.internal.store.StoredLink;
import org.ldpcfit.workflow.internal.store.StoredModem;

/**
 * What a design file says. Its thresholds are written for people and never read back, so a file may
 * be edited, or hold nothing but {@code lambda} and {@code rho}.
 *
 * @param links those that it was designed for; none if the file names no channel
 * @param modem the receiver that it was designed for, and brings along to thresholds and
 *     simulations
 * @param notices what a reader of this file must be told
 */
public record SavedDesign(Blueprint code, List<Link> links, Modem modem, List<Note> notices) {
  /** What a design was made for. */
  private record Purpose(
      @Nullable List<ObjectNode> channels, @Nullable JsonNode modulation, @Nullable Long seed) {}

  public static SavedDesign read(Path file) {
    return read(file, String.valueOf(file.getFileName()));
  }

  static SavedDesign read(Path file, String name) {
    return Migration.readDesign(
        file,
        root -> {
          Purpose purpose = Json.as(root, Purpose.class);
          List<ObjectNode> channels = Objects.requireNonNullElse(purpose.channels, List.of());
          JsonNode modulation =
              Objects.requireNonNullElse(
                  purpose.modulation, TextNode.valueOf(Constellation.QPSK.name()));
          boolean lostItsMatrix =
              channels.stream()
                  .anyMatch(
                      channel -> channel.has("matrixDigest") && !channel.has("matrixEntries"));
          return new SavedDesign(
              blueprint(
                  name,
                  Json.as(root, StoredCode.class),
                  Objects.requireNonNullElse(purpose.seed, Settings.DEFAULT.seed()),
                  StoredLink.constellation(modulation)),
              channels.stream()
                  .map(channel -> new StoredLink(channel, modulation).link(file))
                  .toList(),
              Json.as(root, StoredModem.class).modem(),
              lostItsMatrix ? List.of(Finding.PRECODER_ASSUMED.of(Parameter.MATRIX)) : List.of());
        });
  }

  /**
   * The scheme that it was designed for, on a link that may have other antennas. Behind a precoder
   * it keeps its share of them, and without one its number of layers.
   */
  public Scheme schemeOn(Link link) {
    if (links.isEmpty()) {
      return link.scheme();
    }
    Link own = links.get(0);
    int antennas = link.channel().transmitAntennas();
    double streams =
        own.streamShare() == 1 || own.isPrecoded()
            ? own.streamShare() * antennas
            : Math.min(own.streams(), antennas);
    return new Scheme(
        link.users() * (int) Math.max(1, Math.round(streams / link.users())), own.constellation());
  }

  private static Blueprint blueprint(
      String name, StoredCode stored, long seed, Constellation constellation) {
    OptionalInt length = Json.optional(stored.length());
    Optional<String> digest = Optional.ofNullable(stored.matrixDigest());
    return stored
        .protograph(constellation)
        .<Blueprint>map(
            base ->
                new LiftedCode(
                    name,
                    base,
                    Json.optional(stored.informationBits()),
                    length,
                    seed,
                    stored.encodable(),
                    stored.blocks(),
                    digest))
        .orElseGet(
            () ->
                new PegCode(
                    name, stored.ensemble(), length, seed, stored.repaired(), false, digest));
  }

  /** Whether the file looks like a design, by its content or its name. */
  public static boolean isDesign(Path file) {
    boolean named = InputFile.extension(file).equals("json");
    // A look into a pipe would use up its start.
    if (!Files.isRegularFile(file)) {
      return named;
    }
    String start = InputFile.read(file, TextLines::preview).strip();
    return start.startsWith("{") || (named && !start.matches("(?s)[\\d#%].*|.*\\x00.*"));
  }
}
