package org.ldpcfit.cli.internal.options;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.Schedule;
import org.ldpcfit.se.Link;
import org.ldpcfit.workflow.code.SavedDesign;
import picocli.CommandLine.Option;

/** The flags that describe a receiver. */
public final class ModemOptions {
  @Option(
      names = "--receiver",
      paramLabel = "NAME",
      description =
          "mamp (default), oamp, oamp-solve or cas-mamp; with a variance for each stream, ep (the"
              + " default on a TDL channel), mmse-pic or lmmse.")
  private @Nullable Receiver receiver;

  @Option(
      names = "--iterations",
      paramLabel = "T",
      description =
          "The most detections. Where the detector runs once, as on AWGN, the decoder gets T times"
              + " --sweeps, or else T sweeps.")
  private @Nullable Integer iterations;

  @Option(
      names = "--sweeps",
      paramLabel = "S",
      description = "The decoder's sweeps after each detection (default 2).")
  private @Nullable Integer sweeps;

  @Option(
      names = "--schedule",
      paramLabel = "NAME",
      description = "layered (default), flooding or sparsest-first.")
  private @Nullable Schedule schedule;

  /** Where no flag says otherwise, the receiver of the design, if there is one. */
  public Modem modem(Link link, Optional<SavedDesign> design) {
    return over(design.map(SavedDesign::modem).orElse(Modem.usualOn(link)));
  }

  /** This receiver, with what the flags change. */
  Modem over(Modem stored) {
    Modem named =
        stored
            .with(Objects.requireNonNullElse(receiver, stored.receiver()))
            .with(Objects.requireNonNullElse(schedule, stored.schedule()));
    Modem detecting =
        Flags.of("--iterations", () -> iterations == null ? named : named.detecting(iterations));
    return Flags.of("--sweeps", () -> sweeps == null ? detecting : detecting.sweeping(sweeps));
  }
}
