package org.ldpcfit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The keys that each command prints are promised, like the types and the flags. */
class JsonKeysTest {
  private static final Path LISTING = Path.of("src/test/resources/json-keys.txt");
  private static final Path FOUND = Path.of("target/json-keys.txt");

  /** Command lines, each of which may use the files of those before it. */
  private static final Path COMMANDS = Path.of("src/test/resources/json-commands.txt");

  @TempDir Path folder;

  @Test
  @Tag("slow")
  void keysAreThoseListed() throws IOException {
    Files.writeString(folder.resolve("bits.txt"), "01".repeat(24));
    Files.writeString(folder.resolve("llrs.txt"), "2.5\n".repeat(96));
    SortedSet<String> keys = new TreeSet<>();
    for (String line : Files.readAllLines(COMMANDS)) {
      collect(line.substring(0, line.indexOf(' ') + 1), Outcome.json(folder, line), keys);
    }
    Files.write(FOUND, keys);

    assertThat(keys)
        .as("to promise more, copy %s to %s", FOUND, LISTING)
        .containsExactlyElementsOf(Files.readAllLines(LISTING));
  }

  /** Degrees are data, though they stand as keys. */
  private static void collect(String path, JsonNode node, Set<String> keys) {
    if (node.isArray()) {
      node.forEach(item -> collect(path, item, keys));
    }
    for (var entry : node.properties()) {
      if (!entry.getKey().matches("\\d+")) {
        keys.add(path + "/" + entry.getKey());
        collect(path + "/" + entry.getKey(), entry.getValue(), keys);
      }
    }
  }
}
