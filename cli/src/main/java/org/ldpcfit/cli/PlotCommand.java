package org.ldpcfit.cli;

import java.nio.file.Path;
import java.util.List;
import org.ldpcfit.report.Chart;
import org.ldpcfit.report.ErrorChart;
import org.ldpcfit.workflow.Result;
import org.ldpcfit.workflow.internal.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "plot", description = "Overlay saved results in one chart of BER and FER.")
final class PlotCommand implements Runnable {
  @Parameters(
      paramLabel = "RESULT",
      arity = "1..*",
      description = "Result files of simulate, merge or run.")
  private List<Path> results = List.of();

  @Option(
      names = {"--out", "--plot"},
      required = true,
      paramLabel = "FILE",
      description = "The chart, as .png or .svg.")
  private Path out = Path.of("");

  @Option(names = "--title", paramLabel = "TEXT", description = "The chart's title.")
  private String title = "";

  @Mixin private Console console = new Console();

  @Override
  public void run() {
    Flags.check("--out", () -> Chart.requireWritable(out));
    ErrorChart.of(title, results.stream().map(file -> Result.read(file).curve()).toList())
        .write(out);
    console.result(Json.object().put("chart", out.toString()), "Wrote " + out + ".");
  }
}
