package org.ldpcfit.cli.internal.options;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.report.Chart;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of a command that can also draw its result. */
public final class PlotOption {
  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw the result as .png, .svg or .pdf.")
  private @Nullable Path file;

  @Mixin private ChartOptions style = new ChartOptions();

  public void requireWritable(Console console) {
    style.requireWritable("--plot", file, console);
  }

  public void write(Supplier<Chart> chart) {
    style.write(chart, file);
  }
}
