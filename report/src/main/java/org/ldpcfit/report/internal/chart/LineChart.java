package org.ldpcfit.report.internal.chart;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ldpcfit.report.Chart;

/** Any few curves on one pair of axes: MSE by iteration, gap against complexity, run times. */
public final class LineChart {
  private static final double SMALLEST_SHOWN = 1e-9;

  private final Panel panel;
  private final DoubleStream.Builder heights = DoubleStream.builder();
  private final boolean logarithmic;

  /** On a logarithmic vertical axis, zeros are left out. */
  public LineChart(String title, String xLabel, String yLabel, boolean logarithmic) {
    this.panel = new Panel(title, xLabel, yLabel);
    this.logarithmic = logarithmic;
  }

  /** Curves with the same {@code group} share a colour. */
  public LineChart line(String label, int group, double[] x, double[] y) {
    panel.curve(label, x, shown(y), Panel.colour(group), Panel.SOLID, Panel.marker(group));
    return this;
  }

  public LineChart markers(String label, int group, double[] x, double[] y) {
    panel.curve(label, x, shown(y), Panel.colour(group), null, Panel.marker(group));
    return this;
  }

  private double[] shown(double[] y) {
    double[] values =
        Arrays.stream(y)
            .map(value -> logarithmic && value < SMALLEST_SHOWN ? Double.NaN : value)
            .toArray();
    Arrays.stream(values).filter(Double::isFinite).forEach(heights);
    return values;
  }

  /** Ends the chart; no curve can be added after it. */
  public Chart chart() {
    var range = heights.build().summaryStatistics();
    if (logarithmic && range.getCount() > 0) {
      panel.logY(range.getMin(), range.getMax());
    }
    return new Chart(List.of(panel));
  }
}
