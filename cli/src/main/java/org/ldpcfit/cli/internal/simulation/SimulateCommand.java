package org.ldpcfit.cli.internal.simulation;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.cli.internal.options.BudgetOptions;
import org.ldpcfit.cli.internal.options.ChannelOptions;
import org.ldpcfit.cli.internal.options.CodeOptions;
import org.ldpcfit.cli.internal.options.ReceiverOptions;
import org.ldpcfit.cli.internal.view.ResultView;
import org.ldpcfit.code.internal.send.RowOrder;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.HarqMemory;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.receiver.internal.frames.FrameSource;
import org.ldpcfit.se.BadInputException;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;
import org.ldpcfit.workflow.Job;
import org.ldpcfit.workflow.code.Code;
import org.ldpcfit.workflow.internal.code.CodeReader;
import org.ldpcfit.workflow.internal.code.SentCode;
import org.ldpcfit.workflow.internal.code.Transmitter;
import org.ldpcfit.workflow.measure.Curve;
import org.ldpcfit.workflow.measure.Experiment;
import org.ldpcfit.workflow.measure.Recording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ldpcfit simulate}. */
@Command(
    name = "simulate",
    footer = {
      "simulate 5g --information-bits 500 --length 1000 --channel awgn --snr 1,2 --out nr.json"
    },
    description = "Measure a code's bit and frame error rates.")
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

  @Option(
      names = "--keep-row-order",
      description =
          "Decode the block rows in their stored order, as decode does, even if another suits the"
              + " budget better.")
  private boolean keepRowOrder;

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
      description =
          "Run one frame again, and show its MSE by iteration. The result in --out supplies the"
              + " rest.")
  private @Nullable Long replay;

  @Mixin private Console console = new Console();

  /** Where frames come from, if not from this machine's threads. */
  private final @Nullable Function<Simulation, FrameSource> cluster;

  public SimulateCommand(@Nullable Function<Simulation, FrameSource> cluster) {
    this.cluster = cluster;
  }

  @Override
  public void run() {
    if (replay != null) {
      replay(replay);
      return;
    }
    snrs(1); // a bad range is refused before the code is read
    Require.that(
        shardText == null || out != null || !budget.given(),
        "--shard needs --out, a file for each shard");
    UnaryOperator<Recording> frames =
        shardText == null
            ? whole -> whole.spending(budget.or(Budget.DEFAULT))
            : budget.shard(shardText);
    console.requireCountsOutput("--out", out);
    Experiment asked = experiment();
    Path file = out;
    Recording recording =
        frames.apply(
            file == null ? asked.recording() : Flags.of("--out", () -> asked.savedIn(file)));
    Experiment experiment = recording.experiment();
    experiment.notes().forEach(console::say);
    if (cluster == null) {
      console.warnIfSlow();
    }
    Recording placed = cluster == null ? recording : recording.on(cluster);
    Recording named =
        (label == null ? placed : placed.labelled(label)).with(receiver.execution(console));
    List<Snr> snrs = snrs(experiment.simulation().bitsOfTheSnr());
    ResultView.showIfInterrupted(
        () -> {
          Curve curve = named.run(snrs);
          ResultView.show(curve, console);
          experiment.doubtOfTheory(curve.points()).ifPresent(console::say);
        },
        console);
  }

  private Experiment experiment() {
    CodeReader.Named read = read();
    Link link = channel.coded(read, console);
    Settings settings = receiver.settings(channel.designFile());

    if (rounds.size() < 2) {
      console.sayIgnored("there is only one round", "--harq-memory");
    }
    ReceiverOptions.sayIgnoredOn(link, console);
    Require.that(
        rounds.isEmpty() || code.source.length == null,
        "--harq gives the lengths, so leave out --length");
    Code named = read.code();
    Transmitter sender = channel.transmitter(named);
    Modem modem =
        (rounds.isEmpty() ? named : Flags.of("--harq", () -> named.ofLength(rounds.get(0))))
            .receiverOn(link, settings.modem())
            .with(memory);
    SentCode sent =
        rounds.isEmpty()
            ? sender.on(link, modem)
            : Flags.of("--harq", () -> sender.inRounds(rounds, link, modem));
    return Experiment.of(
        keepRowOrder ? sent.inRowOrder(RowOrder.STORED) : sent, settings.with(modem));
  }

  private CodeReader.Named read() {
    return code.source.open(code.file, channel.designFile(), console);
  }

  private List<Snr> snrs(double bitsOfTheSnr) {
    Require.that((snrRange == null) != (ebn0Range == null), "give either --snr or --ebn0");
    return snrRange != null
        ? Flags.range("--snr", snrRange, Snr::ofDb)
        : Flags.range(
            "--ebn0", Objects.requireNonNull(ebn0Range), db -> Snr.ofEbN0Db(db, bitsOfTheSnr));
  }

  /**
   * A frame of a saved result takes that result's link and settings, but for what the flags change.
   */
  private void replay(long number) {
    Optional<Curve> saved =
        out != null ? Curve.savedIn(out) : channel.designPath().flatMap(Job::curveBeside);
    Optional<Experiment> recorded = saved.flatMap(curve -> recorded(curve, number));
    Simulation simulation = recorded.orElseGet(this::experiment).simulation();
    List<Snr> failures = recorded.isEmpty() ? List.of() : saved.orElseThrow().failuresOf(number);
    List<Snr> snrs =
        failures.isEmpty() || isSnrGiven()
            ? snrs(simulation.bitsOfTheSnr())
            : failures.subList(0, 1);
    Require.that(snrs.size() == 1, "--replay needs a single SNR");
    if (recorded.isPresent()) {
      console.note(
          "This is frame %d of the saved result at %s dB, with the %s operator and seed %d.",
          number,
          Text.number(snrs.get(0).db()),
          Text.word(simulation.settings().operator()),
          simulation.settings().seed());
    }
    ResultView.show(Flags.of("--replay", () -> simulation.replay(snrs.get(0), number)), console);
  }

  /**
   * A result that was not named counts only if it is this code's, and lists the frame as failed.
   */
  private Optional<Experiment> recorded(Curve curve, long number) {
    List<Snr> failures = curve.failuresOf(number);
    if (out == null
        && (isSnrGiven()
            ? !failures.containsAll(snrs(curve.bitsOfTheSnr()))
            : failures.isEmpty())) {
      return Optional.empty();
    }
    CodeReader.Named read = read();
    Link link =
        channel.isNamed(console)
            ? channel.coded(read, console)
            : ChannelOptions.sole(channel.links(console, List.of(curve.link())));
    try {
      return Optional.of(
          curve.experimentOf(read.code(), link).with(receiver.over(curve.settings())));
    } catch (BadInputException | InfeasibleException another) {
      if (out != null) {
        throw another;
      }
      return Optional.empty();
    }
  }

  private boolean isSnrGiven() {
    return snrRange != null || ebn0Range != null;
  }
}
