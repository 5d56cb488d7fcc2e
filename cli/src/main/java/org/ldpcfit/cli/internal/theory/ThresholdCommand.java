package org.ldpcfit.cli.internal.theory;

import java.util.List;
import java.util.Optional;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.options.ChannelOptions;
import org.ldpcfit.cli.internal.options.EnsembleOptions;
import org.ldpcfit.cli.internal.options.ModemOptions;
import org.ldpcfit.cli.internal.options.ReceiverOptions;
import org.ldpcfit.cli.internal.view.DesignView;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.se.Link;
import org.ldpcfit.workflow.DesignFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code ldpcfit threshold}. */
@Command(
    name = "threshold",
    description = "The SNR that a design or a code needs at infinite length.")
public final class ThresholdCommand implements Runnable {

  @Mixin private ChannelOptions channel = new ChannelOptions();
  @Mixin private EnsembleOptions ensemble = new EnsembleOptions();

  @Mixin private ModemOptions modem = new ModemOptions();

  @Mixin private Console console = new Console();

  @Override
  public void run() {
    DesignFile source = ensemble.read(console);
    List<Link> links = ChannelOptions.coded(channel.links(console, source.links()));
    Design design =
        source.evaluate(links, modem.modem(channel.designFile().or(() -> Optional.of(source))));
    DesignView.show(design, DesignFile.keys(design), console);
    ReceiverOptions.sayIgnoredOn(links.get(0), console);
  }
}
