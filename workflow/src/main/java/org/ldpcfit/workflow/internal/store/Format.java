package org.ldpcfit.workflow.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import org.ldpcfit.io.internal.file.InputFile;
import org.ldpcfit.se.Require;

/** A kind of JSON file, with the version that is written today. All earlier ones are read. */
public enum Format {
  DESIGN("ldpcfit-design", 5),
  RESULT("ldpcfit-result", 5);

  private final String word;
  private final int version;

  Format(String word, int version) {
    this.word = word;
    this.version = version;
  }

  public static String productVersion() {
    return Objects.requireNonNullElse(
        Format.class.getPackage().getImplementationVersion(), "unreleased");
  }

  public int version() {
    return version;
  }

  public static int versionOf(JsonNode root) {
    return root.path("formatVersion").asInt(1);
  }

  /** The start of every file. */
  public ObjectNode header(String command, long seed) {
    return Json.object()
        .put("format", word)
        .put("formatVersion", version)
        .put("productVersion", productVersion())
        .put("command", command)
        .put("seed", seed);
  }

  /** Refuses another kind of file, and a version from a later release. */
  public <T> T read(Path file, Function<JsonNode, T> reading) {
    return InputFile.read(
        file,
        in -> {
          JsonNode root = Json.parse(in, word);
          Require.that(
              root.isObject() && root.path("format").asText(word).equals(word),
              "this is not an %s file",
              word);
          Require.that(
              versionOf(root) <= version,
              "its format version is %s, and this release reads up to %d; upgrade ldpcfit",
              root.path("formatVersion").asText(),
              version);
          return reading.apply(root);
        });
  }
}
