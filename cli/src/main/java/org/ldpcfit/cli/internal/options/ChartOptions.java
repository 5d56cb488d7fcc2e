package org.ldpcfit.cli.internal.options;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.report.Chart;
import org.ldpcfit.se.internal.text.Require;
import picocli.CommandLine.Option;

/** The flags that size and title a chart. */
public final class ChartOptions {
  @Option(
      names = "--plot-size",
      paramLabel = "WxH",
      description = "The chart's size in inches, such as 3.5x2.6 for one column.")
  private @Nullable String size;

  @Option(
      names = "--title",
      paramLabel = "TEXT",
      description = "The chart's title, which may be empty.")
  private @Nullable String title;

  /**
   * Refuses a bad file or size before any work is done. {@code file} is that of {@code flag}, if it
   * was given.
   */
  public void requireWritable(String flag, @Nullable Path file, Console console) {
    if (file == null) {
      console.sayIgnored(flag + " names no chart", "--plot-size", "--title");
      return;
    }
    console.requireOutput(flag, file);
    Flags.check(flag, () -> Chart.requireWritable(file));
    inches();
  }

  /** Whether it has no room for two panels side by side. */
  public boolean isNarrow() {
    return inches().filter(sides -> sides[0] < 5).isPresent();
  }

  private Optional<double[]> inches() {
    return Optional.ofNullable(size)
        .map(
            text ->
                Flags.of(
                    "--plot-size",
                    () -> {
                      double[] sides =
                          Arrays.stream(text.split("\\s*[xX×]\\s*", -1))
                              .mapToDouble(side -> Flags.decimal(side).doubleValue())
                              .toArray();
                      Require.that(
                          sides.length == 2,
                          "write the width and the height in inches, such as 3.5x2.6");
                      Chart.requireInches(sides[0], sides[1]);
                      return sides;
                    }));
  }

  public void write(Supplier<Chart> chart, @Nullable Path file) {
    if (file != null) {
      Chart titled = title == null ? chart.get() : chart.get().titled(title);
      inches().map(sides -> titled.ofInches(sides[0], sides[1])).orElse(titled).write(file);
    }
  }
}
