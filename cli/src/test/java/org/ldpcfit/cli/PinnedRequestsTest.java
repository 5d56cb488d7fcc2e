package org.ldpcfit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ldpcfit.se.internal.text.Text;

/**
 * Varied requests keep their thresholds and counts. In the listing, each command may use the files
 * of those before it, and is followed by some keys of its JSON with their values.
 */
class PinnedRequestsTest {
  private static final Path LISTING = Path.of("src/test/resources/pinned-requests.txt");

  @TempDir Path folder;

  @Test
  @Tag("slow")
  void answersAreThoseListed() throws IOException {
    List<String> listed = Files.readAllLines(LISTING);
    List<String> found = new ArrayList<>();
    JsonNode answer = null;
    for (String line : listed) {
      if (line.startsWith(" ")) {
        String key = line.strip().split(" ", -1)[0];
        found.add("  " + key + " " + shown(answer.at(key)));
      } else {
        answer = Outcome.json(folder, line);
        found.add(line);
      }
    }
    assertThat(found).containsExactlyElementsOf(listed);
  }

  private static String shown(JsonNode value) {
    return value.isDouble() ? Text.format("%.3f", value.asDouble()) : value.toString();
  }
}
