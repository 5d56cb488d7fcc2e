package org.ldpcfit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** What one command line did. */
record Outcome(int code, String out, String err) {
  /** Splits at spaces; {@code @} stands for the folder. */
  static String[] words(Path folder, String line) {
    return Arrays.stream(line.split(" "))
        .map(word -> word.replace("@", folder + File.separator))
        .toArray(String[]::new);
  }

  static Outcome of(Path folder, String line) {
    var out = new StringWriter();
    var err = new StringWriter();
    return new Outcome(
        Main.run(null, new PrintWriter(out), new PrintWriter(err), words(folder, line)),
        out.toString(),
        err.toString());
  }

  /** Runs a command that must succeed. */
  static JsonNode json(Path folder, String line) throws IOException {
    Outcome outcome = of(folder, line + " --json");
    assertThat(outcome.code).as(outcome.err).isZero();
    return new ObjectMapper().readTree(outcome.out);
  }

  /** Runs a command that must be refused, and returns the reason. */
  static String refusal(Path folder, String line) {
    Outcome outcome = of(folder, line);
    assertThat(outcome.code).as(outcome.out + outcome.err).isIn(2, 3);
    return outcome.err;
  }

  /** A result's points without their times. */
  static JsonNode counts(JsonNode result) {
    result
        .get("points")
        .forEach(point -> ((ObjectNode) point).remove(List.of("seconds", "receiverSeconds")));
    return result.get("points");
  }
}
