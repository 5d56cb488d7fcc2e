package org.ldpcfit.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.io.internal.InputFile;
import org.ldpcfit.report.Chart;
import org.ldpcfit.report.internal.Table;
import org.ldpcfit.se.internal.Require;
import picocli.CommandLine.Option;

/** The flags of a command whose result is a table and a chart of it. */
final class FigureOptions {
  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw the chart, as .png or .svg; .csv gives its data.")
  private @Nullable Path plot;

  @Option(names = "--out", paramLabel = "FILE", description = "Write the data as CSV.")
  private @Nullable Path out;

  void requireWritable(Console console) {
    console.requireOutput("--plot", plot);
    console.requireOutput("--out", out);
    Require.that(
        out == null || InputFile.extension(out).equals("csv"),
        "--out: the name must end in .csv; --plot draws the chart");
    Optional.ofNullable(plot)
        .filter(file -> !InputFile.extension(file).equals("csv"))
        .ifPresent(file -> Flags.check("--plot", () -> Chart.requireWritable(file)));
  }

  void write(Table<?> data, Supplier<Chart> chart) {
    if (out != null) {
      data.writeCsv(out);
    }
    if (plot != null && InputFile.extension(plot).equals("csv")) {
      data.writeCsv(plot);
    } else if (plot != null) {
      chart.get().write(plot);
    }
  }
}
