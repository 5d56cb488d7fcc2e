package org.ldpcfit.cli.internal.options;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.internal.frames.Operator;
import org.ldpcfit.se.Link;
import org.ldpcfit.workflow.internal.code.SavedDesign;
import org.ldpcfit.workflow.measure.Execution;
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

  @Option(
      names = "--shared-slots",
      description =
          "Codewords that do not fill whole slots share them, and are detected together. Default:"
              + " each is measured by itself.")
  private boolean sharedSlots;

  @Option(names = "--seed", paramLabel = "SEED", description = "Default 1.")
  private @Nullable Long seed;

  @Option(
      names = "--threads",
      paramLabel = "T",
      description = "Default: all cores. Results do not depend on it.")
  private Integer threads = Runtime.getRuntime().availableProcessors();

  /** Where no flag says otherwise, with the receiver of the design, if there is one. */
  public Settings settings(Optional<SavedDesign> design) {
    return over(Settings.DEFAULT.with(modem.stored(design)));
  }

  /** These settings, with what the flags change. */
  public Settings over(Settings stored) {
    return (sharedSlots ? stored.sharingSlots() : stored)
        .with(modem.over(stored.modem()).with(checks.rule(stored.checkRule())))
        .with(Objects.requireNonNullElse(operator, stored.operator()))
        .withSeed(Objects.requireNonNullElse(seed, stored.seed()));
  }

  /** Whether the operator is left to a command that takes the quickest. */
  public boolean leavesOperatorOpen() {
    return operator == null;
  }

  /** Says so if that was the fast one. */
  public void sayOperator(Settings used, Console console) {
    if (operator == null && used.operator() == Operator.FAST) {
      console.note(
          "With so many antennas the fast operator behaves like a dense matrix, so it took its"
              + " place; --operator dense draws the matrix.");
    }
  }

  /** Names the flags that this link gives nothing to do. */
  public static void sayIgnoredOn(Link link, Console console) {
    if (link.isAwgn()) {
      console.sayIgnored("AWGN has no interference to detect", "--receiver", "--operator");
    } else if (link.channel().changesBySlot()) {
      console.sayIgnored("this channel gives each slot's matrix itself", "--operator");
    }
  }

  public Execution execution(Console console) {
    return new Execution(threads, console.progress(), console.command());
  }
}
