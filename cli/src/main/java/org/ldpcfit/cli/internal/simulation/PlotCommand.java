package org.ldpcfit.cli.internal.simulation;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.report.Chart;
import org.ldpcfit.report.ErrorChart;
import org.ldpcfit.workflow.measure.Curve;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ldpcfit plot}. */
@Command(name = "plot", description = "Overlay saved results in one chart of BER and FER.")
public final class PlotCommand implements Runnable {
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
    ErrorChart.of(title, results.stream().map(file -> Curve.read(file).line()).toList()).write(out);
    console.result(Map.of("chart", out.toString()), "Wrote " + out + ".");
  }
}
