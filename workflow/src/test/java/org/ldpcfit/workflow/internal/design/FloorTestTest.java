package org.ldpcfit.workflow.internal.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.ldpcfit.code.internal.build.Peg;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Note;
import org.ldpcfit.workflow.code.FittedCode;
import org.ldpcfit.workflow.measure.Execution;

class FloorTestTest {
  private static final Link AWGN = Link.of(Channel.awgn(), Constellation.QPSK);

  /** A (3,6) code, with so many further bits that no check protects. */
  private static FloorTest.Floor floorOf(int unprotected) {
    Ensemble degrees = Ensemble.regular(3, 6);
    ParityCheckMatrix sound = Peg.of(degrees, 600).build(1);
    int[] rows =
        IntStream.range(0, 300)
            .flatMap(row -> Arrays.stream(sound.row(row)).map(any -> row))
            .toArray();
    int[] columns = IntStream.range(0, 300).flatMap(row -> Arrays.stream(sound.row(row))).toArray();
    return new FloorTest(DesignRequest.on(List.of(AWGN)), Execution.DEFAULT)
        .of(
            new FittedCode(
                Design.of(degrees, AWGN),
                ParityCheckMatrix.of(300, 600 + unprotected, rows, columns),
                1));
  }

  /** Such a bit fails as an uncoded one does. */
  @Test
  void floorOfAnUnprotectedBitHasItsClosedForm() {
    FloorTest.Floor floor = floorOf(1);
    double uncoded = Erf.erfc(Math.sqrt(floor.snr().ratio() / 2)) / 2;
    assertThat(floor.isLowEnough()).isFalse();
    assertThat(floor.fer()).isBetween(uncoded / 2, 2 * uncoded);
  }

  @Test
  void soundCodePasses() {
    assertThat(floorOf(0).passed().notes())
        .extracting(Note::finding)
        .containsExactly(Finding.NO_FLOOR_SEEN);
  }
}
