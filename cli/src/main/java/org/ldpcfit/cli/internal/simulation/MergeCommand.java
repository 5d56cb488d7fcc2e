package org.ldpcfit.cli.internal.simulation;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.cli.internal.view.ResultView;
import org.ldpcfit.io.internal.file.OutputFile;
import org.ldpcfit.workflow.measure.Curve;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ldpcfit merge}. */
@Command(
    name = "merge",
    footer = {"merge part-1.json part-2.json --out merged.json"},
    description = "Join the results of simulate --shard into one.")
public final class MergeCommand implements Runnable {
  @Parameters(paramLabel = "SHARD", arity = "1..*", description = "The result file of every shard.")
  private List<Path> shards = List.of();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The merged result, which simulate can extend; or a .csv table.")
  private @Nullable Path out;

  @Mixin private Console console = new Console();

  @Override
  public void run() {
    console.requireCountsOutput("--out", out);
    Curve merged = Curve.merge(shards, console.command());
    Path file = out;
    if (file != null) {
      Flags.check(
          "--out",
          OutputFile.isCsv(file) ? () -> merged.table().writeCsv(file) : () -> merged.write(file));
    }
    ResultView.show(merged, console);
  }
}
