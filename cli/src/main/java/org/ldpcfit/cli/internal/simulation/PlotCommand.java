package org.ldpcfit.cli.internal.simulation;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.options.ChartOptions;
import org.ldpcfit.report.ErrorChart;
import org.ldpcfit.workflow.measure.Curve;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ldpcfit plot}. */
@Command(
    name = "plot",
    footer = {"plot nr.json --out nr.pdf --plot-size 3.5x2.6"},
    description = "Overlay saved results in one chart of BER and FER.")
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
      description = "The chart, as .png, .svg or .pdf.")
  private Path out = Path.of("");

  @Mixin private ChartOptions style = new ChartOptions();

  @Mixin private Console console = new Console();

  @Override
  public void run() {
    style.requireWritable("--out", out, console);
    style.write(
        () -> ErrorChart.of("", results.stream().map(file -> Curve.read(file).line()).toList()),
        out);
    console.result(Map.of("chart", out.toString()), "Wrote " + out + ".");
  }
}
