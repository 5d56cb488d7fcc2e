package org.ldpcfit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.ldpcfit.code.internal.format.CodeFiles;
import org.ldpcfit.code.internal.format.NrTable;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;

/** Files in the layouts of public tools, each against a twin that holds the same data plainly. */
class KindsOfFilesTest {
  private static final Path KINDS = Path.of("src/test/resources/kinds");
  private static final String RATES = "rates --modulation gaussian --snr 10 --matrix @";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvFileSource(resources = "/kinds/kinds.tsv", delimiter = '\t', numLinesToSkip = 1)
  void fileGivesItsTwinsResultOrSaysWhatItNeeds(
      String file, String holds, String verdict, String twin, String needs) throws IOException {
    String flags = verdict.equals("ambiguous") ? " " + needs : "";
    switch (holds) {
      case "channel" -> {
        JsonNode read = Outcome.json(KINDS, RATES + file + flags);
        assertThat(read.at("/points/0/mampBits").asDouble())
            .isCloseTo(
                Outcome.json(KINDS, RATES + twin).at("/points/0/mampBits").asDouble(),
                within(1e-6));
        assertThat(read.has("warnings")).isFalse();
        if (!flags.isEmpty()) {
          String likely =
              Outcome.refusal(KINDS, RATES + file)
                  .replaceFirst("(?s).*likely( --axes [a-z,]+),.*", "$1");
          assertThat(Outcome.json(KINDS, RATES + file + likely).get("points")).isNotEmpty();
        }
      }
      case "code" -> {
        Path written = folder.resolve("read.alist");
        Outcome.json(KINDS, "convert @" + file + flags + " --out " + written);
        assertThat(CodeFiles.read(written)).isEqualTo(CodeFiles.read(KINDS.resolve(twin)));
        Outcome plain = Outcome.of(KINDS, "inspect @" + file);
        assertThat(plain.code()).isEqualTo(flags.isEmpty() ? 0 : 2);
        assertThat(plain.err()).contains(flags.isEmpty() ? "" : needs.split(" ", -1)[0]);
      }
      default ->
          assertThatThrownBy(() -> NrTable.read(KINDS.resolve(file))).hasMessageContaining(needs);
    }
  }

  @Test
  void truncatedHdf5IsRefused() throws IOException {
    byte[] whole = Files.readAllBytes(KINDS.resolve("hdf5.h5"));
    for (int length : new int[] {40, 1000, whole.length - 8}) {
      Files.write(folder.resolve("cut.h5"), Arrays.copyOf(whole, length));
      assertThat(Outcome.of(folder, RATES + "cut.h5").err()).contains("truncated");
    }
  }

  @Test
  void spreadsheetsErrorIsNoComment() throws IOException {
    Files.writeString(folder.resolve("shifts.txt"), "1 2 -1 0\n3 4 0 0\n#DIV/0! 1 0 -1\n");
    assertThat(Outcome.of(folder, "inspect @shifts.txt --lifting 8").err())
        .contains("line 3", "#DIV/0!");
  }

  @Test
  void alistHoldsOnlyNumbersAndItsUnsentColumnsStandBesideIt() throws IOException {
    assertThat(
            Outcome.of(folder, "construct 5g --information-bits 1000 --length 2000 --out @nr.alist")
                .err())
        .contains("nr.alist.unsent");
    assertThat(Files.readAllLines(folder.resolve("nr.alist")))
        .allMatch(line -> line.matches("[\\d ]++"));
    assertThat(CodeFiles.read(folder.resolve("nr.alist")).transmittedLength()).isEqualTo(2000);
    Outcome.json(folder, "construct --lambda 3:1 --rho 6:1 --length 96 --out @other.alist");
    Files.copy(folder.resolve("nr.alist.unsent"), folder.resolve("other.alist.unsent"));
    assertThat(Outcome.of(folder, "inspect @other.alist").err()).contains("another matrix");
    Outcome.json(folder, "construct --lambda 3:1 --rho 6:1 --length 96 --out @nr.alist");
    assertThat(folder.resolve("nr.alist.unsent")).doesNotExist();
  }

  @Test
  void unsentColumnsSurviveGzipAndACutFileIsRefused() throws IOException {
    Outcome.json(folder, "construct 5g --information-bits 100 --length 200 --out @nr.alist");
    Path beside = folder.resolve("nr.alist.unsent");
    Path packed = folder.resolve("nr.alist.gz");
    try (var out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      Files.copy(folder.resolve("nr.alist"), out);
    }
    ParityCheckMatrix whole = CodeFiles.read(folder.resolve("nr.alist"));

    assertThat(CodeFiles.read(packed)).isEqualTo(whole);
    Files.delete(folder.resolve("nr.alist"));
    assertThat(CodeFiles.read(packed)).isEqualTo(whole);
    String text = Files.readString(beside).strip();
    for (int length = 0; length < text.length(); length++) {
      Files.writeString(beside, text.substring(0, length));
      assertThatThrownBy(() -> CodeFiles.read(packed)).hasMessageContaining("truncated");
    }
  }
}
