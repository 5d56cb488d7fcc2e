package org.ldpcfit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuasiCyclicCommandsTest {
  private static final String CHANNEL = "--load 1.5 --kappa 10 --antennas 60";

  @TempDir Path folder;

  private JsonNode json(String line) throws IOException {
    return Outcome.json(folder, line);
  }

  @Tag("slow")
  @Test
  void runWritesTheBlocksAndGainsOverItsBaseline() throws IOException {
    json("construct --lambda 3:1 --rho 6:1 --length 1200 --out @regular.alist");
    String run =
        "run "
            + CHANNEL
            + " --rate 1/2 --structure qc --length 1200 --lifting 100 --receiver oamp --max-frames"
            + " 20 --fer 0.3 --operator fast --iterations 20 --out @out";
    JsonNode result = json(run + " --baseline @regular.alist");
    assertThat(
            Stream.of("lifting", "baseRows", "baseColumns")
                .map(key -> result.at("/design/" + key).asInt()))
        .containsExactly(100, 6, 12);
    assertThat(result.at("/baselines/0/gainDb").asDouble()).isBetween(1.0, 2.5);
    assertThat(Files.readString(folder.resolve("out/report.html")))
        .contains("The base matrix", "over regular.alist", "The threshold of regular.alist");

    json("construct @out/design.json --out @again.qc");
    json("convert @out/code.alist --out @recognised.qc");
    assertThat(folder.resolve("out/code.qc"))
        .hasSameTextualContentAs(folder.resolve("again.qc"))
        .hasSameTextualContentAs(folder.resolve("recognised.qc"));
    JsonNode threshold = json("threshold @again.qc --receiver oamp --iterations 20 " + CHANNEL);
    assertThat(threshold.get("method").asText()).isEqualTo("protograph-rca");
    assertThat(threshold.get("thresholdSnrDb")).isEqualTo(result.at("/design/thresholdSnrDb"));
    assertThat(
            json("construct @out/design.json --length 2400 --out @longer.qc")
                .get("lifting")
                .asInt())
        .isEqualTo(200);
    assertThat(Outcome.of(folder, "construct @out/design.json --length 2401 --out @odd.qc").code())
        .isEqualTo(3);
    assertThat(Outcome.of(folder, run.replace("lifting 100", "lifting 50")).err())
        .contains("differs in lifting");
    assertThat(Outcome.of(folder, "convert @regular.alist --out @regular.qc").err())
        .contains("--structure qc");
  }

  @Tag("slow")
  @Test
  void designForInfiniteLengthIsFittedOrElseSaidNotToSuit() throws IOException {
    json(
        "design "
            + CHANNEL
            + " --rate 0.5 --max-variable-degree 12 --max-check-degree 20 --out @d.json");
    Outcome fitted = Outcome.of(folder, "construct @d.json --length 3000 --out @a.alist");
    assertThat(fitted.err())
        .contains("first fitted to that length")
        .doesNotContain("does not suit");
    assertThat(
            Outcome.of(folder, "construct @d.json --length 3000 --as-designed --out @b.alist")
                .err())
        .contains("does not suit length 3000", "ldpcfit design --design", "--length 3000");
  }
}
