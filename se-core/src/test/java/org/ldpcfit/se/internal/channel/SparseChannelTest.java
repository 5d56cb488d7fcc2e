package org.ldpcfit.se.internal.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Limits;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.internal.detector.Outage;
import org.ldpcfit.se.internal.signal.Signal;

class SparseChannelTest {
  private static final int SIDE = 2000;

  /** Each row is these taps, moved on by {@code step} columns. */
  private static void addTaps(
      SparseChannel.Builder builder, int drop, int rows, int step, double... taps) {
    for (int row = 0; row < rows; row++) {
      for (int tap = 0; tap < taps.length; tap++) {
        builder.add(drop, row, (step * row + tap) % (step * rows), tap % 2 == 1, taps[tap]);
      }
    }
  }

  private static double limitDb(Channel channel, double rate) {
    return Limits.of(Link.of(channel, Constellation.QPSK)).forRate(rate).db();
  }

  @ParameterizedTest
  @CsvSource({"0.3,0.25", "1,0.5", "1,0.95", "0,0.5"})
  void circulantHasTheLimitOfItsFrequencyResponse(double echo, double rate) {
    var builder = new SparseChannel.Builder(SIDE, SIDE, 1);
    addTaps(builder, 0, SIDE, 1, 1e-30, 1e-30 * echo);
    double[] gains =
        IntStream.range(0, SIDE)
            .mapToDouble(
                k ->
                    Math.sqrt(
                        Math.max(0, 1 + echo * echo + 2 * echo * Math.sin(2 * Math.PI * k / SIDE))))
            .toArray();
    assertThat(limitDb(builder.build(), rate))
        .isCloseTo(limitDb(Channel.ofSingularValues(SIDE, gains), rate), within(0.02));
  }

  @Test
  void wideMatrixHasItsZeros() {
    var builder = new SparseChannel.Builder(SIDE / 2, SIDE, 1);
    addTaps(builder, 0, SIDE / 2, 2, 1, 1);
    SparseChannel pairs = builder.build();
    assertThatThrownBy(pairs::spectrum).hasMessageContaining("groups of up to 2");
    assertThat(limitDb(pairs.precoded(), 0.5))
        .isCloseTo(limitDb(Channel.illConditioned(SIDE, SIDE / 2, 1), 0.5), within(1e-3));
  }

  @Test
  void outageIsThatOfTheWeakDropAndABlockedOneIsLost() {
    var builder = new SparseChannel.Builder(300, 300, 4);
    for (int drop = 0; drop < 3; drop++) {
      addTaps(builder, drop, 300, 1, drop + 1);
    }
    Outage outage = Outage.of(Link.of(builder.build(), Signal.GAUSSIAN)).orElseThrow();
    assertThat(outage.snr(1, 0.3).orElseThrow().db())
        .isCloseTo(10 * Math.log10(14 / 4.0), within(0.01));
    assertThat(outage.snr(1, 0.2)).isEmpty();
  }

  @Test
  void unequalStreamsNeedAPrecoderOrAFullMatrix() {
    IntFunction<SparseChannel> fading =
        side -> {
          var builder = new SparseChannel.Builder(side, side, 1);
          IntStream.range(0, side).forEach(i -> builder.add(0, i, i, false, 1 + i % 2));
          return builder.build();
        };
    assertThat(fading.apply(300).suitsAFullMatrix()).isTrue();
    assertThatThrownBy(() -> limitDb(fading.apply(3000), 0.5))
        .hasMessageContaining("differ in power by 60%");
    assertThat(limitDb(fading.apply(3000).precoded(), 0.5))
        .isCloseTo(limitDb(Channel.ofSingularValues(2, 1, 2), 0.5), within(0.01));
    assertThat(limitDb(fading.apply(3000).powerControlled(), 0.5))
        .isCloseTo(limitDb(Channel.awgn(), 0.5), within(1e-3));
  }

  @Test
  void sizesPastTheLimitsAreRefusedBeforeAnyEntry() {
    assertThatThrownBy(() -> new SparseChannel.Builder(10, 65_537, 1))
        .hasMessageContaining("65536");
    assertThatThrownBy(() -> new SparseChannel.Builder(4096, 4096, 2000))
        .hasMessageContaining("fewer drops");
  }
}
