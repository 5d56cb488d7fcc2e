package org.ldpcfit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Progress;
import org.ldpcfit.workflow.internal.code.SavedDesign;
import org.ldpcfit.workflow.measure.Curve;

/** What each sample stored is still there when today's release has read it and written it again. */
class MigrationTest {
  private static final Path SAMPLES = Path.of("src/test/resources/formats");
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  private static Stream<Path> samples(String format) throws IOException {
    List<Path> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(SAMPLES)) {
      for (Path file : files.filter(name -> name.toString().endsWith(".json")).sorted().toList()) {
        if (JSON.readTree(file.toFile()).path("format").asText().equals(format)) {
          found.add(file);
        }
      }
    }
    return found.stream();
  }

  static Stream<Path> results() throws IOException {
    return samples("ldpcfit-result");
  }

  static Stream<Path> designs() throws IOException {
    return samples("ldpcfit-design");
  }

  @ParameterizedTest
  @MethodSource("results")
  void everyFieldOfAResultSurvives(Path sample) throws IOException {
    Curve.read(sample).write(folder.resolve("again.json"));
    JsonNode before = JSON.readTree(sample.toFile());
    JsonNode after = JSON.readTree(folder.resolve("again.json").toFile());
    assertThat(lost("", before, after)).allMatch(key -> key.matches(restated(before)));
    assertThat(Curve.read(folder.resolve("again.json")).points())
        .isEqualTo(Curve.read(sample).points());
  }

  /**
   * Keys that follow from others, a whole path, a warning of the command that wrote the file, and
   * what docs/formats.md says is read otherwise.
   */
  private static String restated(JsonNode result) {
    int version = result.get("formatVersion").asInt();
    boolean moves = version < 5 && result.at("/experiment/channel/type").asText().equals("tdl");
    return "/formatVersion|/warnings/0|/experiment/(iterations|boundedSinr)|/channelSource/source/file"
        + (version < 2 ? "|/experiment/schedule|/points/\\d+/[fb]er(Low|High)" : "")
        + (moves ? "|/(limitSnrDb|thresholdSnrDb|dropThresholdsDb/\\d+|points/\\d+/snrDb)" : "");
  }

  @ParameterizedTest
  @MethodSource("designs")
  void codeAndLinksOfADesignSurvive(Path sample) throws IOException {
    SavedDesign design = SavedDesign.read(sample);
    JsonNode before = JSON.readTree(sample.toFile());
    assertThat(design.code().seed()).isEqualTo(before.get("seed").asLong());
    assertThat(design.modem().detections().orElse(0))
        .isEqualTo(before.path("detections").asInt(before.path("iterationBudget").asInt()));
    assertThat(design.links())
        .extracting(link -> link.channel().transmitAntennas())
        .containsExactlyElementsOf(
            before
                .get("channels")
                .valueStream()
                .map(channel -> channel.path("transmitAntennas").asInt(1))
                .toList());
    assertThat(design.code().ensemble().variableDegrees().largestDegree())
        .isEqualTo(
            before
                .get("lambda")
                .propertyStream()
                .mapToInt(degree -> Integer.parseInt(degree.getKey()))
                .max()
                .orElseThrow());
    if (before.has("length")) {
      assertThat(design.code().build(Progress.NONE).transmittedLength())
          .isEqualTo(before.get("length").asInt());
    }
  }

  @Test
  void rebuiltMatrixMustHaveTheStoredDigest() throws IOException {
    Files.writeString(
        folder.resolve("other.json"),
        Files.readString(SAMPLES.resolve("design-v5.json"))
            .replace("\"seed\": 1,", "\"seed\": 2,"));
    assertThat(Outcome.refusal(folder, "construct @other.json --out @h.alist")).contains("matrix");
    assertThat(folder.resolve("h.alist")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"points", "stalled", "residual", "bitErrors", "snrDb", "k"})
  void resultThatLacksACountIsRefused(String key) throws IOException {
    Path damaged =
        Files.writeString(
            folder.resolve("damaged.json"),
            Files.readString(SAMPLES.resolve("result-v5.json"))
                .replace('"' + key + '"', "\"lost\""));
    assertThatThrownBy(() -> Curve.read(damaged)).isInstanceOf(BadInputException.class);
  }

  @Test
  void resultKeepsTheVersionThatItBeganInAndLosesItsPath() throws IOException {
    Path continued =
        Files.writeString(
            folder.resolve("continued.json"),
            Files.readString(SAMPLES.resolve("grid-v4.json"))
                .replaceFirst("\\{", "{\"begunInVersion\": 3,"));
    Curve.read(continued).write(folder.resolve("again.json"));
    JsonNode again = JSON.readTree(folder.resolve("again.json").toFile());
    assertThat(again.get("begunInVersion").asInt()).isEqualTo(3);
    assertThat(again.get("channelSource").toString()).contains("grid.npy").doesNotContain("/data");
  }

  private static List<String> lost(String path, JsonNode before, JsonNode after) {
    if (before.isObject()) {
      return before
          .propertyStream()
          .flatMap(
              key ->
                  lost(path + "/" + key.getKey(), key.getValue(), after.path(key.getKey()))
                      .stream())
          .toList();
    }
    if (before.isArray()) {
      return IntStream.range(0, before.size())
          .boxed()
          .flatMap(i -> lost(path + "/" + i, before.get(i), after.path(i)).stream())
          .toList();
    }
    boolean same =
        before.isNumber()
            ? after.isNumber()
                && Math.abs(before.asDouble() - after.asDouble())
                    <= 1e-9 * Math.max(1, Math.abs(before.asDouble()))
            : before.equals(after) || before.isNull();
    return same ? List.of() : List.of(path);
  }
}
