package org.ldpcfit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ldpcfit.workflow.measure.Curve;

class LongSimulationTest {
  private static final String SIMULATE =
      "simulate @h.alist --load 1.5 --kappa 10 --antennas 60 --snr 6,7";

  @TempDir Path folder;

  private JsonNode counts(String line) throws IOException {
    return Outcome.counts(Outcome.json(folder, line));
  }

  @BeforeEach
  void buildCode() throws IOException {
    Outcome.json(folder, "construct --lambda 3:1 --rho 6:1 --length 500 --out @h.alist");
  }

  @Test
  void aLargerBudgetExtendsAndAnotherExperimentIsRefused() throws IOException {
    counts(SIMULATE + " --max-frames 13 --out @r.json");
    assertThat(counts(SIMULATE + " --max-frames 40 --out @r.json"))
        .isEqualTo(counts(SIMULATE + " --max-frames 40 --threads 1"));
    String saved = Files.readString(folder.resolve("r.json"));
    assertThat(Outcome.of(folder, SIMULATE + " --seed 2 --out @r.json").err())
        .contains("differs in seed");
    assertThat(Outcome.of(folder, SIMULATE.replace("10", "11") + " --out @r.json").err())
        .contains("differs in channel");
    Outcome.json(folder, "construct --lambda 3:1 --rho 6:1 --length 500 --seed 2 --out @h.alist");
    assertThat(Outcome.of(folder, SIMULATE + " --out @r.json").err()).contains("differs in code");
    assertThat(folder.resolve("r.json")).hasContent(saved);
    Outcome.json(folder, "plot @r.json --out @r.svg");
    assertThat(Files.readString(folder.resolve("r.svg")))
        .contains("h.alist, 60 streams of qpsk, rate 0.50, mamp");
  }

  @Test
  void mergedShardsAreTheWholeRun() throws IOException {
    for (int i = 1; i <= 3; i++) {
      counts(SIMULATE + " --max-frames 50 --shard " + i + "/3 --out @" + i + ".json");
    }
    counts(SIMULATE + " --max-frames 50 --shard 2/2 --out @half.json");
    counts(SIMULATE + " --max-frames 50 --shard 2/3 --seed 2 --out @other.json");
    assertThat(counts("merge @3.json @1.json @2.json --out @all.json"))
        .isEqualTo(counts(SIMULATE + " --max-frames 50"));
    assertThat(counts(SIMULATE + " --max-frames 60 --out @all.json"))
        .isEqualTo(counts(SIMULATE + " --max-frames 60"));
    assertThat(Outcome.of(folder, "merge @3.json @1.json @2.json --out @all.json").err())
        .contains("holds other results");
    assertThat(Outcome.of(folder, "merge @1.json @3.json").err()).contains("missing: 2/3");
    assertThat(Outcome.of(folder, "merge @1.json @2.json @2.json").err()).contains("overlap");
    assertThat(Outcome.of(folder, "merge @1.json @half.json").err())
        .contains("split the frames differently");
    assertThat(Outcome.of(folder, "merge @1.json @other.json @3.json").err())
        .contains("differ in seed");
  }

  @ParameterizedTest
  @CsvSource({
    "r.json,design --channel awgn --rate 0.5 --out",
    "r.json.gz,inspect @h.alist --positions",
    "r.alist,convert @h.alist --out",
    "r.svg,rates --channel awgn --snr 1 --plot",
    "r.csv,simulate @h.alist --channel awgn --snr 1 --max-frames 1 --out",
    "comparison.csv,compare @h.alist --channel awgn --out"
  })
  void nothingElseReplacesSavedCounts(String name, String line) throws IOException {
    String saved = name.endsWith(".gz") ? name : "r.json";
    counts("simulate @h.alist --channel awgn --snr 1 --max-frames 2 --out @" + saved);
    Path file = Files.move(folder.resolve(saved), folder.resolve(name));
    byte[] before = Files.readAllBytes(file);

    assertThat(Outcome.of(folder, line + (line.startsWith("compare") ? " @" : " @" + name)).err())
        .contains("holds the counts of a simulation");
    assertThat(file).hasBinaryContent(before);
  }

  /** The child has no vector kernels, so this also shows that all works without them. */
  @Test
  @org.junit.jupiter.api.Timeout(120)
  @Tag("slow")
  void aSecondProcessIsKeptOutAndTerminationPrintsWhatWasMeasured() throws Exception {
    String endless = SIMULATE + " --max-frames 1e9 --frame-errors 1e9 --out @r.json";
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of(Outcome.words(folder, endless)));
    Process first =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    try {
      while (!Files.exists(folder.resolve("r.json")) && first.isAlive()) {
        Thread.sleep(50);
      }
      assertThat(Outcome.of(folder, endless).err()).contains("another process is writing");
      first.destroy();
      first.waitFor();
    } finally {
      first.destroyForcibly();
    }
    long frames = Curve.read(folder.resolve("r.json")).points().get(0).frames();
    assertThat(Files.readString(folder.resolve("log")))
        .contains("times slower", "measured so far", " " + frames + " ");
  }
}
