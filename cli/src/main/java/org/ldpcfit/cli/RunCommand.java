package org.ldpcfit.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.report.Report;
import org.ldpcfit.report.internal.CodeTable;
import org.ldpcfit.report.internal.ErrorTable;
import org.ldpcfit.report.internal.Table;
import org.ldpcfit.se.Progress;
import org.ldpcfit.workflow.Campaign;
import org.ldpcfit.workflow.CodeFitter;
import org.ldpcfit.workflow.internal.DesignJson;
import org.ldpcfit.workflow.internal.Json;
import org.ldpcfit.workflow.internal.MainJob;
import org.ldpcfit.workflow.internal.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description = "The whole job: design a code, build it, simulate it, and write a report.")
final class RunCommand implements Runnable {
  @Mixin private ChannelOptions channel = new ChannelOptions();
  @Mixin private DesignOptions design = new DesignOptions();

  @Option(names = "--length", paramLabel = "n", description = "The code's length (default 100000).")
  private Integer length = 100_000;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for all results. The same command resumes there.")
  private Path out = Path.of("");

  @Mixin private ReceiverOptions receiver = new ReceiverOptions();
  @Mixin private BudgetOptions budget = new BudgetOptions();
  @Mixin private Console console = new Console();

  @Override
  public void run() {
    Request request = design.request(channel.links(console, List.of()), receiver);
    Settings settings = receiver.settings(request.links().get(0));
    int threads = receiver.threads();
    Progress progress = Interruption.cancelling(console.progress());
    CodeFitter fitter =
        Flags.of("--length", () -> new CodeFitter(length, settings, threads, progress));
    Budget perPoint = budget.or(MainJob.defaultBudget(length));
    var job = new MainJob(request, length, settings, out, console.origin(settings.seed()));
    Flags.check("--out", job::prepareFolder);
    console.warnIfSlow();
    List<Campaign> started = new ArrayList<>();
    Interruption.guard(
        () -> {
          try {
            show(job.run(fitter, perPoint, threads, progress, started::add), job);
          } catch (CancellationException interrupted) {
            started.forEach(
                campaign -> SimulateCommand.showInterrupted(campaign.result(), console));
            throw interrupted;
          }
        });
  }

  private void show(Report report, MainJob job) {
    Simulation simulation = report.simulation();
    Table<ErrorCount> points =
        ErrorTable.of(report.points(), simulation.informationBitsPerSymbol());
    List<String> files = job.files().stream().map(Path::toString).toList();
    ObjectNode json = Json.object();
    json.set("design", DesignJson.of(report.design()));
    json.set(
        "code",
        Json.tree(
            CodeTable.of(simulation.code(), simulation.encoder(), report.cycles())
                .records()
                .get(0)));
    json.set("points", Json.tree(points.records()));
    json.set("files", Json.tree(files));
    console.result(
        json,
        points.text()
            + "\n\n"
            + String.join("\n", report.verdict())
            + "\n\nWrote\n  "
            + String.join("\n  ", files));
  }
}
