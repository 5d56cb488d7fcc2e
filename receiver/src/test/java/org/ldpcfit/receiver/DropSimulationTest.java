package org.ldpcfit.receiver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ldpcfit.code.internal.build.Peg;
import org.ldpcfit.code.internal.send.NrCode;
import org.ldpcfit.code.internal.send.Transmission;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.TdlChannel;
import org.ldpcfit.se.TdlProfile;
import org.ldpcfit.se.internal.channel.ChannelMatrix;
import org.ldpcfit.se.internal.channel.ChannelStack;
import org.ldpcfit.se.internal.evolution.DropThresholds;
import org.ldpcfit.se.internal.evolution.ProtographEvolution;

class DropSimulationTest {
  private static final Transmission NR = NrCode.of(100, 200).transmission(Constellation.QPSK);
  private static final Settings EP =
      Settings.DEFAULT.with(Modem.of(Receiver.EP).detecting(4).sweeping(6));

  /** One antenna, whose drops have these gains on both of their subcarriers. */
  private static Link drops(double... gains) {
    var stack = new ChannelStack.Builder(1, 1, 2L * gains.length).inDrops(gains.length);
    IntStream.range(0, 2 * gains.length).forEach(i -> stack.set(i, 0, 0, false, gains[i / 2]));
    return Link.of(stack.build(ChannelStack.Source.NONE).withoutPrecoder(), Constellation.QPSK);
  }

  @Test
  void weakDropStaysWeakAndEveryCodeMeetsItInTheSameFrames() {
    Link link = drops(1, 1, 0.01, 1, 1);
    ErrorCount count = Simulation.of(NR, link, EP).run(Snr.ofDb(12), Budget.ofFrames(50));
    assertThat(count.frameErrors()).isEqualTo(10);
    assertThat(
            Simulation.of(NrCode.of(70, 330).transmission(Constellation.QPSK), link, EP)
                .run(Snr.ofDb(15), Budget.ofFrames(50))
                .failedFrames())
        .isEqualTo(count.failedFrames());
  }

  @Test
  void eachRoundMeetsAnotherDrop() {
    Transmission twice = NrCode.of(100, 200).transmission(Constellation.QPSK, List.of(400));
    assertThat(
            Simulation.of(twice, drops(1, 1, 0.01, 1, 1), EP)
                .run(Snr.ofDb(12), Budget.ofFrames(50))
                .failuresByRound())
        .containsExactly(10L, 0L);
  }

  @Test
  void intervalsCoverTheRateOfAllDropsThoughAFileHasFew() {
    var random = new Random(3);
    long covered = 0;
    for (int file = 0; file < 60; file++) {
      Link link = drops(random.doubles(15).map(chance -> chance < 0.3 ? 0.01 : 1).toArray());
      ErrorCount count = Simulation.of(NR, link, EP).run(Snr.ofDb(12), Budget.ofFrames(130));
      covered += count.ferLow() <= 0.3 && 0.3 <= count.ferHigh() ? 1 : 0;
    }
    assertThat(covered).isGreaterThanOrEqualTo(57);
  }

  @Test
  void freshDropsGiveTheSameCountsOnAnyThreadsAndFailAsTheirThresholdsPredict() {
    Link link = Link.of(TdlChannel.of(TdlProfile.C300, 2, 2), Constellation.QPSK);
    Transmission code = NrCode.of(2112, 4224).transmission(Constellation.QPSK);
    Simulation simulation = Simulation.of(code, link, EP);
    Snr snr = Snr.ofDb(4);
    ErrorCount count = simulation.run(snr, Budget.ofFrames(400));
    assertThat(
            simulation
                .onThreads(1)
                .extend(ErrorCount.startingAt(0, snr, 2112), Budget.ofFrames(400), any -> {})
                .failedFrames())
        .isEqualTo(count.failedFrames());
    DropThresholds predicted =
        DropThresholds.of(
            ProtographEvolution.of(code.protograph().orElseThrow(), Constellation.QPSK),
            link,
            EP.modem(),
            EP.modem());
    assertThat(predicted.snrAt(count.fer()).orElseThrow().db()).isCloseTo(snr.db(), within(0.4));
  }

  @Test
  void fewerLayersOfAFixedMatrixAndOfAStackFailAlike() {
    double[] entries = {1, 0, 3, 0, 0.5, 0, 0.2, 0, 3, 0, 1, 0};
    var stack = new ChannelStack.Builder(2, 3, 1);
    IntStream.range(0, 6).forEach(at -> stack.set(0, at / 3, at % 3, false, entries[2 * at]));
    for (Channel channel :
        List.of(
            ChannelMatrix.of(2, 3, entries),
            stack.build(ChannelStack.Source.NONE).withoutPrecoder())) {
      Link link = Link.of(channel, Constellation.QPSK).withStreams(2);
      Transmission code = NrCode.of(2112, 4224).transmission(Constellation.QPSK);
      Snr threshold =
          ProtographEvolution.of(code.protograph().orElseThrow(), Constellation.QPSK)
              .threshold(link, EP.modem())
              .orElseThrow();
      assertThat(
              Simulation.of(code, link, EP).run(threshold.plusDb(-0.7), Budget.ofFrames(20)).fer())
          .isGreaterThan(0.7);
      assertThat(Simulation.of(code, link, EP).run(threshold.plusDb(1), Budget.ofFrames(20)).fer())
          .isLessThan(0.2);
    }
  }

  @Test
  void epDoesNotWorsenAsTheSnrRisesOnAnOverloadedLink() {
    Link link = Link.of(Channel.illConditioned(8, 4, 10), Constellation.QPSK);
    Transmission code =
        Transmission.of(Peg.of(Ensemble.parse("2:0.3,3:0.3,6:0.4", "6:0.6,7:0.4"), 576).build(1));
    Settings ep = Settings.DEFAULT.with(Receiver.EP);
    Budget frames = Budget.ofFrames(600);
    long moderate = Simulation.of(code, link, ep).run(Snr.ofDb(16), frames).frameErrors();
    assertThat(Simulation.of(code, link, ep).run(Snr.ofDb(40), frames).frameErrors())
        .isLessThanOrEqualTo(moderate);
  }
}
