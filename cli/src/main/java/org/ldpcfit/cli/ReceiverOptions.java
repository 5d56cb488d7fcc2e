package org.ldpcfit.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.receiver.Operator;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.Schedule;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.internal.Require;
import picocli.CommandLine.Option;

/** The flags that set up a receiver and its simulation. */
final class ReceiverOptions {
  @Option(
      names = "--receiver",
      paramLabel = "NAME",
      description = "mamp (default), oamp, oamp-solve or cas-mamp.")
  Receiver receiver = Settings.DEFAULT.receiver();

  @Option(
      names = "--operator",
      paramLabel = "NAME",
      description = "dense (default), fast (FFT-based) or general.")
  private Operator operator = Settings.DEFAULT.operator();

  @Option(names = "--schedule", paramLabel = "NAME", description = "layered (default) or flooding.")
  private Schedule schedule = Settings.DEFAULT.schedule();

  @Option(
      names = "--iterations",
      paramLabel = "K",
      description =
          "The most outer iterations; on AWGN, the decoder's. A design is fitted to them.")
  @Nullable Integer iterations;

  @Option(names = "--seed", paramLabel = "SEED", description = "Default 1.")
  Long seed = Settings.DEFAULT.seed();

  @Option(
      names = "--threads",
      paramLabel = "T",
      description = "Default: all cores. Results do not depend on it.")
  private Integer threads = Runtime.getRuntime().availableProcessors();

  Settings settings(Link link) {
    Settings chosen = Settings.DEFAULT.with(receiver).with(operator).with(schedule).withSeed(seed);
    Flags.check("--operator", () -> chosen.requireUsableOn(link));
    return Flags.of(
        "--iterations",
        () -> chosen.withIterations(Objects.requireNonNullElse(iterations, chosen.iterations())));
  }

  int threads() {
    Flags.check("--threads", () -> Require.between("the number of threads", threads, 1, 4096));
    return threads;
  }
}
