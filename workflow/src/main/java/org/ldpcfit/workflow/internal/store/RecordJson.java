package org.ldpcfit.workflow.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.ldpcfit.receiver.CheckRule;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.report.table.Table;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;

/**
 * The stored form of a record, which follows from its components, so that a new one cannot be left
 * out. Each component is a key of its name, and the components of a record within it stand beside
 * them. An empty optional has no key.
 */
final class RecordJson {
  private RecordJson() {}

  static ObjectNode of(Record value) {
    ObjectNode node = Json.object();
    for (RecordComponent component : value.getClass().getRecordComponents()) {
      put(node, component.getName(), valueOf(component, value));
    }
    return node;
  }

  private static void put(ObjectNode node, String key, Object value) {
    if (value instanceof Optional<?> optional) {
      optional.ifPresent(present -> put(node, key, present));
    } else if (value instanceof OptionalInt optional) {
      optional.ifPresent(present -> node.put(key, present));
    } else if (value instanceof OptionalDouble optional) {
      optional.ifPresent(present -> node.put(key, present));
    } else if (value instanceof Enum<?> constant) {
      node.put(key, Table.word(constant));
    } else if (value instanceof Snr snr) {
      node.put(key + "Db", snr.db());
    } else if (value instanceof CheckRule rule) {
      node.put(key, rule.name()).put("messageBits", rule.messageBits());
    } else if (value instanceof Record inner) {
      node.setAll(of(inner));
    } else if (value instanceof Link link) {
      node.setAll(LinkJson.of(link));
    } else if (value instanceof List<?> items && !items.isEmpty() && items.get(0) instanceof Link) {
      node.set(key, Json.tree(items.stream().map(link -> LinkJson.of((Link) link)).toList()));
    } else {
      node.set(key, Json.tree(value));
    }
  }

  /**
   * Settings from their keys. A key that is missing, as in an earlier version, has its usual value.
   */
  static <R extends Record> R read(JsonNode node, R usual, Class<R> type) {
    RecordComponent[] components = type.getRecordComponents();
    Object[] values =
        Arrays.stream(components)
            .map(part -> get(node, part.getName(), valueOf(part, usual)))
            .toArray();
    try {
      return type.getConstructor(
              Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new))
          .newInstance(values);
    } catch (ReflectiveOperationException refused) {
      throw new BadInputException(
          "its settings cannot be used: %s",
          String.valueOf(Objects.requireNonNullElse(refused.getCause(), refused).getMessage()));
    }
  }

  private static Object get(JsonNode node, String key, Object usual) {
    if (usual instanceof Modem modem) {
      return read(node, modem, Modem.class);
    } else if (!node.hasNonNull(key)) {
      return usual;
    } else if (usual instanceof OptionalInt) {
      return OptionalInt.of(Json.integer(node, key));
    } else if (usual instanceof Enum<?> constant) {
      return Json.word(node, key, constant.getDeclaringClass());
    } else if (usual instanceof CheckRule) {
      CheckRule rule = CheckRule.parse(node.path(key).asText());
      return new CheckRule(
          rule.kind(), rule.parameter(), Json.optionalInteger(node, "messageBits").orElse(0));
    } else if (usual instanceof Long) {
      return Json.whole(node, key);
    } else if (usual instanceof Boolean) {
      return node.path(key).asBoolean();
    }
    throw new IllegalStateException("no way to read " + key);
  }

  private static Object valueOf(RecordComponent component, Record value) {
    try {
      return component.getAccessor().invoke(value);
    } catch (ReflectiveOperationException hidden) {
      throw new IllegalStateException(hidden);
    }
  }
}
