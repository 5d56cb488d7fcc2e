package org.ldpcfit.cli.internal.theory;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.options.ChannelOptions;
import org.ldpcfit.cli.internal.options.EnsembleOptions;
import org.ldpcfit.cli.internal.options.ModemOptions;
import org.ldpcfit.cli.internal.options.ReceiverOptions;
import org.ldpcfit.cli.internal.view.DesignView;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.se.Link;
import org.ldpcfit.workflow.Contender;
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
    if (ensemble.isCode()) {
      judge(ensemble.file().orElseThrow());
      return;
    }
    ensemble.source.sayIgnored(console);
    DesignFile source = ensemble.read(console);
    List<Link> links = links(source.links());
    Design design =
        source.evaluate(links, modem.modem(channel.designFile().or(() -> Optional.of(source))));
    DesignView.show(design, DesignFile.keys(design), console);
  }

  /** The code makes its choices on the first link. */
  private void judge(Path name) {
    List<Link> links = links(List.of());
    Modem receiver = modem.modem(channel.designFile());
    Contender code =
        ensemble.source.contender(name, links.get(0), receiver, channel.designFile(), console);
    Design design =
        DesignFile.of(code.code())
            .evaluate(
                links.stream().map(link -> link.withStreams(code.link().streams())).toList(),
                receiver);
    Map<String, @Nullable Object> keys = DesignFile.keys(design);
    keys.putAll(code.choices().keys());
    DesignView.show(design, keys, console);
  }

  private List<Link> links(List<Link> fallback) {
    List<Link> links = ChannelOptions.coded(channel.links(console, fallback));
    ReceiverOptions.sayIgnoredOn(links.get(0), console);
    return links;
  }
}
