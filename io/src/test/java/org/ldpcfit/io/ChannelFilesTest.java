package org.ldpcfit.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ldpcfit.io.internal.file.WholeFile;
import org.ldpcfit.io.internal.signal.ConstellationFile;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.internal.channel.ChannelMatrix;
import org.ldpcfit.se.internal.channel.ChannelStack;

class ChannelFilesTest {
  private static final Path SAVED = Path.of("src/test/resources/saved");
  private static final double[] EXPECTED =
      ChannelMatrix.of(2, 3, new double[] {1, 2, -0.5, 0, 0, 3, 4, 0, 5, -1, 0.25, 0}).entries();

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("h.csv"), text);
  }

  private static ChannelMatrix matrix(Path file, String variable) {
    return matrix(file, variable, notice -> {});
  }

  private static ChannelMatrix matrix(Path file, String variable, Consumer<String> notices) {
    return (ChannelMatrix)
        ChannelFiles.read(new ChannelStack.Source(file.toString(), variable, "", false), notices);
  }

  private static double[] singularValues(Path file) {
    return ChannelFiles.readSingularValues(file, notice -> {});
  }

  private static void assertHoldsTheMatrix(Path file) {
    assertThat(matrix(file, "").entries()).containsExactly(EXPECTED, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "numpy-c128.npy",
        "numpy-c64-fortran.npy",
        "numpy-big-endian.npy",
        "numpy.txt",
        "numpy.csv",
        "scipy.mat",
        "scipy-compressed.mat",
        "octave-v6.mat",
        "octave-v7.mat",
        "octave.csv",
        "h5py-lz4.h5",
        "h5py-lzf-checksum.h5"
      })
  void readsWhatOtherProgramsWrote(String name) {
    assertHoldsTheMatrix(SAVED.resolve(name));
  }

  @Test
  void picksAVariableByName() {
    assertThat(matrix(SAVED.resolve("two.mat"), "G").entries())
        .isEqualTo(matrix(SAVED.resolve("real-f32.npy"), "").entries());
    assertThatThrownBy(() -> matrix(SAVED.resolve("two.mat"), ""))
        .hasMessageContaining("FILE:name");
    assertThatThrownBy(() -> matrix(SAVED.resolve("two.mat"), "X"))
        .hasMessageContaining("H (2x3), G (");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1+2i,-0.5,3i\r\n\r\n4,5-1i,0.25\r\n,,\r\n",
        "Channel 7\nTx1;Tx2;Tx3\n1+2j;-0,5;3j\n4;5-1j;0,25",
        "1+2i\t-0,5\t3i\r4\t5-i\t0,25\r",
        "  1.0 + 2.0i  -0.5 + 0i  0 + 3i\n  4 + 0i  5 - 1i  2.5e-1 + 0i\n",
        "\"1+2i\",\"-0,5\",\"3i\"\n\"4\",\"5-1i\",\"0,25\"\n",
        "[1+2i, -0.5, 3i;\n 4, 5+-1i, .25]\n"
      })
  void readsTextAsPeopleSaveIt(String text) throws IOException {
    assertHoldsTheMatrix(file(text));
    for (Charset charset :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {

      assertHoldsTheMatrix(Files.writeString(folder.resolve("h.csv"), "\ufeff" + text, charset));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,2\\n3|line 2: this row has 1",
        "1,2\\n\\n3,NaN|line 3: column 2",
        "NaN,2\\n3,4|line 1: column 1",
        "l.5,2,3\\n3,4,5|line 1: column 1",
        "0,0\\n0,0|all zeros",
        "1,,2|is empty",
        "1.234,5;2|not a finite",
        "1.234;2,5|thousands",
        "0,1,2\\n0.5,1.5,2.5|may be a header",
        "title|no numbers",
        "#DIV/0!,2\\n3,4|line 1: column 1",
        "1,(2.5)|column 2",
        "about 2.5\\n1|line 1",
        "about 1.5,0.5\\n1,2|line 1: column 1",
        "２.５\\n1|line 1"
      })
  void namesWhatIsWrong(String text, String cause) throws IOException {
    Path file = file(text.replace("\\n", "\n"));
    assertThatThrownBy(() -> matrix(file, ""))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("h.csv")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({"UTF-16LE, false", "UTF-16BE, false", "UTF-32LE, true", "UTF-32BE, true"})
  void refusesAnEncodingThatItWouldHaveToGuess(String charset, boolean marked) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("h.csv"),
            (marked ? "\ufeff" : "") + "1,2\n3,4\n",
            Charset.forName(charset));
    assertThatThrownBy(() -> matrix(file, ""))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("save it as UTF-8");
  }

  @Test
  void columnThatCountsTheRowsIsLeftOutAtEitherEnd() throws IOException {
    ChannelMatrix plain = matrix(file("0.5,1.5\n2.5,0.25\n"), "");
    for (String text :
        List.of("row,a,b\n0,0.5,1.5\n1,2.5,0.25\n", "a,b,row\n0.5,1.5,1\n2.5,0.25,2\n")) {
      assertThat(matrix(file(text), "")).usingRecursiveComparison().isEqualTo(plain);
    }
  }

  @Test
  void refusesOtherFormatsAndSizes() throws IOException {
    Path hdf = Files.writeString(folder.resolve("h.mat"), "MATLAB 7.3 MAT-file" + " ".repeat(600));
    assertThatThrownBy(() -> matrix(hdf, ""))
        .hasMessageContaining("7.3")
        .hasMessageContaining("-v7");
    assertThat(matrix(SAVED.resolve("octave-text.mat"), "").receiveAntennas()).isEqualTo(2);
    assertThatThrownBy(() -> singularValues(SAVED.resolve("cube.npy")))
        .hasMessageContaining("dimensions");
    Path tall = file("1\n".repeat(3000));
    assertThatThrownBy(() -> matrix(tall, "")).hasMessageContaining("line 2049");
  }

  @Test
  void singularValuesAreARowOrAColumn() throws IOException {
    assertThat(singularValues(file("sigma\n2\n0.5\n"))).containsExactly(2, 0.5);
    assertThat(singularValues(file("2;0,5"))).containsExactly(2, 0.5);
    assertThatThrownBy(() -> singularValues(file("2,1\n0,5\n")))
        .hasMessageContaining("decimal mark");
  }

  @Test
  void constellationFollowsItsLabelsAndProbabilities() throws IOException {
    Constellation points =
        ConstellationFile.read(file("label,real,imag\n11,-1,-1\n0,1,1\n01,1,-1\n10,-1,1\n"));
    assertThat(IntStream.range(0, 4).mapToDouble(points::imaginary).toArray())
        .containsExactly(
            IntStream.range(0, 4).mapToDouble(Constellation.QPSK::imaginary).toArray(),
            within(1e-12));
    assertThat(ConstellationFile.read(file("1+0i,0.5\n-1+0i,0.25\n2i,0.25\n")).entropyBits())
        .isCloseTo(1.5, within(1e-12));
    assertThatThrownBy(() -> ConstellationFile.read(file("1,0,0\n-1,0,1\n0,1,2\n")))
        .hasMessageContaining("probabilities sum");
  }

  @Test
  void failedWriteLeavesTheLastContent() throws IOException {
    Path file = file("good");
    assertThatThrownBy(
            () ->
                WholeFile.writeText(
                    file,
                    out -> {
                      out.write("x".repeat(1 << 20));
                      throw new IOException("disk full");
                    }))
        .hasMessageContaining("disk full");
    assertThat(folder.toFile().list()).containsExactly("h.csv");
    assertThat(file).hasContent("good");
  }

  @Property(seed = "4", tries = 600)
  void damagedFileGivesAMatrixOrAClearError(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    String name =
        List.of(
                "numpy-c128.npy",
                "scipy.mat",
                "octave-v6.mat",
                "octave-v7.mat",
                "numpy.txt",
                "octave.csv")
            .get(random.nextInt(6));
    byte[] bytes = Files.readAllBytes(SAVED.resolve(name));
    bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    Path file =
        Files.write(
            Path.of("target", "damaged-" + name),
            random.nextInt(5) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
    try {
      assertThat(matrix(file, "").entries()).isNotEmpty();
    } catch (BadInputException refused) {
      assertThat(refused).hasMessageStartingWith(file.toString());
    }
  }

  @Test
  void saysWhatItLeftOut() throws IOException {
    List<String> notices = new ArrayList<>();
    assertThat(matrix(file("1,2,\n3,4,\n"), "", notices::add).transmitAntennas()).isEqualTo(2);
    assertThat(ChannelFiles.readSingularValues(file("2\n\n1\n\n"), notices::add))
        .containsExactly(2, 1);
    assertThat(notices).hasSize(2);
    assertThat(notices.get(0)).contains("empty last column");
    assertThat(notices.get(1)).contains("line 2");
    Path named = file("a,b,c\n1,2,\n3,4,\n");
    assertThatThrownBy(() -> matrix(named, "")).hasMessageContaining("column 'c' is empty");
    Path mixed = file("a,b\n1,broken\n3,4\n");
    assertThatThrownBy(() -> matrix(mixed, "")).hasMessageContaining("may be data");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "```csv\n1+2i,-0.5,3i\n4,5-1i,0.25\n```\n",
        "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",1+2i,-0.5,3i\n\"2\",4,5-1i,0.25\n",
        ",tx1,tx2,tx3\nrx1,1+2i,-0.5,3i\nrx2,4,5-1i,0.25\n",
        "%%MatrixMarket matrix coordinate complex general\n"
            + "2 3 6\n"
            + "1 1 1 2\n"
            + "1 2 -.5 0\n"
            + "1 3 0 3\n"
            + "2 1 4 0\n"
            + "2 2 5 -1\n"
            + "2 3 .25 0\n"
      })
  void readsFencesLabelsAndMatrixMarketUnderAnyName(String text) throws IOException {
    assertHoldsTheMatrix(Files.writeString(folder.resolve("h.mat"), text));
  }

  @Test
  void refusesAnArchiveByItsHeaderAlone() throws IOException {
    Path bomb = folder.resolve("h.npz");
    String header = "{'descr': '<f8', 'fortran_order': False, 'shape': (900000, 900000), }";
    try (var zip = new ZipOutputStream(Files.newOutputStream(bomb))) {
      zip.putNextEntry(new ZipEntry("H.npy"));
      zip.write(
          ("\u0093NUMPY\1\0" + (char) header.length() + "\0" + header)
              .getBytes(StandardCharsets.ISO_8859_1));
    }
    assertThatThrownBy(() -> matrix(bomb, "")).hasMessageContaining("at most 2048");
  }
}
