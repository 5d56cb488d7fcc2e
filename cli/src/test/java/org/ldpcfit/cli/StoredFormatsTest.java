package org.ldpcfit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ldpcfit.code.internal.format.CodeFiles;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Progress;
import org.ldpcfit.workflow.internal.code.Construction;
import org.ldpcfit.workflow.internal.code.SavedDesign;
import org.ldpcfit.workflow.measure.Curve;

/**
 * The samples were written by the release that introduced each version. They must never be edited.
 */
class StoredFormatsTest {
  private static final Path SAMPLES = Path.of("src/test/resources/formats");

  @TempDir Path folder;

  @BeforeEach
  void copySamples() throws IOException {
    copySamples(folder);
  }

  static void copySamples(Path folder) throws IOException {
    PathUtils.copyDirectory(SAMPLES, folder);
  }

  @Test
  void designOfVersionOneOpensAndRebuildsItsMatrix() {
    SavedDesign design = SavedDesign.read(folder.resolve("design-v1.json"));
    assertThat(design.links().get(0).channel()).isEqualTo(Channel.illConditioned(60, 40, 10));
    assertThat(design.code().matrix()).isEqualTo(CodeFiles.read(folder.resolve("code.alist")));
  }

  @Test
  void resultOfVersionOneResumes() throws IOException {
    String simulate = "simulate @code.alist --design @design-v1.json --snr 4.5 --max-frames 30";
    assertThat(Curve.read(folder.resolve("result-v1.json")).points().get(0).frames()).isEqualTo(20);
    JsonNode resumed = Outcome.json(folder, simulate + " --out @result-v1.json").at("/points/0");
    assertThat(resumed.get("frames").asInt()).isEqualTo(30);
    assertThat(resumed.get("failedFrames"))
        .isNotEmpty()
        .isEqualTo(Outcome.json(folder, simulate).at("/points/0/failedFrames"));
  }

  @ParameterizedTest
  @CsvSource({"design-v2.json,code-v2.alist", "design-v2-qc.json,code-v2.qc"})
  void designOfVersionTwoRebuildsItsMatrix(String design, String code) {
    assertThat(
            Construction.of(SavedDesign.read(folder.resolve(design))).build(Progress.NONE).matrix())
        .isEqualTo(CodeFiles.read(folder.resolve(code)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "result-v2.json|trusted the decoder too far|@code-v2.qc --design @design-v2-qc.json"
            + " --receiver ep --check-rule min-star --message-bits 6",
        "padded-v2.json|knew the padding|@code.alist --channel rayleigh --load 1 --antennas 80"
            + " --fading block"
      })
  void resultOfAnEarlierReceiverOpensAndPlotsButGetsNoFrames(
      String result, String reason, String experiment) throws IOException {
    String before = Files.readString(folder.resolve(result));
    assertThat(
            Outcome.refusal(
                folder, "simulate " + experiment + " --snr 3 --max-frames 99 --out @" + result))
        .contains("no further frames", reason);
    assertThat(Outcome.of(folder, "plot @" + result + " --out @old.svg").code()).isZero();
    assertThat(Curve.read(folder.resolve(result)).points()).isNotEmpty();
    assertThat(folder.resolve(result)).hasContent(before);
  }

  @Test
  void quasiCyclicResultOfVersionOneKeepsItsSchedule() throws IOException {
    String simulate = "simulate @code-v2.qc --channel awgn --snr 1.5 --iterations 5 --max-frames ";
    assertThat(Outcome.refusal(folder, simulate + "25 --out @result-v1-qc.json"))
        .contains("--schedule sparsest-first");
    assertThat(
            Outcome.json(folder, simulate + "30 --schedule sparsest-first --out @result-v1-qc.json")
                .at("/points/0/bitErrors"))
        .isEqualTo(
            Outcome.json(folder, simulate + "30 --schedule sparsest-first")
                .at("/points/0/bitErrors"))
        .isNotEqualTo(Outcome.json(folder, simulate + "30").at("/points/0/bitErrors"));
  }

  @Test
  void familyOfVersionThreeRebuildsItsMatrixAndKeepsItsReceiver() {
    SavedDesign design = SavedDesign.read(folder.resolve("design-v3.json"));
    assertThat(design.modem())
        .isEqualTo(Modem.DEFAULT.with(Receiver.OAMP).detecting(3).sweeping(4));
    assertThat(Construction.of(design).build(Progress.NONE).matrix())
        .isEqualTo(CodeFiles.read(folder.resolve("code-v3.alist")));
  }

  @Test
  void unsentColumnsOpenFromCommentsAndFromTheirOwnFile() throws IOException {
    ParityCheckMatrix commented = CodeFiles.read(folder.resolve("comments.alist"));
    assertThat(commented.transmittedLength()).isEqualTo(100);
    assertThat(CodeFiles.read(folder.resolve("unsent-v1.alist"))).isEqualTo(commented);
    Files.copy(folder.resolve("unsent-v1.alist"), folder.resolve("unsent-v2.alist"));
    assertThat(CodeFiles.read(folder.resolve("unsent-v2.alist"))).isEqualTo(commented);
  }

  @Test
  void hybridArqOfVersionThreeResumes() throws IOException {
    String simulate =
        "simulate @code-v3.alist --design @design-v3.json --harq 200,100 --shared-slots --snr 4"
            + " --max-frames 60";
    assertThat(Curve.read(folder.resolve("result-v3.json")).points().get(0).frames())
        .isLessThan(60);
    assertThat(Outcome.json(folder, simulate + " --out @result-v3.json").at("/points/0/ferByRound"))
        .hasSize(2)
        .isEqualTo(Outcome.json(folder, simulate).at("/points/0/ferByRound"));
  }

  @Test
  void versionFourOpensAndResumes() throws IOException {
    String simulate = "simulate @design-v4.json --design @design-v4.json --snr 6.5 --max-frames 30";

    assertThat(Curve.read(folder.resolve("result-v4.json")).points().get(0).frames()).isEqualTo(20);
    assertThat(
            Outcome.json(folder, simulate + " --out @result-v4.json").at("/points/0/failedFrames"))
        .isNotEmpty()
        .isEqualTo(Outcome.json(folder, simulate).at("/points/0/failedFrames"));
  }

  @Test
  void laterVersionIsRefused() throws IOException {
    Path file = designWith("formatVersion", "99");
    assertThatThrownBy(() -> SavedDesign.read(file)).hasMessageContaining("upgrade");
  }

  @Test
  void chartIsDrawnAgainOverItself() throws IOException {
    for (int again = 0; again < 2; again++) {
      assertThat(Outcome.json(folder, "plot @result-v5.json --out @chart.svg").has("chart"))
          .isTrue();
    }
  }

  @Test
  void wholeNumberMayHaveAPointButNoFraction() throws IOException {
    assertThat(SavedDesign.read(designWith("transmitAntennas", "60.0")).links().get(0).channel())
        .isEqualTo(Channel.illConditioned(60, 40, 10));
    Path fractional = designWith("transmitAntennas", "60.5");
    assertThatThrownBy(() -> SavedDesign.read(fractional)).hasMessageContaining("whole number");
  }

  @Test
  void badFractionIsNamedByItsDegree() throws IOException {
    Path file = designWith("2", "null");
    assertThatThrownBy(() -> SavedDesign.read(file)).hasMessageContaining("degree 2 in \"lambda\"");
  }

  private Path designWith(String key, String value) throws IOException {
    return Files.writeString(
        folder.resolve("edited.json"),
        Files.readString(folder.resolve("design-v1.json"))
            .replaceFirst("(\"" + key + "\": )[\\d.]+", "$1" + value));
  }

  /** Release 8f33076 kept QPSK at this rate, as the first code of a comparison still does. */
  @Test
  void comparisonOfVersionThreeGoesOnOnlyWithTodaysChoices() throws IOException {
    String compare =
        "compare 5g 5g --length 484 --channel awgn --fer 0.3 --tolerance 0.5 --out @old"
            + " --information-bits ";
    Files.createDirectories(folder.resolve("old"));
    Files.copy(folder.resolve("compared-v3.json"), folder.resolve("old/code-6d3cd518.csv.json"));
    assertThat(Outcome.refusal(folder, compare + 400))
        .contains("no further frames", "could not yet choose");
    assertThat(Outcome.json(folder, compare + 440).get("codes").findValuesAsText("modulation"))
        .containsExactly("qpsk", "16qam");
    assertThat(folder.resolve("old/code-6d3cd518.csv")).exists();
  }
}
