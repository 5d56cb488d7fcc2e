package org.ldpcfit.workflow.internal.store;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.io.internal.file.WholeFile;
import org.ldpcfit.io.internal.text.TextLines;
import org.ldpcfit.report.table.Table;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Require;

/** Reads and writes JSON, and names what is wrong with a bad one. */
public final class Json {
  private static final long LONGEST_DOCUMENT = 128L << 20;
  private static final ObjectMapper MAPPER =
      new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);

  static {
    MAPPER
        .getFactory()
        .setStreamReadConstraints(
            StreamReadConstraints.builder()
                .maxDocumentLength(LONGEST_DOCUMENT)
                .maxStringLength((int) LONGEST_DOCUMENT)
                .build());
  }

  private Json() {}

  public static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  public static JsonNode tree(Object value) {
    return MAPPER.valueToTree(value);
  }

  /** In the order of their keys. */
  public static ObjectNode putAll(ObjectNode node, Map<String, ?> values) {
    new TreeMap<>(values).forEach((key, value) -> node.set(key, tree(value)));
    return node;
  }

  public static String text(JsonNode node) {
    var printer =
        new DefaultPrettyPrinter(
                Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
            .withObjectIndenter(new DefaultIndenter("  ", "\n"));
    try {
      return MAPPER.writer(printer).writeValueAsString(node);
    } catch (JsonProcessingException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  public static void write(Path file, JsonNode node) {
    WholeFile.writeText(file, out -> out.write(text(node) + "\n"));
  }

  /** {@code format} names what was expected. */
  static JsonNode parse(BufferedInputStream in, String format) throws IOException {
    try {
      return MAPPER.readTree(TextLines.decode(in));
    } catch (JsonProcessingException malformed) {
      throw new BadInputException(
          "line %d: this is not valid JSON, so it is no %s file",
          malformed.getLocation() == null ? 1 : malformed.getLocation().getLineNr(), format);
    }
  }

  public static double number(JsonNode parent, String key) {
    Require.that(parent.path(key).isNumber(), "\"%s\" is missing, or is not a number", key);
    return parent.path(key).doubleValue();
  }

  public static long whole(JsonNode parent, String key) {
    Require.that(
        parent.path(key).canConvertToExactIntegral() && parent.path(key).canConvertToLong(),
        "\"%s\" is missing, or is not a whole number",
        key);
    return parent.path(key).longValue();
  }

  public static int integer(JsonNode parent, String key) {
    Require.between("\"" + key + "\"", (double) whole(parent, key), 0, Integer.MAX_VALUE);
    return parent.path(key).intValue();
  }

  public static OptionalInt optionalInteger(JsonNode parent, String key) {
    return parent.has(key) ? OptionalInt.of(integer(parent, key)) : OptionalInt.empty();
  }

  public static List<JsonNode> items(JsonNode parent, String key) {
    Require.that(parent.path(key).isArray(), "\"%s\" is missing, or is not a list", key);
    List<JsonNode> items = new ArrayList<>();
    parent.path(key).forEach(items::add);
    return items;
  }

  public static double[] numbers(JsonNode parent, String key) {
    return items(parent, key).stream()
        .mapToDouble(item -> item.isNumber() ? item.doubleValue() : Double.NaN)
        .toArray();
  }

  /** The first key under which two objects differ, comparing numbers by value. */
  public static Optional<String> firstDifference(JsonNode saved, JsonNode wanted) {
    Comparator<JsonNode> byValue =
        (a, b) ->
            a.equals(b)
                    || (a.isNumber()
                        && b.isNumber()
                        && a.decimalValue().compareTo(b.decimalValue()) == 0)
                ? 0
                : 1;
    return Stream.of(wanted, saved)
        .flatMap(node -> node.properties().stream())
        .map(Map.Entry::getKey)
        .filter(key -> !saved.path(key).equals(byValue, wanted.path(key)))
        .findFirst();
  }

  /** As plain maps, lists and values. */
  public static Map<String, @Nullable Object> plain(ObjectNode node) {
    return MAPPER.convertValue(
        node, new TypeReference<LinkedHashMap<String, @Nullable Object>>() {});
  }

  /** An enum constant, spelt as {@link Table#word} spells it. */
  public static <E> E word(JsonNode parent, String key, Class<E> type) {
    String text = parent.path(key).asText();
    return Arrays.stream(type.getEnumConstants())
        .filter(value -> Table.word((Enum<?>) value).equals(text))
        .findAny()
        .orElseThrow(
            () ->
                new BadInputException(
                    "\"%s\" has the unknown value %s", key, TextLines.quote(text)));
  }
}
