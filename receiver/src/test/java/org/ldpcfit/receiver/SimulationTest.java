package org.ldpcfit.receiver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ldpcfit.code.internal.build.Peg;
import org.ldpcfit.code.internal.format.CodeFiles;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.receiver.internal.decode.BitMapping;
import org.ldpcfit.receiver.internal.frames.Operator;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Fading;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.channel.ChannelMatrix;
import org.ldpcfit.se.internal.evolution.DensityEvolution;

class SimulationTest {
  private static final ParityCheckMatrix CODE = Peg.of(Ensemble.regular(3, 6), 3000).build(1);
  private static final Channel CHANNEL = Channel.illConditioned(150, 100, 10);
  private static final Link LINK = Link.of(CHANNEL, Constellation.QPSK);

  private static ErrorCount count(
      Simulation simulation, int threads, ErrorCount from, Budget budget) {
    return simulation.onThreads(threads).extend(from, budget, any -> {});
  }

  @Test
  void countsDoNotDependOnThreadsOrOnAPause() {
    Simulation simulation =
        Simulation.of(
            Peg.of(Ensemble.regular(3, 6), 1008).build(1), LINK, Settings.DEFAULT.sharingSlots());
    assertThat(simulation.codewordsPerBlock()).isEqualTo(8);
    assertThat(simulation.paddingShare()).isBetween(0.001, 0.01);
    ErrorCount start = ErrorCount.startingAt(0, Snr.ofDb(6), 504);
    var budget = new Budget(5000, 12);
    ErrorCount whole = count(simulation, 1, start, budget);
    assertThat(whole.frameErrors()).isEqualTo(12);
    assertThat(count(simulation, 3, count(simulation, 2, start, Budget.ofFrames(7)), budget))
        .usingRecursiveComparison()
        .ignoringFields("seconds", "receiverSeconds")
        .isEqualTo(whole);
    Simulation.Replay replay = simulation.replay(whole.snr(), whole.failedFrames().get(3));
    assertThat(replay.frame().bitErrors()).isPositive();
    assertThat(replay.mse()).hasSize(replay.frame().iterations());
  }

  static Stream<Link> links() {
    Stream<Link> signals =
        Stream.of(
                Constellation.BPSK,
                Constellation.PSK8,
                Constellation.QAM16,
                Constellation.QAM64,
                Constellation.QAM256)
            .map(points -> Link.of(Channel.illConditioned(100, 150, 3), points));
    ChannelMatrix matrix =
        ChannelMatrix.of(100, 100, new Random(1).doubles(20_000, -1, 1).toArray());
    return Stream.concat(
        signals,
        Stream.of(
                CHANNEL,
                Channel.rayleigh(150, 150),
                Channel.correlated(100, 200, 0.5),
                Channel.awgn(),
                matrix,
                matrix.precoded())
            .map(channel -> Link.of(channel, Constellation.QPSK)));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("links")
  void waterfallLiesAtTheThreshold(Link link) {
    Snr threshold =
        DensityEvolution.of(Ensemble.regular(3, 6), link.constellation())
            .threshold(link.spectrum())
            .orElseThrow();
    Simulation simulation = Simulation.of(Peg.of(Ensemble.regular(3, 6), 24_000).build(1), link);
    assertThat(simulation.run(threshold.plusDb(0.8), Budget.ofFrames(4)).frameErrors()).isZero();
    assertThat(simulation.run(threshold.plusDb(-0.4), Budget.ofFrames(4)).stalled()).isEqualTo(4);
  }

  @ParameterizedTest
  @EnumSource(names = {"MAMP", "OAMP", "OAMP_SOLVE", "CAS_MAMP"})
  void onlyTheCascadedReceiverFailsBetweenTheThresholds(Receiver receiver) {
    for (Operator operator : Operator.values()) {
      Simulation simulation =
          Simulation.of(CODE, LINK, Settings.DEFAULT.with(receiver).with(operator));
      assertThat(simulation.run(Snr.ofDb(7), Budget.ofFrames(4)).frameErrors())
          .isEqualTo(receiver == Receiver.CAS_MAMP ? 4 : 0);
      assertThat(simulation.run(Snr.ofDb(13), Budget.ofFrames(4)).frameErrors()).isZero();
    }
  }

  @Test
  void stoppingStalledFramesChangesNoOutcome() {
    ErrorCount quick = Simulation.of(CODE, LINK).run(Snr.ofDb(5.5), Budget.ofFrames(40));
    ErrorCount patient =
        Simulation.of(
                CODE,
                LINK,
                new Settings(Modem.DEFAULT, Operator.DENSE, 1, false, false, false, false))
            .run(Snr.ofDb(5.5), Budget.ofFrames(40));
    assertThat(quick.failedFrames()).isNotEmpty().isEqualTo(patient.failedFrames());
    assertThat(quick.iterations()).isLessThan(patient.iterations());
  }

  /** Rates from AFF3CT's error_rate_references, each from at least 100 frame errors. */
  @ParameterizedTest
  @CsvSource({
    "MACKAY_4000_8000,20,1.4,0.498",
    "MACKAY_4000_8000,20,1.5,0.188",
    "MACKAY_4000_8000,20,1.6,0.0557",
    "MACKAY_4000_8000,20,1.7,0.0106",
    "MACKAY_4000_8000,20,1.8,0.00126",
    "WIMAX_288_576,100,1.0,0.477",
    "WIMAX_288_576,100,1.5,0.116",
    "WIMAX_288_576,100,2.0,0.0172"
  })
  @Tag("slow")
  void meetsPublishedFrameErrorRates(String name, int iterations, double ebn0Db, double published) {
    Path file = Path.of("../../shared/codes", name + ".alist");
    assumeTrue(Files.exists(file));
    Simulation simulation =
        Simulation.of(
            CodeFiles.read(file),
            Link.of(Channel.awgn(), Constellation.BPSK),
            Settings.DEFAULT.with(Schedule.FLOODING).withIterations(iterations));
    ErrorCount count = simulation.run(Snr.ofEbN0Db(ebn0Db, 0.5), new Budget(20_000, 200));
    double deviation = Math.sqrt((1 - published) * (1.0 / 100 + 1.0 / count.frameErrors()));
    assertThat(Math.log(count.fer() / published)).isCloseTo(0, within(3 * deviation));
  }

  @Test
  void puncturedBitsAreNotSentYetDecoded() {
    BitSet unsent = new BitSet();
    unsent.set(0, 500);
    Simulation simulation =
        Simulation.of(CODE.withPunctured(unsent), Link.of(Channel.awgn(), Constellation.QPSK));
    assertThat(simulation.encoder().rate()).isEqualTo(0.6);
    assertThat(simulation.run(Snr.ofDb(2), Budget.ofFrames(10)).frameErrors()).isEqualTo(10);
    assertThat(simulation.run(Snr.ofDb(4), Budget.ofFrames(10)).frameErrors()).isZero();
  }

  @Test
  void failuresAreToldApart() {
    assertThat(
            Stream.of(
                    new BitMapping.Errors(0, 2, false),
                    new BitMapping.Errors(3, 8, true),
                    new BitMapping.Errors(3, 8, false),
                    new BitMapping.Errors(90, 200, false))
                .map(errors -> Frame.classify(errors, 10_000, false)))
        .containsExactly(
            Frame.Outcome.DECODED,
            Frame.Outcome.UNDETECTED,
            Frame.Outcome.RESIDUAL,
            Frame.Outcome.STALLED);
  }

  @Test
  void intervalWithoutErrorsHasItsClosedForm() {
    var clean = Counts.of(30_000, 0);
    assertThat(clean.ferHigh())
        .isCloseTo(1 - Math.pow(0.025, 1.0 / 30_000), withinPercentage(1e-4));
  }

  /**
   * A codeword fails when |h|²·snr is below what the code needs on AWGN, and |h|² is exponential.
   */
  @Test
  @Tag("slow")
  void blockFadingFollowsTheOutageProbability() {
    Link link = Link.of(Channel.rayleigh(1, 1), Constellation.QPSK);
    ParityCheckMatrix code = Peg.of(Ensemble.regular(3, 6), 1008).build(1);
    double needed =
        Counts.finding(SnrSearch.forFer(0.5).within(0.05), 1008, 1)
            .apply(
                Simulation.of(code, Link.of(Channel.awgn(), Constellation.QPSK))
                    .measurements(2, Progress.NONE))
            .snr()
            .orElseThrow()
            .ratio();
    for (Snr snr : List.of(Snr.ofDb(3), Snr.ofDb(10))) {
      ErrorCount count =
          Simulation.of(code, link.with(Fading.BLOCK)).run(snr, Budget.ofFrames(1000));
      assertThat(1 - Math.exp(-needed / snr.ratio())).isBetween(count.ferLow(), count.ferHigh());
      assertThat(count.diverged()).isZero();
    }
    assertThat(
            Simulation.of(code, link.with(Fading.NORMALIZED))
                .run(Snr.ofDb(3), Budget.ofFrames(100))
                .frameErrors())
        .isZero();
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "REVERSED")
  @Tag("slow")
  void predictedIterationsOnAwgnAreTheSimulatedSweeps(Schedule schedule) {
    Link awgn = Link.of(Channel.awgn(), Constellation.QPSK);
    Snr snr = Snr.ofDb(1.6);
    int predicted =
        DensityEvolution.of(Ensemble.regular(3, 6), Constellation.QPSK)
            .iterations(awgn, snr, Modem.of(Receiver.MAMP).detecting(100).with(schedule))
            .orElseThrow();
    assertThat(
            Simulation.of(
                    Peg.of(Ensemble.regular(3, 6), 24_000).build(1),
                    awgn,
                    Settings.DEFAULT.with(schedule))
                .run(snr, Budget.ofFrames(10))
                .meanIterations())
        .isCloseTo(predicted, withinPercentage(20));
  }

  /**
   * 576 bits fill 56% of two slots, and known zeros in the rest would remove most of the
   * interference.
   */
  @Test
  void paddingDoesNotHelpACode() {
    Link link = Link.of(Channel.rayleigh(256, 128), Constellation.QPSK).with(Fading.BLOCK);
    Simulation simulation =
        Simulation.of(
            Peg.of(Ensemble.regular(3, 6), 576).build(1),
            link,
            Settings.DEFAULT.withIterations(30));
    Snr underTheThreshold = Snr.ofDb(5);
    assertThat(simulation.paddingShare()).isCloseTo(0.44, within(0.01));
    assertThat(simulation.run(underTheThreshold, Budget.ofFrames(48)).ferLow()).isGreaterThan(0.7);
  }
}
