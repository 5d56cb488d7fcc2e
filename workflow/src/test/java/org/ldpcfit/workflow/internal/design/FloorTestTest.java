package org.ldpcfit.workflow.internal.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ldpcfit.code.internal.build.Peg;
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

  private static FloorTest.Floor floorOf(String variables, String checks) {
    Ensemble degrees = Ensemble.parse(variables, checks);
    return new FloorTest(DesignRequest.on(List.of(AWGN)), Execution.DEFAULT)
        .of(new FittedCode(Design.of(degrees, AWGN), Peg.of(degrees, 600).build(1), 1));
  }

  /** With more columns of degree 2 than rows, they close cycles, and each is a codeword. */
  @Test
  void codeWithManySparseColumnsHasAFloorAndARegularOneHasNone() {
    assertThat(floorOf("2:0.4,12:0.6", "8:1").isLowEnough()).isFalse();
    assertThat(floorOf("3:1", "6:1").passed().notes())
        .extracting(Note::finding)
        .containsExactly(Finding.NO_FLOOR_SEEN);
  }
}
