package org.ldpcfit.workflow.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ldpcfit.io.ChannelFiles;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.ChannelStack;
import org.ldpcfit.se.StoredChannel;

/**
 * A channel's keys in a JSON file.
 *
 * @param file the one that holds them, beside which a stack is looked for too
 */
record ChannelKeys(JsonNode node, Path file) implements StoredChannel {
  @Override
  public boolean has(String key) {
    return node.has(key);
  }

  @Override
  public String text(String key) {
    return node.path(key).asText();
  }

  @Override
  public int integer(String key) {
    return Json.integer(node, key);
  }

  @Override
  public double number(String key) {
    return Json.number(node, key);
  }

  @Override
  public double[] numbers(String key) {
    return Json.numbers(node, key);
  }

  @Override
  public StoredChannel within(String key) {
    return new ChannelKeys(node.path(key), file);
  }

  @Override
  public List<String> placesOf(String named) {
    String name = named.replaceFirst(".*[/\\\\]", "");
    return Stream.of(named, new File(file.toFile().getParentFile(), name).getPath(), name)
        .filter(place -> new File(place).isFile())
        .distinct()
        .toList();
  }

  @Override
  public Optional<ChannelStack> stackIn(ChannelStack.Source source) {
    try {
      return ChannelFiles.readWithoutPrecoder(source, notice -> {})
          .sample()
          .map(ChannelStack::precoded);
    } catch (BadInputException changed) {
      return Optional.empty();
    }
  }
}
