package org.ldpcfit.se.internal.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalInt;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Limits;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Mamp;
import org.ldpcfit.se.ReferenceTablesTest;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.density.LlrGrid;
import org.ldpcfit.se.internal.detector.Predictions;
import org.ldpcfit.se.internal.detector.ReceiverModel;

class DensityEvolutionTest {
  private static final Ensemble IRREGULAR = Ensemble.parse("2:0.15,3:0.35,12:0.5", "5:0.7,20:0.3");
  private static final Channel CHANNEL = Channel.illConditioned(500, 333, 10);

  private static final ReceiverModel CASCADED =
      new Mamp(Predictions.CAS_MAMP, OptionalInt.empty(), false);

  @ParameterizedTest
  @ValueSource(strings = {"bpsk", "qpsk", "16qam"})
  @Tag("slow")
  void tracedThresholdMatchesPlainIteration(String modulation) {
    Link link = ReferenceTablesTest.link("ill", 1.5, 10.0, modulation);
    var evolution = DensityEvolution.of(IRREGULAR, link.constellation());
    Snr threshold = evolution.threshold(link.spectrum()).orElseThrow();
    assertThat(evolution.iterations(link, threshold.plusDb(0.02), new Mamp(1500, true)))
        .isPresent();
    assertThat(evolution.iterations(link, threshold.plusDb(-0.02), new Mamp(1500, true))).isEmpty();
  }

  @Test
  void labelledModelOfQpskMatchesTheClosedForm() {
    Constellation labelled =
        Constellation.of(
            "square",
            new double[] {1, 1, -1, -1},
            new double[] {1, -1, 1, -1},
            new double[] {1, 1, 1, 1});
    double exact =
        DensityEvolution.of(IRREGULAR, Constellation.QPSK)
            .threshold(CHANNEL.spectrum())
            .orElseThrow()
            .db();
    assertThat(
            DensityEvolution.of(IRREGULAR, labelled)
                .threshold(CHANNEL.spectrum())
                .orElseThrow()
                .db())
        .isCloseTo(exact, within(0.03));
  }

  @Test
  void cycleCodeStopsAtItsStabilityBound() {
    Snr threshold =
        DensityEvolution.of(Ensemble.regular(2, 4), Constellation.QPSK)
            .threshold(Channel.awgn().spectrum())
            .orElseThrow();
    assertThat(threshold.ratio()).isCloseTo(2 * Math.log(3), within(1e-3));
  }

  @Test
  void cascadedReceiverNeedsMore() {
    var evolution = DensityEvolution.of(Ensemble.regular(3, 6), Constellation.QPSK);
    Snr cascaded =
        evolution.threshold(Link.of(CHANNEL, Constellation.QPSK), CASCADED).orElseThrow();
    assertThat(cascaded.db())
        .isGreaterThan(evolution.threshold(CHANNEL.spectrum()).orElseThrow().db());
    double sinr =
        Limits.of(Link.of(CHANNEL, Constellation.QPSK)).rates(cascaded).crossings().get(0).sinr();
    assertThat(10 * Math.log10(sinr)).isCloseTo(1.10, within(0.02));
  }

  @Test
  void codeCurveLiesUnderTheDemodulatorsAndEndsAtZero() {
    var evolution = DensityEvolution.of(Ensemble.regular(3, 6), Constellation.QPSK);
    assertThat(evolution.mse(1.2)).isBetween(0.2, Constellation.QPSK.mmse(1.2));
    assertThat(evolution.mse(1.3)).isZero();
  }

  @Test
  void refusesBadDistributions() {
    assertThatThrownBy(() -> Ensemble.parse("2:0.3,3:0.6", "6:1")).hasMessageContaining("sum to 1");
    assertThatThrownBy(() -> Ensemble.parse("3:0.5,3:0.5", "6:1")).hasMessageContaining("twice");
    assertThatThrownBy(() -> Ensemble.parse("3:NaN", "6:1"))
        .hasMessageContaining("degree:fraction");
    assertThatThrownBy(() -> Ensemble.regular(6, 3)).hasMessageContaining("no rate");
  }

  @ParameterizedTest
  @ValueSource(strings = {"qpsk", "16qam"})
  void finerGridMovesTheThresholdByUnderAHundredthOfADecibel(String modulation) {
    Constellation points = ReferenceTablesTest.link("ill", 1.5, 10.0, modulation).constellation();
    var fine =
        new DensityEvolution(
            IRREGULAR,
            points,
            new DecoderCurve(IRREGULAR, points.bitChannel(new LlrGrid(16)), 600));
    double standardDb =
        DensityEvolution.of(IRREGULAR, points).threshold(CHANNEL.spectrum()).orElseThrow().db();
    assertThat(fine.threshold(CHANNEL.spectrum()).orElseThrow().db())
        .isNotEqualTo(standardDb)
        .isCloseTo(standardDb, within(0.01));
  }
}
