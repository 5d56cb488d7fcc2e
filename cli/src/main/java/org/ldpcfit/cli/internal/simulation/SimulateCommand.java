package org.ldpcfit.cli.internal.simulation;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.cli.internal.options.BudgetOptions;
import org.ldpcfit.cli.internal.options.ChannelOptions;
import org.ldpcfit.cli.internal.options.CodeOptions;
import org.ldpcfit.cli.internal.options.ReceiverOptions;
import org.ldpcfit.cli.internal.view.ResultView;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.Frame;
import org.ldpcfit.receiver.FrameSource;
import org.ldpcfit.receiver.HarqMemory;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.report.table.Table;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Require;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Text;
import org.ldpcfit.workflow.Campaign;
import org.ldpcfit.workflow.Origin;
import org.ldpcfit.workflow.Shard;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ldpcfit simulate}. */
@Command(name = "simulate", description = "Measure a code's bit and frame error rates.")
public final class SimulateCommand implements Runnable {
  @Mixin private CodeOptions code = new CodeOptions();
  @Mixin private ChannelOptions channel = new ChannelOptions();

  @Option(
      names = "--snr",
      paramLabel = "RANGE",
      description = "In dB: 3, or 3,3.5,4, or start:step:stop.")
  private @Nullable String snrRange;

  @Option(names = "--ebn0", paramLabel = "RANGE", description = "Or Eb/N0 in dB.")
  private @Nullable String ebn0Range;

  @Mixin private ReceiverOptions receiver = new ReceiverOptions();

  @Option(
      names = "--harq",
      paramLabel = "E",
      split = ",",
      description =
          "Send further bits until a frame decodes: the bits of each round, for a family or 5g.")
  private List<Integer> rounds = List.of();

  @Option(
      names = "--harq-memory",
      paramLabel = "KIND",
      description = "signals (default): detect all rounds again. llrs: keep only their soft bits.")
  private HarqMemory memory = HarqMemory.SIGNALS;

  @Mixin private BudgetOptions budget = new BudgetOptions();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Save the result as it grows; the same command resumes it. With a .csv name, FILE.json"
              + " holds the progress.")
  private @Nullable Path out;

  @Option(names = "--label", paramLabel = "TEXT", description = "The result's name in charts.")
  private @Nullable String label;

  @Option(
      names = "--shard",
      paramLabel = "i/n",
      description = "Simulate part i of n, from 1, of --max-frames.")
  private @Nullable String shardText;

  @Option(
      names = "--replay",
      paramLabel = "FRAME",
      description = "Run one frame again, and show its MSE by iteration.")
  private @Nullable Long replay;

  @Mixin private Console console = new Console();

  /** Where frames come from, if not from this machine's threads. */
  private final @Nullable Function<Simulation, FrameSource> cluster;

  public SimulateCommand(@Nullable Function<Simulation, FrameSource> cluster) {
    this.cluster = cluster;
  }

  @Override
  public void run() {
    Require.that((snrRange == null) != (ebn0Range == null), "give either --snr or --ebn0");
    Link link = ChannelOptions.coded(channel.link(console));
    Settings usual = receiver.settingsFor(link, channel.designFile());
    Settings settings = usual.with(usual.modem().with(memory));
    if (rounds.size() < 2) {
      console.sayIgnored("there is only one round", "--harq-memory");
    }
    ReceiverOptions.sayIgnoredOn(link, console);
    Optional<Shard> shard = Optional.ofNullable(shardText).map(budget::shard);
    Require.that(shard.isEmpty() || out != null, "--shard needs --out, a file for each shard");
    Budget perPoint = shard.map(Shard::budget).orElseGet(() -> budget.or(Budget.DEFAULT));
    int threads = receiver.threads();
    console.requireCountsOutput("--out", out);
    snrs(1); // a bad range is refused before the code is read
    Simulation asked =
        (rounds.isEmpty()
                ? code.source.contender(
                    code.file, link, settings.modem(), channel.designFile(), console)
                : Flags.of(
                    "--harq",
                    () -> code.source.inRounds(code.file, rounds, link, settings.modem(), console)))
            .simulation(settings);
    Simulation simulation =
        Flags.of("--out", () -> out == null ? asked : Campaign.continuing(out, asked));
    if (!simulation.settings().equals(settings)) {
      console.say("This result was begun with --schedule sparsest-first, and goes on with it.");
    }
    List<Snr> snrs = snrs(simulation.informationBitsPerSymbol());
    if (replay != null) {
      replay(simulation, snrs, replay);
      return;
    }
    if (!simulation.hasKnownPadding()
        && (simulation.codewordsPerBlock() > 1 || simulation.paddingShare() > 0)) {
      console.note(
          "Each channel draw carries %d codeword(s), and %.2f%% random padding.",
          simulation.codewordsPerBlock(), 100 * simulation.paddingShare());
    }
    simulation.caveats().forEach(console::say);
    if (cluster == null) {
      console.warnIfSlow();
    }
    FrameSource source =
        cluster == null ? simulation.onThreads(threads) : cluster.apply(simulation);
    ResultView.showIfInterrupted(
        () -> {
          try (Campaign campaign = open(simulation, shard)) {
            ResultView.show(campaign.run(snrs, perPoint, source, console.progress()), console);
          }
        },
        console);
  }

  private Campaign open(Simulation simulation, Optional<Shard> shard) {
    String name =
        Objects.requireNonNullElse(
            label,
            String.join(
                ", ",
                String.valueOf(code.file.getFileName()),
                Table.word(simulation.settings().receiver()),
                simulation.link().description()));
    Origin origin = console.origin(simulation.settings().seed());
    Path file = out;
    return file == null
        ? Campaign.unsaved(simulation, name, origin)
        : Flags.of("--out", () -> Campaign.open(file, simulation, name, shard, origin));
  }

  private List<Snr> snrs(double informationBitsPerSymbol) {
    return snrRange != null
        ? Flags.range("--snr", snrRange, Snr::ofDb)
        : Flags.range(
            "--ebn0",
            Objects.requireNonNull(ebn0Range),
            db -> Snr.ofEbN0Db(db, informationBitsPerSymbol));
  }

  private void replay(Simulation simulation, List<Snr> snrs, long number) {
    Require.that(snrs.size() == 1, "--replay needs a single SNR");
    Simulation.Replay again = Flags.of("--replay", () -> simulation.replay(snrs.get(0), number));
    Frame frame = again.frame();
    Table<Integer> trace =
        new Table<>(IntStream.rangeClosed(1, again.mse().size()).boxed().toList())
            .column("iteration", "iteration", "%d", i -> i)
            .column("mse", "MSE", "%.4e", i -> again.mse().get(i - 1));
    console.result(
        new Table<>(List.of(frame))
            .hidden("frame", Frame::number)
            .hidden("outcome", any -> Table.word(frame.outcome()))
            .hidden("bitErrors", Frame::bitErrors)
            .hidden("iterations", Frame::iterations)
            .hidden("mse", any -> again.mse())
            .record(),
        Text.format(
            "%s\nFrame %d: %s, with %d wrong information bits.",
            trace.text(), number, Table.word(frame.outcome()), frame.bitErrors()));
  }
}
