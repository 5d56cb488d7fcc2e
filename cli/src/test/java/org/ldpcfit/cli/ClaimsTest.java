package org.ldpcfit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an answer claims, and what a job writes. */
class ClaimsTest {
  private static final String BUDGET = " --iterations 4 --sweeps 6";
  private static final String SMALL_RUN =
      "run --channel awgn --rate 1/2 --length 240 --max-variable-degree 4 --max-check-degree 8"
          + " --fer 0.2 --max-frames 20";
  private static final String SMALL_COMPARISON =
      "compare 5g --information-bits 120 --length 240 --channel awgn --tolerance 0.5";

  @TempDir Path folder;

  private JsonNode json(String line) throws IOException {
    return Outcome.json(folder, line);
  }

  private String refusal(String line) {
    return Outcome.refusal(folder, line);
  }

  @ParameterizedTest
  @Tag("slow")
  @ValueSource(
      strings = {
        "--channel awgn --length 1200 --max-variable-degree 6",
        "--load 1.5 --kappa 10 --antennas 24 --length 1536 --structure qc --lifting 64 --iterations"
            + " 4 --sweeps 6"
      })
  void codeForAnSnrMeetsItsTargetThereAndNotMuchLower(String request) throws IOException {
    JsonNode design = json("design --snr 4 --fer 0.05 --out @d.json " + request);
    json("construct @d.json --out @d.alist");
    JsonNode result = json("simulate @d.alist --design @d.json --snr 3.6,4 --seed 5");

    assertThat(result.at("/points/0/fer").asDouble()).isGreaterThan(0.05);
    assertThat(result.at("/points/1/fer").asDouble()).isLessThan(0.075);
    assertThat(result.get("rate").asDouble())
        .isCloseTo(design.get("rate").asDouble(), within(0.002));
    assertThat(request).contains("--length " + result.get("length"));
  }

  @Test
  @Tag("slow")
  void runForAnSnrMeetsItsTargetAndResumes() throws IOException {
    String run =
        "run --channel awgn --modulation 16qam --snr 8 --length 768 --structure qc --iterations 15"
            + " --fer 0.1 --out @out";
    JsonNode answer = json(run).get("answer");

    assertThat(answer.get("snrDb").asDouble()).isBetween(7.5, 8.1);
    assertThat(json(run).get("answer")).isEqualTo(answer);
  }

  @Test
  void snrThatNoCodeMeetsIsRefusedWithOneThatSomeDoes() {
    assertThat(
            refusal("design --channel awgn --snr=-20 --length 480 --structure qc --iterations 10"))
        .contains("no code of 480 bits", "takes about");
  }

  @Test
  void baselineThatNeverReachesTheTargetGivesNoGain() throws IOException {
    StoredFormatsTest.copySamples(folder);
    String compare =
        "compare @code.alist 5g --information-bits 220 --length 240 --streams all --load 1.5"
            + " --kappa 50 --antennas 12 --receiver lmmse --fer 0.3 --tolerance 1 --max-frames 200";

    assertThat(Outcome.of(folder, compare).out())
        .contains("did not reach", "no gain")
        .doesNotContain("at least", ">0");
    assertThat(json(compare).at("/codes/0/gainLowDb").isNull()).isTrue();
  }

  @Test
  @Tag("slow")
  void streamsOfADesignDoNotBindTheBaselineButTheUsersDo() throws IOException {
    json(
        "design --channel tdl-c300 --antenna-correlation medium --streams 2 --modulation 16qam"
            + " --rate 1/2 --structure qc --length 528 --fer 0.1 --out @d.json"
            + BUDGET);
    String compare = "compare @d.json 5g --design @d.json --fer 0.3 --tolerance 1 --max-frames 200";

    assertThat(Outcome.of(folder, compare).out())
        .contains("d.json (2 streams of 16qam)", "5g (1 stream of ")
        .doesNotContain("was held");
    assertThat(Outcome.of(folder, compare + " --streams 2 --same-modulation").out())
        .contains("5g (2 streams of 16qam)", "5g was held to the given streams and modulation");
  }

  @Test
  void thresholdClaimsOnlyTheChoicesThatItMade() {
    String threshold =
        "threshold 5g --information-bits 240 --length 480 --load 1.5 --kappa 10 --antennas 12"
            + BUDGET;

    assertThat(Outcome.of(folder, threshold).err())
        .contains("the number of streams with its lowest threshold")
        .doesNotContain("modulation");
    assertThat(Outcome.of(folder, threshold + " --streams all").err()).doesNotContain("lowest");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--receiver ep --iterations 4 --sweeps 6", "--receiver lmmse"})
  void thresholdIsTheWeakestUsers(String receiver) throws IOException {
    MadeUpChannels.write(
        folder.resolve("h.npy"), at -> at % 2 == 0 ? 1 : Math.sqrt(0.1), 200, 2, 2);
    String code = " 5g --information-bits 2112 --length 4224 --matrix @h.npy --users 2 " + receiver;
    JsonNode threshold = json("threshold" + code);
    double db = threshold.get("thresholdSnrDb").asDouble();
    JsonNode points =
        json("simulate" + code + " --max-frames 20 --snr " + (db - 0.5) + "," + (db + 1.2))
            .get("points");

    assertThat(threshold.get("limitSnrDb").asDouble()).isBetween(7.5, db);
    assertThat(points.at("/0/fer").asDouble()).isCloseTo(0.5, within(0.05));
    assertThat(points.at("/1/frameErrors").asInt()).isZero();
  }

  @Test
  void oneAntennaHasOneLimit() throws IOException {
    MadeUpChannels.write(folder.resolve("h.npy"), any -> 1, 500, 1, 1);
    JsonNode limit = json("limit --matrix @h.npy --modulation 16qam --rate 1/3");

    assertThat(limit.get("casLimitSnrDb").asDouble())
        .isCloseTo(limit.get("limitSnrDb").asDouble(), within(0.005));
  }

  @Test
  void outageServesEveryUser() throws IOException {
    MadeUpChannels.write(
        folder.resolve("h.npy"), at -> at % 2 == at / 16 % 2 ? 1 : 0.1, 40, 4, 2, 2);
    String limit =
        "limit --matrix @h.npy --axes drop,draw,receive,transmit --rate 1/3 --outage 0.5";

    assertThat(json(limit + " --users 2").get("outageSnrDb").asDouble())
        .isGreaterThan(json(limit).get("outageSnrDb").asDouble() + 5);
  }

  @Test
  void targetUnderTheShareOfBlockedDropsIsRefusedAtOnce() throws IOException {
    MadeUpChannels.write(folder.resolve("h.npy"), at -> at / 4 % 5 == 0 ? 0 : 1, 40, 2, 2);

    assertThat(
            refusal(
                "design --matrix @h.npy --axes drop,receive,transmit --snr 6 --length 800 --fer"
                    + " 0.1"))
        .contains("0.200 of the drops is blocked");
  }

  @Test
  void roundOfHalfASymbolIsRefused() {
    assertThat(
            refusal(
                "simulate 5g --information-bits 100 --harq 202,101 --load 1 --kappa 2 --antennas 4"
                    + " --snr 2"))
        .contains("whole symbols");
  }

  @Test
  void predictionByDropIsNeverZeroAndLeavesUsersOut() throws IOException {
    String simulate =
        "simulate 5g --information-bits 120 --length 240 --streams all --channel tdl-c300"
            + " --antennas 2 --max-frames 2 --snr=-2,30"
            + BUDGET;
    JsonNode points = json(simulate).get("points");

    assertThat(points.at("/0/predictedFer").asDouble()).isPositive();
    assertThat(points.at("/1/predictedFer").isNull()).isTrue();
    assertThat(json(simulate + " --users 2").at("/points/0").has("predictedFer")).isFalse();
  }

  @Test
  @Tag("slow")
  void floorTestSaysHowLowItSaw() throws IOException {
    JsonNode design =
        json(
            "design --channel awgn --rate 1/2 --structure qc --length 240 --lifting 20"
                + " --max-variable-degree 6 --fer 1e-7");

    assertThat(design.get("warnings").toString())
        .contains("none above a frame error rate of about 2e-5", "could not see lower");
  }

  @Test
  void messageHasExactlyItsBitsOrIsRefused() throws IOException {
    Files.writeString(folder.resolve("p.txt"), "3 3\n");

    assertThat(
            json("construct @p.txt --format protograph --information-bits 500 --out @p.qc")
                .get("k")
                .asInt())
        .isEqualTo(500);
    assertThat(refusal("compare 5g --information-bits 8000 --length 40016 --channel awgn"))
        .contains("7998 and 8001");
  }

  @ParameterizedTest
  @CsvSource({
    "0.9,0.1,probabilities",
    "200,50,unsigned",
    "20.5,0.05,likelihoods",
    "-0.05,-3.1,logarithms",
    "-4,4,--llr-sign one"
  })
  void numbersThatAreNotTheLlrsOfAWordAreRefused(String zero, String one, String cause)
      throws IOException {
    String code = " 5g --information-bits 48 --length 96";
    Files.writeString(folder.resolve("m.txt"), "011".repeat(16));
    String word = json("encode --in @m.txt" + code).at("/bits/0").asText();
    Files.write(
        folder.resolve("l.txt"),
        Arrays.stream(word.split(" ")).map(bit -> bit.equals("0") ? zero : one).toList());

    assertThat(refusal("decode --in @l.txt --out @out.txt" + code)).contains(cause);
    assertThat(folder.resolve("out.txt")).doesNotExist();
  }

  @Test
  void noiseAndTheZeroWordAreStillResults() throws IOException {
    String decode = "decode 5g --information-bits 48 --length 96 --in @l.txt";
    Files.write(
        folder.resolve("l.txt"),
        new Random(1).doubles(96, -3, 3).mapToObj(String::valueOf).toList());
    assertThat(json(decode).get("failedWords")).hasSize(1);
    Files.write(folder.resolve("l.txt"), Collections.nCopies(96, "0"));
    assertThat(json(decode).get("failedWords")).hasSize(1);

    Files.write(
        folder.resolve("l.txt"),
        new Random(1).doubles(96, 0.5, 9).mapToObj(String::valueOf).toList());
    assertThat(json(decode).at("/bits/0").asText()).doesNotContain("1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"code.alist", "ber.csv", "report.html", "rates.png", "comparison/comparison.csv"})
  void jobReplacesNoFileThatItDidNotWrite(String name) throws IOException {
    Path own = folder.resolve("out").resolve(name);
    Files.createDirectories(own.getParent());
    Files.writeString(own, "mine");

    assertThat(refusal(SMALL_RUN + " --baseline 5g --out @out"))
        .contains(name, "not written by this job");
    assertThat(own).hasContent("mine");
    assertThat(folder.resolve("out/design.json")).doesNotExist();
  }

  @Test
  void comparisonReplacesOnlyItsOwnFilesAndTabulatesEveryTarget() throws IOException {
    String compare = SMALL_COMPARISON + " --fer 0.3,0.1 --out @";
    Files.writeString(folder.resolve("comparison.html"), "mine");
    assertThat(refusal(compare)).contains("comparison.html");

    json(compare + "out");
    json(compare + "out");
    List<String> rows = Files.readAllLines(folder.resolve("out/comparison.csv"));
    int column = List.of(rows.get(0).split(",")).indexOf("fer");
    assertThat(rows.stream().map(row -> row.split(",", -1)[column]))
        .containsExactly("fer", "0.3", "0.1");
  }

  @Test
  void pathIsStoredAsItWasTyped() throws IOException {
    String stack = "../examples/multipath-16x16.npy";
    json(
        "design --matrix "
            + stack
            + " --rate 1/2 --max-variable-degree 4 --max-check-degree 8 --out @d.json");
    json(
        "simulate 5g --information-bits 48 --length 96 --design @d.json --snr 5 --max-frames 1"
            + " --out @r.json");

    for (String name : List.of("d.json", "r.json")) {
      assertThat(folder.resolve(name))
          .content()
          .contains("\"file\": \"" + stack)
          .doesNotContain(Path.of(stack).toRealPath().toString());
    }
  }
}
