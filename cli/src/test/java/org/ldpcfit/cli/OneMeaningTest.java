package org.ldpcfit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.workflow.measure.Curve;

/** A code, a channel and a receiver mean the same to every command, and to every saved file. */
class OneMeaningTest {
  private static final String LINK = " --load 1.5 --kappa 10 --antennas 12 ";
  private static final String ROUGHLY = " --fer 0.5 --tolerance 2";

  @TempDir Path folder;

  private JsonNode json(String line) throws IOException {
    return Outcome.json(folder, line);
  }

  private String err(String line) {
    return Outcome.of(folder, line).err();
  }

  @BeforeEach
  void copySamples() throws IOException {
    StoredFormatsTest.copySamples(folder);
  }

  @Test
  void stacksThatDifferOnlyInSignsAreTwoChannels() throws IOException {
    String simulate =
        "simulate @code.alist --axes draw,receive,transmit --snr 4 --max-frames 4 --out @a.json";
    json(simulate + " --matrix @ones.npy");

    assertThat(err(simulate + " --matrix @hadamard.npy")).contains("differs in channel");
  }

  @Test
  void earlierFilesTellTheirStackFromOneWithOtherSigns() throws IOException {
    String simulate = "simulate @code.alist --receiver ep --snr 4 --max-frames 4 ";

    json(simulate + "--design @design-v3-stack.json");

    Files.copy(
        folder.resolve("hadamard.npy"),
        folder.resolve("ones.npy"),
        StandardCopyOption.REPLACE_EXISTING);
    assertThat(err(simulate + "--design @design-v3-stack.json")).contains("has changed since");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fresh.json", "cascaded-v3.json"})
  void oneDetectionIsNotAsManyAsItTakes(String result) throws IOException {
    String simulate =
        "simulate @code.alist"
            + LINK
            + "--receiver cas-mamp --sweeps 15 --snr 9 --max-frames 4 --out @"
            + result;
    json(simulate + " --iterations 1");

    assertThat(err(simulate)).contains("differs in detections");
  }

  @Test
  void oneRuleOrdersTheRowsAndASavedResultKeepsItsOwn() throws IOException {
    json("construct 5g --information-bits 1408 --length 2816 --base-graph 1 --out @nr.qc");
    String code = " @nr.qc" + LINK + "--receiver oamp --iterations 3";
    String simulate = "simulate" + code + " --snr 12 --max-frames 3";
    double threshold = json("threshold" + code).get("thresholdSnrDb").asDouble();

    assertThat(err("threshold" + code)).contains("last block rows first");
    assertThat(
            Stream.of(
                    json("threshold" + code + " --sweeps 2").at("/thresholdSnrDb"),
                    json("compare" + code + ROUGHLY).at("/codes/0/thresholdSnrDb"),
                    json(simulate + " --out @sorted.json").at("/thresholdSnrDb"))
                .map(JsonNode::asDouble))
        .containsOnly(threshold);
    json(simulate + " --sweeps 2 --out @sorted.json");
    JsonNode stored = json(simulate + " --keep-row-order --out @stored.json").at("/experiment");
    assertThat(stored)
        .isNotEqualTo(json(simulate).at("/experiment"))
        .isEqualTo(json(simulate + " --out @stored.json").at("/experiment"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"code-v3.alist", "design-v3.json"})
  void lengthPicksTheMemberInEveryCommand(String family) throws IOException {
    String awgn = " --channel awgn --iterations 8 --length 240";

    assertThat(
            json("compare @" + family + " 5g --information-bits 120" + awgn + ROUGHLY)
                .get("codes")
                .findValuesAsText("length"))
        .containsExactly("240", "240");
    assertThat(json("threshold @" + family + awgn).get("rate").asDouble()).isEqualTo(0.5);
    assertThat(json("simulate @" + family + awgn + " --snr 1 --max-frames 1").get("length").asInt())
        .isEqualTo(240);
  }

  @Test
  void nrKeepsWhatIsNamedWhenItTakesItsSizeFromAnother() throws IOException {
    String compare = "compare @code.alist 5g --channel awgn --iterations 8" + ROUGHLY;

    assertThat(json(compare).at("/codes/1/baseGraph").asInt()).isEqualTo(2);
    assertThat(json(compare + " --base-graph 1").at("/codes/1/baseGraph").asInt()).isEqualTo(1);
    assertThat(err(compare + " --length 300")).contains("keeps its length of 240", "rates differ");
  }

  @Test
  @Tag("slow")
  void comparisonNamesTheOperatorThatItsCountsBeganWith() throws IOException {
    String compare =
        "compare @code.alist --load 1 --kappa 2 --antennas 256 --iterations 2"
            + ROUGHLY
            + " --out @";
    Files.copy(folder.resolve("design-v1.json"), folder.resolve("design.json"));

    assertThat(err(compare)).contains("fast operator");
    json(compare + "dense --operator dense");
    assertThat(err(compare + "dense")).contains("begun with --operator dense");
  }

  @Test
  void savedResultIsEnoughToReplayItsFrames() throws IOException {
    JsonNode saved =
        json("simulate 5g --information-bits 120 --length 240"
                + LINK
                + "--receiver oamp --operator fast --seed 7 --iterations 4 --snr 5,7 --max-frames"
                + " 20 --out @r.json")
            .at("/points/1");

    int bitErrors = 0;
    for (JsonNode frame : saved.get("failedFrames")) {
      bitErrors +=
          json("simulate 5g --information-bits 120 --out @r.json --replay " + frame)
              .get("bitErrors")
              .asInt();
    }
    assertThat(bitErrors).isPositive().isEqualTo(saved.get("bitErrors").asInt());
    assertThat(err("simulate @code.alist --out @r.json --replay 0"))
        .isNotEmpty()
        .doesNotContain("saved result at");
  }

  @Tag("slow")
  @Test
  void runsFailedFramesFailAgainAndARepeatedRunSendsNone() throws IOException {
    String run =
        "run --load 1.5 --kappa 10 --antennas 264 --rate 0.5 --length 1056 --max-variable-degree 3"
            + " --max-check-degree 8 --iterations 12 --seed 5 --baseline 5g --max-frames 10 --out"
            + " @out";
    JsonNode first = json(run);
    ErrorCount point =
        Curve.read(folder.resolve("out/result.json")).points().stream()
            .filter(count -> count.frameErrors() > 0)
            .reduce((lower, higher) -> higher)
            .orElseThrow();

    int bitErrors = 0;
    for (long frame : point.failedFrames()) {
      bitErrors +=
          json("simulate @out/code.alist --design @out/design.json --replay " + frame)
              .get("bitErrors")
              .asInt();
    }
    assertThat(bitErrors).isEqualTo(point.bitErrors());
    assertThat(json(run)).isEqualTo(first);
  }

  @Test
  void eachTargetHasItsAnswerAndOneOutOfReachClaimsNone() throws IOException {
    String compare = "compare @code.alist 5g --channel awgn --iterations 8 --tolerance 0.5 --fer ";
    JsonNode answer = json(compare + "0.02,0.3 --out @both");

    assertThat(answer.at("/byFer/0/codes")).isEqualTo(answer.get("codes"));
    assertThat(answer.at("/byFer/1/codes/0/snrDb").asDouble())
        .isLessThan(answer.at("/codes/0/snrDb").asDouble() - 0.5);
    assertThat(Files.readString(folder.resolve("both/comparison.html")))
        .contains("<tr><td>0.02<", "<tr><td>0.3<");
    Outcome hopeless = Outcome.of(folder, compare + "1e-9 --max-frames 1");
    assertThat(hopeless.code()).isZero();
    assertThat(hopeless.err()).contains("at least 3912023004 frames");
    assertThat(hopeless.out()).contains("needs more frames").doesNotContain("perhaps", "may gain");
  }
}
