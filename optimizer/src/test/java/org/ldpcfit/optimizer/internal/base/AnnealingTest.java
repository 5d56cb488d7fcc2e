package org.ldpcfit.optimizer.internal.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ldpcfit.optimizer.DesignLimits;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Limits;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.internal.evolution.IterationCounter;

class AnnealingTest {
  private static Annealing annealing() {
    var awgn = Link.of(Channel.awgn(), Constellation.QPSK);
    var shape = new BaseShape(6, 4, 6, 0, 0, false, DesignLimits.DEFAULT.withDegrees(6, 10));
    var member =
        new Member(
            shape,
            6,
            List.of(IterationCounter.of(awgn, Modem.of(Receiver.MAMP))),
            List.of(Limits.of(awgn).forRate(0.5)),
            40);
    return new Annealing(
        List.of(member),
        List.of(),
        List.of(FloorPenalty.of(awgn, shape, 6, 1)),
        Annealing.Effort.FULL,
        1);
  }

  @Test
  void improvesWithItsRoundsAndMayPauseBetweenThem() {
    Annealing paused = annealing();
    double earlyDb = paused.runTo(2, Progress.NONE).orElseThrow().scoreDb();
    Annealing.Found late =
        paused.runTo(Annealing.Effort.FULL.rounds(), Progress.NONE).orElseThrow();
    assertThat(late.scoreDb()).isPositive().isLessThan(earlyDb);
    assertThat(late)
        .isEqualTo(annealing().runTo(Annealing.Effort.FULL.rounds(), Progress.NONE).orElseThrow());
  }
}
