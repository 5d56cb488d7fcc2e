package org.ldpcfit.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ldpcfit.code.internal.build.Peg;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.optimizer.DesignLimits;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.channel.ChannelMatrix;
import org.ldpcfit.se.internal.evolution.CodeEvolution;
import org.ldpcfit.se.internal.evolution.DensityEvolution;

/** Thresholds, designs and simulations agree about a receiver with a budget. */
class BudgetTest {
  private static final Link LINK = Link.of(Channel.illConditioned(96, 64, 10), Constellation.QPSK);
  private static final Ensemble REGULAR = Ensemble.regular(3, 6);
  private static final ParityCheckMatrix CODE = Peg.of(REGULAR, 9600).build(1);

  @ParameterizedTest
  @CsvSource({"OAMP,3,4", "EP,2,8", "MMSE_PIC,4,3", "MAMP,10,1", "LMMSE,1,12", "CAS_MAMP,12,1"})
  @Tag("slow")
  void waterfallLiesAtTheThreshold(Receiver receiver, int detections, int sweeps) {
    Modem modem = Modem.of(receiver).detecting(detections).sweeping(sweeps);
    Snr threshold =
        DensityEvolution.of(REGULAR, Constellation.QPSK).threshold(LINK, modem).orElseThrow();
    Simulation simulation = Simulation.of(CODE, LINK, Settings.DEFAULT.with(modem));
    // Without feedback, a decibel of SNR buys only a third of one in SINR on this channel.
    double marginDb = receiver.iterates() ? 0.8 : 2;
    assertThat(simulation.run(threshold.plusDb(marginDb), Budget.ofFrames(8)).frameErrors())
        .isLessThan(2);
    assertThat(simulation.run(threshold.plusDb(-marginDb), Budget.ofFrames(8)).frameErrors())
        .isGreaterThan(6);
  }

  @Test
  void detectorsRankByWhatTheyUse() {
    CodeEvolution code = DensityEvolution.of(REGULAR, Constellation.QPSK);
    assertThat(
            Stream.of(Receiver.EP, Receiver.MMSE_PIC, Receiver.CAS_MAMP, Receiver.LMMSE)
                .map(receiver -> code.threshold(LINK, Modem.of(receiver)).orElseThrow().db())
                .toList())
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void oneDetectionIsTheSameForEveryExactFilter() {
    CodeEvolution code = DensityEvolution.of(REGULAR, Constellation.QPSK);
    assertThat(
            code.threshold(LINK, Modem.of(Receiver.EP).detecting(1).sweeping(20))
                .orElseThrow()
                .db())
        .isCloseTo(
            code.threshold(LINK, Modem.of(Receiver.LMMSE).sweeping(20)).orElseThrow().db(),
            within(0.005));
  }

  @Test
  @Tag("slow")
  void designForABudgetBeatsOneWithoutWithinIt() {
    Modem modem = Modem.of(Receiver.OAMP).detecting(2).sweeping(6);
    Job job =
        Job.of(DesignRequest.on(List.of(LINK)).with(DesignLimits.DEFAULT.withDegrees(6, 12)))
            .atRate(0.5);
    assertThat(job.receivedBy(modem).design().worst().threshold().db())
        .isLessThan(job.design().evolution().threshold(LINK, modem).orElseThrow().db() - 0.3);
  }

  @Test
  void budgetThatNoCodeMeetsIsRefusedWithItsCause() {
    Job job =
        Job.on(Link.of(Channel.illConditioned(8, 4, 20), Constellation.QPSK))
            .atRate(0.75)
            .ofLength(1024)
            .quasiCyclic();
    assertThatThrownBy(() -> job.receivedBy(Modem.DEFAULT.detecting(1).sweeping(2)).design())
        .isInstanceOf(InfeasibleException.class)
        .hasMessageContaining("1 detection of 2 sweeps");
  }

  /** The second user's streams are 20 dB weaker, and orthogonal to the first one's. */
  @Test
  void eachUserStaysOnItsStreams() {
    Link link =
        Link.of(ChannelMatrix.of(2, 2, new double[] {1, 0, 0, 0, 0, 0, 0.1, 0}), Constellation.QPSK)
            .withUsers(2);
    ErrorCount count =
        Simulation.of(Peg.of(REGULAR, 600).build(1), link, Settings.DEFAULT.with(Receiver.LMMSE))
            .run(Snr.ofDb(6), Budget.ofFrames(6));
    assertThat(count.failedFrames()).containsExactly(1L, 3L, 5L);
    assertThatThrownBy(() -> LINK.withUsers(5)).hasMessageContaining("cannot share 96");
  }
}
