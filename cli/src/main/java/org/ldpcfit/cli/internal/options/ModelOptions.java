package org.ldpcfit.cli.internal.options;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.TdlProfile;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that describe a channel by a model. */
public final class ModelOptions {
  private static final int DEFAULT_ANTENNAS = 500;

  /** The values of {@code --channel}. */
  public enum Kind {
    ILL,
    RAYLEIGH,
    CORRELATED,
    AWGN,
    TDL_A,
    TDL_B,
    TDL_C,
    TDL_A30,
    TDL_B100,
    TDL_C300;

    private Optional<TdlProfile> profile() {
      return Arrays.stream(TdlProfile.values())
          .filter(profile -> name().equals("TDL_" + profile))
          .findAny();
    }
  }

  @Option(
      names = "--load",
      paramLabel = "BETA",
      split = ",",
      description = "Transmit antennas for each receive antenna, N/M.")
  private List<Double> loads = List.of();

  @Option(
      names = "--kappa",
      paramLabel = "KAPPA",
      split = ",",
      description = "The ill-conditioned channel's condition number.")
  private List<Double> kappas = List.of();

  @Option(
      names = "--channel",
      paramLabel = "KIND",
      description =
          "ill (default), rayleigh, correlated, awgn, or 3GPP's tdl-a, tdl-b, tdl-c, tdl-a30,"
              + " tdl-b100 or tdl-c300.")
  private Kind kind = Kind.ILL;

  @Option(
      names = "--correlation",
      paramLabel = "ALPHA",
      description = "Of neighbouring receive antennas, 0 to 0.99.")
  private @Nullable Double correlation;

  @Option(
      names = "--antennas",
      paramLabel = "N",
      description = "Transmit antennas (default 500, and 4 on a TDL channel).")
  @Nullable Integer antennas;

  @Mixin private TdlOptions tdl = new TdlOptions();

  /** The flags that apply to the chosen model; the first is the one that chose it. */
  List<String> applicable() {
    return switch (kind) {
      case AWGN ->
          List.of(
              "--channel",
              loads.stream().allMatch(load -> load == 1) ? "--load" : "",
              "--antennas");
      case ILL -> List.of("--kappa", "--channel", "--load", "--antennas");
      case RAYLEIGH -> List.of("--channel", "--load", "--antennas");
      case CORRELATED -> List.of("--channel", "--load", "--antennas", "--correlation");
      default ->
          Stream.concat(
                  Stream.of("--channel", "--antennas", "--no-precoder"), TdlOptions.FLAGS.stream())
              .toList();
    };
  }

  List<Channel> channels(Console console) {
    if (kind.profile().isPresent()) {
      return List.of(tdl.channel(kind.profile().get(), antennas));
    }
    if (kind == Kind.AWGN) {
      console.sayIgnored("AWGN has one antenna at each end", "--antennas", "--load");
      return List.of(Channel.awgn());
    }
    Require.that(
        !loads.isEmpty(),
        "name a channel: --load and --kappa, --channel with --load, --matrix, --singular-values or"
            + " --design");
    return loads.stream().flatMap(load -> channels(load, console).stream()).distinct().toList();
  }

  private List<Channel> channels(double load, Console console) {
    int transmit = Objects.requireNonNullElse(antennas, DEFAULT_ANTENNAS);
    int receive = receiveAntennas(transmit, load);
    double whole = (double) transmit / receive;
    if (Math.abs(whole - load) > 1e-9) {
      console.note(
          "--load %s is taken as %.4g, because %d transmit antennas meet a whole number of receive"
              + " antennas, %d.",
          Text.number(load), whole, transmit, receive);
    }
    if (kind == Kind.ILL) {
      Require.that(
          !kappas.isEmpty(),
          "--kappa is missing; give it, or choose --channel rayleigh, correlated or awgn");
      return kappas.stream()
          .distinct()
          .<Channel>map(kappa -> Channel.illConditioned(transmit, receive, kappa))
          .toList();
    }
    Require.that(
        kind == Kind.RAYLEIGH || correlation != null, "--channel correlated needs --correlation");
    return List.of(
        Channel.correlated(transmit, receive, Objects.requireNonNullElse(correlation, 0.0)));
  }

  private int receiveAntennas(int transmit, double beta) {
    Require.between(
        Parameter.ANTENNAS, "the number of antennas", transmit, 1, Channel.MOST_ANTENNAS);
    Flags.check(
        "--load",
        () ->
            Require.between(
                "the load",
                beta,
                Math.max(0.01, (double) transmit / Channel.MOST_ANTENNAS),
                Math.min(100, transmit)));
    return (int) Math.round(transmit / beta);
  }
}
