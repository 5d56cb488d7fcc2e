package org.ldpcfit.receiver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ldpcfit.code.internal.build.Peg;
import org.ldpcfit.receiver.internal.frames.FrameSource;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;

/** Each interval must hold the true rate in at least 92% of seeded experiments. */
class IntervalCoverageTest {
  private static final int EXPERIMENTS = 400;

  /**
   * A made-up link with known rates. In a bad draw most frames stall; any other frame may end with
   * three wrong bits.
   */
  @ParameterizedTest
  @CsvSource({"1,0.05,0", "1,0.002,0.02", "56,0.1,0.001", "8,0.01,0.01", "56,0.6,0"})
  void madeUpBurstsAreCovered(int framesPerDraw, double badDraws, double floor) {
    double stalls = 0.8 * badDraws;
    double fer = stalls + (1 - stalls) * floor;
    double ber = (stalls * 100 + (1 - stalls) * floor * 3) / 500;
    List<ErrorCount> counts =
        IntStream.range(0, EXPERIMENTS)
            .mapToObj(
                seed -> {
                  var random = new SplittableRandom(seed);
                  FrameSource source =
                      (snr, from, to, consumer) -> {
                        boolean bad = false;
                        for (long frame = from; frame < to; frame++) {
                          bad = frame % framesPerDraw == 0 ? random.nextDouble() < badDraws : bad;
                          int wrong =
                              bad && random.nextDouble() < 0.8
                                  ? random.nextInt(20, 181)
                                  : random.nextDouble() < floor ? 3 : 0;
                          if (!consumer.test(Counts.frame(frame, wrong, framesPerDraw))) {
                            return;
                          }
                        }
                      };
                  return source.extend(
                      ErrorCount.startingAt(0, Snr.ofDb(0), 500), Budget.DEFAULT, any -> {});
                })
            .toList();
    assertCovered(counts, fer, ber);
  }

  /** Consecutive runs of the real receiver, against the rates of all of them together. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"252,50,4,40", "4000,20,3.9,8"})
  void realFramesAreCovered(int length, int antennas, double snrDb, int framesPerRun) {
    Link link = Link.of(Channel.rayleigh(antennas, antennas * 2 / 3), Constellation.QPSK);
    Snr snr = Snr.ofDb(snrDb);
    Simulation simulation =
        Simulation.of(
            Peg.of(Ensemble.regular(3, 6), length).build(1),
            link,
            Settings.DEFAULT.with(Receiver.OAMP).withIterations(25));
    FrameSource source = simulation.onThreads(2);
    List<ErrorCount> counts =
        IntStream.range(0, 100)
            .mapToObj(
                run ->
                    source.extend(
                        ErrorCount.startingAt(
                            (long) run * framesPerRun, snr, simulation.encoder().dimension()),
                        Budget.ofFrames(framesPerRun),
                        any -> {}))
            .toList();
    ErrorCount all = counts.stream().reduce(ErrorCount::plus).orElseThrow();
    assertThat(all.fer()).isBetween(0.02, 0.9);
    assertCovered(counts, all.fer(), all.ber());
  }

  private static void assertCovered(List<ErrorCount> counts, double fer, double ber) {
    double ofFer =
        counts.stream().filter(count -> count.ferLow() <= fer && fer <= count.ferHigh()).count()
            / (double) counts.size();
    double ofBer =
        counts.stream().filter(count -> count.berLow() <= ber && ber <= count.berHigh()).count()
            / (double) counts.size();
    assertThat(ofFer).isGreaterThanOrEqualTo(0.92);
    assertThat(ofBer).isGreaterThanOrEqualTo(0.92);
  }

  /** Values from SciPy's beta.ppf. */
  @Test
  void independentFramesGiveClopperAndPearson() {
    var count = Counts.of(100, 9);
    assertThat(count.ferLow()).isCloseTo(0.041984, within(1e-6));
    assertThat(count.ferHigh()).isCloseTo(0.163982, within(1e-6));
  }

  @Test
  void berIntervalNarrowsAsFailuresOfOneSizeAddUp() {
    var count = Counts.of(10_000, 1000);
    double deviation = 0.1 * Math.sqrt(0.1 * 0.9 / 10_000);
    assertThat(count.berLow()).isCloseTo(0.01 - 1.96 * deviation, withinPercentage(1));
    assertThat(count.berHigh()).isCloseTo(0.01 + 1.96 * deviation, withinPercentage(1));
  }
}
