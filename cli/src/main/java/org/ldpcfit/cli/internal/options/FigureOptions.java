package org.ldpcfit.cli.internal.options;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.io.internal.file.OutputFile;
import org.ldpcfit.report.Chart;
import org.ldpcfit.report.Table;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of a command whose result is a table and a chart of it. */
public final class FigureOptions {
  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw the chart, as .png, .svg or .pdf; .csv gives its data.")
  private @Nullable Path plot;

  @Mixin private TableOption table = new TableOption();

  @Mixin private ChartOptions style = new ChartOptions();

  public void requireWritable(Console console) {
    console.requireOutput("--plot", plot);
    table.requireWritable(console);
    style.requireWritable("--plot", plot == null || OutputFile.isCsv(plot) ? null : plot, console);
  }

  public void write(Table<?> data, Supplier<Chart> chart) {
    table.write(data);
    if (plot != null && OutputFile.isCsv(plot)) {
      data.writeCsv(plot);
    } else {
      style.write(chart, plot);
    }
  }
}
