package org.ldpcfit.report.internal.chart;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ldpcfit.report.Chart;
import org.ldpcfit.report.Table;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Text;

/** The SNR that each code needs against the number of detections: what each further one buys. */
public final class DetectionChart {
  private DetectionChart() {}

  /** A threshold within one budget; empty if no SNR is enough. */
  public record Point(int detections, int sweeps, Optional<Snr> threshold) {}

  /** One code under each budget. It has no points if no threshold describes it. */
  public record Curve(String name, List<Point> points) {}

  public static Chart of(Link link, List<Curve> curves) {
    var chart =
        new LineChart(
            link.description(),
            "Detections",
            "Threshold: " + link.channel().snrScale().label() + " (dB)",
            false);
    for (Curve curve : curves) {
      chart.line(
          curve.name,
          curves.indexOf(curve),
          curve.points.stream().mapToDouble(Point::detections).toArray(),
          curve.points.stream()
              .mapToDouble(point -> point.threshold.map(Snr::db).orElse(Double.NaN))
              .toArray());
    }
    return chart.chart();
  }

  /** A row for each budget, with every code's threshold and the code that needs the least. */
  public static Table<Integer> table(List<Curve> curves) {
    List<Point> budgets = curves.isEmpty() ? List.of() : curves.get(0).points;
    Table<Integer> table =
        new Table<>(IntStream.range(0, budgets.size()).boxed().toList())
            .column("detections", "detections", "%d", row -> budgets.get(row).detections)
            .column("sweeps", "sweeps after each", "%d", row -> budgets.get(row).sweeps);
    for (Curve curve : curves) {
      int index = curves.indexOf(curve);
      table.column(
          index == 0 ? "thresholdSnrDb" : "baseline" + index + "SnrDb",
          curve.name,
          row -> curve.points.get(row).threshold.map(Snr::db).orElse(null),
          row ->
              curve
                  .points
                  .get(row)
                  .threshold
                  .map(snr -> Text.format("%.2f", snr.db()))
                  .orElse("never"));
    }
    return curves.size() < 2
        ? table
        : table.column(
            "best",
            "needs the least",
            "%s",
            row ->
                curves.stream()
                    .filter(curve -> curve.points.get(row).threshold.isPresent())
                    .min(
                        Comparator.comparingDouble(
                            curve -> curve.points.get(row).threshold.orElseThrow().db()))
                    .map(Curve::name)
                    .orElse(null));
  }
}
