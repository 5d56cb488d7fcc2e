package org.ldpcfit.receiver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.receiver.internal.decode.DecodingPlan;
import org.ldpcfit.receiver.internal.decode.LlrDecoder;
import org.ldpcfit.receiver.internal.linear.Floats;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;

/** Sum-product on likelihood ratios, against the exact decoder on LLRs. */
class RatioDecodingTest {
  private static final Link AWGN = Link.of(Channel.awgn(), Constellation.QPSK);

  private static Settings settings(Schedule schedule, boolean exact) {
    return new Settings(Receiver.MAMP, Operator.DENSE, schedule, 15, 1, true, exact);
  }

  private static float[] posteriors(ParityCheckMatrix code, Settings settings, float[] llrs) {
    int[][] positions = {IntStream.range(0, llrs.length).toArray()};
    LlrDecoder decoder =
        new DecodingPlan(code, positions, llrs.length, new int[0], settings.decoding(code, true))
            .newDecoder(llrs.length);
    decoder.reset();
    decoder.setChannelLlrs(llrs.clone());
    for (int sweep = 0; sweep < 3; sweep++) {
      decoder.sweep();
    }
    return Arrays.copyOf(decoder.posteriors(), llrs.length);
  }

  @ParameterizedTest
  @CsvSource({"LAYERED,24", "FLOODING,24", "LAYERED,81"})
  void posteriorsAreTheExactOnes(Schedule schedule, int lifting) {
    ParityCheckMatrix code = CheckRuleTest.quasiCyclic(lifting);
    var random = new Random(lifting);
    float[] llrs = Floats.of(code.columnCount(), i -> 4 * random.nextGaussian());
    assertThat(posteriors(code, settings(schedule, false), llrs))
        .containsExactly(posteriors(code, settings(schedule, true), llrs), within(2e-3f));
  }

  @ParameterizedTest
  @ValueSource(ints = {24, 81})
  void certainBitsThatContradictEachOtherStayFinite(int lifting) {
    ParityCheckMatrix code = CheckRuleTest.quasiCyclic(lifting);
    var random = new Random(lifting);
    float[] llrs = Floats.of(code.columnCount(), i -> 1e4 * random.nextGaussian());
    float[] found = posteriors(code, settings(Schedule.LAYERED, false), llrs);
    assertThat(IntStream.range(0, found.length)).allMatch(i -> Math.abs(found[i]) < 61);
  }

  @ParameterizedTest
  @ValueSource(ints = {24, 81})
  void puncturedAndShortenedCodesFailTheSameFrames(int lifting) {
    var punctured = new BitSet();
    punctured.set(0, lifting);
    var shortened = new BitSet();
    shortened.set(5 * lifting, 6 * lifting);
    ParityCheckMatrix code =
        CheckRuleTest.quasiCyclic(lifting).withPunctured(punctured).withShortened(shortened);
    assertThat(count(code, false).failedFrames())
        .hasSizeBetween(1, 59)
        .isEqualTo(count(code, true).failedFrames());
  }

  private static ErrorCount count(ParityCheckMatrix code, boolean exact) {
    return Simulation.of(code, AWGN, settings(Schedule.LAYERED, exact))
        .run(Snr.ofDb(1.5), Budget.ofFrames(60));
  }
}
