package org.ldpcfit.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;

class DesignerTest {
  private static final DesignLimits SMALL = DesignLimits.DEFAULT.withDegrees(10, 16);

  private static Link link(double kappa) {
    return Link.of(Channel.illConditioned(500, 333, kappa), Constellation.QPSK);
  }

  @ParameterizedTest
  @CsvSource({"10,2.855", "50,5.034"})
  @Tag("slow")
  void comesWithinAFewHundredthsOfTheLimit(double kappa, double limitDb) {
    Design design = Designer.on(link(kappa)).forRate(0.5);
    assertThat(design.worst().threshold().db()).isBetween(limitDb, limitDb + 0.05);
    assertThat(design.ensemble().rate()).isCloseTo(0.5, within(1e-4));
    Ensemble printed =
        Ensemble.parse(
            design.ensemble().variableDegrees().toString(),
            design.ensemble().checkDegrees().toString());
    assertThat(Design.of(printed, link(kappa)).worst().threshold())
        .isEqualTo(design.worst().threshold());
  }

  @Test
  void keepsEveryLimitAndRepeatsItself() {
    Designer designer =
        Designer.on(link(10)).within(SMALL.withEdgesPerBit(3).withStabilityShare(0.6));
    Design design = designer.forRate(0.6);
    Ensemble ensemble = design.ensemble();
    assertThat(ensemble.variableDegrees().largestDegree()).isLessThanOrEqualTo(10);
    assertThat(ensemble.checkDegrees().largestDegree()).isEqualTo(16);
    assertThat(ensemble.edgesPerBit()).isLessThan(3.001);
    assertThat(Math.log(ensemble.degreeTwoGrowth()))
        .isLessThan(0.601 * design.worst().threshold().ratio() / 2);

    assertThat(designer.forRate(0.6).ensemble()).isEqualTo(ensemble);
  }

  @Test
  @Tag("slow")
  void forAnSnrInvertsForARate() {
    Designer designer = Designer.on(link(10)).within(SMALL);
    Snr threshold = designer.forRate(0.4).worst().threshold();
    Design design = designer.forSnr(threshold);
    assertThat(design.worst().threshold().db()).isLessThanOrEqualTo(threshold.db());
    assertThat(design.ensemble().rate()).isCloseTo(0.4, within(0.003));
  }

  @Tag("slow")
  @Test
  void oneCodeForTwoChannelsBeatsEitherOwnCode() {
    List<Link> links = List.of(link(1), link(10));
    double shared = Designer.on(links).within(SMALL).forRate(0.5).worst().gapDb();
    for (Link link : links) {
      assertThat(
              Design.of(Designer.on(link).within(SMALL).forRate(0.5).ensemble(), links, false)
                  .worst()
                  .gapDb())
          .isGreaterThan(shared);
    }
  }

  @Tag("slow")
  @Test
  void budgetedDesignNeedsLessWithinItsBudget() {
    Designer budgeted = Designer.on(link(10)).within(SMALL.withIterations(15));
    Design design = budgeted.forRate(0.5);
    Design free = Designer.on(link(10)).within(SMALL).forRate(0.5);
    assertThat(budgeted.snrWithinBudget(design, design.worst()).db())
        .isLessThan(budgeted.snrWithinBudget(free, free.worst()).db());
  }

  @Tag("slow")
  @Test
  void cascadedDesignIsThePointToPointCode() {
    Design cascaded = Designer.on(link(10)).within(SMALL).forCascadedReceiver().forRate(0.5);
    assertThat(cascaded.ensemble())
        .isEqualTo(
            Designer.on(Link.of(Channel.awgn(), Constellation.QPSK))
                .within(SMALL)
                .forRate(0.5)
                .ensemble());
    assertThat(cascaded.worst().limit().db()).isGreaterThan(link(10).limit(0.5).db() + 3);
  }

  @Test
  @Tag("slow")
  void namesTheNearestRequestThatWorks() {
    Designer designer = Designer.on(link(10)).within(DesignLimits.DEFAULT.withDegrees(4, 6));
    assertThatThrownBy(() -> designer.forSnr(Snr.ofDb(-30)))
        .isInstanceOf(InfeasibleException.class)
        .hasMessageContaining("lowest SNR that works");
    assertThatThrownBy(() -> designer.forRate(0.9))
        .isInstanceOf(InfeasibleException.class)
        .hasMessageContaining("check degree of 2");
  }
}
