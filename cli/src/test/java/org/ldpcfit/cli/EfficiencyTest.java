package org.ldpcfit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ldpcfit.workflow.measure.Curve;

/** Codes that choose their streams and their modulation for a spectral efficiency. */
class EfficiencyTest {
  /** With one detection, it cannot separate more than two streams. */
  private static final String OVERLOADED =
      "--load 2 --kappa 3 --antennas 4 --iterations 1 --sweeps 8 ";

  private static final String AWGN = "--channel awgn --iterations 8 ";

  @TempDir Path folder;

  private JsonNode json(String line) throws IOException {
    return Outcome.json(folder, line.strip());
  }

  private String refusal(String line) {
    return Outcome.refusal(folder, line);
  }

  private static String scheme(JsonNode code) {
    return code.get("streams") + " " + code.get("modulation").asText();
  }

  @Test
  @Tag("slow")
  void runPicksItsSchemeResumesAndItsDesignIsSentThatWay() throws IOException {
    String run =
        "run "
            + OVERLOADED
            + "--spectral-efficiency 5 --information-bits 243 --baseline 5g --fer 0.2 --out @out";
    JsonNode first = json(run);
    JsonNode design = first.get("design");
    int symbolBits = design.get("n").asInt() / 49 / design.get("streams").asInt();
    assertThat(design.get("streams").asInt()).isLessThanOrEqualTo(2);
    assertThat(design.get("modulation").asText()).isEqualTo((1 << symbolBits) + "qam");
    assertThat(first.at("/code/k").asInt()).isEqualTo(243);
    assertThat(List.of(design, first.at("/baselines/0")))
        .allSatisfy(
            code ->
                assertThat(code.get("spectralEfficiency").asDouble())
                    .isCloseTo(243 / 49.0, within(1e-9)));
    assertThat(first.at("/baselines/0/gainDb").asDouble()).isGreaterThan(-0.6);
    assertThat(folder.resolve("out/report.html")).content().contains("schemes that were weighed");

    JsonNode again = json(run);
    assertThat(again.get("design")).isEqualTo(design);
    assertThat(again.get("points")).isEqualTo(first.get("points"));
    assertThat(refusal(run + " --streams 1")).contains("another");

    JsonNode compared =
        json("compare @out/design.json 5g " + OVERLOADED + "--fer 0.2").get("codes");
    assertThat(scheme(compared.get(0))).isEqualTo(scheme(design));
    assertThat(compared.at("/0/snrDb")).isEqualTo(first.at("/answer/snrDb"));
    assertThat(compared.at("/1/snrDb")).isEqualTo(first.at("/baselines/0/snrDb"));
  }

  @Test
  void everyCommandSendsADesignWithItsSchemeUnlessFlagsSayOtherwise() throws IOException {
    json(
        "design "
            + OVERLOADED
            + "--streams 2 --modulation 16qam --rate 1/2 --information-bits 100 --structure qc"
            + " --fer 0.3 --out @two.json");
    assertThat(scheme(json("threshold @two.json " + OVERLOADED))).isEqualTo("2 16qam");
    assertThat(
            scheme(json("threshold @two.json " + OVERLOADED.replace("antennas 4", "antennas 8"))))
        .isEqualTo("4 16qam");
    assertThat(scheme(json("threshold @two.json " + OVERLOADED + "--streams 1 --modulation qpsk")))
        .isEqualTo("1 qpsk");
    for (String link : List.of("", OVERLOADED)) {
      JsonNode result = json("simulate @two.json " + link + "--snr 20 --max-frames 2");
      assertThat(result.get("streams").asInt()).isEqualTo(2);
      assertThat(result.at("/experiment/modulation").asText()).isEqualTo("16qam");
    }
    JsonNode codes =
        json("compare 5g @two.json --information-bits 100 --length 200 --streams all --fer 0.3"
                + " --tolerance 2 "
                + AWGN)
            .get("codes");
    assertThat(codes.findValuesAsText("modulation")).containsExactly("qpsk", "16qam");
  }

  @ParameterizedTest
  @CsvSource({"qc,101,0.4,252", "qc,120,0.55,218", "peg,101,0.4,252"})
  void messageSizesASingleDesignExactly(String structure, int bits, String rate, int length)
      throws IOException {
    JsonNode design =
        json(
            "design "
                + AWGN
                + "--max-variable-degree 4 --fer 0.3 --out @d.json --structure "
                + structure
                + " --information-bits "
                + bits
                + " --rate "
                + rate);
    assertThat(List.of(design.get("k").asInt(), design.get("n").asInt()))
        .containsExactly(bits, length);
    JsonNode sent = json("simulate @d.json --snr 9 --max-frames 2");
    assertThat(List.of(sent.get("k").asInt(), sent.get("length").asInt()))
        .containsExactly(bits, length);
  }

  @Test
  void typedChoicesAreHeld() throws IOException {
    String nr = "threshold 5g --information-bits 240 --spectral-efficiency 4 " + OVERLOADED;
    assertThat(scheme(json(nr))).isEqualTo("2 16qam");
    assertThat(json(nr + "--streams 1").get("streams").asInt()).isEqualTo(1);
    assertThat(json(nr + "--modulation 256qam").get("modulation").asText()).isEqualTo("256qam");
    assertThat(
            scheme(
                json(
                    "design "
                        + AWGN
                        + "--spectral-efficiency 1 --rate 1/4 --information-bits 100 --structure qc"
                        + " --fer 0.3")))
        .isEqualTo("1 16qam");
  }

  @Test
  void limitOnAwgnIsShannons() throws IOException {
    JsonNode rows =
        json("threshold 5g --spectral-efficiency 1:2:5 --information-bits 600 " + AWGN)
            .get("byEfficiency");
    assertThat(rows.findValuesAsText("modulation")).startsWith("qpsk").hasSize(3);
    for (JsonNode row : rows) {
      double shannonDb = 10 * Math.log10(Math.pow(2, row.get("spectralEfficiency").asDouble()) - 1);
      assertThat(row.get("limitSnrDb").asDouble()).isCloseTo(shannonDb, within(1e-3));
      assertThat(row.at("/codes/0/thresholdSnrDb").asDouble()).isBetween(shannonDb, shannonDb + 3);
    }
  }

  @Test
  void fixedMatrixPicksAmongTheSchemesThatFitItsLength() throws IOException {
    json("construct --lambda 3:1 --rho 6:1 --length 200 --out @h.alist");
    JsonNode codes =
        json("compare @h.alist 5g --spectral-efficiency 4 --fer 0.3 --tolerance 2 " + OVERLOADED)
            .get("codes");
    assertThat(scheme(codes.get(0))).isIn("2 16qam", "1 256qam");
    assertThat(codes.findValuesAsText("spectralEfficiency")).containsOnly("4.0");
    assertThat(
            Outcome.of(
                    folder,
                    "compare @h.alist --spectral-efficiency 4 --fer 0.3 --tolerance 2 --channel"
                        + " tdl-a30 --antennas 2 --receive-antennas 2 --antenna-correlation high")
                .out())
        .contains("1 stream of 256qam");
    assertThat(refusal("threshold @h.alist --spectral-efficiency 2.8 " + AWGN))
        .contains("nearest", "--spectral-efficiency 3.03");
  }

  @ParameterizedTest
  @CsvSource({
    "threshold 5g --channel awgn,7,7.6",
    "threshold 5g --load 2 --kappa 3 --antennas 4 --receiver lmmse,12,16",
    "design --structure qc --fer 0.3 --channel awgn --iterations 8,5,7.6"
  })
  void efficiencyThatNoSchemeCarriesIsRefusedWithOneThatWorks(
      String command, double above, double atMost) throws IOException {
    String asked = command + " --information-bits 400 --spectral-efficiency ";
    String reason = refusal(asked + 40);
    String advised = reason.substring(reason.lastIndexOf(' ') + 1).strip();
    assertThat(reason).contains("the highest that one does is --spectral-efficiency");
    assertThat(json(asked + advised).get("spectralEfficiency").asDouble()).isBetween(above, atMost);
  }

  @ParameterizedTest
  @CsvSource({
    "--spectral-efficiency 1 --length 1000,--information-bits",
    "--spectral-efficiency 1 --snr 3,either",
    "--spectral-efficiency 0,bits in a slot",
    "--spectral-efficiency 1 --lifting 5000 --information-bits 100,leave out --lifting",
    "--spectral-efficiency 1:3 --rate 1/2,family",
    "--information-bits 500 --snr 3,--length",
    "--information-bits 500 --rate 1/2 --length 1000,either"
  })
  void contradictionsAreRefused(String flags, String cause) {
    assertThat(refusal("design " + AWGN + flags)).contains(cause);
  }

  @Test
  void verdictSaysWhen5gWinsByItsScheme() throws IOException {
    json("construct --lambda 3:1 --rho 6:1 --length 200 --out @h.alist");
    assertThat(
            Outcome.of(folder, "compare @h.alist 5g --fer 0.3 --tolerance 1 " + OVERLOADED).out())
        .contains(
            "5g wins by its choice of 1 stream", "--spectral-efficiency 4 --information-bits 100");
  }

  @Test
  @Tag("slow")
  void oneFamilyServesAListKeepsItsBoundForEachModulationAndResumes() throws IOException {
    String run =
        "run "
            + AWGN
            + "--spectral-efficiency 1,4 --information-bits 240 --max-loss 0.25 --baseline 5g --fer"
            + " 0.2 --tolerance 0.5 --out @out";
    JsonNode first = json(run);
    JsonNode rows = first.get("byEfficiency");
    assertThat(rows).hasSize(2);
    assertThat(first.at("/design/spectralEfficiency").asDouble()).isCloseTo(1, within(1e-9));
    assertThat(first.at("/answer/snrDb")).isEqualTo(rows.at("/0/codes/0/snrDb"));
    assertThat(Curve.read(folder.resolve("out/result.json")).points())
        .hasSize(first.get("points").size());
    assertThat(Files.readAllLines(folder.resolve("out/efficiency.csv")))
        .hasSize(5)
        .first()
        .asString()
        .contains("streams,modulation", "gainDb", "edgeUpdatesPerBit");
    assertThat(folder.resolve("out/efficiency.png")).isNotEmptyFile();
    for (JsonNode row : rows) {
      JsonNode own = row.at("/codes/0");
      String size =
          " --information-bits 240 --length "
              + own.get("length")
              + " --modulation "
              + own.get("modulation").asText()
              + " "
              + AWGN.strip();
      assertThat(json("threshold @out/design.json" + size).get("thresholdSnrDb").asDouble())
          .isLessThan(json("threshold 5g" + size).get("thresholdSnrDb").asDouble() + 0.28);
    }
    JsonNode dense = rows.at("/1/codes/0");
    String member =
        " --length "
            + dense.get("length")
            + " --modulation "
            + dense.get("modulation").asText()
            + " "
            + AWGN;
    assertThat(json("threshold @out/design.json" + member).get("thresholdSnrDb").asDouble())
        .as("the design's bit levels, which a bare matrix lacks")
        .isEqualTo(
            json("threshold @out/code.qc --design @out/design.json" + member.replace(AWGN, ""))
                .get("thresholdSnrDb")
                .asDouble())
        .isLessThan(
            json("threshold @out/code.qc" + member).get("thresholdSnrDb").asDouble() - 0.01);
    assertThat(json(run).get("byEfficiency")).isEqualTo(rows);
    assertThat(
            json("compare @out/design.json 5g --spectral-efficiency 1,4 --fer 0.2 --tolerance 0.5")
                .get("byEfficiency")
                .findValues("snrDb"))
        .isEqualTo(rows.findValues("snrDb"));
  }
}
