package org.ldpcfit.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.ldpcfit.optimizer.internal.degrees.Tradeoff;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.report.internal.chart.ComplexityChart;
import org.ldpcfit.report.internal.chart.EvolutionChart;
import org.ldpcfit.report.internal.table.ErrorTable;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Limits;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.channel.SnrScale;
import org.ldpcfit.se.internal.evolution.DropThresholds;
import org.ldpcfit.se.internal.evolution.StateCurves;
import org.ldpcfit.se.internal.text.Text;

class ChartsTest {
  private static final Link LINK =
      Link.of(Channel.illConditioned(500, 333, 10), Constellation.QPSK);

  @Test
  void errorChartNamesItsCurvesAndTheLimit() {
    var curve =
        new ErrorChart.Line(
            "a<b",
            List.of(ReportTest.count(3, 50, 20), ReportTest.count(4, 50, 0)),
            Optional.of(Snr.ofDb(2.85)),
            Optional.empty(),
            DropThresholds.NONE,
            SnrScale.RECEIVE);
    assertThat(ErrorChart.of("title", List.of(curve)).svg())
        .contains("a&lt;b", "limit 2.85 dB", "upper bound");
  }

  @Test
  void evolutionChartStatesTheRatesThatItShades() {
    assertThat(
            EvolutionChart.of(
                    StateCurves.of(LINK, Snr.ofDb(2.855), Optional.empty(), EvolutionChart.SAMPLES))
                .svg())
        .contains(
            Text.format(
                "its loss, %.3f bits", 1 - Limits.of(LINK).rates(Snr.ofDb(2.855)).casBits()));
  }

  @Test
  void complexityChartSaysWhereNothingDecodes() {
    var own =
        new Tradeoff.Curve(
            4.25, List.of(new Tradeoff.Point(100, 0.5), new Tradeoff.Point(200, 0.2)));
    assertThat(
            ComplexityChart.of(new Tradeoff(LINK, List.of(own, new Tradeoff.Curve(3, List.of()))))
                .svg())
        .contains("this design, 4.25 edges a bit", "3.0 edges a bit: nothing decodes");
  }

  @Test
  void tableGivesBoundsForAPointWithoutErrors() {
    Map<String, Object> clean =
        ErrorTable.of(List.of(ReportTest.count(4, 100, 0)), 1, SnrScale.EITHER).record();
    double bound = 1 - Math.pow(0.025, 0.01);
    assertThat(clean).containsEntry("upperBound", true);
    assertThat((double) clean.get("fer")).isCloseTo(bound, within(1e-9));
    assertThat((double) clean.get("ber")).isCloseTo(bound / 2, within(1e-9));
  }

  @Test
  void boundIsNeverAboveThatOfALowerSnr() {
    List<ErrorCount> curve = List.of(ReportTest.count(3, 10_000, 2), ReportTest.count(4, 50, 0));
    assertThat(ErrorChart.upperBound(curve.get(1), curve, ErrorCount::berHigh))
        .isEqualTo(curve.get(0).berHigh());
  }
}
