package org.ldpcfit.report.internal.chart;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ldpcfit.receiver.comparison.Standings;
import org.ldpcfit.report.Chart;
import org.ldpcfit.report.internal.table.EfficiencyTable;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Text;

/** Bit/s/Hz against the SNR that each code needs for its target, beside the limits. */
public final class EfficiencyChart {
  /** What {@link #write} writes. */
  public static final List<String> FILES = List.of("efficiency.csv", "efficiency.png");

  private static final int LIMIT_COLOUR = 6;

  private EfficiencyChart() {}

  public static Chart of(Standings standings) {
    Channel channel = standings.link().channel();
    var chart =
        new LineChart(
            channel.description(),
            Text.format(
                "%s for %s %s (dB)",
                channel.snrScale().label(),
                standings.target().measure(),
                Text.chance(standings.target().rate())),
            "Spectral efficiency (bit/s/Hz)",
            false);
    List<Standings> rising =
        standings.byEfficiency().stream()
            .sorted(Comparator.comparingDouble(each -> each.first().spectralEfficiency()))
            .toList();
    for (int code = 0; code < standings.entries().size(); code++) {
      int place = code;
      add(
          chart,
          standings.entries().get(code).name(),
          code,
          rising,
          each -> each.entries().get(place).needed().snr());
    }
    add(
        chart,
        "outage limit",
        LIMIT_COLOUR - 1,
        rising,
        each -> each.bound().flatMap(Standings.Bound::outage));
    add(chart, "limit", LIMIT_COLOUR, rising, each -> each.bound().flatMap(Standings.Bound::limit));
    return chart.chart();
  }

  private static void add(
      LineChart chart,
      String name,
      int colour,
      List<Standings> rising,
      Function<Standings, Optional<Snr>> snr) {
    List<Standings> reached = rising.stream().filter(each -> snr.apply(each).isPresent()).toList();
    if (!reached.isEmpty()) {
      chart.line(
          name,
          colour,
          reached.stream().mapToDouble(each -> snr.apply(each).orElseThrow().db()).toArray(),
          reached.stream().mapToDouble(each -> each.first().spectralEfficiency()).toArray());
    }
  }

  /** Writes the table and the chart, if the standings have several efficiencies. */
  public static void write(Standings standings, Path folder) {
    if (!standings.others().isEmpty()) {
      EfficiencyTable.of(standings)
          .naming(standings.link().channel().snrScale())
          .writeCsv(folder.resolve(FILES.get(0)));
      of(standings).write(folder.resolve(FILES.get(1)));
    }
  }
}
