package org.ldpcfit.code.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ldpcfit.code.Encoder;
import org.ldpcfit.code.internal.inspect.Cycles;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.se.BadInputException;

class CodeFilesTest {
  private static final String PADDED = "4 2\n2 3\n1 2 1 1\n3 2\n1 0\n1 2\n1 0\n2 0\n1 2 3\n2 4 0\n";
  private static final ParityCheckMatrix SMALL =
      ParityCheckMatrix.of(2, 4, new int[] {0, 0, 0, 1, 1}, new int[] {0, 1, 2, 1, 3});
  private static final List<String> FORMATS =
      List.of("alist", "mtx", "mat", "txt", "csv", "alist.gz");

  /** Each format is written once, because a write waits for the disk. */
  private final Map<Path, String> undamaged = new HashMap<>();

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void writesMacKaysPaddingUnlessToldNotTo() {
    Path file = folder.resolve("h.alist");
    CodeFiles.write(SMALL, file);
    assertThat(file).hasContent(PADDED);
    CodeFiles.write(SMALL, file, false, "");
    assertThat(file).hasContent(PADDED.replace(" 0", ""));
    assertThat(CodeFiles.read(file)).isEqualTo(SMALL);
  }

  @Test
  void readsAlistAsItIsFoundInTheWild() throws IOException {
    String wild =
        "\ufeff# a code\r\n\r\n" + PADDED.strip().replace(" ", "\t").replace("\n", " \r\n\r\n");
    assertThat(CodeFiles.read(file("h.alist", wild))).isEqualTo(SMALL);
    assertThat(
            CodeFiles.read(Files.writeString(folder.resolve("h"), wild, StandardCharsets.UTF_16LE)))
        .isEqualTo(SMALL);
  }

  @Test
  void asksBeforeTransposing() {
    Path file = folder.resolve("h.alist");
    CodeFiles.write(SMALL.transposed(), file);
    assertThatThrownBy(() -> CodeFiles.read(file)).hasMessageContaining("'transpose'");
    assertThat(CodeFiles.read(file, CodeHints.of(CodeHints.Orientation.TRANSPOSED), notice -> {}))
        .isEqualTo(SMALL);
  }

  @ParameterizedTest
  @CsvSource({
    "2 4 0,3 4 0,line 10: the row and column lists disagree",
    "2 0,3 0,line 8: row index 3 is out of range",
    "2 4 0,'',line 10: the file is truncated",
    "4 2,4 2 8,line 1: a third number in the header marks a non-binary",
    "2 0,2 5,non-binary",
    "4 2,4000000000 2000000000,line 1: a matrix of 2000000000 by 4000000000 is past the limit"
  })
  void namesTheFaultAndItsLine(String line, String replacement, String message) throws IOException {
    Path file = file("h.alist", PADDED.replaceFirst("(?m)^" + line + "$", replacement));
    assertThatThrownBy(() -> CodeFiles.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void liftsABaseMatrixAndKeepsItsPuncturing() throws IOException {
    ParityCheckMatrix code = CodeFiles.read(file("h.qc", "3 1 4\n\n1 -1 3\n\n1 1 0\n"));
    assertThat(code.row(1)).containsExactly(2, 8);
    assertThat(code.punctured().stream()).containsExactly(8, 9, 10, 11);
    assertSurvives(code, FORMATS);
  }

  private void assertSurvives(ParityCheckMatrix code, List<String> formats) {
    for (String format : formats) {
      CodeFiles.write(code, folder.resolve("copy." + format), true, "a note\nof two lines");
      assertThat(CodeFiles.read(folder.resolve("copy." + format))).as(format).isEqualTo(code);
    }
  }

  @Test
  void gzipThatIsCutOrFailsItsChecksumIsRefused() throws IOException {
    Path file = folder.resolve("h.alist.gz");
    CodeFiles.write(SMALL, file);
    byte[] whole = Files.readAllBytes(file);
    byte[] changed = whole.clone();
    changed[whole.length - 8] ^= 1;
    for (byte[] bytes :
        List.of(changed, Arrays.copyOf(whole, whole.length - 3), Arrays.copyOf(whole, 20))) {
      Files.write(file, bytes);
      assertThatThrownBy(() -> CodeFiles.read(file)).hasMessageContaining("truncated or damaged");
    }
  }

  @Test
  void refusesGzipThatExpandsPastTheLimit() throws IOException {
    var member = new ByteArrayOutputStream();
    try (var gzip = new GZIPOutputStream(member)) {
      gzip.write(new byte[1 << 20]);
    }
    Path bomb = folder.resolve("h.alist.gz");
    try (OutputStream out = Files.newOutputStream(bomb)) {
      for (int mebibyte = 0; mebibyte < 520; mebibyte++) {
        member.writeTo(out);
      }
    }
    assertThatThrownBy(() -> CodeFiles.read(bomb)).hasMessageContaining("expands past the limit");
  }

  @ParameterizedTest
  @CsvSource({
    "MACKAY_4000_8000.alist,8000,4000,4000,24000,0",
    "MACKAY_504_1008.alist,1008,504,504,3024,0",
    "WIMAX_288_576.alist,576,288,288,1824,0",
    "10GBPS-ETHERNET_1723_2048.alist,2048,384,325,12288,0",
    "CCSDS_64_128.alist,128,64,64,512,0",
    "WIFI_540_648.alist,648,108,108,2376,0",
    "WRAN_360_480.alist,480,120,120,1700,260",
    "Peeling_PureIRA_2400_3000.alist,3000,600,600,10799,0",
    "DEBUG_6_3.alist,6,3,3,8,0",
    "AR4JA_4096_8192.qc,10240,6144,6144,30720,0"
  })
  @Tag("slow")
  void publicCodesLoadEncodeAndSurviveEveryFormat(
      String name, int n, int m, int rank, int edges, int fourCycles) {
    Path file = Path.of("../../shared/codes", name);
    assumeTrue(Files.exists(file));
    ParityCheckMatrix code = CodeFiles.read(file);
    Encoder encoder = Encoder.of(code);
    assertThat(
            List.of(
                code.columnCount(),
                code.rowCount(),
                encoder.rank(),
                code.edgeCount(),
                (int) Cycles.of(code).fourCycles()))
        .containsExactly(n, m, rank, edges, fourCycles);
    byte[] message = new byte[encoder.dimension()];
    new Random(1).ints(message.length, 0, message.length).forEach(i -> message[i] = 1);
    assertThat(code.accepts(encoder.encode(message))).isTrue();
    assertSurvives(code, FORMATS);
  }

  private static String writeSmallCode(Path file) throws IOException {
    if (file.toString().endsWith("qc")) {
      return "3 2 4\n1 -1 3\n0 2 -1\n1 1 0\n";
    }
    CodeFiles.write(SMALL.withPunctured(BitSet.valueOf(new long[] {8})), file);
    return Files.readString(file, StandardCharsets.ISO_8859_1);
  }

  @Property(seed = "7", tries = 1500)
  void damagedFileGivesAMatrixOrAClearError(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    Path file =
        Path.of(
            "target",
            "damaged."
                + (random.nextInt(7) == 0 ? "qc" : FORMATS.get(random.nextInt(FORMATS.size()))));
    if (!undamaged.containsKey(file)) {
      undamaged.put(file, writeSmallCode(file));
    }
    var text = new StringBuilder(undamaged.get(file));
    for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
      int at = random.nextInt(text.length());
      String noise =
          List.of(
                  "",
                  "-",
                  "\n",
                  " ",
                  "0",
                  "7",
                  "99999999999",
                  "\"",
                  String.valueOf((char) random.nextInt(256)),
                  "\u00ff")
              .get(random.nextInt(10));
      text.replace(at, random.nextInt(10) == 0 ? text.length() : at + 1, noise);
    }
    Files.writeString(file, text, StandardCharsets.ISO_8859_1);
    try {
      assertThat(CodeFiles.read(file).edgeCount()).isPositive();
    } catch (BadInputException refused) {
      assertThat(refused).hasMessageStartingWith(file.toString());
    }
  }
}
