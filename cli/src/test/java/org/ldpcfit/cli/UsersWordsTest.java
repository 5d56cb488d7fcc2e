package org.ldpcfit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ldpcfit.code.Encoder;
import org.ldpcfit.code.internal.format.CodeFiles;
import org.ldpcfit.code.internal.send.Transmission;
import org.ldpcfit.io.internal.signal.WordFile;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.DegreeDistribution;
import org.ldpcfit.se.Link;
import org.ldpcfit.workflow.code.Code;
import org.ldpcfit.workflow.measure.Experiment;

/**
 * Words, LLRs, codes and channels in the layouts of public tools. The right results come from a
 * separate encoder.
 */
class UsersWordsTest {
  private static final Path CASES = Path.of("src/test/resources/cases");
  private static final String BLOCKS = "5g --information-bits 8528 --modulation qpsk --length ";
  private static final String RATES = "rates --modulation gaussian --snr 10 --matrix @";

  @TempDir Path folder;

  private static String bits(String text) {
    return text.replaceAll("[^01]", "");
  }

  @ParameterizedTest
  @CsvSource({
    "encode @code.qc --in @columns.mat, words.right.txt, 1, column by column",
    "decode @code.qc --in @numbered.csv, messages.right.txt, 1, first row",
    "decode @code.qc --in @logits.txt --llr-sign one, messages.right.txt, 1, ''",
    "decode @code.qc --in @infinite.npy, messages.right.txt, 1, ''",
    "decode @code.qc --in @half.npy, messages.right.txt, 1, ''",
    "decode @code.qc --in @batch.npy, messages.right.txt, 2, along axis 3",
    "encode " + BLOCKS + "12002 --in @blocks-message.txt, blocks.right.txt, 1, 2 code blocks",
    "encode " + BLOCKS + "12008 --layers 4 --in @blocks-message.txt, layers.right.txt, 1, ''",
    "decode " + BLOCKS + "12002 --in @blocks-llr.npy, blocks-message.txt, 1, ''",
    "encode 5g --information-bits 424 --length 900 --in @nr-message.right.txt, nr-word.right.txt,"
        + " 1, ''"
  })
  void wordsAreRight(String line, String right, int times, String said) throws IOException {
    Outcome outcome = Outcome.of(CASES, line);
    assertThat(bits(outcome.out()))
        .as(outcome.err())
        .isEqualTo(bits(Files.readString(CASES.resolve(right))).repeat(times));
    assertThat(outcome.err()).contains(said);
  }

  @ParameterizedTest
  @CsvSource({"columns-llr.mat, 2", "saturated.txt, 1"})
  void firstMessagesAreRight(String file, int count) throws IOException {
    assertThat(Outcome.of(CASES, "decode @code.qc --in @" + file).out().lines())
        .containsExactlyElementsOf(
            Files.readAllLines(CASES.resolve("messages.right.txt")).subList(0, count));
  }

  @ParameterizedTest
  @CsvSource({
    "decode @code.qc --in @unsigned.txt, 2, these are bits",
    "decode @code.qc --in @logits.txt, 0, cannot tell the two signs",
    "decode @code.qc --in @raw.f32, 2, numpy.fromfile",
    "encode 5g --information-bits 424 --length 900 --in @fillers.mat, 2, leave the fillers out",
    "threshold 5g --information-bits 800 --length 1500 --redundancy-version 2 --channel awgn, 3,"
        + " cannot be decoded alone",
    "threshold 5g --information-bits 424 --length 900 --redundancy-version 2 --channel awgn, 3, 424"
        + " message bits unknown",
    "threshold 5g --information-bits 2000 --length 3000 --channel awgn, 0, --base-graph",
    "threshold @punctured.alist --length 512 --channel awgn, 3, --punctured",
    RATES + "latest-format.h5, 2, from Python",
    RATES + "damaged.h5, 2, checksum",
    RATES + "unwritten.h5, 2, never written",
    RATES + "external-link.h5, 2, is a link",
    RATES + "damaged.npz, 2, checksum"
  })
  void causeIsNamed(String line, int code, String said) {
    Outcome outcome = Outcome.of(CASES, line);
    assertThat(outcome.err()).contains(said);
    assertThat(outcome.code()).isEqualTo(code);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "growing-last-axis.h5",
        "shuffle-and-checksum.h5",
        "octave.h5",
        "appended.npy",
        "many-chunks.h5.gz"
      })
  void channelIsItsTwin(String file) throws IOException {
    assertThat(Outcome.json(CASES, RATES + file).at("/points/0/mampBits").asDouble())
        .isCloseTo(
            Outcome.json(CASES, RATES + file.replaceFirst("\\..*", ".twin.npy"))
                .at("/points/0/mampBits")
                .asDouble(),
            within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "sized-lists.dat --format row-lists, sized-lists.twin.alist",
    "sized-lists.dat, sized-lists.twin.alist",
    "pairs.mat, code.qc",
    "octave-full.txt, code.qc"
  })
  void codeIsItsTwin(String file, String twin) throws IOException {
    Outcome.json(CASES, "convert @" + file + " --out " + folder.resolve("read.alist"));
    assertThat(CodeFiles.read(folder.resolve("read.alist")))
        .isEqualTo(CodeFiles.read(CASES.resolve(twin)));
  }

  private static double thresholdDb(Path in, String code) throws IOException {
    return Outcome.json(in, "threshold --channel awgn " + code).get("thresholdSnrDb").asDouble();
  }

  @Test
  void protographHasOneThresholdInEveryFormAndLiftsToACodeThatDecodes() throws IOException {
    Files.writeString(
        folder.resolve("bare.m"), "% AR4JA\nB = [2 1 0 0 0; 3 0 2 1 1; 1 0 1 2 2];\n");
    Outcome.json(
        CASES, "construct @protograph.txt --length 1200 --out " + folder.resolve("lifted.qc"));
    double twin = thresholdDb(CASES, "@protograph.twin.qc");
    assertThat(
            List.of(
                thresholdDb(CASES, "@protograph.txt"),
                thresholdDb(CASES, "@punctured.alist --punctured 1-128"),
                thresholdDb(folder, "@bare.m --format protograph --punctured 1"),
                thresholdDb(folder, "@lifted.qc")))
        .allSatisfy(db -> assertThat(db).isCloseTo(twin, within(0.002)));
    assertThat(
            Outcome.json(
                    CASES,
                    "simulate @protograph.txt --length 1200 --channel awgn --snr 3 --max-frames 50")
                .at("/points/0/frameErrors")
                .asInt())
        .isLessThan(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.28x + 0.31x^2 + 0.41x^7",
        "λ(x) = .28*x+0.31*x**2+0.41*x.^7",
        "0.28 x + 0.31 x² + 0.41 x^{7}."
      })
  void polynomialIsItsDegrees(String polynomial) {
    assertThat(DegreeDistribution.parse(polynomial))
        .isEqualTo(DegreeDistribution.parse("2:0.28,3:0.31,8:0.41"));
  }

  @Test
  void squareFileIsRefusedUnlessBothReadingsAgree() throws IOException {
    Files.writeString(folder.resolve("square.txt"), ("1" + "0".repeat(95) + "\n").repeat(96));
    Files.writeString(folder.resolve("ones.txt"), ("1".repeat(96) + "\n").repeat(96));
    String encode = "encode " + CASES.resolve("code.qc") + " --in @";
    assertThat(Outcome.of(folder, encode + "square.txt").err()).contains("96x96", "two axes");
    assertThat(Outcome.json(folder, encode + "ones.txt").get("words").asInt()).isEqualTo(96);
  }

  @Test
  void simulateSendsTheBlocksThatEncodeWrites() throws IOException {
    Transmission sent =
        Experiment.of(
                Code.nr(8528, 12_002), Link.of(Channel.awgn(), Constellation.QPSK), Modem.DEFAULT)
            .simulation()
            .transmission();
    List<byte[]> messages = WordFile.bits(CASES.resolve("blocks-message.txt"), 4264, notice -> {});
    List<String> right = Files.readAllLines(CASES.resolve("blocks.right.txt"));
    for (int block = 0; block < 2; block++) {
      byte[] codeword = Encoder.of(sent.matrix()).encode(messages.get(block));
      assertThat(
              Arrays.stream(sent.columns(0, block))
                  .mapToObj(column -> String.valueOf(codeword[column]))
                  .collect(Collectors.joining()))
          .isEqualTo(bits(right.get(block)));
    }
  }
}
