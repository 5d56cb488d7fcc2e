package org.ldpcfit.cli.internal.theory;

import java.util.List;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.cli.internal.options.ChannelOptions;
import org.ldpcfit.cli.internal.options.FigureOptions;
import org.ldpcfit.cli.internal.view.Caveats;
import org.ldpcfit.cli.internal.view.LinkColumns;
import org.ldpcfit.report.Table;
import org.ldpcfit.report.internal.chart.RateChart;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ldpcfit rates}. */
@Command(
    name = "rates",
    footer = {"rates --load 1.5 --kappa 10 --modulation qpsk,16qam --snr 0:2:20 --plot rates.pdf"},
    description = "The rates of MAMP and CAS-MAMP. --load, --kappa and --modulation take lists.")
public final class RatesCommand implements Runnable {
  @Mixin private ChannelOptions channel = new ChannelOptions();

  @Option(
      names = "--snr",
      required = true,
      paramLabel = "RANGE",
      description = "In dB: 3, or 3,3.5,4, or start:step:stop.")
  private String range = "";

  @Mixin private FigureOptions figure = new FigureOptions();
  @Mixin private Console console = new Console();

  @Override
  public void run() {
    List<Snr> snrs = Flags.range("--snr", range, Snr::ofDb);
    figure.requireWritable(console);
    List<RateChart.Point> points = RateChart.sweep(channel.links(console), snrs);
    Table<RateChart.Point> table =
        LinkColumns.of(points, RateChart.Point::link)
            .column("snrDb", "SNR dB", "%.2f", point -> point.snr().db())
            .column(
                "mampBits",
                "MAMP bits",
                point -> point.rates().mampBits(),
                point ->
                    Text.format(
                        point.rates().hasSingleCrossing() ? "%.6f" : "<=%.6f",
                        point.rates().mampBits()))
            .column("casBits", "CAS-MAMP bits", "%.6f", point -> point.rates().casBits())
            .column("lossBits", "loss", "%.6f", point -> point.rates().lossBits())
            .column("crossings", "crossings", "%d", point -> point.rates().crossings().size())
            .hidden("mampIsUpperBound", point -> !point.rates().hasSingleCrossing())
            .naming(console.scale());
    figure.write(table, () -> RateChart.of(points));
    console.points(table);
    Caveats.of(points.stream().map(RateChart.Point::link).distinct().toList(), console);
    Caveats.ofCrossings(points.stream().map(RateChart.Point::rates), console);
  }
}
