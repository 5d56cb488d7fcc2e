package org.ldpcfit.workflow.internal.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ldpcfit.code.internal.build.Peg;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Link;
import org.ldpcfit.workflow.code.FittedCode;
import org.ldpcfit.workflow.measure.Execution;

class CandidateChoiceTest {
  private static final Link AWGN = Link.of(Channel.awgn(), Constellation.QPSK);
  private static final CandidateChoice CHOICE =
      new CandidateChoice(DesignRequest.on(List.of(AWGN)), Execution.DEFAULT);

  private static FittedCode regular(int degree) {
    Ensemble ensemble = Ensemble.regular(degree, 2 * degree);
    return new FittedCode(Design.of(ensemble, AWGN), Peg.of(ensemble, 2000).build(1), 1);
  }

  /**
   * The thresholds of (3,6), (4,8) and (5,10) are 1.1, 1.5 and 2.0 dB, and (2,4) has a high floor.
   */
  @Tag("slow")
  @Test
  void keepsTheBestCodeWhereverItStands() {
    FittedCode best = regular(3);
    assertThat(CHOICE.among(List.of(regular(5), best, regular(2))).matrix())
        .isSameAs(best.matrix());
    assertThat(CHOICE.among(List.of(regular(4), regular(5), best)).matrix())
        .isSameAs(best.matrix());
  }

  @Test
  void sparserCodeWinsOnlyWithinTheNoise() {
    var dense = new CandidateChoice.Trial(regular(4), 1.00, 0.05);
    FittedCode sparse = regular(3);
    FittedCode close =
        CandidateChoice.choose(List.of(dense, new CandidateChoice.Trial(sparse, 1.06, 0.05)));
    assertThat(close.matrix()).isSameAs(sparse.matrix());
    assertThat(close.notes().get(0).text()).contains("noise", "sparsest");
    assertThat(
            CandidateChoice.choose(List.of(dense, new CandidateChoice.Trial(sparse, 1.08, 0.05)))
                .matrix())
        .isSameAs(dense.code().matrix());
  }

  @Test
  void candidatesThatNeverReachTheTargetAreSaidToBeSo() {
    List<CandidateChoice.Trial> trials =
        Stream.of(3, 4)
            .map(
                degree ->
                    new CandidateChoice.Trial(
                        regular(degree), Double.POSITIVE_INFINITY, Double.NaN))
            .toList();
    assertThat(CandidateChoice.choose(trials).notes().get(0).text())
        .contains("none crossed")
        .doesNotContain("NaN");
  }
}
