package org.ldpcfit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class NewRadioTest {
  private static final String STACK = "--matrix ../examples/multipath-16x16.npy --precoder";
  private static final String OVERLOADED = " --load 1.5 --antennas 264 --kappa ";

  @TempDir Path folder;

  private double threshold(String words) throws IOException {
    return Outcome.json(folder, "threshold 5g --information-bits 8448 " + words)
        .get("thresholdSnrDb")
        .asDouble();
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/protographs.csv", numLinesToSkip = 1)
  void thresholdsAreThoseOfTheReference(
      String code, String channel, String load, String kappa, double db) throws IOException {
    String link =
        channel.endsWith(".npy")
            ? STACK
            : "--channel "
                + channel
                + (load == null ? "" : " --load " + load)
                + (kappa == null ? "" : " --kappa " + kappa);
    assertThat(
            threshold(
                link
                    + " --streams all --length "
                    + 384 * (code.endsWith("1/3") ? 66 : code.endsWith("1/2") ? 44 : 33)))
        .isCloseTo(db, within(0.01));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/budgets.csv", numLinesToSkip = 1)
  void budgetsAndStreamsAreThoseOfTheReference(
      String channel,
      String streams,
      int columns,
      String receiver,
      Integer detections,
      Integer sweeps,
      double db,
      double limitDb)
      throws IOException {
    String link =
        channel.equals("stack")
            ? " " + STACK
            : channel.startsWith("ill")
                ? OVERLOADED + channel.substring(8)
                : " --channel rayleigh --load 1";
    JsonNode answer =
        Outcome.json(
            folder,
            "threshold 5g --information-bits 8448 --length "
                + 384 * columns
                + link
                + " --streams "
                + streams
                + " --receiver "
                + receiver
                + (detections == null
                    ? ""
                    : " --iterations " + detections + " --sweeps " + sweeps));
    assertThat(answer.get("thresholdSnrDb").asDouble()).isCloseTo(db, within(0.15));
    assertThat(answer.get("limitSnrDb").asDouble()).isCloseTo(limitDb, within(0.15));
  }

  @Test
  void noStreamsTriedByHandDoBetterThanItsOwnChoice() throws IOException {
    String budget = OVERLOADED + "10 --receiver oamp --iterations 4 --sweeps 6";
    double chosen = threshold("--length 16896" + budget);
    for (int streams : new int[] {145, 160, 176, 198, 264}) {
      assertThat(threshold("--length " + 64 * streams + " --streams " + streams + budget))
          .isGreaterThan(chosen - 0.01);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4000 --length 6000 --load 1.5 --kappa 10 --antennas 96 --streams 60 --receiver oamp",
        "4000 --length 6000 --load 1.5 --kappa 10 --antennas 96 --streams 60 --operator fast",
        "4000 --length 6000 " + STACK + " --streams 12 --receiver oamp",
        "4224 --length 8448 --channel awgn --modulation 256qam --iterations 30",
        "9000 --length 14000 --channel awgn --iterations 30",
        "2000 --length 24000 --channel awgn --iterations 30"
      })
  @Tag("slow")
  void waterfallLiesAtTheThreshold(String words) throws IOException {
    String code = " 5g --information-bits " + words;
    double db =
        Outcome.json(folder, "threshold" + code.replace(" --operator fast", ""))
            .get("thresholdSnrDb")
            .asDouble();
    JsonNode points =
        Outcome.json(
                folder, "simulate" + code + " --max-frames 8 --snr=" + (db - 0.8) + "," + (db + 1))
            .get("points");
    assertThat(points.findValuesAsText("frameErrors")).containsExactly("8", "0");
  }

  @Test
  void decodeUndoesEncodeThroughTheInterleaver() throws IOException {
    String code =
        " 5g --information-bits 48 --length 600 --redundancy-version 3 --modulation 64qam --in"
            + " @in.txt";
    Files.writeString(folder.resolve("in.txt"), "011".repeat(16));
    Files.writeString(
        folder.resolve("in.txt"),
        Outcome.of(folder, "encode" + code).out().replace("1", "-2").replace("0", "2"));
    assertThat(Outcome.of(folder, "decode" + code).out().replaceAll("\\s", ""))
        .isEqualTo("011".repeat(16));
  }

  @Test
  void comparisonGivesItTheThroughputOfTheFirstCode() throws IOException {
    Outcome.json(folder, "construct --lambda 3:1 --rho 6:1 --length 960 --out @regular.alist");
    JsonNode answer =
        Outcome.json(
            folder,
            "compare @regular.alist 5g --load 1.5 --kappa 10 --antennas 24 --receiver oamp"
                + " --iterations 3 --sweeps 4 --fer 0.5 --tolerance 1");
    JsonNode nr = answer.at("/codes/1");
    assertThat(nr.get("streams").asInt()).isLessThan(24);
    int bitsPerSymbol = nr.get("modulation").asText().equals("16qam") ? 4 : 2;
    assertThat(nr.get("length").asInt()).isEqualTo(20 * bitsPerSymbol * nr.get("streams").asInt());
    assertThat(answer.get("notes").toString()).contains("CRC bits").doesNotContain("differ");
  }

  @Test
  void harqResumesAndMergesLikeAnySimulation() throws IOException {
    String simulate =
        "simulate 5g --information-bits 200 --harq 260,140,200 --channel rayleigh --load 1"
            + " --antennas 10 --receiver ep --streams all --snr 1.5 --max-frames ";
    JsonNode whole = Outcome.counts(Outcome.json(folder, simulate + "40"));
    Outcome.json(folder, simulate + "15 --out @paused.json");
    Outcome.json(folder, simulate + "40 --shard 1/2 --out @one.json");
    Outcome.json(folder, simulate + "40 --shard 2/2 --out @two.json");
    assertThat(Outcome.counts(Outcome.json(folder, simulate + "40 --out @paused.json")))
        .isEqualTo(whole);
    assertThat(Outcome.counts(Outcome.json(folder, "merge @one.json @two.json"))).isEqualTo(whole);
    assertThat(whole.at("/0/ferByRound/0").asDouble())
        .isGreaterThan(whole.at("/0/ferByRound/2").asDouble() + 0.5);
    assertThat(Outcome.of(folder, simulate + "50 --harq-memory llrs --out @paused.json").err())
        .contains("harqMemory");
  }
}
