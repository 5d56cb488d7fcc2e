package org.ldpcfit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assumptions.assumeThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparseChannelsTest {
  private static final String NR = "5g --information-bits 480 --length 640 ";

  @TempDir Path folder;

  private JsonNode json(String line) throws IOException {
    return Outcome.json(folder, line);
  }

  /**
   * Three paths, each with a delay and a Doppler shift, as Matrix Market coordinates or in full.
   */
  private void write(String name, int side, boolean sparse) throws IOException {
    Map<Integer, String> entries = new TreeMap<>();
    for (int path = 0; path < 3; path++) {
      for (int row = 0; row < side; row++) {
        double angle = 2 * Math.PI * path * path * row / side;
        entries.put(
            (row + path * path) % side * side + row,
            Math.cos(angle) / (1 + path) + " " + Math.sin(angle) / (1 + path));
      }
    }
    Stream<String> lines =
        sparse
            ? entries.keySet().stream()
                .map(at -> (at % side + 1) + " " + (at / side + 1) + " " + entries.get(at))
            : IntStream.range(0, side * side).mapToObj(at -> entries.getOrDefault(at, "0 0"));
    Files.writeString(
        folder.resolve(name),
        "%%MatrixMarket matrix "
            + (sparse ? "coordinate" : "array")
            + " complex general\n"
            + side
            + " "
            + side
            + (sparse ? " " + entries.size() : "")
            + lines.collect(Collectors.joining("\n", "\n", "\n")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--snr 4.8",
        "--snr 1.5 --modulation bpsk",
        "--snr 4.8 --precoder --streams all",
        "--snr 4 --precoder --streams 280"
      })
  @Tag("slow")
  void sparseMatrixFailsAsOftenAsTheFullOne(String flags) throws IOException {
    write("sparse.mtx", 320, true);
    write("full.mtx", 320, false);
    String simulate =
        "simulate "
            + NR
            + flags
            + " --receiver mamp --iterations 15 --max-frames 200 --frame-errors 200 --matrix @";
    JsonNode sparse = json(simulate + "sparse.mtx");
    JsonNode full = json(simulate + "full.mtx");
    assertThat(sparse.at("/experiment/channel/type").asText()).isEqualTo("sparse");
    assertThat(sparse.get("limitSnrDb").asDouble())
        .isCloseTo(full.get("limitSnrDb").asDouble(), within(0.02));
    assertThat(sparse.at("/points/0/fer").asDouble())
        .isBetween(0.05, 0.95)
        .isCloseTo(full.at("/points/0/fer").asDouble(), within(0.14));
  }

  @Test
  void largeOneGetsMampUnderABudgetResumesAndRefusesWhatNeedsAllEntries() throws IOException {
    write("large.mtx", 2100, true);
    String simulate =
        "simulate " + NR + "--matrix @large.mtx --iterations 4 --sweeps 6 --snr 9 --max-frames 2 ";
    JsonNode result = json(simulate + "--out @r.json");
    assertThat(result.get("receiver").asText()).isEqualTo("mamp");
    assertThat(result.at("/points/0/frameErrors").asInt()).isZero();
    assertThat(Outcome.of(folder, simulate + "--out @r.json").err()).contains("Lanczos", "±0.0");
    assertThat(json("simulate " + NR + "--out @r.json --snr 9 --replay 1").get("outcome").asText())
        .isEqualTo("decoded");
    for (String receiver : List.of("oamp", "ep")) {
      assertThat(Outcome.refusal(folder, simulate + "--receiver " + receiver))
          .contains("--receiver", "use mamp");
    }
    assertThat(Outcome.refusal(folder, simulate + "--channel-error -20"))
        .contains("--channel-error", "2048");
  }

  /** Both hold the identity of 300 rows times 1, 2 and 3, as SciPy saved them. */
  @ParameterizedTest
  @ValueSource(strings = {"sparse-drops.npz", "sparse-drops.mat"})
  void severalAreDrops(String name) throws IOException {
    String link = " --matrix src/test/resources/cases/" + name;
    assertThat(
            json("limit --modulation gaussian --bits 1 --outage 0.1" + link)
                .get("outageSnrDb")
                .asDouble())
        .isCloseTo(10 * Math.log10(14 / 3.0), within(0.01));
    assertThat(
            json("simulate " + NR + "--snr 8 --max-frames 6" + link)
                .at("/points/0/frameErrors")
                .asInt())
        .isEqualTo(2);
  }

  @Test
  void otfsHasTheLimitsOfItsExactEigenvalues() throws IOException {
    Path file = Path.of("../../shared/channels/otfs-4096.npz");
    assumeThat(file).exists();
    JsonNode limits = json("limit --rate 3/4 --matrix " + file);
    assertThat(limits.get("limitSnrDb").asDouble()).isCloseTo(3.687, within(0.02));
    assertThat(limits.get("casLimitSnrDb").asDouble()).isCloseTo(4.000, within(0.02));
  }
}
