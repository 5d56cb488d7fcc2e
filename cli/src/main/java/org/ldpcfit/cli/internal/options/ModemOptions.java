package org.ldpcfit.cli.internal.options;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.Schedule;
import org.ldpcfit.workflow.internal.code.SavedDesign;
import picocli.CommandLine.Option;

/** The flags that describe a receiver. */
public final class ModemOptions {
  @Option(
      names = "--receiver",
      paramLabel = "NAME",
      description =
          "mamp, oamp, oamp-solve or cas-mamp; with a variance for each stream, ep, mmse-pic or"
              + " lmmse. Default (auto): ep where the streams are unequal, as without a precoder;"
              + " else mamp, or oamp under --iterations.")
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
      description = "layered (default), reversed, flooding or sparsest-first.")
  private @Nullable Schedule schedule;

  /** Where no flag says otherwise, the receiver of the design, if there is one. */
  public Modem modem(Optional<SavedDesign> design) {
    return over(stored(design));
  }

  /**
   * A design that has the default receiver of its link takes that of another link or budget too.
   */
  Modem stored(Optional<SavedDesign> design) {
    Modem stored = design.map(SavedDesign::modem).orElse(Modem.DEFAULT);
    Modem open = stored.with(Receiver.AUTO);
    return design.stream()
            .flatMap(saved -> saved.links().stream())
            .allMatch(link -> open.on(link).equals(stored))
        ? open
        : stored;
  }

  /** This receiver, with what the flags change. */
  Modem over(Modem stored) {
    Modem named =
        stored
            .with(Objects.requireNonNullElse(receiver, stored.receiver()))
            .with(Objects.requireNonNullElse(schedule, stored.schedule()));
    Modem detecting = iterations == null ? named : named.detecting(iterations);
    return sweeps == null ? detecting : detecting.sweeping(sweeps);
  }
}
