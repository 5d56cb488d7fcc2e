package org.ldpcfit.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.io.internal.InputFile;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.Frame;
import org.ldpcfit.receiver.FrameSource;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.report.internal.ErrorTable;
import org.ldpcfit.report.internal.Table;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.Require;
import org.ldpcfit.se.internal.Text;
import org.ldpcfit.workflow.Campaign;
import org.ldpcfit.workflow.Origin;
import org.ldpcfit.workflow.Result;
import org.ldpcfit.workflow.Shard;
import org.ldpcfit.workflow.internal.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "simulate", description = "Measure a code's bit and frame error rates.")
final class SimulateCommand implements Runnable {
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

  @Override
  public void run() {
    Require.that((snrRange == null) != (ebn0Range == null), "give either --snr or --ebn0");
    Link link = ChannelOptions.coded(channel.link(console));
    Settings settings = receiver.settings(link);
    Optional<Shard> shard = Optional.ofNullable(shardText).map(budget::shard);
    Require.that(shard.isEmpty() || out != null, "--shard needs --out, a file for each shard");
    Budget perPoint = shard.map(Shard::budget).orElseGet(() -> budget.or(Budget.DEFAULT));
    int threads = receiver.threads();
    console.requireOutput("--out", out);
    snrs(1); // a bad range is refused before the code is read
    Simulation simulation = Simulation.of(code.read(), link, settings);
    List<Snr> snrs = snrs(simulation.informationBitsPerSymbol());
    if (replay != null) {
      replay(simulation, snrs, replay);
      return;
    }
    if (simulation.codewordsPerBlock() > 1 || simulation.paddingShare() > 0) {
      console.note(
          "Each channel draw carries %d codeword(s), and %.2f%% known padding.",
          simulation.codewordsPerBlock(), 100 * simulation.paddingShare());
    }
    FrameSource source =
        Objects.<Function<Simulation, FrameSource>>requireNonNullElse(
                console.main().cluster,
                local -> {
                  console.warnIfSlow();
                  return local.onThreads(threads);
                })
            .apply(simulation);
    Interruption.guard(
        () ->
            measure(
                simulation,
                shard,
                campaign -> campaign.run(snrs, perPoint, source, console.progress())));
  }

  private void measure(
      Simulation simulation, Optional<Shard> shard, Function<Campaign, Result> work) {
    String name =
        Objects.requireNonNullElse(
            label,
            code.file.getFileName()
                + ", "
                + Json.word(simulation.settings().receiver())
                + ", "
                + simulation.link().description());
    Origin origin = console.origin(simulation.settings().seed());
    Optional<Path> csv =
        Optional.ofNullable(out).filter(file -> InputFile.extension(file).equals("csv"));
    Path state = csv.map(file -> file.resolveSibling(file.getFileName() + ".json")).orElse(out);
    try (Campaign campaign =
        state == null
            ? Campaign.unsaved(simulation, name, origin)
            : Flags.of("--out", () -> Campaign.open(state, simulation, name, shard, origin))) {
      try {
        Result result = work.apply(campaign);
        csv.ifPresent(result::writeCsv);
        show(result, console);
      } catch (CancellationException interrupted) {
        showInterrupted(campaign.result(), console);
        throw interrupted;
      }
    }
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
        Json.object()
            .put("frame", number)
            .put("outcome", Json.word(frame.outcome()))
            .put("bitErrors", frame.bitErrors())
            .put("iterations", frame.iterations())
            .set("mse", Json.tree(again.mse())),
        Text.format(
            "%s\nFrame %d: %s, with %d wrong information bits.",
            trace.text(), number, Json.word(frame.outcome()), frame.bitErrors()));
  }

  static void show(Result result, Console console) {
    console
        .out()
        .println(
            console.json
                ? result.toJson()
                : ErrorTable.of(result.points(), result.informationBitsPerSymbol()).text());
    result.points().stream()
        .filter(point -> point.frameErrors() > 0 && point.frameErrors() <= 5)
        .forEach(
            point ->
                console.note(
                    "At %s dB these frames failed (see --replay): %s",
                    Text.number(point.snr().db()), point.failedFrames()));
  }

  static void showInterrupted(Result result, Console console) {
    console.note("Interrupted. This was measured so far:");
    show(result, console);
  }
}
