package org.ldpcfit.cli.internal.simulation;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.options.ChannelOptions;
import org.ldpcfit.cli.internal.options.EfficiencyOption;
import org.ldpcfit.cli.internal.options.ModulationOption;
import org.ldpcfit.cli.internal.options.PlotOption;
import org.ldpcfit.cli.internal.options.ReceiverOptions;
import org.ldpcfit.cli.internal.options.SizeOptions;
import org.ldpcfit.cli.internal.options.TargetOption;
import org.ldpcfit.cli.internal.options.ToleranceOption;
import org.ldpcfit.cli.internal.view.ResultView;
import org.ldpcfit.receiver.SnrSearch;
import org.ldpcfit.receiver.comparison.Standings;
import org.ldpcfit.report.internal.page.StandingsPage;
import org.ldpcfit.report.internal.table.EfficiencyTable;
import org.ldpcfit.report.internal.table.StandingsTable;
import org.ldpcfit.report.internal.table.TargetTable;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Message;
import org.ldpcfit.se.internal.text.Text;
import org.ldpcfit.workflow.Comparison;
import org.ldpcfit.workflow.internal.code.CodeReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ldpcfit compare}. */
@Command(
    name = "compare",
    footer = {
      "compare 5g --information-bits 500 --length 1000 --channel awgn --fer 0.1",
      "compare design.json 5g --fer 0.1 --out gain"
    },
    description = "The SNR that each code needs, and its gain over the last one.")
public final class CompareCommand implements Runnable {
  @Parameters(
      paramLabel = "CODE",
      arity = "1..*",
      description = "Parity-check matrices, design files, or 5g; put the baseline last.")
  private List<Path> codes = List.of();

  @Mixin private SizeOptions source = new SizeOptions();
  @Mixin private ChannelOptions channel = new ChannelOptions();

  @Mixin private ModulationOption modulation = new ModulationOption();
  @Mixin private EfficiencyOption efficiency = new EfficiencyOption();
  @Mixin private TargetOption target = new TargetOption();

  @Mixin private ToleranceOption tolerance = new ToleranceOption();

  @Option(
      names = "--max-frames",
      paramLabel = "F",
      description = "Stop narrowing a code's interval after this many frames.")
  private @Nullable Long maxFrames;

  @Mixin private ReceiverOptions receiver = new ReceiverOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write the curves, a chart and a page. The same command resumes there.")
  private @Nullable Path out;

  @Mixin private PlotOption plot = new PlotOption();
  @Mixin private Console console = new Console();

  @Override
  public void run() {
    List<Double> efficiencies = efficiency.values(console);
    List<CodeReader.Named> read =
        source.reader(codes, channel.designFile(), console).readAll(codes);
    Link link = channel.coded(read.get(0), console);
    ReceiverOptions.sayIgnoredOn(link, console);
    SnrSearch search = tolerance.applied(target.search());
    Comparison comparison =
        Comparison.on(link)
            .with(receiver.settings(channel.designFile()))
            .by(maxFrames == null ? search : search.spendingAtMost(maxFrames))
            .with(receiver.execution(console));
    comparison = comparison.add(channel.transmitter(read.get(0).code()));
    for (CodeReader.Named baseline : read.subList(1, read.size())) {
      comparison = comparison.add(modulation.applied(channel.baseline(baseline, link, console)));
    }
    if (!efficiencies.isEmpty()) {
      comparison = comparison.carrying(efficiencies.stream().mapToDouble(bits -> bits).toArray());
    }
    Comparison all =
        receiver.leavesOperatorOpen() ? comparison.throughQuickestOperator() : comparison;
    plot.requireWritable(console);
    console.warnIfSlow();
    ResultView.showIfInterrupted(() -> show(out == null ? all.run() : all.runIn(out)), console);
  }

  private void show(Standings standings) {
    plot.write(() -> StandingsPage.mainChart(standings));
    receiver.sayOperator(standings.settings(), console);
    // With a folder, the other notes are on its page.
    standings.notes().stream()
        .filter(note -> out == null || note.finding().isWarning())
        .forEach(console::say);
    Map<String, Object> keys = new TreeMap<>();
    keys.put("receiver", Text.word(standings.settings().receiver()));
    keys.put(standings.target().key(), standings.target().rate());
    keys.putAll(TargetTable.keys(standings));
    standings.bound().ifPresent(any -> keys.put("byEfficiency", EfficiencyTable.keys(standings)));
    keys.put("codes", StandingsTable.of(standings).records());
    keys.put("notes", standings.notes().stream().map(Message::forUsers).toList());
    if (out != null) {
      keys.put("files", Comparison.filesIn(out).stream().map(Path::toString).toList());
    }
    console.result(
        keys,
        String.join("\n", standings.verdict())
            + "\n\n"
            + ResultView.codes(standings, false)
            + (out == null ? "" : "\n\nThe report is " + out.resolve("comparison.html") + "."));
  }
}
