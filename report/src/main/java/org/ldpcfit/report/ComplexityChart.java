package org.ldpcfit.report;

import java.util.Arrays;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.optimizer.Designer;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.internal.Text;
import org.ldpcfit.se.internal.Trajectory;

/**
 * What a smaller gap costs: the gap against the decoder's work, for several bounds on the edges.
 */
public final class ComplexityChart {
  private static final double[] EDGE_BOUNDS = {3, 3.5, 4};
  private static final int[] ITERATIONS = {10, 14, 20, 30, 45, 70, 100, 150, 220};

  /** The receiver sweeps every edge twice in an outer iteration. */
  private static final int SWEEPS = 2;

  /** A gap this wide means that no SNR decodes in so few iterations. */
  private static final double HOPELESS_DB = 30;

  private ComplexityChart() {}

  /** Draws this design beside sparser ones of its rate, each over a range of iteration counts. */
  public static Chart of(Designer designer, Design design) {
    var chart =
        new LineChart(
            design.worst().link().description(),
            "Edge updates per code bit",
            "Gap to the limit (dB)",
            true);
    int link = design.fits().indexOf(design.worst());
    draw(chart, "this design", 0, design, link);
    for (int i = 0;
        i < EDGE_BOUNDS.length && EDGE_BOUNDS[i] < design.ensemble().edgesPerBit();
        i++) {
      try {
        draw(
            chart,
            "sparser",
            i + 1,
            designer
                .within(designer.limits().withEdgesPerBit(EDGE_BOUNDS[i]))
                .forRate(design.ensemble().rate()),
            link);
      } catch (InfeasibleException tooSparse) {
        chart.line(
            Text.format("%.1f edges a bit: nothing decodes", EDGE_BOUNDS[i]),
            i + 1,
            new double[0],
            new double[0]);
      }
    }
    return chart.chart();
  }

  private static void draw(LineChart chart, String name, int group, Design design, int link) {
    Design.Fit fit = design.fits().get(link);
    double edges = design.ensemble().edgesPerBit();
    double[] gaps =
        Arrays.stream(ITERATIONS)
            .parallel()
            .mapToDouble(
                count ->
                    Trajectory.lowestSnrDb(
                            design.ensemble(), fit.link(), fit.threshold().db(), count)
                        - fit.limit().db())
            .map(gapDb -> gapDb < HOPELESS_DB ? gapDb : Double.NaN)
            .toArray();
    chart.line(
        Text.format("%s, %.2f edges a bit", name, edges),
        group,
        Arrays.stream(ITERATIONS).mapToDouble(count -> SWEEPS * edges * count).toArray(),
        gaps);
  }
}
