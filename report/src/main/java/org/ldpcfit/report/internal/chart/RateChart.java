package org.ldpcfit.report.internal.chart;

import java.awt.Color;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.report.Chart;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Limits;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.detector.Rates;
import org.ldpcfit.se.internal.signal.Signal;

/** Rate against SNR: a panel for each channel and a colour for each signal. */
public final class RateChart {
  private RateChart() {}

  /** The rates of one link at one SNR. */
  public record Point(Link link, Snr snr, Rates rates) {}

  /** Every link at every SNR, in that order. */
  public static List<Point> sweep(List<Link> links, List<Snr> snrs) {
    return links.stream()
        .flatMap(
            link ->
                snrs.parallelStream()
                    .map(snr -> new Point(link, snr, Limits.of(link).rates(snr)))
                    .toList()
                    .stream())
        .toList();
  }

  public static Chart of(List<Point> points) {
    return new Chart(panels(points, "MAMP", "CAS-MAMP"), true)
        .titled(String.join(", ", shared(points)));
  }

  /**
   * The parts of a description that all the channels have, and that so need not crowd their panels.
   */
  private static List<String> shared(List<Point> points) {
    return parts(points.get(0).link.channel())
        .filter(
            part ->
                points.stream()
                    .allMatch(point -> parts(point.link.channel()).anyMatch(part::equals)))
        .toList();
  }

  private static Stream<String> parts(Channel channel) {
    return Arrays.stream(channel.description().split(", ", -1));
  }

  /** One link's rates around a design, which is marked at its threshold. */
  public static Chart around(Design.Fit fit, double bitsPerAntenna) {
    Panel panel =
        panels(
                sweep(
                    List.of(fit.link()),
                    IntStream.rangeClosed(-16, 40)
                        .mapToObj(step -> fit.limit().plusDb(step / 4.0))
                        .toList()),
                "iterating",
                "cascaded")
            .get(0);
    panel.curve(
        "this design",
        new double[] {fit.threshold().db()},
        new double[] {bitsPerAntenna},
        Panel.colour(1),
        null,
        Panel.marker(2));
    return new Chart(List.of(panel)).titled(fit.link().channel().description());
  }

  private static List<Panel> panels(List<Point> points, String iterating, String cascaded) {
    List<Signal> signals = points.stream().map(point -> point.link.signal()).distinct().toList();
    double highest =
        points.stream().mapToDouble(point -> point.rates.mampBits()).max().orElseThrow();
    List<String> shared = shared(points);
    List<Panel> panels = new ArrayList<>();
    for (Channel channel : points.stream().map(point -> point.link.channel()).distinct().toList()) {
      var panel =
          new Panel(
              parts(channel)
                  .filter(part -> !shared.contains(part))
                  .collect(Collectors.joining(", ")),
              channel.snrScale().label() + " (dB)",
              "Bits per antenna");
      panel.y().setRange(0, 1.04 * highest + 1e-9);
      panel.x().setLowerMargin(0);
      panel.x().setUpperMargin(0);
      for (int i = 0; i < signals.size(); i++) {
        Signal signal = signals.get(i);
        List<Point> curve =
            points.stream()
                .filter(
                    point ->
                        point.link.channel().equals(channel) && point.link.signal().equals(signal))
                .sorted(Comparator.comparingDouble(point -> point.snr.db()))
                .toList();
        double[] snrs = curve.stream().mapToDouble(point -> point.snr.db()).toArray();
        Shape marker = Panel.marker(i);
        double[] bits = curve.stream().mapToDouble(point -> point.rates.mampBits()).toArray();
        IntPredicate isBound =
            at -> !curve.get(Math.max(0, Math.min(bits.length - 1, at))).rates.hasSingleCrossing();
        panel.curve(
            signal.name(),
            snrs,
            where(isBound.negate(), bits),
            Panel.colour(i),
            Panel.SOLID,
            marker);
        // The bound's line reaches to its neighbours, so that the curve has no gap.
        panel.curve(
            "",
            snrs,
            where(at -> isBound.test(at - 1) || isBound.test(at) || isBound.test(at + 1), bits),
            Panel.colour(i),
            Panel.DOTTED,
            marker);
        panel.curve(
            "",
            snrs,
            curve.stream().mapToDouble(point -> point.rates.casBits()).toArray(),
            Panel.colour(i),
            Panel.DASHED,
            marker);
      }
      panel.key(iterating, Color.DARK_GRAY, Panel.SOLID, null);
      panel.key(cascaded, Color.DARK_GRAY, Panel.DASHED, null);
      if (points.stream()
          .anyMatch(
              point -> point.link.channel().equals(channel) && !point.rates.hasSingleCrossing())) {
        panel.key(iterating + ", only an upper bound", Color.DARK_GRAY, Panel.DOTTED, null);
      }
      panels.add(panel);
    }
    return panels;
  }

  private static double[] where(IntPredicate shown, double[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(at -> shown.test(at) ? values[at] : Double.NaN)
        .toArray();
  }
}
