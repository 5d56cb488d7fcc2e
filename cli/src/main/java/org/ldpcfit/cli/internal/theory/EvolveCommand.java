package org.ldpcfit.cli.internal.theory;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.cli.internal.options.ChannelOptions;
import org.ldpcfit.cli.internal.options.FigureOptions;
import org.ldpcfit.cli.internal.options.SizeOptions;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.internal.frames.MseEvolution;
import org.ldpcfit.receiver.internal.frames.Operator;
import org.ldpcfit.report.Table;
import org.ldpcfit.report.internal.chart.MseChart;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Text;
import org.ldpcfit.workflow.internal.code.CodeReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ldpcfit evolve}. */
@Command(
    name = "evolve",
    footer = {"evolve --load 1.5 --kappa 10 --snr 12 --iterations 10 --plot mse.png"},
    description = "The MSE by iteration: state evolution beside simulation, for MAMP and OAMP.")
public final class EvolveCommand implements Runnable {
  @Parameters(
      paramLabel = "CODE",
      arity = "0..1",
      description = "A parity-check matrix; without one, symbols are uncoded.")
  private @Nullable Path code;

  @Mixin private SizeOptions source = new SizeOptions();

  @Mixin private ChannelOptions channel = new ChannelOptions();

  @Option(names = "--snr", required = true, paramLabel = "DB", description = "The SNR.")
  private double snrDb;

  @Option(
      names = "--receiver",
      paramLabel = "NAME",
      split = ",",
      description = "Default: mamp,oamp.")
  private List<Receiver> receivers = List.of();

  @Option(
      names = "--operator",
      paramLabel = "NAME",
      description = "dense (default), fast (FFT-based) or general.")
  private Operator operator = Settings.DEFAULT.operator();

  @Option(names = "--iterations", paramLabel = "K", description = "Default 30.")
  private Integer iterations = 30;

  @Option(names = "--frames", paramLabel = "F", description = "Frames to average (default 4).")
  private Integer frames = 4;

  @Option(names = "--seed", paramLabel = "SEED", description = "Default 1.")
  private Long seed = Settings.DEFAULT.seed();

  @Mixin private FigureOptions figure = new FigureOptions();
  @Mixin private Console console = new Console();

  @Override
  public void run() {
    Snr snr = Flags.snr(snrDb);
    Optional<CodeReader.Named> named =
        Optional.ofNullable(code).map(file -> source.open(file, channel.designFile(), console));
    Link link =
        ChannelOptions.sole(channel.links(console, named.flatMap(CodeReader.Named::design)));
    figure.requireWritable(console);
    Settings common = Settings.DEFAULT.with(operator).withSeed(seed).withIterations(iterations);
    Optional<ParityCheckMatrix> matrix =
        named.map(read -> SizeOptions.matrix(read.code(), console));
    console.warnIfSlow();
    List<MseEvolution.Step> steps = new ArrayList<>();
    for (Receiver receiver :
        receivers.isEmpty() ? List.of(Receiver.MAMP, Receiver.OAMP) : receivers) {
      Settings settings = common.with(receiver);
      MseEvolution evolution =
          matrix
              .map(checks -> MseEvolution.coded(checks, link, settings))
              .orElseGet(() -> MseEvolution.uncoded(link, settings));
      steps.addAll(evolution.compared(snr, frames));
    }
    Table<MseEvolution.Step> table =
        new Table<>(steps)
            .column("receiver", "receiver", "%s", step -> Text.word(step.receiver()))
            .column("iteration", "iteration", "%d", MseEvolution.Step::iteration)
            .column("predictedMse", "predicted MSE", "%.4e", MseEvolution.Step::predictedMse)
            .column("simulatedMse", "simulated MSE", "%.4e", MseEvolution.Step::simulatedMse);
    figure.write(table, () -> MseChart.of(link, snr, steps));
    console.points(table);
  }
}
