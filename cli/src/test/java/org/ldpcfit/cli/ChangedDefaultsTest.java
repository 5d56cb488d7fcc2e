package org.ldpcfit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.workflow.internal.code.SavedDesign;
import org.ldpcfit.workflow.measure.Curve;

/** What version 4 of the formats stored under defaults that have changed since. */
class ChangedDefaultsTest {
  private static final String NR =
      "simulate 5g --information-bits 240 --length 480 --max-frames 30 ";
  private static final String SMALL =
      "--load 1.5 --kappa 10 --antennas 24 --structure qc --length 768 --iterations 4 --sweeps 6"
          + " --fer 0.2 ";

  @TempDir Path folder;

  private JsonNode json(String line) throws IOException {
    return Outcome.json(folder, line);
  }

  private String refusal(String line) {
    return Outcome.refusal(folder, line);
  }

  @BeforeEach
  void copySamples() throws IOException {
    StoredFormatsTest.copySamples(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "budget-v4.json;--load 1.5 --kappa 10 --antennas 24 --iterations 4 --sweeps 6 --snr"
            + " 8;--receiver mamp",
        "rayleigh-v4.json;--channel rayleigh --load 1 --antennas 4 --snr 3;--fading normalized",
        "shared-v4.json;--load 1.5 --kappa 10 --antennas 36 --snr 6;--shared-slots",
        "grid-v4.json;--matrix @grid.npy --axes drop,receive,transmit,draw --snr 3;--receiver mamp"
            + " --precoder --axes draw,receive,transmit"
      })
  void resultIsLeftAsItIsAndItsFlagsContinueIt(String name, String link, String flags)
      throws IOException {
    String saved = Files.readString(folder.resolve(name));
    String simulate = NR + "--streams all --out @" + name + " ";

    assertThat(refusal(simulate + link)).contains("begun with " + flags + ";");
    assertThat(folder.resolve(name)).hasContent(saved);
    List<Long> failed = Curve.read(folder.resolve(name)).points().get(0).failedFrames();
    String continued = link.replaceAll("--axes \\S+ ", "") + " " + flags;
    JsonNode fresh = json(NR + "--streams all " + continued).at("/points/0/failedFrames");
    assertThat(json(simulate + continued).at("/points/0/failedFrames"))
        .hasSizeGreaterThanOrEqualTo(failed.size())
        .isEqualTo(fresh);
  }

  @Test
  void tdlResultMovesToTheSnrOfEachReceiveAntenna() throws IOException {
    String simulate = NR + "--channel tdl-a30 --antennas 1 --receive-antennas 4 --snr=-5.021";
    JsonNode before = new ObjectMapper().readTree(folder.resolve("tdl-v4.json").toFile());
    JsonNode opened =
        new ObjectMapper().readTree(Curve.read(folder.resolve("tdl-v4.json")).toJson());
    JsonNode fresh = json(simulate);
    assertThat(refusal(simulate.replace("-5.021", "1") + " --out @tdl-v4.json"))
        .contains("--snr=-5.021 to continue");

    for (String key :
        List.of("/limitSnrDb", "/thresholdSnrDb", "/dropThresholdsDb/7", "/points/0/snrDb")) {
      assertThat(opened.at(key).asDouble())
          .isCloseTo(before.at(key).asDouble() - 6.021, within(1e-6));
    }
    assertThat(opened.at("/points/0/ebn0Db").asDouble())
        .isCloseTo(before.at("/points/0/ebn0Db").asDouble(), within(1e-6));
    assertThat(opened.get("limitSnrDb").asDouble())
        .isCloseTo(fresh.get("limitSnrDb").asDouble(), within(1e-4));
    assertThat(Outcome.counts(json(simulate + " --out @tdl-v4.json")))
        .isEqualTo(Outcome.counts(fresh));
  }

  @Test
  void designKeepsItsPrecoderAndItsGuessedAxesButPassesNoPathOn() throws IOException {
    SavedDesign design = SavedDesign.read(folder.resolve("design-v4-grid.json"));
    assertThat(design.links().get(0).channel().isPresent()).isTrue();
    assertThat(design.links().get(0).isPrecoded()).isTrue();

    json(NR + "--design @design-v4-grid.json --snr 5 --out @r.json");
    assertThat(folder.resolve("r.json")).content().contains("\"file\": \"grid.npy\"");
  }

  @Test
  void runForAnSnrGoesOnAsOneForItsRate() throws IOException {
    String run = "run " + SMALL + "--max-frames 10 --out @snr-v4 ";
    String matrix = Files.readString(folder.resolve("snr-v4/code.alist"));

    assertThat(refusal(run + "--snr 6")).contains("--rate 0.5 --lifting 32 in place of --snr");
    json(run + "--rate 0.5 --lifting 32");
    assertThat(folder.resolve("snr-v4/code.alist")).hasContent(matrix);
  }

  @Test
  @Tag("slow")
  void foldersResumeOrNameTheirFlags() throws IOException {
    String run = "run " + SMALL + "--rate 1/2 --baseline 5g --max-frames 20 --out @run-v4";
    List<ErrorCount> saved = Curve.read(folder.resolve("run-v4/result.json")).points();

    assertThat(refusal(run + " --receiver mamp")).contains("--receiver oamp");
    json(run);
    assertThat(Curve.read(folder.resolve("run-v4/result.json")).points()).containsAll(saved);
    assertThat(
            json("compare @run-v4/code.qc 5g --channel tdl-a30 --antennas 2 --iterations 4 --sweeps"
                    + " 6 --fer 0.3 --tolerance 1 --max-frames 100 --out @compare-v4")
                .get("codes"))
        .hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({
    "peg-v4,--rate 1/2 --length 240 --max-variable-degree 4 --max-check-degree 8",
    "family-v4,--family 0.4:0.7 --information-bits 120"
  })
  void runOfEveryStructureResumesWithItsCodeAndItsCounts(String name, String code)
      throws IOException {
    Path result = folder.resolve(name + "/result.json");
    List<ErrorCount> saved = Curve.read(result).points();
    String matrix = Files.readString(folder.resolve(name + "/code.alist"));
    json(
        "run --channel awgn --iterations 12 --fer 0.2 --max-frames 20 " + code + " --out @" + name);
    assertThat(Curve.read(result).points()).containsAll(saved);
    assertThat(folder.resolve(name + "/code.alist")).hasContent(matrix);
  }

  @Test
  void anotherChannelIsNamedAndNoFlagsArePromised() throws IOException {
    String simulate =
        "simulate @code.alist --channel rayleigh --load 1 --snr 3 --max-frames 2 --out @seven.json"
            + " --antennas ";
    json(simulate + "7 --fading normalized");
    assertThat(refusal(simulate + 8)).contains("Antennas was 7").doesNotContain("give that");
    assertThat(refusal(simulate + 7)).contains("--fading normalized");
  }
}
