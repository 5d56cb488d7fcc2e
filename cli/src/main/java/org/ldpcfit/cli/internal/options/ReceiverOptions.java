package org.ldpcfit.cli.internal.options;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Operator;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Require;
import org.ldpcfit.workflow.DesignFile;
import org.ldpcfit.workflow.QuickestOperator;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that set up a receiver and its simulation. */
public final class ReceiverOptions {
  @Mixin private ModemOptions modem = new ModemOptions();
  @Mixin private CheckOptions checks = new CheckOptions();

  @Option(
      names = "--operator",
      paramLabel = "NAME",
      description =
          "dense, fast (FFT-based) or general. Default: dense, but fast in run and compare on a"
              + " large channel model.")
  private @Nullable Operator operator;

  @Option(names = "--seed", paramLabel = "SEED", description = "Default 1.")
  public Long seed = Settings.DEFAULT.seed();

  @Option(
      names = "--threads",
      paramLabel = "T",
      description = "Default: all cores. Results do not depend on it.")
  private Integer threads = Runtime.getRuntime().availableProcessors();

  /** Where no flag says otherwise, with the receiver of the design, if there is one. */
  public Settings settings(Optional<DesignFile> design) {
    Modem chosen = modem.modem(design);
    return Settings.DEFAULT
        .with(chosen.with(checks.rule(chosen.checkRule())))
        .with(Objects.requireNonNullElse(operator, Settings.DEFAULT.operator()))
        .withSeed(seed);
  }

  /** Refuses settings that cannot simulate this link. */
  public Settings settingsFor(Link link, Optional<DesignFile> design) {
    Settings chosen = settings(design);
    Flags.check("--design", link.channel()::requirePresent);
    Flags.check(
        chosen.operator() == Settings.DEFAULT.operator() && chosen.receiver() != Receiver.MAMP
            ? "--receiver"
            : "--operator",
        () -> chosen.requireUsableOn(link));
    return chosen;
  }

  /** The same with the quickest operator, unless a flag or the saved counts name one. */
  public Settings quickestFor(
      Link link, Optional<DesignFile> design, @Nullable Path folder, Console console) {
    Settings asked = settingsFor(link, design);
    Settings chosen =
        operator != null
            ? asked
            : folder == null ? asked.quickestOn(link) : QuickestOperator.of(asked, link, folder);
    if (!chosen.equals(asked)) {
      console.say(
          "With so many antennas the fast operator behaves like a dense matrix, so it takes its"
              + " place; --operator dense draws the matrix.");
    }
    return chosen;
  }

  /** Names the flags that this link gives nothing to do. */
  public static void sayIgnoredOn(Link link, Console console) {
    if (link.isAwgn()) {
      console.sayIgnored("AWGN has no interference to detect", "--receiver", "--operator");
    } else if (link.channel().changesBySlot()) {
      console.sayIgnored("a stack is applied as its file and --no-precoder say", "--operator");
    }
  }

  public int threads() {
    Flags.check("--threads", () -> Require.between("the number of threads", threads, 1, 4096));
    return threads;
  }
}
