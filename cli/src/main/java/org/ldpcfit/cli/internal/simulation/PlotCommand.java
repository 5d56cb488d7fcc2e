package org.ldpcfit.cli.internal.simulation;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.cli.internal.options.ChartOptions;
import org.ldpcfit.receiver.internal.search.Target;
import org.ldpcfit.report.ErrorChart;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.workflow.measure.Curve;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ldpcfit plot}. */
@Command(
    name = "plot",
    footer = {"plot nr.json --out nr.pdf --plot-size 3.5x2.6"},
    description = "Overlay saved results in one chart of BER, FER or both.")
public final class PlotCommand implements Runnable {
  @Parameters(
      paramLabel = "RESULT",
      arity = "1..*",
      description = "Result files of simulate, merge, compare or run.")
  private List<Path> results = List.of();

  @Option(
      names = {"--out", "--plot"},
      required = true,
      paramLabel = "FILE",
      description = "The chart, as .png, .svg or .pdf.")
  private Path out = Path.of("");

  @Option(
      names = "--show",
      paramLabel = "RATE",
      description =
          "ber, fer or both. Default: both, but ber in a chart that is under 5 inches wide.")
  private @Nullable Show show;

  @Option(
      names = "--labels",
      paramLabel = "A,B",
      description = "A name for each result. A comma within brackets is part of a name.")
  private @Nullable String labels;

  @Option(names = "--x-range", paramLabel = "A:B", description = "The ends of the SNR axis, in dB.")
  private @Nullable String snrs;

  @Option(
      names = "--y-range",
      paramLabel = "A:B",
      description = "The ends of the other axis, such as 1e-5:1.")
  private @Nullable String rates;

  @Option(
      names = "--plain",
      description = "Leave out thresholds, intervals and points without errors.")
  private boolean plain;

  @Mixin private ChartOptions style = new ChartOptions();

  @Mixin private Console console = new Console();

  /** The values of {@code --show}. */
  public enum Show {
    BER,
    FER,
    BOTH
  }

  @Override
  public void run() {
    style.requireWritable("--out", out, console);
    List<Target.Measure> panels =
        switch (Objects.requireNonNullElse(show, style.isNarrow() ? Show.BER : Show.BOTH)) {
          case BER -> List.of(Target.Measure.BER);
          case FER -> List.of(Target.Measure.FER);
          case BOTH -> List.of(Target.Measure.BER, Target.Measure.FER);
        };
    Optional<ErrorChart.Range> across = range("--x-range", snrs);
    Optional<ErrorChart.Range> up = range("--y-range", rates);
    ErrorChart.View view =
        Flags.of("--y-range", () -> new ErrorChart.View(panels, plain, across, up));
    style.write(() -> ErrorChart.of("", lines(), view), out);
    console.result(Map.of("chart", out.toString()), "Wrote " + out + ".");
  }

  private List<ErrorChart.Line> lines() {
    List<ErrorChart.Line> lines =
        results.stream()
            .map(file -> Curve.savedIn(file).orElseGet(() -> Curve.read(file)).line())
            .toList();
    if (labels == null) {
      return distinct(lines.size() > 1 || style.isNarrow() ? shortened(lines) : lines);
    }

    String[] names = labels.split(",(?![^(\\[]*[)\\]])", -1);
    Require.that(
        names.length == lines.size(),
        "--labels: %d names for %d results; give one for each, with commas between them",
        names.length,
        lines.size());
    return IntStream.range(0, names.length)
        .mapToObj(i -> lines.get(i).labelled(names[i].strip()))
        .toList();
  }

  /**
   * A default label goes on after the rate with the receiver and the link, which may be those of
   * all.
   */
  private static List<ErrorChart.Line> shortened(List<ErrorChart.Line> lines) {
    List<List<String>> parts =
        lines.stream().map(line -> List.of(line.label().split(", ", -1))).toList();
    return IntStream.range(0, lines.size())
        .mapToObj(
            i -> {
              List<String> own = parts.get(i);
              long kept =
                  own.stream().takeWhile(part -> !part.matches("rate \\d\\.\\d\\d")).count() + 1;
              return lines
                  .get(i)
                  .labelled(
                      Stream.concat(
                              own.stream().limit(kept),
                              own.stream()
                                  .skip(kept)
                                  .filter(
                                      part ->
                                          !parts.stream().allMatch(other -> other.contains(part))))
                          .collect(Collectors.joining(", ")));
            })
        .toList();
  }

  /** Curves of two runs may have one label, and their files then tell them apart. */
  private List<ErrorChart.Line> distinct(List<ErrorChart.Line> lines) {
    List<String> names = lines.stream().map(ErrorChart.Line::label).toList();
    return IntStream.range(0, lines.size())
        .mapToObj(
            i ->
                lines
                    .get(i)
                    .labelled(
                        names.get(i)
                            + (Collections.frequency(names, names.get(i)) > 1
                                ? ", " + results.get(i)
                                : "")))
        .toList();
  }

  private static Optional<ErrorChart.Range> range(String flag, @Nullable String text) {
    return Optional.ofNullable(text)
        .map(given -> given.split(":", -1))
        .map(
            ends ->
                Flags.of(
                    flag,
                    () -> {
                      Require.that(ends.length == 2, "write the two ends as A:B");
                      return new ErrorChart.Range(
                          Flags.decimal(ends[0]).doubleValue(),
                          Flags.decimal(ends[1]).doubleValue());
                    }));
  }
}
