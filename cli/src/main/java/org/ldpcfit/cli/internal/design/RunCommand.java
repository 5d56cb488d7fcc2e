package org.ldpcfit.cli.internal.design;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.cli.internal.options.BudgetOptions;
import org.ldpcfit.cli.internal.options.ChannelOptions;
import org.ldpcfit.cli.internal.options.DesignOptions;
import org.ldpcfit.cli.internal.options.FormatOptions;
import org.ldpcfit.cli.internal.options.ModulationOption;
import org.ldpcfit.cli.internal.options.PlotOption;
import org.ldpcfit.cli.internal.options.ReceiverOptions;
import org.ldpcfit.cli.internal.options.ToleranceOption;
import org.ldpcfit.cli.internal.view.ResultView;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.receiver.SnrSearch;
import org.ldpcfit.receiver.comparison.Standings;
import org.ldpcfit.report.Report;
import org.ldpcfit.report.internal.chart.ConditionChart;
import org.ldpcfit.report.internal.chart.DetectionChart;
import org.ldpcfit.report.internal.page.Landmarks;
import org.ldpcfit.report.internal.page.StandingsPage;
import org.ldpcfit.report.internal.table.CodeTable;
import org.ldpcfit.report.internal.table.EfficiencyTable;
import org.ldpcfit.report.internal.table.ErrorTable;
import org.ldpcfit.report.internal.table.MemberTable;
import org.ldpcfit.report.internal.table.StandingsTable;
import org.ldpcfit.report.internal.table.TargetTable;
import org.ldpcfit.se.Message;
import org.ldpcfit.se.internal.text.Text;
import org.ldpcfit.workflow.Job;
import org.ldpcfit.workflow.Outcome;
import org.ldpcfit.workflow.internal.code.CodeReader;
import org.ldpcfit.workflow.internal.code.CodeSize;
import org.ldpcfit.workflow.internal.code.DesignWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ldpcfit run}. */
@Command(
    name = "run",
    footer = {
      "run --load 1.5 --kappa 10 --rate 1/2 --structure qc --length 4224 --baseline 5g --out out",
      "run --channel tdl-c300 --rate 1/2 --structure qc --length 2112 --fer 0.1 --out tdl"
    },
    description = "The whole job: design a code, build it, simulate it, and write a report.")
public final class RunCommand implements Runnable {
  @Mixin private ChannelOptions channel = new ChannelOptions();
  @Mixin private DesignOptions design = new DesignOptions();

  @Option(
      names = "--length",
      paramLabel = "n",
      description =
          "The code's length (default 100000, and on a sparse channel whole frames from 8192 up);"
              + " for a family, that of the member to simulate.")
  private @Nullable Integer length;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for all results. The same command resumes there.")
  private Path out = Path.of("");

  @Option(
      names = "--baseline",
      paramLabel = "CODE",
      description =
          "Also simulate this code, a file or 5g, and report the gain over it. May be repeated.")
  private List<Path> baselines = List.of();

  @Mixin private ModulationOption modulation = new ModulationOption();
  @Mixin private FormatOptions format = new FormatOptions();
  @Mixin private ReceiverOptions receiver = new ReceiverOptions();
  @Mixin private ToleranceOption tolerance = new ToleranceOption();
  @Mixin private BudgetOptions budget = new BudgetOptions();
  @Mixin private PlotOption plot = new PlotOption();
  @Mixin private Console console = new Console();

  @Override
  public void run() {
    Job asked = design.job(channel, receiver, console);
    Job quick = receiver.leavesOperatorOpen() ? asked.throughQuickestOperator() : asked;
    SnrSearch search = tolerance.applied(design.search());
    Job sized = againstBaselines(length == null ? quick : quick.ofLength(length));
    Job job =
        sized.by(
            budget.given()
                ? search.with(new SnrSearch.CurveOnly(budget.or(sized.usualBudget())))
                : search);
    plot.requireWritable(console);
    console.warnIfSlow();
    ResultView.showIfInterrupted(() -> show(job.runIn(out)), console);
  }

  private Job againstBaselines(Job alone) {
    CodeReader reader = format.reader(CodeSize.OPEN, Optional.empty(), console);
    Job job = alone;
    for (CodeReader.Named baseline : Flags.of("--baseline", () -> reader.readAll(baselines))) {
      job =
          job.against(
              modulation.applied(channel.baseline(baseline, alone.request().link(), console)));
    }
    return job;
  }

  private void show(Outcome outcome) {
    Report report = outcome.report();
    Standings standings = report.standings();
    Simulation simulation = report.simulation();

    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("receiver", Text.word(simulation.settings().receiver()));
    keys.put("design", DesignWriter.keys(outcome.fitted()));
    Map<String, @Nullable Object> code =
        CodeTable.of(simulation.code(), simulation.encoder(), report.cycles()).record();
    code.putAll(outcome.asBuilt().table().record());
    keys.put("code", code);
    keys.put("points", ErrorTable.of(report.needed().points(), simulation).records());
    keys.put("answer", new Landmarks(report).keys());
    keys.putAll(TargetTable.keys(standings));
    keys.put(
        "baselines",
        StandingsTable.withOurGains(standings, standings.entries().stream().skip(1).toList())
            .records());
    standings.bound().ifPresent(any -> keys.put("byEfficiency", EfficiencyTable.keys(standings)));
    keys.put("byDetections", DetectionChart.table(report.forecasts().byDetections()).records());
    keys.put("members", MemberTable.of(report.forecasts().members()).records());
    keys.put("byCondition", ConditionChart.table(report.forecasts().byCondition()).records());
    keys.put("notes", report.notes().stream().map(Message::forUsers).toList());
    keys.put("files", outcome.filesIn(out).stream().map(Path::toString).toList());
    plot.write(() -> StandingsPage.mainChart(standings));
    report.notes().stream().filter(note -> note.finding().isWarning()).forEach(console::say);
    console.result(
        keys,
        String.join(
            "\n\n",
            String.join("\n", report.verdict()),
            ResultView.codes(standings, true),
            "The report is "
                + out.resolve("report.html")
                + ", with the code and the counts beside it."));
  }
}
