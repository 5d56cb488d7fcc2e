package org.ldpcfit.receiver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.send.NrCode;
import org.ldpcfit.code.internal.send.Transmission;
import org.ldpcfit.receiver.internal.decode.DecodingPlan;
import org.ldpcfit.receiver.internal.decode.LlrDecoder;
import org.ldpcfit.receiver.internal.frames.Operator;
import org.ldpcfit.receiver.internal.linear.Floats;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;

/** Sum-product on likelihood ratios, against the exact decoder on LLRs. */
class RatioDecodingTest {
  private static final Link AWGN = Link.of(Channel.awgn(), Constellation.QPSK);

  private static Settings settings(Schedule schedule, boolean exact) {
    return new Settings(
        Modem.DEFAULT.with(schedule).detecting(15), Operator.DENSE, 1, true, exact, false, false);
  }

  private static float[] posteriors(ParityCheckMatrix code, Settings settings, float[] llrs) {
    int[][] positions = {IntStream.range(0, llrs.length).toArray()};
    LlrDecoder decoder =
        new DecodingPlan(
                code,
                positions,
                llrs.length,
                new int[0],
                settings.decoding(Transmission.of(code), true, false))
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
    assertThat(IntStream.range(0, found.length))
        .allMatch(i -> Math.abs(found[i]) < 61 + (lifting < 64 ? 0 : Math.abs(llrs[i])));
  }

  @Test
  void channelLlrsBeyondTheLimitAreTakenBackInFull() {
    ParityCheckMatrix code = CheckRuleTest.quasiCyclic(81);
    var random = new Random(1);
    float[] llrs = Floats.of(code.columnCount(), i -> 4 * random.nextGaussian());
    int[][] positions = {IntStream.range(0, llrs.length).toArray()};
    LlrDecoder decoder =
        new DecodingPlan(
                code,
                positions,
                llrs.length,
                new int[0],
                settings(Schedule.LAYERED, false).decoding(Transmission.of(code), false, true))
            .newDecoder(llrs.length);
    decoder.reset();
    decoder.setChannelLlrs(Floats.of(llrs.length, i -> 200 * random.nextGaussian()));
    decoder.setChannelLlrs(llrs.clone());
    IntStream.range(0, 3).forEach(sweep -> decoder.sweep());
    assertThat(decoder.posteriors())
        .containsExactly(posteriors(code, settings(Schedule.LAYERED, true), llrs), within(5e-3f));
  }

  @Test
  void iteratingReceiverFailsTheSameFramesAsWithTheExactDecoder() {
    Link link = Link.of(Channel.illConditioned(24, 16, 10), Constellation.QAM16);
    Transmission code = NrCode.of(1408, 4224).transmission(Constellation.QAM16);
    List<List<Long>> failed =
        Stream.of(false, true)
            .map(
                exact ->
                    Simulation.of(code, link, settings(Schedule.LAYERED, exact).with(Receiver.OAMP))
                        .run(Snr.ofDb(11), Budget.ofFrames(40))
                        .failedFrames())
            .toList();
    assertThat(failed.get(0)).hasSizeBetween(1, 39).isEqualTo(failed.get(1));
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
