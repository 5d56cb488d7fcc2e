package org.ldpcfit.cli.internal.options;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.io.internal.file.OutputFile;
import org.ldpcfit.report.Table;
import org.ldpcfit.se.internal.text.Require;
import picocli.CommandLine.Option;

/** The flag that writes a command's table to a file. */
public final class TableOption {
  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write the table as .csv, or as a LaTeX tabular in .tex.")
  private @Nullable Path out;

  public void requireWritable(Console console) {
    console.requireOutput("--out", out);
    Require.that(
        out == null || OutputFile.isCsv(out) || OutputFile.isLatex(out) || OutputFile.isStream(out),
        "--out: the name must end in .csv or .tex");
  }

  public void write(Table<?> table) {
    if (out != null) {
      table.write(out);
    }
  }
}
