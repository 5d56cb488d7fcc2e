package org.ldpcfit.report.internal.page;

import java.nio.file.Path;
import java.util.List;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.comparison.Standings;
import org.ldpcfit.report.Chart;
import org.ldpcfit.report.ErrorChart;
import org.ldpcfit.report.Table;
import org.ldpcfit.report.internal.chart.EfficiencyChart;
import org.ldpcfit.report.internal.table.StandingsTable;
import org.ldpcfit.report.internal.table.TargetTable;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.internal.evolution.DropThresholds;
import org.ldpcfit.se.internal.text.Text;

/** The chart and the files of a comparison. */
public final class StandingsPage {
  /** What {@link #write} writes. */
  public static final List<String> FILES =
      List.of("comparison.csv", "comparison.png", "comparison.html");

  private StandingsPage() {}

  /** Its spectral efficiencies if it has several, and else only the error rates of its target. */
  public static Chart mainChart(Standings standings) {
    return standings.others().isEmpty()
        ? ErrorChart.of(
            standings.link().description(),
            lines(standings, standings.entries()),
            ErrorChart.View.of(standings.target().measure()))
        : EfficiencyChart.of(standings);
  }

  public static Chart chart(Standings standings) {
    return chart(standings, standings.entries());
  }

  public static Chart chart(Standings standings, List<Standings.Entry> entries) {
    return ErrorChart.of(standings.link().description(), lines(standings, entries));
  }

  private static List<ErrorChart.Line> lines(Standings standings, List<Standings.Entry> entries) {
    Link link = standings.link();
    // The limit of other streams, or of another modulation, is not the channel's.
    return entries.stream()
        .map(
            entry ->
                new ErrorChart.Line(
                    standings.label(entry),
                    entry.needed().drawn(),
                    entry.limit().filter(any -> entry.choices().scheme().equals(link.scheme())),
                    entry.threshold(),
                    standings.trustsPrediction() ? entry.byDrop() : DropThresholds.NONE,
                    link.channel().snrScale()))
        .toList();
  }

  /** Writes the table, the chart, and a page that has both. {@code origin} says what made them. */
  public static void write(Standings standings, Path folder, String origin) {
    Link link = standings.link();
    Modem modem = standings.settings().modem();
    Chart chart = chart(standings);
    Table.stacked(
            standings.byEfficiency().stream()
                .flatMap(each -> each.byTarget().stream())
                .map(
                    each ->
                        StandingsTable.of(each)
                            .hidden(each.target().key(), any -> each.target().rate())
                            .hidden("receiver", any -> Text.word(modem.receiver()))
                            .naming(link.channel().snrScale()))
                .toList())
        .writeCsv(folder.resolve(FILES.get(0)));
    chart.write(folder.resolve(FILES.get(1)));
    new Page(
            "Codes compared on " + link.description(),
            standings.verdict(),
            link.channel().snrScale())
        .efficiencies(standings)
        .table(TargetTable.of(standings, false), true)
        .text(
            "The decoder is "
                + modem.decoderDescription()
                + ". Gains are over the last code. The decoder's work is its mean sweeps times the"
                + " ones of the matrix, for each message bit. Bars are 95% intervals. The search's"
                + " further probes are in each code's own table.")
        .chart(chart, "Error rates against SNR")
        .list("Notes", standings.notes())
        .write(folder.resolve(FILES.get(2)), origin);
  }
}
