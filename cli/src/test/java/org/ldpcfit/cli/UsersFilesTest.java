package org.ldpcfit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as other programs really write them, each with its right value. */
class UsersFilesTest {
  private static final Path INPUTS = Path.of("src/test/resources/inputs");
  private static final String RATES = "rates --modulation gaussian --snr 10 ";

  @ParameterizedTest
  @CsvSource({
    "alist-named.txt,7,12",
    "with-positions.alist,7,12",
    "sparse-logical-matlab.mat,7,12",
    "sparse-spare-room.mat,7,12",
    "sparse-v73.mat,7,12",
    "sparse-logical-v73.mat,7,12",
    "own-header.mat,7,12",
    "parity.npy,7,12",
    "parity-sparse.npz,7,12",
    "symmetric.mtx,3,6"
  })
  void parityCheckMatrixReadsUnderAnyName(String name, int length, int edges, @TempDir Path folder)
      throws IOException {
    for (String copy :
        List.of(name, "code.csv", "code.alist", "code.qc", "code.mat", "code.json", "code")) {
      Files.copy(INPUTS.resolve(name), folder.resolve(copy));
      JsonNode code = Outcome.json(folder, "inspect @" + copy);
      assertThat(List.of(code.get("n").asInt(), code.get("m").asInt(), code.get("edges").asInt()))
          .as(copy)
          .containsExactly(length, 3, edges);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--matrix @channel-array.mtx,2.391955",
    "--matrix @channel-coordinate.mtx,2.257805",
    "--matrix @channel-real.mtx,2.257805",
    "--matrix @channel-beside-3d.mat,2.391955",
    "--matrix @channel-struct.mat,2.391955",
    "--matrix @channel-struct.mat:measurement.H,2.391955",
    "--matrix @channel-long-names.mat:indoor_measurement_calibrated_first,2.391955",
    "--matrix @cells-v73.mat,1.994894",
    "--matrix @channel.npz,2.391955",
    "--matrix @channel.npz:H,2.391955",
    "--matrix @channel-float16.npy,2.257819",
    "--matrix @channel-pandas.csv,2.257805",
    "--singular-values @values-with-notes.csv,2.947678"
  })
  void channelGivesItsRate(String flags, double bits) throws IOException {
    assertThat(Outcome.json(INPUTS, RATES + flags).at("/points/0/mampBits").asDouble())
        .isCloseTo(bits, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ":indoor-first"})
  void refusalListsTheWholeNames(String variable) {
    assertThat(Outcome.of(INPUTS, RATES + "--matrix @channel-long-names.mat" + variable).err())
        .contains(
            "indoor_measurement_calibrated_first",
            "indoor_measurement_calibrated_second",
            "outdoor");
  }

  @Test
  void labelsMayBeFloats() throws IOException {
    String limit = "limit --channel awgn --rate 0.5 --modulation ";
    assertThat(Outcome.json(INPUTS, limit + "@labels-as-floats.csv").get("limitSnrDb").asDouble())
        .isCloseTo(Outcome.json(INPUTS, limit + "qpsk").get("limitSnrDb").asDouble(), within(1e-5));
  }
}
