package org.ldpcfit.report.internal.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.axis.NumberAxis;
import org.ldpcfit.report.Chart;
import org.ldpcfit.se.DegreeDistribution;
import org.ldpcfit.se.Ensemble;

/** An ensemble's two degree distributions, as stems. */
public final class DegreeChart {
  private DegreeChart() {}

  public static Chart of(Ensemble ensemble) {
    return new Chart(
        List.of(
            panel("Variable degrees λ", ensemble.variableDegrees()),
            panel("Check degrees ρ", ensemble.checkDegrees())));
  }

  private static Panel panel(String title, DegreeDistribution distribution) {
    var panel = new Panel(title, "Degree", "Fraction");
    double[] degrees =
        distribution.edgeFractions().keySet().stream().mapToDouble(degree -> degree).toArray();
    double[] ofEdges =
        Arrays.stream(degrees).map(degree -> distribution.fraction((int) degree)).toArray();
    for (int i = 0; i < degrees.length; i++) {
      panel.curve(
          "",
          new double[] {degrees[i], degrees[i]},
          new double[] {0, ofEdges[i]},
          Panel.colour(0),
          Panel.SOLID,
          null);
    }
    panel.curve("of edges", degrees, ofEdges, Panel.colour(0), null, Panel.marker(0));
    panel.curve(
        "of nodes",
        degrees,
        Arrays.stream(degrees).map(degree -> distribution.nodeFraction((int) degree)).toArray(),
        Panel.colour(1),
        null,
        Panel.marker(2));
    panel.x().setRange(0, 1.04 * distribution.largestDegree() + 1);
    panel.x().setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
    panel.y().setRange(0, 1.02);
    return panel;
  }
}
