package org.ldpcfit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is asked of a code beside 5G: its loss elsewhere, its sizes, and 5G's own choices. */
class AgainstNrTest {
  private static final String STACK =
      " --matrix ../examples/multipath-16x16.npy --no-precoder --receiver ep --iterations 4"
          + " --sweeps 6";

  @TempDir static Path folder;
  private static JsonNode guarded;

  private static JsonNode json(String line) throws IOException {
    return Outcome.json(folder, line);
  }

  @BeforeAll
  static void design() throws IOException {
    guarded =
        json(
            "design --structure qc --rate 1/2 --length 1536 --lifting 64 --max-loss 0.2 --out"
                + " @g.json"
                + STACK);
  }

  @Test
  void boundHoldsAndItsFiguresAreThoseOfThreshold() throws IOException {
    String awgn = " --channel awgn --iterations 24 --sweeps 1";
    String nr = "threshold 5g --information-bits 768 --length 1536";
    double loss =
        json("threshold @g.json" + awgn).get("thresholdSnrDb").asDouble()
            - json(nr + awgn).get("thresholdSnrDb").asDouble();
    assertThat(guarded.get("awgnLossDb").asDouble())
        .isLessThanOrEqualTo(0.2)
        .isCloseTo(loss, within(0.03));
    assertThat(guarded.get("nrThresholdSnrDb").asDouble())
        .isEqualTo(json(nr + STACK).get("thresholdSnrDb").asDouble())
        .isGreaterThan(guarded.get("thresholdSnrDb").asDouble() + 0.2);
  }

  @Test
  @Tag("slow")
  void largeLossNamesTheFlagAndAHopelessBoundIsRefused() {
    String design =
        "design --load 1.5 --kappa 10 --antennas 24 --receiver oamp --iterations 4 --sweeps 6"
            + " --structure qc --rate 1/2 --length 768 --lifting 48";
    assertThat(Outcome.of(folder, design).err()).contains("--max-loss");
    Outcome refused = Outcome.of(folder, design + " --max-loss -0.8");
    assertThat(refused.code()).isEqualTo(3);
    assertThat(refused.err()).contains("smallest");
  }

  @ParameterizedTest
  @ValueSource(ints = {101, 300, 768, 2999})
  void anySizeEncodesAndDecodesTheSameWayEachTime(int bits) throws IOException {
    String message =
        new Random(bits)
            .ints(bits, 0, 2)
            .mapToObj(String::valueOf)
            .collect(Collectors.joining(" "));
    Files.writeString(folder.resolve("m.txt"), message);
    String code = " @g.json --information-bits " + bits;
    String word = json("encode" + code + " --in @m.txt").at("/bits/0").asText();
    assertThat(word.split(" ", -1).length).isBetween(2 * bits, 2 * bits + 12);
    Files.writeString(folder.resolve("l.txt"), word.replace("1", "-4").replace("0", "4"));
    assertThat(json("decode" + code + " --in @l.txt").at("/bits/0").asText()).isEqualTo(message);
    assertThat(json("construct" + code + " --out @sized.qc").get("k").asInt()).isEqualTo(bits);
    assertThat(json("encode @sized.qc --in @m.txt").at("/bits/0").asText()).isEqualTo(word);
  }

  @Test
  void smallSizesAreWarnedOfOrRefusedWithTheNearest() {
    assertThat(Outcome.of(folder, "inspect @g.json --information-bits 70").err())
        .contains("cycles of length 4");
    assertThat(Outcome.of(folder, "inspect @g.json --information-bits 20").err())
        .contains("nearest to 20 is 61");
  }

  @Test
  void workIsSweepsTimesOnesOverMessageBits() throws IOException {
    JsonNode point =
        json("simulate @g.json --design @g.json --snr -3 --max-frames 4").at("/points/0");
    assertThat(point.get("meanSweeps").asDouble()).isEqualTo(24);
    assertThat(point.get("edgeUpdatesPerBit").asDouble())
        .isCloseTo(24.0 * json("inspect @g.json").get("edges").asInt() / 768, within(1e-6));
  }

  @Test
  @Tag("slow")
  void nrTakesFewerLayersOfADenserModulationOnCorrelatedAntennas() throws IOException {
    String compare =
        "compare @g.json 5g --channel tdl-c300 --antenna-correlation medium-a --modulation 16qam"
            + " --iterations 4 --sweeps 6 --fer 0.3 --tolerance 0.5";
    JsonNode adapting = json(compare);
    JsonNode fixed = json(compare + " --same-modulation --streams all").at("/codes/1");
    JsonNode nr = adapting.at("/codes/1");
    assertThat(nr.get("streams").asInt()).isEqualTo(2);
    assertThat(nr.get("modulation").asText()).isIn("64qam", "256qam");
    assertThat(adapting.get("notes").toString()).doesNotContain("differ");
    assertThat(fixed.get("modulation").asText() + fixed.get("streams")).isEqualTo("16qam4");
    assertThat(nr.get("snrDb").asDouble()).isLessThan(fixed.get("snrDb").asDouble() - 5);
  }

  @Test
  void flagsThatDoNotSuitTheChannelAreRefusedWithTheCause() {
    Map.of(
            "--channel tdl-c300 --delay-spread 30",
            "its own delay spread",
            "--channel tdl-a --load 2",
            "--load does not apply",
            "--channel tdl-a --fading block",
            "already meets a drop",
            "--channel rayleigh --load 1 --bandwidth 5",
            "--bandwidth does not apply",
            "--bandwidth 5",
            "--channel tdl-c300",
            "--channel tdl-a --antennas 8 --antenna-correlation high",
            "up to 4 antennas",
            "--matrix ../examples/channel.csv --axes drop,receive,transmit",
            "dimensions")
        .forEach(
            (flags, cause) ->
                assertThat(Outcome.of(folder, "limit --rate 1/2 " + flags))
                    .matches(
                        outcome -> outcome.code() == 2 && outcome.err().contains(cause), cause));
  }

  @Test
  void theoryIsDoubtedOnlyWhereItMisses() {
    String nr = "simulate 5g --information-bits 2112 --length 4224 --max-frames 20 --streams all";
    assertThat(Outcome.of(folder, nr + STACK + " --snr 3:0.5:5").err())
        .doesNotContain("theory does not");
    assertThat(
            Outcome.of(
                    folder,
                    nr
                        + " --channel tdl-a30 --antennas 1 --receive-antennas 1 --receiver oamp"
                        + " --snr 5")
                .err())
        .contains("--receiver ep")
        .doesNotContain("theory does not");
    assertThat(
            Outcome.of(folder, nr + " --load 2 --kappa 50 --antennas 4 --receiver oamp --snr 25")
                .err())
        .contains("theory does not describe this link");
  }
}
