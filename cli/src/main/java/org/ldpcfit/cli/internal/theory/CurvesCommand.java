package org.ldpcfit.cli.internal.theory;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.cli.internal.options.ChannelOptions;
import org.ldpcfit.cli.internal.options.EnsembleOptions;
import org.ldpcfit.cli.internal.options.FigureOptions;
import org.ldpcfit.cli.internal.view.Caveats;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.report.Table;
import org.ldpcfit.report.internal.chart.EvolutionChart;
import org.ldpcfit.report.internal.table.CurveTable;
import org.ldpcfit.se.Limits;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.detector.Rates;
import org.ldpcfit.se.internal.evolution.CodeEvolution;
import org.ldpcfit.se.internal.evolution.StateCurves;
import org.ldpcfit.se.internal.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ldpcfit curves}. */
@Command(
    name = "curves",
    footer = {
      "curves --load 1.5 --kappa 10 --snr 6 --lambda 3:1 --rho 6:1 --log --plot tunnel.png"
    },
    description = "The state-evolution curves at one SNR, and an ensemble's tunnel.")
public final class CurvesCommand implements Runnable {

  private static final int ROWS = 200;

  @Mixin private ChannelOptions channel = new ChannelOptions();

  @Option(names = "--snr", required = true, paramLabel = "DB", description = "The SNR.")
  private double snrDb;

  @Mixin private EnsembleOptions ensemble = new EnsembleOptions();

  @Option(
      names = "--log",
      description = "Draw the MSE on a logarithmic axis, on which a narrow tunnel shows.")
  private boolean logarithmic;

  @Mixin private FigureOptions figure = new FigureOptions();
  @Mixin private Console console = new Console();

  @Override
  public void run() {
    Snr snr = Flags.snr(snrDb);
    figure.requireWritable(console);
    Link link = ChannelOptions.sole(channel.links(console, ensemble.design()));
    Optional<CodeEvolution> code =
        ensemble.given()
            ? Optional.of(
                ensemble
                    .read(channel.designFile(), console)
                    .evolution(ChannelOptions.coded(link).constellation()))
            : Optional.empty();
    Table<StateCurves.Sample> curves = CurveTable.of(StateCurves.of(link, snr, code, ROWS));
    figure.write(
        curves,
        () -> {
          StateCurves fine = StateCurves.of(link, snr, code, EvolutionChart.SAMPLES);
          return logarithmic ? EvolutionChart.logarithmic(fine) : EvolutionChart.of(fine);
        });
    Rates rates = Limits.of(link).rates(snr);
    Table<Rates> summary =
        new Table<>(List.of(rates))
            .column("snrDb", "SNR", "%.3f dB", any -> snr.db())
            .column(
                "mampBits",
                rates.hasSingleCrossing() ? "MAMP rate" : "MAMP rate, at most",
                "%.6f bits",
                Rates::mampBits)
            .hidden("mampIsUpperBound", any -> !rates.hasSingleCrossing())
            .column("casBits", "CAS-MAMP rate", "%.6f bits", Rates::casBits)
            .column("lossBits", "loss", "%.6f bits", Rates::lossBits)
            .column("crossings", "crossings", "%d", any -> rates.crossings().size())
            .column(
                "crossingPoints",
                "  at (SINR, MSE)",
                Rates::crossings,
                any ->
                    rates.crossings().stream()
                        .map(at -> Text.format("(%.5g, %.5g)", at.sinr(), at.mse()))
                        .collect(Collectors.joining(" ")));
    code.ifPresent(
        evolution -> summary.column("method", "method", "%s", any -> evolution.method()));
    code.map(
            evolution ->
                evolution
                    .threshold(link, Modem.of(Receiver.OAMP))
                    .filter(needed -> needed.db() <= snr.db())
                    .isPresent())
        .ifPresent(
            open ->
                summary.column(
                    "tunnelOpen", "tunnel", any -> open, any -> open ? "open" : "closed"));
    console.result(
        summary.hidden("points", any -> curves.records()).record(), Console.facts(summary));
    Caveats.of(List.of(link), console);
    Caveats.ofCrossings(Stream.of(rates), console);
  }
}
