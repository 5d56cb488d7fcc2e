package org.ldpcfit.receiver;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ldpcfit.code.Encoder;
import org.ldpcfit.code.internal.format.CodeFiles;
import org.ldpcfit.code.internal.inspect.WeakSpots;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.send.Transmission;
import org.ldpcfit.se.Snr;

/**
 * What {@link WeakSpots} reports of a code with columns of degree 1 is what goes wrong in its
 * floor.
 */
class FloorFramesTest {
  @Tag("slow")
  @Test
  void wrongBitsOfFailedFramesAreTheLightestCodeword() {
    ParityCheckMatrix code = CodeFiles.read(Path.of("src/test/resources/floored.qc"));
    int size = code.quasiCyclic().orElseThrow().lifting();
    WeakSpots spots = WeakSpots.of(code, Encoder.of(code));
    Decoder decoder = Decoder.of(Transmission.of(code), Modem.DEFAULT.detecting(50));
    double snr = Snr.ofDb(-2.5).ratio();
    var random = new SplittableRandom(1);

    Map<List<Integer>, Integer> failures = new HashMap<>();
    for (int frame = 0; frame < 6000; frame++) {
      Decoded word =
          decoder.decode(
              DoubleStream.generate(() -> 2 * snr + 2 * Math.sqrt(snr) * random.nextGaussian())
                  .limit(decoder.length())
                  .toArray());
      byte[] bits = word.codeword();
      List<Integer> blocks =
          IntStream.range(0, bits.length)
              .filter(column -> bits[column] == 1)
              .mapToObj(column -> column / size)
              .toList();
      if (word.succeeded() && !blocks.isEmpty()) {
        failures.merge(blocks, 1, Integer::sum);
      }
    }

    assertThat(spots.worstSets()).hasSize(5);
    assertThat(Collections.max(failures.entrySet(), Map.Entry.comparingByValue()).getKey())
        .isEqualTo(
            spots.lightestCodeword().orElseThrow().columns().stream()
                .map(column -> column / size)
                .toList());
  }
}
