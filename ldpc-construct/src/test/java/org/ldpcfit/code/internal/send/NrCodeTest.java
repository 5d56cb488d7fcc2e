package org.ldpcfit.code.internal.send;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ldpcfit.code.Encoder;
import org.ldpcfit.se.Constellation;

class NrCodeTest {
  private static final Path STANDARD = Path.of("../../shared/standards/nr");

  private static List<String[]> vectors(String name) throws IOException {
    assumeTrue(Files.exists(STANDARD));
    return Files.readAllLines(STANDARD.resolve("vectors").resolve(name)).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .toList();
  }

  private static int number(String[] vector, int column) {
    return Integer.parseInt(vector[column]);
  }

  private static byte[] bits(String hex, int count) {
    byte[] bytes = HexFormat.of().parseHex(hex);
    byte[] bits = new byte[count];
    IntStream.range(0, count).forEach(i -> bits[i] = (byte) (bytes[i / 8] >> (7 - i % 8) & 1));
    return bits;
  }

  @Test
  void encodesTheTestVectors() throws IOException {
    assertThat(vectors("encode.csv"))
        .hasSize(27)
        .allSatisfy(
            vector -> {
              int columns = (number(vector, 1) == 1 ? 68 : 52) * number(vector, 2);
              Transmission code =
                  new NrCode(
                          number(vector, 4),
                          columns,
                          0,
                          OptionalInt.of(number(vector, 1)),
                          OptionalInt.of(number(vector, 2)),
                          OptionalInt.empty())
                      .transmission(Constellation.BPSK);
              assertThat(Encoder.of(code.matrix()).encode(bits(vector[6], number(vector, 4))))
                  .isEqualTo(bits(vector[7], columns));
            });
  }

  @Test
  void matchesTheRateOfTheTestVectors() throws IOException {
    assertThat(vectors("rate-match.csv"))
        .hasSize(33)
        .allSatisfy(
            vector -> {
              Constellation symbols =
                  Constellation.builtIn().stream()
                      .filter(points -> points.bitsPerSymbol() == number(vector, 9))
                      .findAny()
                      .orElseThrow();
              Transmission code =
                  new NrCode(
                          number(vector, 4),
                          number(vector, 10),
                          number(vector, 7),
                          OptionalInt.of(number(vector, 1)),
                          OptionalInt.empty(),
                          OptionalInt.empty())
                      .transmission(symbols);
              byte[] codeword =
                  Encoder.of(code.matrix()).encode(bits(vector[11], number(vector, 4)));
              byte[] sent = bits(vector[12], number(vector, 10));
              int[] columns = code.columns(0, 0);
              assertThat(columns).hasSameSizeAs(sent);
              assertThat(IntStream.range(0, sent.length))
                  .allMatch(i -> codeword[columns[i]] == sent[i]);
            });
  }

  @ParameterizedTest
  @CsvSource({
    "308,400,2,1,40",
    "309,400,1,1,15",
    "3840,5732,2,1,384",
    "3840,5700,1,1,176",
    "8448,16896,1,1,384",
    "8450,16900,1,2,208",
    "5000,20000,2,2,256",
    "50000,100000,1,6,384"
  })
  void choosesAsTheStandardDoes(
      int informationBits, int length, int baseGraph, int codeBlocks, int lifting) {
    Transmission code = NrCode.of(informationBits, length).transmission(Constellation.QPSK);
    assertThat(code.baseGraph()).hasValue(baseGraph);
    assertThat(code.codeBlocks()).isEqualTo(codeBlocks);
    assertThat(code.length()).isEqualTo(length);
    assertThat(code.matrix().quasiCyclic().orElseThrow().lifting()).isEqualTo(lifting);
    assertThat(NrBaseGraph.standard(baseGraph).hasStandardSize()).isTrue();
  }

  @Test
  void repeatsBitsBeyondItsBuffer() {
    Transmission code = NrCode.of(40, 700).transmission(Constellation.BPSK);
    assertThat(code.repeatsBits()).isTrue();
    assertThat(code.protograph().orElseThrow().rate()).isCloseTo(40.0 / 700, within(1e-9));
  }

  @Test
  void refusesWhatNoLinkSendsWithTheRangeThatItDoes() {
    assertThatThrownBy(() -> NrCode.of(990, 1000).requireSendable(Constellation.BPSK))
        .hasMessageContaining("1043 or more");
    assertThatThrownBy(() -> NrCode.of(20, 1000).requireSendable(Constellation.BPSK))
        .hasMessageContaining("from 40 to");
    assertThatThrownBy(() -> NrCode.of(500, 1001).transmission(Constellation.QAM16))
        .hasMessageContaining("nearest length is 1000");
  }
}
