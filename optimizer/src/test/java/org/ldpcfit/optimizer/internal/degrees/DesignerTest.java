package org.ldpcfit.optimizer.internal.degrees;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.DesignLimits;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Limits;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Snr;

class DesignerTest {
  private static final DesignLimits SMALL = DesignLimits.DEFAULT.withDegrees(10, 16);

  private static Link link(double kappa) {
    return Link.of(Channel.illConditioned(500, 333, kappa), Constellation.QPSK);
  }

  private static DesignRequest request(double rate, Link... links) {
    return DesignRequest.on(List.of(links)).with(new DesignRequest.AtRate(rate)).with(SMALL);
  }

  private static Design design(DesignRequest request) {
    return Designer.of(request.withItsReceiver(), Progress.NONE).design();
  }

  @ParameterizedTest
  @CsvSource({"10,2.855", "50,5.034"})
  @Tag("slow")
  void comesWithinAFewHundredthsOfTheLimit(double kappa, double limitDb) {
    Design design = design(request(0.5, link(kappa)).with(DesignLimits.DEFAULT));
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
    DesignRequest request =
        request(0.6, link(10)).with(SMALL.withEdgesPerBit(3).withMargins(0.6, 0));
    Design design = design(request);
    Ensemble ensemble = design.ensemble();
    assertThat(ensemble.variableDegrees().largestDegree()).isLessThanOrEqualTo(10);
    assertThat(ensemble.checkDegrees().largestDegree()).isEqualTo(16);
    assertThat(ensemble.edgesPerBit()).isLessThan(3.001);
    assertThat(Math.log(ensemble.degreeTwoGrowth()))
        .isLessThan(0.601 * design.worst().threshold().ratio() / 2);

    assertThat(design(request).ensemble()).isEqualTo(ensemble);
  }

  @Test
  @Tag("slow")
  void forAnSnrInvertsForARate() {
    DesignRequest request = request(0.4, link(10));
    Snr threshold = design(request).worst().threshold();
    Design design = design(request.with(new DesignRequest.AtSnr(threshold)));
    assertThat(design.worst().threshold().db()).isLessThanOrEqualTo(threshold.db());
    assertThat(design.ensemble().rate()).isCloseTo(0.4, within(0.003));
  }

  @Tag("slow")
  @Test
  void oneCodeForTwoChannelsBeatsEitherOwnCode() {
    List<Link> links = List.of(link(1), link(10));
    double shared = design(request(0.5, link(1), link(10))).worst().gapDb();
    for (Link link : links) {
      assertThat(
              Design.of(
                      design(request(0.5, link)).ensemble(),
                      Optional.empty(),
                      links,
                      Modem.of(Receiver.MAMP))
                  .worst()
                  .gapDb())
          .isGreaterThan(shared);
    }
  }

  @Tag("slow")
  @Test
  void budgetedDesignNeedsLessWithinItsBudget() {
    Modem modem = Modem.of(Receiver.MAMP).detecting(15);
    DesignRequest free = request(0.5, link(10));
    assertThat(design(free.with(Settings.DEFAULT.with(modem))).worst().threshold().db())
        .isLessThan(design(free).evolution().threshold(link(10), modem).orElseThrow().db());
  }

  @Tag("slow")
  @Test
  void cascadedDesignIsThePointToPointCode() {
    Design cascaded = design(request(0.5, link(10)).with(Settings.DEFAULT.with(Receiver.CAS_MAMP)));
    assertThat(cascaded.ensemble())
        .isEqualTo(design(request(0.5, Link.of(Channel.awgn(), Constellation.QPSK))).ensemble());
    assertThat(cascaded.worst().limit().db())
        .isGreaterThan(Limits.of(link(10)).forRate(0.5).db() + 3);
  }

  @Test
  @Tag("slow")
  void namesTheNearestRequestThatWorks() {
    DesignRequest request = request(0.9, link(10)).with(DesignLimits.DEFAULT.withDegrees(4, 6));
    assertThatThrownBy(() -> design(request.with(new DesignRequest.AtSnr(Snr.ofDb(-30)))))
        .isInstanceOf(InfeasibleException.class)
        .hasMessageContaining("lowest SNR that works");
    assertThatThrownBy(() -> design(request))
        .isInstanceOf(InfeasibleException.class)
        .hasMessageContaining("check degree of 2");
  }
}
