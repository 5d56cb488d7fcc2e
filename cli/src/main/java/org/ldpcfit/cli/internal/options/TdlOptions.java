package org.ldpcfit.cli.internal.options;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.se.AntennaCorrelation;
import org.ldpcfit.se.TdlChannel;
import org.ldpcfit.se.TdlProfile;
import picocli.CommandLine.Option;

/** The flags of 3GPP's tapped-delay lines. */
final class TdlOptions {
  static final List<String> FLAGS =
      List.of("--receive-antennas", "--bandwidth", "--delay-spread", "--antenna-correlation");

  private static final int DEFAULT_ANTENNAS = 4;

  @Option(
      names = "--receive-antennas",
      paramLabel = "M",
      description = "Of a TDL channel (default 4).")
  private int receiveAntennas = DEFAULT_ANTENNAS;

  @Option(
      names = "--bandwidth",
      paramLabel = "MHZ",
      description = "The band of a TDL channel that a codeword covers (default 5).")
  private @Nullable Double megahertz;

  @Option(
      names = "--delay-spread",
      paramLabel = "NS",
      description = "Of tdl-a, tdl-b or tdl-c (default 100).")
  private @Nullable Double nanoseconds;

  @Option(
      names = "--antenna-correlation",
      paramLabel = "LEVEL",
      description = "Of a TDL channel: low (default), medium-a, medium or high.")
  private AntennaCorrelation correlation = AntennaCorrelation.LOW;

  TdlChannel channel(TdlProfile profile, @Nullable Integer antennas) {
    int transmit = Objects.requireNonNullElse(antennas, DEFAULT_ANTENNAS);
    Flags.check("--antennas", () -> TdlChannel.of(profile, transmit, 1));
    TdlChannel sized =
        Flags.of("--receive-antennas", () -> TdlChannel.of(profile, transmit, receiveAntennas));
    TdlChannel wide =
        Flags.of("--bandwidth", () -> megahertz == null ? sized : sized.overMegahertz(megahertz));
    TdlChannel spread =
        Flags.of(
            "--delay-spread", () -> nanoseconds == null ? wide : wide.withDelaySpread(nanoseconds));
    return Flags.of("--antenna-correlation", () -> spread.with(correlation));
  }
}
