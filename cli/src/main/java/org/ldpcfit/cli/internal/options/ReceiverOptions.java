package org.ldpcfit.cli.internal.options;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.receiver.Operator;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.Schedule;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.ChannelStack;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Require;
import org.ldpcfit.workflow.DesignFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that set up a receiver and its simulation. */
public final class ReceiverOptions {
  @Option(
      names = "--receiver",
      paramLabel = "NAME",
      description =
          "mamp (default), oamp, oamp-solve or cas-mamp; for small matrices also ep, mmse-pic or"
              + " lmmse.")
  private Receiver receiver = Settings.DEFAULT.receiver();

  @Option(
      names = "--operator",
      paramLabel = "NAME",
      description = "dense (default), fast (FFT-based) or general.")
  private Operator operator = Settings.DEFAULT.operator();

  @Option(
      names = "--schedule",
      paramLabel = "NAME",
      description = "layered (default), flooding or sparsest-first.")
  private @Nullable Schedule schedule;

  @Option(
      names = "--iterations",
      paramLabel = "K",
      description =
          "The most iterations: outer ones of two sweeps each, or on AWGN single sweeps. A design"
              + " is fitted to them, and --design brings them along.")
  @Nullable Integer iterations;

  @Option(names = "--seed", paramLabel = "SEED", description = "Default 1.")
  public Long seed = Settings.DEFAULT.seed();

  @Option(
      names = "--threads",
      paramLabel = "T",
      description = "Default: all cores. Results do not depend on it.")
  private Integer threads = Runtime.getRuntime().availableProcessors();

  @Mixin private CheckOptions checks = new CheckOptions();

  public Settings settings() {
    return over(Settings.DEFAULT);
  }

  private Settings over(Settings usual) {
    Settings chosen =
        usual
            .with(receiver)
            .with(operator)
            .with(checks.rule())
            .with(Objects.requireNonNullElse(schedule, usual.schedule()))
            .withSeed(seed);
    return Flags.of(
        "--iterations",
        () -> chosen.withIterations(Objects.requireNonNullElse(iterations, chosen.iterations())));
  }

  /** Refuses settings that cannot simulate this link. */
  public Settings settingsFor(Link link) {
    return settingsFor(link, Optional.empty());
  }

  /** Where no flag says otherwise, with the iterations and the schedule of a design. */
  public Settings settingsFor(Link link, Optional<DesignFile> design) {
    Settings chosen =
        over(design.map(file -> file.applyTo(Settings.DEFAULT)).orElse(Settings.DEFAULT));
    if (link.channel() instanceof ChannelStack stack) {
      Flags.check("--design", stack::requirePresent);
    }
    Flags.check(
        operator == Settings.DEFAULT.operator() && receiver != Receiver.MAMP
            ? "--receiver"
            : "--operator",
        () -> chosen.requireUsableOn(link));
    return chosen;
  }

  /** Names the flags that this link gives nothing to do. */
  public static void sayIgnoredOn(Link link, Console console) {
    if (link.channel() instanceof Channel.Awgn) {
      console.sayIgnored("AWGN has no interference to detect", "--receiver", "--operator");
    } else if (link.channel() instanceof ChannelStack) {
      console.sayIgnored("a stack is applied as its file and --no-precoder say", "--operator");
    }
  }

  public int threads() {
    Flags.check("--threads", () -> Require.between("the number of threads", threads, 1, 4096));
    return threads;
  }
}
