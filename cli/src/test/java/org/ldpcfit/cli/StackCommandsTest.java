package org.ldpcfit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StackCommandsTest {
  private static final Path SAMPLE = Path.of("../examples/multipath-16x16.npy");

  @TempDir Path folder;

  private JsonNode json(String line) throws IOException {
    return Outcome.json(folder, line);
  }

  /** Real doubles in C order. */
  private void writeNpy(String name, String shape, double[] values) throws IOException {
    byte[] header =
        ("{'descr': '<f8', 'fortran_order': False, 'shape': (" + shape + "), }\n")
            .getBytes(StandardCharsets.ISO_8859_1);
    ByteBuffer bytes =
        ByteBuffer.allocate(10 + header.length + 8 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes
        .put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1))
        .putShort((short) header.length)
        .put(header)
        .asDoubleBuffer()
        .put(values);
    Files.write(folder.resolve(name), bytes.array());
  }

  private double limitDb(String matrix) throws IOException {
    return json("limit --rate 0.4 --matrix " + matrix).get("limitSnrDb").asDouble();
  }

  @Test
  void sampleHasTheReferenceLimits() throws IOException {
    JsonNode limits = json("limit --rate 1/2 --no-precoder --matrix " + SAMPLE);
    assertThat(limits.get("limitSnrDb").asDouble()).isCloseTo(1.507, within(0.002));
    assertThat(limits.get("casLimitSnrDb").asDouble()).isCloseTo(3.284, within(0.002));
  }

  @Test
  void everyLayoutOfOneStackGivesOneLimit() throws IOException {
    double[] values = new Random(1).doubles(4 * 2 * 3, -1e-10, 1e-10).toArray();
    writeNpy("usual.npy", "4, 2, 3", values);
    writeNpy("further.npy", "2, 3, 2, 3", Arrays.copyOf(values, 36));
    writeNpy(
        "last.npy",
        "2, 3, 4",
        IntStream.range(0, 24).mapToDouble(i -> values[i % 4 * 6 + i / 4]).toArray());
    assertThat(
            List.of(
                limitDb("@further.npy --axes draw,receive,transmit"),
                limitDb("@last.npy --axes receive,transmit,draw")))
        .allSatisfy(db -> assertThat(db).isCloseTo(limitDb("@usual.npy"), within(1e-4)));
    assertThat(
            Outcome.of(
                    folder, "limit --rate 0.4 --matrix @further.npy --axes draw,receive,transmit")
                .err())
        .contains("draw,draw,receive,transmit", "Left out 2 guard", "scaled the power by +20");
    writeNpy("one.npy", "1, 2, 3", Arrays.copyOf(values, 6));
    writeNpy("matrix.npy", "2, 3", Arrays.copyOf(values, 6));
    assertThat(limitDb("@one.npy")).isEqualTo(limitDb("@matrix.npy"));
  }

  @Test
  void powerControlUndoesAStreamsGain() throws IOException {
    double[] values = new Random(2).doubles(24, -1, 1).toArray();
    writeNpy("even.npy", "4, 2, 3", values);
    writeNpy(
        "uneven.npy",
        "4, 2, 3",
        IntStream.range(0, 24).mapToDouble(i -> values[i] * (i % 3 == 0 ? 30 : 1)).toArray());
    assertThat(limitDb("@uneven.npy --power-control"))
        .isCloseTo(limitDb("@even.npy --power-control"), within(1e-4))
        .isLessThan(limitDb("@uneven.npy") - 1);
  }

  @Test
  void badStacksAreNamedForWhatTheyAre() throws IOException {
    writeNpy("wide.npy", "4, 4, 3000", new double[0]);
    writeNpy("huge.npy", "900000, 64, 16", new double[0]);
    writeNpy("nan.npy", "2, 1, 2", new double[] {1, 2, Double.NaN, 4});
    Map.of("wide", "--axes receive,transmit,draw", "huge", "50000000 entries", "nan", "(2, 1, 1)")
        .forEach(
            (name, cause) ->
                assertThat(Outcome.of(folder, "limit --rate 0.4 --matrix @" + name + ".npy"))
                    .matches(
                        outcome -> outcome.code() == 2 && outcome.err().contains(cause), cause));
  }

  @Test
  void designFindsItsStackOrSaysWhichItNeeds() throws IOException {
    Files.createDirectories(folder.resolve("moved"));
    Files.copy(SAMPLE, folder.resolve("h.npy"));
    JsonNode design =
        json(
            "design --matrix @h.npy --no-precoder --channel-error -20 --rate 1/2 --structure qc"
                + " --length 768 --lifting 96 --out @d.json");
    assertThat(Files.size(folder.resolve("d.json"))).isLessThan(20_000);
    Files.move(folder.resolve("h.npy"), folder.resolve("moved/h.npy"));
    assertThat(json("construct @d.json --out @h.qc").get("thresholdSnrDb").asDouble())
        .isCloseTo(design.get("thresholdSnrDb").asDouble(), within(0.003));
    String simulate = "simulate @h.qc --receiver ep --snr 3 --max-frames 20 ";
    assertThat(Outcome.of(folder, simulate + "--design @d.json").err())
        .contains("h.npy, which is not there");
    Files.move(folder.resolve("d.json"), folder.resolve("moved/d.json"));
    assertThat(Outcome.counts(json(simulate + "--design @moved/d.json")))
        .isEqualTo(
            Outcome.counts(
                json(simulate + "--matrix @moved/h.npy --no-precoder --channel-error -20")));
    assertThat(Outcome.of(folder, simulate.replace("ep", "mamp") + "--design @moved/d.json").err())
        .contains("--receiver ep");
    assertThat(Outcome.of(folder, simulate + "--matrix @moved/h.npy --precoder").err())
        .contains("leave the precoder out");
  }

  @Test
  void diagonalMatrixIsTheStackOfItsEntries() throws IOException {
    double[] gains = new Random(4).doubles(40, 0.05, 1).toArray();
    writeNpy("stack.npy", "40, 1, 1", gains);
    writeNpy(
        "diagonal.npy",
        "40, 40",
        IntStream.range(0, 1600).mapToDouble(at -> at % 41 == 0 ? gains[at / 41] : 0).toArray());
    for (String receiver : List.of("ep", "oamp")) {
      String simulate =
          "simulate 5g --information-bits 200 --length 400 --no-precoder --snr 2 --max-frames 60"
              + " --receiver "
              + receiver
              + " --matrix ";
      assertThat(json(simulate + "@diagonal.npy").at("/points/0/failedFrames"))
          .isNotEmpty()
          .isEqualTo(json(simulate + "@stack.npy").at("/points/0/failedFrames"));
    }
    assertThat(
            Outcome.of(
                    folder,
                    "design --matrix @diagonal.npy --no-precoder --rate 1/2 --structure qc --length"
                        + " 320 --lifting 40 --receiver ep --out @d.json")
                .err())
        .contains("no code will gain over 5G");
    assertThat(
            json("simulate @d.json --design @d.json --snr 20 --max-frames 4")
                .at("/points/0/frameErrors")
                .asInt())
        .isZero();
  }

  @Test
  void dropsAreNamedCountedAndKeptApartFromPooledDraws() throws IOException {
    writeNpy("drops.npy", "20, 3, 2, 2", new Random(5).doubles(240, -1, 1).toArray());
    writeNpy("one.npy", "1, 3, 2, 2", new Random(5).doubles(12, -1, 1).toArray());
    String limit = "limit --rate 1/2 --no-precoder --matrix ";
    String axes = " --axes drop,draw,receive,transmit";
    assertThat(Outcome.of(folder, limit + "@drops.npy").err()).contains("several readings", "drop");
    assertThat(Outcome.of(folder, limit + "@one.npy" + axes).err()).contains("at least 2");
    assertThat(Outcome.of(folder, limit + "@drops.npy" + axes).err())
        .contains("20 drops, which support a frame error rate down to about 0.5");
    JsonNode limits = json(limit + "@drops.npy --outage 0.1" + axes);
    assertThat(limits.get("outageSnrDb").asDouble())
        .isGreaterThan(limits.get("limitSnrDb").asDouble() + 0.5);
    String simulate =
        "simulate 5g --information-bits 100 --length 200 --no-precoder --receiver ep --snr 3"
            + " --max-frames 8 --out @r.json --matrix @drops.npy";
    json(simulate + axes);
    assertThat(Outcome.of(folder, simulate + " --axes draw,receive,transmit").err())
        .contains("another experiment");
  }
}
