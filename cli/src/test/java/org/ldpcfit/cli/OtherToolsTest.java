package org.ldpcfit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ldpcfit.code.internal.format.CodeFiles;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.io.internal.signal.ConstellationFile;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.DegreeDistribution;

/** Files as public tools save them, each against a twin that holds the same data plainly. */
class OtherToolsTest {
  private static final Path TOOLS = Path.of("src/test/resources/tools");
  private static final String SHORT = "5g --information-bits 64 --length 128 --in @";
  private static final String BLOCK =
      "5g --length 18000 --modulation qpsk --transport-block 8976 --in @";

  @TempDir Path folder;

  private ParityCheckMatrix converted(String words) throws IOException {
    Path out = folder.resolve("code.mtx");
    Outcome.json(TOOLS, "convert @" + words + " --out " + out);
    return CodeFiles.read(out);
  }

  /** Noiseless, and with the first so many bits of each word inverted. */
  private void writeLlrs(JsonNode encoded, int wrong) throws IOException {
    var text = new StringBuilder();
    for (JsonNode word : encoded.get("bits")) {
      String[] bits = word.asText().split(" ");
      for (int i = 0; i < bits.length; i++) {
        text.append(bits[i].equals("1") == i < wrong ? "4\n" : "-4\n");
      }
    }
    Files.writeString(folder.resolve("llrs.txt"), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "large-shifts.txt --lifting 20 --shifts scaled:80 | large-shifts.twin.qc",
        "reduced.txt | reduced.twin.alist",
        "z-first.txt | z-first.twin.qc",
        "note.txt | note.twin.qc",
        "keyed.txt | keyed.twin.txt --punctured 3,6,9",
        "numbered.txt --format row-lists | numbered.twin.alist"
      })
  void codeIsItsTwin(String file, String twin) throws IOException {
    assertThat(converted(file)).isEqualTo(converted(twin));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "limit --rate 1/2 --matrix @ | cells.mat:scaled{:} | cells.twin.npy | limitSnrDb",
        "inspect @ | overcomplete.alist --no-transpose | overcomplete.twin.alist | k",
        "threshold 5g --information-bits 600 --length 1200 --channel awgn --modulation @ |"
            + " axis-first.csv | axis-first.twin.csv | thresholdSnrDb"
      })
  void resultIsItsTwins(String command, String file, String twin, String key) throws IOException {
    assertThat(Outcome.json(TOOLS, command + file).get(key).asDouble())
        .isCloseTo(Outcome.json(TOOLS, command + twin).get(key).asDouble(), within(1e-5));
  }

  @Test
  void fileOfSquareQamIsSquareQam() {
    assertThat(ConstellationFile.read(TOOLS.resolve("square.csv"))).isSameAs(Constellation.QAM64);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "inspect @large-shifts.txt --lifting 20 | --shifts modulo",
        "inspect @large-shifts.txt --lifting 20 --shifts scaled:40 | no table for Z = 40",
        "inspect @large-shifts.txt --lifting 20 --shifts floor | neither modulo nor scaled",
        "inspect @overcomplete.alist | --no-transpose",
        "inspect @numbered.txt | --format row-lists",
        "inspect @note.txt:H | no named variables",
        "encode " + SHORT + "words.mem | --hex",
        "encode " + SHORT + "words.twin.txt --hex | 16 hexadecimal digits, not 64",
        "encode 5g --transport-block 8977 --length 18000 --in @transport.txt | 8976 and 8978",
        "encode @note.txt --transport-block 100 --in @transport.txt | is for 5g",
        "decode 5g --information-bits 1256 --length 1700 --redundancy-version 1 --in"
            + " @words.twin.txt | cannot be decoded alone",
        "inspect 5g --information-bits 2000043 --length 4000000 | 40 to 1281664"
      })
  void refusalNamesTheCause(String command, String cause) {
    assertThat(Outcome.refusal(TOOLS, command)).contains(cause);
  }

  @Test
  void skippedTextIsReported() {
    assertThat(Outcome.of(TOOLS, "inspect @note.txt").err()).contains("'distance at most 18'");
  }

  @Test
  void shiftsAreTakenModuloZIfAsked() throws IOException {
    assertThat(
            converted("large-shifts.txt --lifting 20 --shifts modulo")
                .quasiCyclic()
                .orElseThrow()
                .shifts()[0])
        .containsExactly(-1, 9, 3, 13, -1, 16, 8, 17, -1);
  }

  @Test
  void longCodeGetsNoWeightThatMeansNothing() throws IOException {
    JsonNode weight = Outcome.json(TOOLS, "inspect @planted.alist.gz").get("lightestCodeword");

    assertThat(weight.isNull() || weight.asInt() <= 24).as("weight %s", weight).isTrue();
  }

  @Test
  void hexadecimalWordsAreTheTwinsBits() throws IOException {
    JsonNode bits = Outcome.json(TOOLS, "encode " + SHORT + "words.twin.txt").get("bits");
    JsonNode hex = Outcome.json(TOOLS, "encode " + SHORT + "words.mem --hex").get("bits");

    assertThat(hex).hasSize(3);
    for (int word = 0; word < 3; word++) {
      assertThat(new BigInteger(hex.get(word).asText(), 16))
          .isEqualTo(new BigInteger(bits.get(word).asText().replace(" ", ""), 2));
    }
  }

  @Test
  void hexadecimalWordOfAnyLengthComesBack() throws IOException {
    String code = "5g --information-bits 42 --length 100 --in @";
    Files.writeString(folder.resolve("in.mem"), "// messages\r\n@0 0xDEAD_BEEF_01C0\r\n");
    Files.writeString(folder.resolve("in.txt"), "110111101010110110111110111011110000000111");
    writeLlrs(Outcome.json(folder, "encode " + code + "in.txt"), 0);

    assertThat(Outcome.of(folder, "decode " + code + "llrs.txt --hex").out().strip())
        .isEqualTo("deadbeef01c");
    assertThat(Outcome.json(folder, "encode " + code + "in.mem --hex").at("/bits/0").asText())
        .hasSize(25);
    Files.writeString(folder.resolve("in.mem"), "37ab6fbbc07");
    assertThat(Outcome.refusal(folder, "encode " + code + "in.mem --hex")).contains("not in front");
  }

  @Test
  void transportBlockGetsBothCrcsAndIsCheckedByThem() throws IOException {
    JsonNode encoded = Outcome.json(TOOLS, "encode " + BLOCK + "transport.txt");
    JsonNode twin =
        Outcome.json(
            TOOLS,
            "encode 5g --length 18000 --modulation qpsk --information-bits 9048 --in"
                + " @transport.twin.txt");

    assertThat(encoded.get("bits")).isEqualTo(twin.get("bits"));
    assertThat(twin.at("/warnings/0").asText()).contains("must be in your message");
    writeLlrs(encoded, 20);
    JsonNode decoded = Outcome.json(folder, "decode " + BLOCK + "llrs.txt");
    assertThat(decoded.get("failedWords")).isEmpty();
    assertThat(decoded.at("/bits/0").asText())
        .isEqualTo(Files.readString(TOOLS.resolve("transport.txt")).strip());
  }

  @Test
  void codewordWithoutItsCrcFails() throws IOException {
    writeLlrs(Outcome.json(TOOLS, "encode " + SHORT + "words.twin.txt"), 0);

    assertThat(
            Outcome.json(folder, "decode 5g --transport-block 48 --length 128 --in @llrs.txt")
                .get("failedWords"))
        .hasSize(3);
  }

  @Test
  void erasedTransportBlockFailsAlthoughZerosPassItsCrc() throws IOException {
    Files.writeString(folder.resolve("llrs.txt"), "0\n".repeat(200));

    assertThat(
            Outcome.json(folder, "decode 5g --transport-block 24 --length 200 --in @llrs.txt")
                .get("failedWords"))
        .hasSize(1);
  }

  @Test
  void variableIsNamedWhereverAnArrayIsRead() throws IOException {
    Outcome.json(folder, "construct 5g --information-bits 40 --length 100 --out @nr.mat");
    Files.writeString(
        folder.resolve("workspace.txt"),
        octave("hard", "1 ".repeat(100))
            + octave("soft", "-2.5 " + "3.5 ".repeat(99))
            + octave("points", "1 -1"));

    assertThat(
            Outcome.json(folder, "decode @nr.mat:P --in @workspace.txt:soft")
                .at("/bits/0")
                .asText())
        .doesNotContain("1");
    assertThat(
            Outcome.json(folder, "rates --channel awgn --snr 30 --modulation @workspace.txt:points")
                .at("/points/0/mampBits")
                .asDouble())
        .isCloseTo(1, within(1e-6));
    assertThat(Outcome.refusal(folder, "decode @nr.mat --in @workspace.txt")).contains("FILE:name");
    assertThat(Outcome.refusal(folder, "convert @nr.mat:H --out @nr.mat"))
        .contains("also an input");
  }

  private static String octave(String name, String row) {
    return "# name: %s\n# type: matrix\n# rows: 1\n# columns: %d\n %s\n\n"
        .formatted(name, row.strip().split(" ").length, row);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 1 254 254 | encode " + SHORT + "in.txt | filler",
        "0x504c324a8c61711g1/0x504c324a8c61711d | encode "
            + SHORT
            + "in.txt --hex | not hexadecimal",
        "2 1 2500001/0 1 | inspect @in.txt | past the limit of 5000000",
        "40 40 40 40/40 40 40 40 | construct @in.txt --format protograph --length 4000000 --out"
            + " @x.qc | past the limit of 40000000"
      })
  void smallFileIsRefusedForItsTrueCause(String rows, String command, String cause)
      throws IOException {
    Files.writeString(folder.resolve("in.txt"), rows.replace('/', '\n'));

    assertThat(Outcome.refusal(folder, command)).contains(cause);
  }

  @Test
  void protographIsShortenedBesideItsPuncturedColumn() throws IOException {
    Files.writeString(folder.resolve("p.txt"), "1 2 0 0 0\n0 3 1 1 1\n0 1 2 2 1\n");
    JsonNode code =
        Outcome.json(
            folder,
            "construct @p.txt --format protograph --punctured 2 --information-bits 500 --out"
                + " @p.qc");

    assertThat(code.get("k").asInt()).isEqualTo(500);
    assertThat(code.get("punctured").asInt()).isEqualTo(3 * code.get("lifting").asInt());
  }

  @Test
  void fewerStreamsAreToldOfInTheUsersTerms() throws IOException {
    Files.writeString(folder.resolve("h.txt"), "1 .2 .3 0\n.3 1 .2 0\n.1 .5 1 0\n.2 .1 .7 0\n");

    assertThat(Outcome.of(folder, "limit --matrix @h.txt --streams 2 --rate 1/4").err())
        .contains("Stream 2 (antenna 4)");
    assertThat(
            Outcome.json(folder, "rates --load 1 --kappa 10 --antennas 6 --streams 5 --snr 100")
                .at("/points/0/snrDb")
                .asDouble())
        .isEqualTo(100);
  }

  @Test
  void degreesMayHaveSpaces() {
    assertThat(DegreeDistribution.parse("2: 0.25, 3 : 0.35, 9: 0.4"))
        .isEqualTo(DegreeDistribution.parse("2:0.25,3:0.35,9:0.4"));
  }
}
