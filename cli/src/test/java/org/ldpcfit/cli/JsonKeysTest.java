package org.ldpcfit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each command prints the keys that the manual's table names for it. */
class JsonKeysTest {
  private static final Path MANUAL = Path.of("../docs/commands.md");

  /** Command lines, each of which may use the files of those before it. */
  private static final Path COMMANDS = Path.of("src/test/resources/json-commands.txt");

  @TempDir Path folder;

  @Test
  @Tag("slow")
  void manualNamesKeysThatArePrinted() throws IOException {
    Files.writeString(folder.resolve("bits.txt"), "01".repeat(24));
    Files.writeString(folder.resolve("llrs.txt"), "2.5\n".repeat(96));
    Map<String, List<JsonNode>> printed = new HashMap<>();
    for (String line : Files.readAllLines(COMMANDS)) {
      printed
          .computeIfAbsent(line.substring(0, line.indexOf(' ')), any -> new ArrayList<>())
          .add(Outcome.json(folder, line));
    }
    List<String[]> rows =
        Files.readAllLines(MANUAL).stream()
            .dropWhile(line -> !line.startsWith("| `run`"))
            .takeWhile(line -> line.startsWith("|"))
            .map(line -> line.split("\\|"))
            .toList();
    assertThat(rows.stream().flatMap(row -> quoted(row[1])))
        .containsExactlyInAnyOrderElementsOf(printed.keySet());
    for (String[] row : rows) {
      List<JsonNode> results =
          quoted(row[1]).flatMap(command -> printed.get(command).stream()).toList();
      assertThat(quoted(row[3]).filter(key -> !printed.containsKey(key)))
          .as(row[1])
          .allMatch(key -> results.stream().anyMatch(result -> result.findValue(key) != null));
    }
  }

  private static Stream<String> quoted(String cell) {
    return Pattern.compile("`(\\w+)`").matcher(cell).results().map(found -> found.group(1));
  }
}
