package org.ldpcfit.workflow.internal.store;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.io.internal.file.WholeFile;
import org.ldpcfit.io.internal.text.TextLines;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.internal.text.Text;

/**
 * Records as JSON. A file is several records side by side in one object: each writes its own keys,
 * and reads them back. A component that is null has no key.
 */
public final class Json {
  private static final int LONGEST_DOCUMENT = 128 << 20;

  private static final ObjectMapper MAPPER =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxDocumentLength(LONGEST_DOCUMENT)
                          .maxStringLength(LONGEST_DOCUMENT)
                          .build())
                  .build())
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
          .disable(
              DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
              DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS, MapperFeature.ALLOW_COERCION_OF_SCALARS)
          .enumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
          .build();

  private static final Comparator<JsonNode> BY_VALUE =
      (a, b) ->
          a.equals(b)
                  || (a.isNumber()
                      && b.isNumber()
                      && a.decimalValue().compareTo(b.decimalValue()) == 0)
              ? 0
              : 1;

  private Json() {}

  public static JsonNode tree(Object value) {
    return MAPPER.valueToTree(value);
  }

  /** The keys of all these records and maps. */
  public static ObjectNode object(Object... parts) {
    ObjectNode all = MAPPER.createObjectNode();
    Arrays.stream(parts).forEach(part -> all.setAll((ObjectNode) tree(part)));
    return all;
  }

  /** The same as plain maps, lists and values. */
  public static Map<String, @Nullable Object> keys(Object... parts) {
    return MAPPER.convertValue(
        object(parts), new TypeReference<LinkedHashMap<String, @Nullable Object>>() {});
  }

  /** Refuses a value of the wrong kind by its key. */
  public static <T> T as(JsonNode node, Class<T> type) {
    try {
      return MAPPER.treeToValue(node, type);
    } catch (JsonProcessingException wrong) {
      if (wrong.getCause() instanceof BadInputException refused) {
        throw refused;
      }
      List<JsonMappingException.Reference> path =
          wrong instanceof JsonMappingException mapping ? mapping.getPath() : List.of();
      throw new BadInputException(
          "\"%s\" has a value of the wrong kind",
          path.stream()
              .map(JsonMappingException.Reference::getFieldName)
              .filter(Objects::nonNull)
              .collect(Collectors.joining("/")));
    }
  }

  public static String text(Object value) {
    var printer =
        new DefaultPrettyPrinter(
                Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
            .withObjectIndenter(new DefaultIndenter("  ", "\n"));
    try {
      return MAPPER.writer(printer).writeValueAsString(value);
    } catch (JsonProcessingException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  public static void write(Path file, Object... parts) {
    WholeFile.writeText(file, out -> out.write(text(object(parts)) + "\n"));
  }

  /** {@code format} names what was expected. */
  static JsonNode parse(BufferedInputStream in, String format) throws IOException {
    try {
      return withWholeNumbers(MAPPER.readTree(TextLines.decode(in)));
    } catch (JsonProcessingException malformed) {
      throw new BadInputException(
          "line %d: this is not valid JSON, so it is no %s file",
          malformed.getLocation() == null ? 1 : malformed.getLocation().getLineNr(), format);
    }
  }

  /** Other programs write 60 as 60.0. */
  private static JsonNode withWholeNumbers(JsonNode node) {
    if (node.isArray()) {
      node.forEach(Json::withWholeNumbers);
    } else if (node instanceof ObjectNode object) {
      object.properties().forEach(key -> key.setValue(withWholeNumbers(key.getValue())));
    }
    return node.isDouble() && node.canConvertToExactIntegral() && node.canConvertToInt()
        ? tree(node.intValue())
        : node;
  }

  public static OptionalInt optional(@Nullable Integer value) {
    return value == null ? OptionalInt.empty() : OptionalInt.of(value);
  }

  static @Nullable Integer nullable(OptionalInt value) {
    return value.isPresent() ? value.getAsInt() : null;
  }

  static @Nullable Double nullable(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }

  /** The first key under which two objects differ, comparing numbers by value. */
  public static Optional<String> firstDifference(JsonNode saved, JsonNode wanted) {

    return Stream.of(wanted, saved)
        .flatMap(node -> node.properties().stream())
        .map(Map.Entry::getKey)
        .filter(key -> !saved.path(key).equals(BY_VALUE, wanted.path(key)))
        .findFirst()
        .map(
            key ->
                key
                    + (saved.path(key).isObject()
                        ? detail(saved.path(key), wanted.path(key))
                        : ""));
  }

  /** The first saved number or word that differs, such as a number of antennas. */
  private static String detail(JsonNode saved, JsonNode wanted) {
    return saved
        .propertyStream()
        .filter(
            key ->
                key.getValue().isValueNode()
                    && !key.getKey().endsWith("Digest")
                    && wanted.has(key.getKey()))
        .filter(key -> !key.getValue().equals(BY_VALUE, wanted.get(key.getKey())))
        .findFirst()
        .map(key -> Text.format(", whose %s was %s", key.getKey(), key.getValue().asText()))
        .orElse("");
  }
}
