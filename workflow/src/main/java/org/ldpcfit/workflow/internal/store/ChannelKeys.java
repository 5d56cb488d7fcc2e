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
import org.ldpcfit.se.internal.channel.ChannelStack;
import org.ldpcfit.se.internal.channel.StoredChannel;
import org.ldpcfit.se.internal.text.Require;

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
    Require.that(
        node.path(key).isInt() && node.path(key).intValue() >= 0,
        "\"%s\" is missing, or is not a whole number",
        key);
    return node.path(key).intValue();
  }

  @Override
  public double number(String key) {
    Require.that(node.path(key).isNumber(), "\"%s\" is missing, or is not a number", key);
    return node.path(key).doubleValue();
  }

  @Override
  public double[] numbers(String key) {
    Require.that(node.path(key).isArray(), "\"%s\" is missing, or is not a list", key);
    return node.path(key)
        .valueStream()
        .mapToDouble(item -> item.isNumber() ? item.doubleValue() : Double.NaN)
        .toArray();
  }

  @Override
  public StoredChannel within(String key) {
    return new ChannelKeys(node.path(key), file);
  }

  @Override
  public List<String> places() {
    String named = text(has(Migration.WHOLE_PATH) ? Migration.WHOLE_PATH : "file");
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

  static String nameOf(String path) {
    return path.replaceFirst(".*[/\\\\]", "");
  }

  @Override
  public Stream<ChannelStack> stacksIn(String place, ChannelStack.Source source) {
    // Axes that an earlier release guessed were in one of the usual orders, and the digest tells
    // which.
    return (source.axes().isEmpty()
            ? Stream.of("", ChannelFiles.NUMPY_AXES, ChannelFiles.MATLAB_AXES)
            : Stream.of(source.axes()))
        .flatMap(
            axes ->
                stackIn(
                    new ChannelStack.Source(place, source.variable(), axes, source.powerControl()))
                    .stream())
        .map(stack -> stack.named(source.file()));
  }

  private static Optional<ChannelStack> stackIn(ChannelStack.Source source) {
    try {
      return ChannelFiles.readInGroups(source, notice -> {}).sample();
    } catch (BadInputException changed) {
      return Optional.empty();
    }
  }
}
