package org.ldpcfit.cli.internal.theory;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.options.ChannelOptions;
import org.ldpcfit.cli.internal.options.EfficiencyOption;
import org.ldpcfit.cli.internal.options.EnsembleOptions;
import org.ldpcfit.cli.internal.options.ModemOptions;
import org.ldpcfit.cli.internal.options.ReceiverOptions;
import org.ldpcfit.cli.internal.options.TableOption;
import org.ldpcfit.cli.internal.view.DesignView;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.report.internal.table.StandingsTable;
import org.ldpcfit.se.Link;
import org.ldpcfit.workflow.code.Code;
import org.ldpcfit.workflow.internal.code.DesignWriter;
import org.ldpcfit.workflow.internal.code.EfficiencyForecast;
import org.ldpcfit.workflow.internal.code.Transmitter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code ldpcfit threshold}. */
@Command(
    name = "threshold",
    footer = {
      "threshold 5g --information-bits 500 --length 1000 --load 1.5 --kappa 10",
      "threshold --channel awgn --lambda 3:1 --rho 6:1"
    },
    description = "The SNR that a design or a code needs at infinite length.")
public final class ThresholdCommand implements Runnable {

  @Mixin private ChannelOptions channel = new ChannelOptions();
  @Mixin private EnsembleOptions ensemble = new EnsembleOptions();

  @Mixin private EfficiencyOption efficiency = new EfficiencyOption();
  @Mixin private ModemOptions modem = new ModemOptions();

  @Mixin private TableOption file = new TableOption();
  @Mixin private Console console = new Console();

  @Override
  public void run() {
    file.requireWritable(console);
    List<Link> links = ChannelOptions.coded(channel.links(console, ensemble.design()));
    ReceiverOptions.sayIgnoredOn(links.get(0), console);
    Transmitter sender = channel.transmitter(ensemble.read(channel.designFile(), console));
    Modem asked = modem.modem(channel.designFile().or(ensemble::design));
    List<Double> efficiencies = efficiency.values(console);
    List<EfficiencyForecast> forecasts =
        efficiencies.isEmpty()
            ? List.of()
            : EfficiencyForecast.of(
                sender, efficiencies, links, asked.on(links.get(0), efficiencies));
    Code.Judgement judged =
        forecasts.isEmpty()
            ? sender.judgedOn(links, sender.code().receiverOn(links.get(0), asked))
            : forecasts.get(0).judged();
    judged.choices().notes().forEach(console::say);
    Map<String, @Nullable Object> keys = DesignWriter.keys(judged.design());
    StandingsTable.keys(judged.choices()).forEach(keys::putIfAbsent);
    file.write(
        (forecasts.isEmpty()
                ? DesignView.thresholds(judged.design())
                : EfficiencyForecast.table(forecasts))
            .naming(console.scale()));
    DesignView.show(judged.design(), keys, forecasts, console);
  }
}
