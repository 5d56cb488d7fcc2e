package org.ldpcfit.workflow.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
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
 * @param pathsWereTyped false until version 4, which stored whole paths; those go into no new file
 */
record ChannelKeys(JsonNode node, Path file, boolean pathsWereTyped) implements StoredChannel {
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
    return new ChannelKeys(node.path(key), file, pathsWereTyped);
  }

  @Override
  public List<String> placesOf(String named) {
    // A relative path was typed in the folder of this file, or in one above it.
    Stream<File> folders =
        Stream.iterate(
            file.toFile().getAbsoluteFile().getParentFile(), Objects::nonNull, File::getParentFile);
    return Stream.concat(
            Stream.of(
                named,
                new File(file.toFile().getParentFile(), nameOf(named)).getPath(),
                nameOf(named)),
            folders.map(folder -> new File(folder, named).getPath()))
        .filter(place -> new File(place).isFile())
        .distinct()
        .toList();
  }

  private static String nameOf(String path) {
    return path.replaceFirst(".*[/\\\\]", "");
  }

  @Override
  public Stream<ChannelStack> stacksIn(String place, ChannelStack.Source source) {
    // Axes that an earlier release guessed were in one of the usual orders, and the digest tells
    // which.
    return (source.axes().isEmpty()
            ? Stream.of("", "draw,receive,transmit", "receive,transmit,draw")
            : Stream.of(source.axes()))
        .flatMap(
            axes ->
                stackIn(
                    new ChannelStack.Source(place, source.variable(), axes, source.powerControl()))
                    .stream())
        .map(stack -> stack.named(pathsWereTyped ? source.file() : nameOf(source.file())));
  }

  private static Optional<ChannelStack> stackIn(ChannelStack.Source source) {
    try {
      return ChannelFiles.readInGroups(source, notice -> {}).sample();
    } catch (BadInputException changed) {
      return Optional.empty();
    }
  }
}
