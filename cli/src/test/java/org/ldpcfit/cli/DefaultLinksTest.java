package org.ldpcfit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ldpcfit.io.ChannelFiles;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Limits;
import org.ldpcfit.se.Link;
import org.ldpcfit.workflow.measure.Curve;

/** What is simulated when no flag corrects it. */
class DefaultLinksTest {
  private static final String NR = "5g --information-bits 500 --length 1000 --streams all ";
  private static final String BUDGET = " --iterations 4 --sweeps 6";
  private static final String DROPS = " --axes drop,draw,receive,transmit";

  @TempDir Path folder;

  private JsonNode json(String line) throws IOException {
    return Outcome.json(folder, line);
  }

  private String refusal(String line) {
    return Outcome.refusal(folder, line);
  }

  @ParameterizedTest
  @CsvSource({
    "--load 1.5 --kappa 10 --antennas 24 --iterations 4 --sweeps 6,oamp",
    "--load 1.5 --kappa 10 --antennas 24,mamp",
    "--load 1.5 --kappa 10 --antennas 24 --sweeps 3,mamp",
    "--load 1.5 --kappa 10 --antennas 24 --iterations 60 --receiver mamp,mamp",
    "--load 1 --kappa 1000 --antennas 24 --modulation 16qam,oamp",
    "--channel rayleigh --load 1 --antennas 4,ep",
    "--matrix ../examples/multipath-16x16.npy,ep",
    "--matrix ../examples/multipath-16x16.npy --precoder --iterations 4 --sweeps 6,oamp"
  })
  void receiverSuitsTheLinkAndIsNamed(String link, String receiver) throws IOException {
    JsonNode result = json("simulate " + NR + link + " --snr 60 --max-frames 4");

    assertThat(result.get("receiver").asText()).isEqualTo(receiver);
    assertThat(result.at("/points/0/frameErrors").asInt()).isZero();
    assertThat(json("threshold " + NR + link).get("receiver").asText()).isEqualTo(receiver);
  }

  @Test
  void defaultReceiverOfADesignFollowsAnotherBudgetOrLink() throws IOException {
    StoredFormatsTest.copySamples(folder);
    json(
        "design --design @design-v1.json --rate 1/2 --max-variable-degree 4 --max-check-degree 8"
            + " --out @d.json");

    assertThat(json("threshold @d.json").get("receiver").asText()).isEqualTo("mamp");
    assertThat(json("threshold @d.json" + BUDGET).get("receiver").asText()).isEqualTo("oamp");
    assertThat(json("threshold @d.json --channel tdl-c300").get("receiver").asText())
        .isEqualTo("ep");
  }

  @Test
  void wideMatricesWhoseStreamsAreAlikeWithinADropKeepOneVariance() throws IOException {
    // Circulant matrices of two paths, at a power that differs from drop to drop.
    MadeUpChannels.write(
        folder.resolve("wide.npy"),
        new int[] {3, 48, 48},
        part -> {
          int delay = Math.floorMod(part / 2 / 48 - part / 2, 48);
          return part % 2 == 0 && delay < 2 ? (1 + part / (2 * 48 * 48)) / (1.0 + delay) : 0;
        });
    String simulate = "simulate " + NR + "--matrix @wide.npy --snr 20 --max-frames 3 --axes ";

    Outcome byDrop = Outcome.of(folder, simulate + "drop,receive,transmit" + BUDGET);
    assertThat(byDrop.out()).contains("receiver is oamp");
    assertThat(byDrop.err()).doesNotContain("variance");
    assertThat(json(simulate + "drop,receive,transmit").get("receiver").asText()).isEqualTo("mamp");
    assertThat(json(simulate + "draw,receive,transmit").get("receiver").asText()).isEqualTo("ep");
  }

  @Test
  void matrixIsSentAsItIs() throws IOException {
    double[] taps = {0.227, 0.46, 0.688, 0.46, 0.227};
    MadeUpChannels.write(
        folder.resolve("proakis.npy"),
        new int[] {256, 1, 1},
        part ->
            IntStream.range(0, taps.length)
                .mapToDouble(
                    tap ->
                        taps[tap]
                            * Math.cos(
                                2 * Math.PI * tap * (part / 2) / 256 + part % 2 * Math.PI / 2))
                .sum());
    String limit = "limit --matrix @proakis.npy --rate 1/2";

    assertThat(json(limit).get("limitSnrDb").asDouble()).isCloseTo(9.41, within(0.01));
    assertThat(json(limit + " --precoder").get("limitSnrDb").asDouble())
        .isCloseTo(2.92, within(0.01));
    assertThat(
            Limits.of(Link.of(ChannelFiles.read(folder.resolve("proakis.npy")), Constellation.QPSK))
                .forRate(0.5)
                .db())
        .isCloseTo(9.41, within(0.01));
    assertThat(refusal(limit + " --precoder --no-precoder")).contains("either");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "20 4 4 22;drop,receive,transmit,draw",
        "30 22 4 4;drop,draw,receive,transmit",
        "1 50 2 4;draw,draw,receive,transmit",
        "4 4 22;receive,transmit,draw"
      })
  void doubtfulAxesAreRefusedWithTheLikelyOnes(String shape, String axes) throws IOException {
    MadeUpChannels.write(
        folder.resolve("h.npy"),
        any -> 1,
        Arrays.stream(shape.split(" ")).mapToInt(Integer::parseInt).toArray());
    String limit = "limit --matrix @h.npy --rate 1/2";

    assertThat(refusal(limit)).contains("likely --axes " + axes + ",");
    assertThat(json(limit + " --axes " + axes).get("limitSnrDb").asDouble()).isLessThan(6);
  }

  @Test
  void blockedDropIsAnOutageAndAGuardIsNot() throws IOException {
    MadeUpChannels.write(
        folder.resolve("h.npy"), at -> at / 24 % 2 == 0 || at / 4 % 6 == 0 ? 0 : 1, 20, 6, 2, 2);
    String link = "--matrix @h.npy" + DROPS;

    for (String more : List.of("", " --precoder")) {
      JsonNode point =
          json("simulate " + NR + link + more + BUDGET + " --snr 100 --max-frames 20")
              .at("/points/0");
      assertThat(point.get("fer").asDouble()).isEqualTo(0.5);
      assertThat(point.get("diverged").asInt()).isZero();
    }
    assertThat(
            json("simulate " + NR + link + " --snr 100 --max-frames 1")
                .at("/points/0/predictedFer")
                .asDouble())
        .isEqualTo(0.5);
    assertThat(json("limit --rate 1/2 --outage 0.4 " + link).get("outageSnrDb").isNull()).isTrue();
    assertThat(json("limit --rate 1/2 --outage 0.5 " + link).get("outageSnrDb").asDouble())
        .isLessThan(5);
    assertThat(
            refusal(
                "limit --rate 1/2 --matrix @h.npy --axes draw,draw,receive,transmit --fading"
                    + " block"))
        .contains("axis drop");
  }

  @Test
  void randomDrawKeepsItsOwnPower() throws IOException {
    String simulate =
        "simulate "
            + NR
            + "--channel rayleigh --load 1 --antennas 1 --snr 3 --iterations 10 --max-frames 300"
            + " --frame-errors 300";

    // The code needs about 1.4 dB, and a draw is 1.6 dB under the mean with the chance 1 -
    // exp(-0.69).
    assertThat(json(simulate).at("/points/0/fer").asDouble()).isCloseTo(0.5, within(0.1));
    assertThat(json(simulate + " --fading normalized").at("/points/0/frameErrors").asInt())
        .isZero();
  }

  @ParameterizedTest
  @CsvSource({"1,9.96", "2,2.93", "4,-2.23"})
  @Tag("slow")
  void snrOfATdlChannelIsThatOfEachReceiveAntenna(int receive, double outageDb) throws IOException {
    JsonNode limit =
        json(
            "limit --channel tdl-a30 --antennas 1 --bandwidth 0 --rate 1/2 --outage 0.1"
                + " --receive-antennas "
                + receive);

    assertThat(limit.get("outageSnrDb").asDouble()).isCloseTo(outageDb, within(0.1));
    assertThat(limit.path("snrScale").asText())
        .isEqualTo(receive == 1 ? "" : "SNR per receive antenna");
  }

  @Test
  void simulationOfATdlChannelHasTheSameSnrAndSaysSo() throws IOException {
    Outcome outcome =
        Outcome.of(
            folder,
            "simulate "
                + NR
                + "--channel tdl-a30 --antennas 1 --bandwidth 0 --snr=-1.2 --max-frames 400 --out"
                + " @r.json");
    json("plot @r.json --out @r.svg");

    assertThat(Curve.read(folder.resolve("r.json")).points().get(0).fer())
        .isCloseTo(0.1, within(0.05));
    assertThat(outcome.out()).contains("SNR per receive antenna");
    assertThat(folder.resolve("r.json")).content().contains("1 transmit × 4 receive");
    assertThat(Outcome.of(folder, "limit --load 1.5 --kappa 10 --rate 1/2").out())
        .contains("SNR per transmit antenna");
  }

  @ParameterizedTest
  @CsvSource({
    "--delay-spread 300e-9,write 300",
    "--delay-spread 0.3,write 300",
    "--channel-error 0,in dB"
  })
  void valueInAnotherUnitIsRefused(String flag, String advice) {
    assertThat(refusal("limit --channel tdl-a --rate 1/2 " + flag)).contains(advice);
  }

  @Test
  @Tag("slow")
  void slotsFlatterNeitherRoundsNorLengths() throws IOException {
    json(
        "design --family 1/3:22/28 --information-bits 2112 --lifting 96 --load 1.25 --kappa 20"
            + " --antennas 120 --out @f.json"
            + BUDGET);
    String simulate =
        "simulate @f.json --design @f.json --snr 3.99 --max-frames 1500 --frame-errors 1500 ";
    double member = json(simulate + "--length 4992").at("/points/0/fer").asDouble();

    assertThat(json(simulate + "--harq 3456,1536").at("/points/0/fer").asDouble())
        .isCloseTo(member, within(0.06));
    assertThat(json(simulate + "--length 4988").at("/points/0/fer").asDouble())
        .isCloseTo(member, within(0.06));
    assertThat(json(simulate + "--length 4988 --shared-slots").at("/points/0/fer").asDouble())
        .isLessThan(member - 0.08);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--modulation qpsk --snr 6", "--modulation 16qam --users 2 --snr 15"})
  void paddingNeitherHelpsNorHarms(String link) throws IOException {
    String simulate =
        "simulate 5g --information-bits 480 --streams all --load 1.25 --kappa 10 --antennas 40"
            + " --max-frames 600 --frame-errors 600 "
            + link
            + BUDGET;
    double whole = json(simulate + " --length 960").at("/points/0/fer").asDouble();

    assertThat(whole).isBetween(0.05, 0.8);
    assertThat(json(simulate + " --length 964").at("/points/0/fer").asDouble())
        .isCloseTo(whole, within(0.08));
  }
}
