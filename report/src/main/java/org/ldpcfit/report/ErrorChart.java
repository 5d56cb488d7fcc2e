package org.ldpcfit.report;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.internal.search.Target;
import org.ldpcfit.report.internal.chart.Panel;
import org.ldpcfit.report.internal.table.ErrorTable;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.channel.SnrScale;
import org.ldpcfit.se.internal.evolution.DropThresholds;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/**
 * BER and FER against SNR, with 95% intervals. A point with no errors has no rate to draw: its
 * marker sits at the foot of the chart, and its bar ends at its upper bound.
 */
public final class ErrorChart {
  private static final double SAME_LIMIT_DB = 0.01;

  /** Just clear of the axis. */
  private static final double FOOT = 1.25;

  private ErrorChart() {}

  /**
   * One code under one receiver, with the limit of its link and rate and its threshold, if it has
   * them. Under fading it has its thresholds by drop too.
   */
  public record Line(
      String label,
      List<ErrorCount> points,
      Optional<Snr> limit,
      Optional<Snr> threshold,
      DropThresholds byDrop,
      SnrScale scale) {
    public Line labelled(String name) {
      return new Line(name, points, limit, threshold, byDrop, scale);
    }
  }

  /**
   * What a chart shows.
   *
   * @param plain whether it leaves out thresholds, predictions, intervals and points without errors
   */
  public record View(
      List<Target.Measure> panels, boolean plain, Optional<Range> snrs, Optional<Range> rates) {
    public static View of(Target.Measure... panels) {
      return new View(List.of(panels), false, Optional.empty(), Optional.empty());
    }

    public View {
      rates.ifPresent(
          range ->
              Require.that(
                  range.low > 0,
                  "error rates are drawn on a logarithmic axis, which must begin above 0"));
    }
  }

  /** The ends of an axis. */
  public record Range(double low, double high) {
    public Range {
      Require.that(low < high && Double.isFinite(high - low), "write the lower end first");
    }
  }

  public static Chart of(String title, List<Line> curves) {
    return of(title, curves, View.of(Target.Measure.BER, Target.Measure.FER));
  }

  public static Chart of(String title, List<Line> curves, View view) {

    List<Line> shown =
        view.plain
            ? curves.stream()
                .map(
                    curve ->
                        new Line(
                            curve.label,
                            curve.points.stream().filter(point -> point.frameErrors() > 0).toList(),
                            curve.limit,
                            Optional.empty(),
                            DropThresholds.NONE,
                            curve.scale))
                .toList()
            : curves;
    Require.that(
        shown.stream().anyMatch(curve -> !curve.points.isEmpty()),
        "there are no points to draw yet%s",
        view.plain ? ", or none with errors" : "");
    return new Chart(
        view.panels.stream()
            .map(
                measure ->
                    measure == Target.Measure.BER
                        ? panel(
                            title,
                            "Bit error rate",
                            shown,
                            view,
                            ErrorTable::ber,
                            ErrorCount::berLow,
                            ErrorCount::berHigh)
                        : withPredictions(
                            panel(
                                title,
                                "Frame error rate",
                                shown,
                                view,
                                ErrorTable::fer,
                                ErrorCount::ferLow,
                                ErrorCount::ferHigh),
                            shown))
            .toList());
  }

  /** Equal numbers of antennas suit either scale. */
  private static String snrLabel(List<Line> curves) {
    List<SnrScale> scales =
        curves.stream()
            .map(Line::scale)
            .filter(scale -> scale != SnrScale.EITHER)
            .distinct()
            .toList();
    return scales.size() > 1
        ? "SNR per transmit antenna, but on TDL channels per receive antenna"
        : scales.stream().findAny().orElse(SnrScale.EITHER).label();
  }

  private static Panel panel(
      String title,
      String rate,
      List<Line> curves,
      View view,
      ToDoubleFunction<ErrorCount> value,
      ToDoubleFunction<ErrorCount> low,
      ToDoubleFunction<ErrorCount> high) {
    var panel = new Panel(title, snrLabel(curves) + " (dB)", rate);
    List<ErrorCount> all = curves.stream().flatMap(curve -> curve.points.stream()).toList();
    panel.logY(
        view.rates.map(Range::low).orElse(all.stream().mapToDouble(value).min().orElseThrow() / 3),
        view.rates.map(Range::high).orElse(1.0));
    // A little wider, or rounding can drop the labels at the ends.
    view.rates.ifPresent(range -> panel.y().setRange(0.999 * range.low, 1.001 * range.high));
    for (int i = 0; i < curves.size(); i++) {
      Color colour = Panel.colour(i);
      List<ErrorCount> sorted =
          curves.get(i).points.stream()
              .sorted(Comparator.comparingDouble(point -> point.snr().db()))
              .toList();
      List<ErrorCount> measured = sorted.stream().filter(point -> point.frameErrors() > 0).toList();
      List<ErrorCount> bounded = sorted.stream().filter(point -> point.frameErrors() == 0).toList();
      for (ErrorCount point : view.plain ? List.<ErrorCount>of() : measured) {
        panel.curve(
            "",
            snrs(List.of(point, point)),
            new double[] {low.applyAsDouble(point), high.applyAsDouble(point)},
            colour,
            Panel.THIN,
            null);
      }
      panel.curve(
          curves.get(i).label,
          snrs(measured),
          measured.stream().mapToDouble(value).toArray(),
          colour,
          i < 4 ? Panel.SOLID : Panel.DASHED,
          Panel.marker(i));
      for (ErrorCount point : bounded) {
        double foot = FOOT * panel.y().getLowerBound();
        panel.curve(
            "",
            snrs(List.of(point, point)),
            new double[] {foot, upperBound(point, sorted, high)},
            colour,
            Panel.DOTTED,
            null);
        panel.curve("", snrs(List.of(point)), new double[] {foot}, colour, null, Panel.BOUND);
      }
    }
    if (all.stream().anyMatch(point -> point.frameErrors() == 0)) {
      panel.key("no errors; dots end at the upper bound", Color.DARK_GRAY, null, Panel.BOUND);
    }
    double[] limits = limitsDb(curves);
    Arrays.stream(limits)
        .forEach(
            db ->
                panel.vertical(
                    Text.format("limit %.2f dB", db), db, Color.DARK_GRAY, Panel.DOTTED));
    var span =
        DoubleStream.concat(Arrays.stream(limits), Arrays.stream(snrs(all))).summaryStatistics();
    markThresholds(panel, curves, span);
    double margin = 0.05 * (span.getMax() - span.getMin()) + 0.02;
    Range snrs = view.snrs.orElse(new Range(span.getMin() - margin, span.getMax() + margin));
    panel.x().setRange(snrs.low, snrs.high);
    return panel;
  }

  private static void markThresholds(Panel panel, List<Line> curves, DoubleConsumer shown) {
    for (int i = 0; i < curves.size(); i++) {
      Color colour = Panel.colour(i);
      curves
          .get(i)
          .threshold
          .ifPresent(
              snr -> {
                panel.vertical(
                    Text.format("threshold %.2f dB", snr.db()), snr.db(), colour, Panel.DASHED);
                shown.accept(snr.db());
              });
    }
  }

  private static Panel withPredictions(Panel panel, List<Line> curves) {
    for (int i = 0; i < curves.size(); i++) {
      DropThresholds predicted = curves.get(i).byDrop;
      List<Double> db = predicted.db();
      double[] fers =
          db.stream()
              .mapToDouble(snr -> predicted.ferAt(Snr.nearest(snr)).orElse(Double.NaN))
              .toArray();
      if (!db.isEmpty()) {
        panel.curve(
            "",
            db.stream().mapToDouble(snr -> snr).toArray(),
            fers,
            Panel.colour(i),
            Panel.DASH_DOT,
            null);
        panel.key("predicted by drop", Color.DARK_GRAY, Panel.DASH_DOT, null);
      }
    }
    return panel;
  }

  /** Codes of one nominal rate differ a little in their limits, and share the first one's line. */
  private static double[] limitsDb(List<Line> curves) {
    List<Double> distinct = new ArrayList<>();
    for (Snr limit : curves.stream().flatMap(curve -> curve.limit.stream()).toList()) {
      if (distinct.stream().noneMatch(db -> Math.abs(db - limit.db()) < SAME_LIMIT_DB)) {
        distinct.add(limit.db());
      }
    }
    return distinct.stream().mapToDouble(db -> db).toArray();
  }

  private static double[] snrs(List<ErrorCount> points) {
    return points.stream().mapToDouble(point -> point.snr().db()).toArray();
  }

  /** Errors do not grow with the SNR, so a bound at a lower SNR holds here too. */
  static double upperBound(
      ErrorCount point, List<ErrorCount> curve, ToDoubleFunction<ErrorCount> high) {
    return curve.stream()
        .filter(other -> other.snr().db() <= point.snr().db())
        .mapToDouble(high)
        .min()
        .orElseThrow();
  }
}
