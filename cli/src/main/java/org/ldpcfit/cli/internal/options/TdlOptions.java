package org.ldpcfit.cli.internal.options;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.se.TdlChannel;
import org.ldpcfit.se.TdlProfile;
import org.ldpcfit.se.internal.channel.AntennaCorrelation;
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
    TdlChannel sized =
        TdlChannel.of(
            profile, Objects.requireNonNullElse(antennas, DEFAULT_ANTENNAS), receiveAntennas);
    TdlChannel wide = megahertz == null ? sized : sized.overMegahertz(megahertz);
    return (nanoseconds == null ? wide : wide.withDelaySpread(nanoseconds)).with(correlation);
  }
}
