package org.ldpcfit.receiver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.send.Transmission;
import org.ldpcfit.receiver.internal.decode.DecodingPlan;
import org.ldpcfit.receiver.internal.decode.LlrDecoder;
import org.ldpcfit.receiver.internal.linear.Floats;

/** Frames that share a vector get the very messages that they would get alone. */
class FramesInLanesTest {
  static Stream<Arguments> rulesAndSchedules() {
    return Stream.of("min-star", "offset-min-sum:0.5", "normalized-min-sum:0.75")
        .map(CheckRule::parse)
        .flatMap(rule -> Stream.of(rule, rule.withMessageBits(4), rule.withMessageBits(8)))
        .flatMap(
            rule ->
                Stream.of(Schedule.SPARSEST_FIRST, Schedule.FLOODING)
                    .map(schedule -> Arguments.of(rule, schedule)));
  }

  @ParameterizedTest
  @MethodSource("rulesAndSchedules")
  void decisionsAndSizesAreThoseOfOneFrameAlone(CheckRule rule, Schedule schedule) {
    ParityCheckMatrix code = CheckRuleTest.quasiCyclic(24);
    Settings settings = Settings.DEFAULT.with(rule).with(schedule);
    assertThat(plan(code, settings, true).batchesFrames()).isTrue();
    LlrDecoder inLanes = plan(code, settings, true).newDecoder(code.columnCount());
    LlrDecoder alone = plan(code, settings, false).newDecoder(code.columnCount());
    var random = new Random(1);
    // The second frame meets the first one's messages in its lane.
    for (int frame = 0; frame < 2; frame++) {
      float[] llrs = Floats.of(code.columnCount(), i -> 3 + 4 * random.nextGaussian());
      assertThat(posteriors(inLanes, llrs)).containsExactly(posteriors(alone, llrs), within(0f));
    }
  }

  private static DecodingPlan plan(ParityCheckMatrix code, Settings settings, boolean inLanes) {
    int[][] positions = {IntStream.range(0, code.columnCount()).toArray()};
    return new DecodingPlan(
        code,
        positions,
        code.columnCount(),
        new int[] {7, 100},
        settings.decoding(Transmission.of(code), inLanes, false));
  }

  private static float[] posteriors(LlrDecoder decoder, float[] llrs) {
    decoder.reset();
    decoder.setChannelLlrs(llrs.clone());
    for (int sweep = 0; sweep < 8; sweep++) {
      decoder.sweep();
    }
    return Arrays.copyOf(decoder.posteriors(), llrs.length);
  }
}
