package org.ldpcfit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ldpcfit.workflow.measure.Curve;

/** Help, refusals and rows say what is so, and their advice works. */
class PlainWordsTest {
  @TempDir Path folder;

  /**
   * Each request is refused, and works once its question mark takes the number that the pattern
   * finds in the refusal.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "design --channel awgn --max-check-degree 5000 --max-variable-degree 4 --rate ? | 0.996 |"
            + " designed is (\\S+)",
        "design --channel awgn --max-variable-degree 4 --rate ? | 0.01 | designed is (\\S+)",
        "design --channel awgn --rate 0.9804 --max-variable-degree 4 --max-check-degree ? | 100 |"
            + " degree of (\\d+)",
        "design --channel awgn --max-variable-degree 4 --snr=? | -30 | works is (\\S+) dB",
        "design --channel awgn --structure qc --length 320 --lifting 40 --snr=? | -20 | takes about"
            + " (\\S+) dB",
        "design --channel awgn --rate 1/2 --structure qc ? | --length 333 --lifting 20 | works is"
            + " (.+)",
        "design --channel awgn --rate 1/2 --structure qc --length 320 --lifting 40 --max-loss=? |"
            + " -2 | smallest\\D+?(-?[\\d.]*\\d)",
        "threshold 5g --channel awgn --information-bits 1000 --length ? | 1010 | length of (\\d+)",
        "threshold 5g --channel awgn --modulation 16qam --information-bits 1000 --length ? | 2002 |"
            + " nearest length is (\\d+)",
        "threshold 5g --channel awgn --modulation 64qam --information-bits 1000 --length ? | 1002 |"
            + " length of (\\d+)",
        "threshold 5g --channel awgn --length 200 --information-bits ? | 10 | from (\\d+)",
        "limit --channel awgn --bits ? | 3 | at most (\\S+)",
        "limit --load 1 --kappa 2 --antennas 12 --rate 1/2 --users ? | 5 | can is (\\d+)",
        "construct src/test/resources/cases/protograph.txt --out @p.qc --length ? | 1001 | nearest"
            + " is (\\d+)"
      })
  @Tag("slow")
  void adviceOfARefusalWorks(String line, String asked, String advice) {
    Outcome refused = Outcome.of(folder, line.replace("?", asked));
    Matcher advised = Pattern.compile(advice).matcher(refused.err());
    assertThat(refused.code() > 1 && advised.find()).as(refused.err()).isTrue();
    Outcome followed = Outcome.of(folder, line.replace("?", advised.group(1)));
    assertThat(followed.code()).as(followed.err()).isZero();
  }

  @Test
  @Tag("slow")
  void everyCommandsHelpOpensWithExamplesThatWork() throws IOException {
    Files.writeString(folder.resolve("messages.txt"), "01".repeat(250));
    Files.writeString(folder.resolve("llrs.txt"), "2.5\n".repeat(1000));
    for (int part = 1; part <= 2; part++) {
      Outcome.json(
          folder,
          "simulate 5g --information-bits 100 --length 200 --channel awgn --snr 1 --max-frames 4"
              + " --shard "
              + part
              + "/2 --out @part-"
              + part
              + ".json");
    }
    for (String command :
        "rates limit curves design threshold construct inspect convert encode decode simulate compare evolve plot merge"
            .split(" ", -1)) {
      List<String> examples =
          Outcome.of(folder, command + " --help")
              .out()
              .lines()
              .filter(line -> line.startsWith("  ldpcfit " + command))
              .toList();
      assertThat(examples).isNotEmpty();
      examples.forEach(
          line ->
              assertThat(
                      Outcome.of(
                          folder,
                          line.replace("  ldpcfit ", "")
                              .replaceAll(" (?=[\\w-]+\\.[a-z]|gain$)", " @")))
                  .as(line)
                  .matches(outcome -> outcome.code() == 0));
    }
  }

  @Test
  void helpGroupsItsFlagsAndLeavesOutThoseWithoutEffect() {
    assertThat(Outcome.of(folder, "run --help").out())
        .containsSubsequence(
            "Examples:",
            "Channel:",
            "--kappa",
            "Code:",
            "--structure=",
            "Receiver:",
            "--sweeps=",
            "Simulation:",
            "--seed",
            "Output:",
            "--json");
    assertThat(Outcome.refusal(folder, "rates --channel awgn --snr 1 --fading block"))
        .contains("Unknown option", "--fading");
  }

  @Test
  void messageBlamesNoFlagThatWasNotGiven() {
    assertThat(
            Outcome.of(
                    folder,
                    "simulate 5g --information-bits 100 --length 200 --load 1 --kappa 2 --antennas"
                        + " 20000 --streams all --snr 1")
                .err())
        .contains("past the limit")
        .doesNotContain("--operator:");
  }

  @Test
  void fewerStreamsGetBothGaps() throws IOException {
    String channel = " --load 1 --kappa 50 --antennas 24";
    JsonNode nr =
        Outcome.json(
            folder,
            "threshold 5g --information-bits 1056 --length 2112 --receiver oamp --iterations 8"
                + channel);
    assertThat(nr.get("channelLimitSnrDb").asDouble())
        .isCloseTo(
            Outcome.json(folder, "limit --rate 1/2" + channel).get("limitSnrDb").asDouble(),
            within(0.01));
    assertThat(nr.get("channelGapDb").asDouble()).isGreaterThan(nr.get("gapDb").asDouble() + 0.5);
  }

  @Test
  void redundantRowsRaiseTheRate() throws IOException {
    // Each of three block rows of identities sums to the same check.
    Files.writeString(folder.resolve("array.qc"), "6 3 7\n0 0 0 0 0 0\n0 1 2 3 4 5\n0 2 4 6 1 3\n");
    JsonNode judged = Outcome.json(folder, "threshold @array.qc --channel awgn");
    assertThat(judged.get("rate").asDouble()).isEqualTo(23.0 / 42);
    assertThat(judged.get("limitSnrDb").asDouble())
        .isCloseTo(
            Outcome.json(folder, "limit --channel awgn --rate 23/42").get("limitSnrDb").asDouble(),
            within(1e-6));
  }

  @Test
  @Tag("slow")
  void runKeepsToItsFramesAndLeadsWithTheGain() throws IOException {
    JsonNode run =
        Outcome.json(
            folder,
            "run --channel awgn --rate 1/2 --structure qc --length 320 --lifting 40 --iterations 10"
                + " --baseline 5g --fer 0.3 --max-frames 30 --out @out --plot @gain.pdf --plot-size"
                + " 3.5x2.6 --title Mine");
    List<Path> counts;
    try (Stream<Path> files = Files.walk(folder)) {
      counts = files.filter(file -> file.toString().matches(".*(result|csv)\\.json")).toList();
    }
    assertThat(counts)
        .hasSizeGreaterThan(1)
        .allMatch(
            file -> Curve.read(file).points().stream().allMatch(point -> point.frames() <= 30));
    assertThat(run.get("answer").has("unlimitedThresholdSnrDb")).isTrue();
    assertThat(Files.readString(folder.resolve("out/report.html")))
        .containsSubsequence(
            "Simulated at a frame error rate of 0.3", "This code needs", "floating point");
    try (PDDocument chart = Loader.loadPDF(folder.resolve("gain.pdf").toFile())) {
      assertThat(chart.getPage(0).getMediaBox().getWidth()).isEqualTo(3.5f * 72);
      assertThat(new PDFTextStripper().getText(chart)).contains("Mine", "SNR (dB)");
    }
  }

  @Test
  @Tag("slow")
  void mampThatNeverArrivesNamesOamp() {
    assertThat(
            Outcome.of(
                    folder,
                    "compare 5g --information-bits 1200 --length 1600 --load 1 --kappa 3000"
                        + " --antennas 100 --streams all --receiver mamp --iterations 12 --fer 0.1"
                        + " --tolerance 1")
                .err())
        .contains("use --receiver oamp");
  }
}
