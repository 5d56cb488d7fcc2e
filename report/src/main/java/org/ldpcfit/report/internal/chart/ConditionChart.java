package org.ldpcfit.report.internal.chart;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ldpcfit.report.Chart;
import org.ldpcfit.report.Table;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Text;

/**
 * The thresholds of a code and of 5G NR, from AWGN to a badly conditioned channel: where each one
 * wins.
 */
public final class ConditionChart {
  private ConditionChart() {}

  /** Both thresholds at load 1 and one condition number. An empty one is never reached. */
  public record Point(double kappa, Optional<Snr> threshold, Optional<Snr> nr) {
    private Optional<Double> gainDb() {
      return threshold.flatMap(own -> nr.map(other -> other.db() - own.db()));
    }
  }

  public static Chart of(List<Point> points) {
    double[] kappas = points.stream().mapToDouble(point -> 20 * Math.log10(point.kappa)).toArray();
    return new LineChart(
            "Load 1, from AWGN to a badly conditioned channel",
            "Condition number κ (dB); 0 is AWGN",
            "Threshold (dB)",
            false)
        .line("this code", 0, kappas, decibels(points, Point::threshold))
        .line("5G NR at its best", 1, kappas, decibels(points, Point::nr))
        .chart();
  }

  private static double[] decibels(List<Point> points, Function<Point, Optional<Snr>> snr) {
    return points.stream()
        .mapToDouble(point -> snr.apply(point).map(Snr::db).orElse(Double.NaN))
        .toArray();
  }

  public static Table<Point> table(List<Point> points) {
    return new Table<>(points)
        .column(
            "kappa",
            "κ",
            Point::kappa,
            point -> point.kappa == 1 ? "1 (AWGN)" : Text.number(point.kappa))
        .column(
            "thresholdSnrDb",
            "this code dB",
            "%.2f",
            point -> point.threshold.map(Snr::db).orElse(null))
        .column("nrThresholdSnrDb", "5G dB", "%.2f", point -> point.nr.map(Snr::db).orElse(null))
        .column("gainDb", "gain dB", "%.2f", point -> point.gainDb().orElse(null));
  }
}
