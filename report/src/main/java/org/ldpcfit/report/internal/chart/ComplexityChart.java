package org.ldpcfit.report.internal.chart;

import org.ldpcfit.optimizer.internal.degrees.Tradeoff;
import org.ldpcfit.report.Chart;
import org.ldpcfit.se.internal.text.Text;

/** The gap to the limit against the decoder's work. */
public final class ComplexityChart {
  private ComplexityChart() {}

  public static Chart of(Tradeoff tradeoff) {
    var chart =
        new LineChart(
            tradeoff.link().description(),
            "Edge updates per code bit",
            "Gap to the limit (dB)",
            true);
    for (int i = 0; i < tradeoff.curves().size(); i++) {
      Tradeoff.Curve curve = tradeoff.curves().get(i);
      chart.line(
          curve.points().isEmpty()
              ? Text.format("%.1f edges a bit: nothing decodes", curve.edgesPerBit())
              : Text.format(
                  "%s, %.2f edges a bit", i == 0 ? "this design" : "sparser", curve.edgesPerBit()),
          i,
          curve.points().stream().mapToDouble(Tradeoff.Point::edgeUpdates).toArray(),
          curve.points().stream().mapToDouble(Tradeoff.Point::gapDb).toArray());
    }
    return chart.chart();
  }
}
