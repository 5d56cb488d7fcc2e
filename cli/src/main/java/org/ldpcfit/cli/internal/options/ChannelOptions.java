package org.ldpcfit.cli.internal.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.io.internal.array.ArrayName;
import org.ldpcfit.io.internal.signal.ConstellationFile;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Fading;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.Scheme;
import org.ldpcfit.se.internal.channel.SnrScale;
import org.ldpcfit.se.internal.signal.Signal;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.workflow.code.Code;
import org.ldpcfit.workflow.internal.code.CodeReader;
import org.ldpcfit.workflow.internal.code.NrBlock;
import org.ldpcfit.workflow.internal.code.SavedDesign;
import org.ldpcfit.workflow.internal.code.Transmitter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that describe a channel and its signal. */
public final class ChannelOptions {
  /** Each of these applies to some channels only. */
  private static final List<String> CHANNEL_FLAGS =
      List.of(
          "--antennas",
          "--axes",
          "--channel",
          "--correlation",
          "--kappa",
          "--load",
          "--matrix",
          "--no-precoder",
          "--power-control",
          "--precoder",
          "--singular-values");

  @Mixin private ModelOptions model = new ModelOptions();
  @Mixin private MeasuredOptions measured = new MeasuredOptions();

  @Option(
      names = "--design",
      paramLabel = "FILE",
      description = "Take the channel and the modulation from a design file.")
  private @Nullable Path design;

  @Option(
      names = "--modulation",
      paramLabel = "NAME",
      split = ",",
      description =
          "bpsk, qpsk (default), 8psk, 16qam, 64qam, 256qam, gaussian, bernoulli-gaussian:P, or a"
              + " file of points.")
  private List<String> modulations = List.of();

  @Option(
      names = "--fading",
      paramLabel = "KIND",
      description =
          "block: each codeword meets one draw, at its own power (default with rayleigh and"
              + " correlated). normalized: every draw has the same power.")
  private @Nullable Fading fading;

  @Option(
      names = "--channel-error",
      paramLabel = "DB",
      description = "The receiver knows the channel with this normalised MSE, such as -20.")
  private @Nullable Double channelErrorDb;

  @Option(
      names = "--users",
      paramLabel = "U",
      description = "Share the streams equally among U users, each with a codeword of its own.")
  private @Nullable Integer users;

  @Option(
      names = "--streams",
      paramLabel = "S",
      description =
          "Send S streams, or all, at the same total power; without a precoder, on evenly spaced"
              + " antennas. Default: the best number for 5g and under --spectral-efficiency; else"
              + " those of the design, or all.")
  private @Nullable String streams;

  private @Nullable SavedDesign designFile;

  /** A design on fewer streams counts those of the whole matrix, which must then not be split. */
  private boolean countsStreams;

  /**
   * The file of {@code --design}, or the code's own once {@link #links} has taken that in its
   * place.
   */
  public Optional<SavedDesign> designFile() {
    if (designFile == null && design != null) {
      designFile = Flags.of("--design", () -> SavedDesign.read(Objects.requireNonNull(design)));
    }
    return Optional.ofNullable(designFile);
  }

  public Optional<Path> designPath() {
    return Optional.ofNullable(design);
  }

  /** Whether any flag names a channel. */
  public boolean isNamed(Console console) {
    return design != null || !given(console).isEmpty();
  }

  /** Whether {@code --streams} takes 5G's choice of them away. Those of a design do not. */
  public boolean holdsStreams() {
    return streams != null;
  }

  /** What the flags fix of a scheme. */
  public Set<Parameter> held() {
    return Stream.of(Parameter.STREAMS, Parameter.MODULATION)
        .filter(choice -> choice == Parameter.STREAMS ? holdsStreams() : !modulations.isEmpty())
        .collect(Collectors.toSet());
  }

  public Transmitter transmitter(Code code) {
    return new Transmitter(code, held(), Optional.empty());
  }

  /**
   * For a code that is set against another. 5G then chooses its modulation whatever the flags say
   * of the other's, and a design keeps its scheme unless an efficiency is asked for.
   */
  public Transmitter baseline(CodeReader.Named named, Link link, Console console) {
    Code code = named.code();
    Set<Parameter> held = new HashSet<>(held());
    if (code instanceof NrBlock) {
      held.remove(Parameter.MODULATION);
    }
    return new Transmitter(
        code,
        held,
        named
            .design()
            .filter(any -> !console.hasFlag(EfficiencyOption.FLAG))
            .map(design -> sending(design, link).scheme()));
  }

  /** With the design's scheme, but for what the flags fix. */
  private Link sending(SavedDesign design, Link link) {
    Scheme own = design.schemeOn(link);
    Link narrowed = holdsStreams() ? link : link.withStreams(own.streams());
    return modulations.isEmpty() ? narrowed.with(own.constellation()) : narrowed;
  }

  /** The one link of a command that takes no lists. */
  public Link link(Console console) {
    return sole(links(console));
  }

  public List<Link> links(Console console) {
    return links(console, List.of());
  }

  /**
   * Those on which a code is sent. If the code is a design, they have its scheme, and it stands in
   * for {@code --design} where no flag names a channel.
   */
  public List<Link> links(Console console, Optional<SavedDesign> code) {
    Optional<SavedDesign> own = code.filter(saved -> !saved.links().isEmpty());
    if (own.isEmpty()) {
      return links(console);
    }
    if (!isNamed(console)) {
      designFile = own.get();
    }
    countsStreams = own.get().links().get(0).streamShare() < 1;
    return links(console, own.get().links()).stream()
        .map(link -> sending(own.get(), link))
        .toList();
  }

  public static Link sole(List<Link> links) {
    Require.that(
        links.size() == 1,
        "this command takes one channel and one modulation; give a single --load, --kappa and"
            + " --modulation");
    return links.get(0);
  }

  /** For work with a binary code. */
  public static Link coded(Link link) {
    link.constellation();
    return link;
  }

  /** The one link on which this code is sent. */
  public Link coded(CodeReader.Named code, Console console) {
    return coded(sole(links(console, code.design())));
  }

  /** For work with one binary code on all of them. */
  public static List<Link> coded(List<Link> links) {
    Require.that(
        links.stream().map(link -> coded(link).signal()).distinct().count() == 1,
        "--modulation: a code is for one modulation; give a single one");
    return links;
  }

  /** Every channel with every signal; {@code fallback} serves when no flag names a channel. */
  public List<Link> links(Console console, List<Link> fallback) {
    Require.that(
        channelErrorDb == null || channelErrorDb != 0,
        "--channel-error is in dB, and 0 would be an error as strong as the channel; leave it out"
            + " for a known channel");
    designFile().ifPresent(saved -> saved.notices().forEach(console::say));
    List<Link> stored = designFile().map(SavedDesign::links).orElse(fallback);
    boolean fromFile = design != null || (given(console).isEmpty() && !fallback.isEmpty());
    if (fromFile) {
      allowOnly(List.of("--design"), console);
      Require.that(
          !stored.isEmpty(), "--design: this file names no channel; give --load and --kappa");
    }
    List<Link> links =
        fromFile
            ? stored
            : channels(console).stream()
                .map(channel -> Link.of(channel, Constellation.QPSK))
                .toList();
    console.showing(
        links.stream()
            .map(link -> link.channel().snrScale())
            .filter(scale -> scale != SnrScale.EITHER)
            .findFirst()
            .orElse(SnrScale.EITHER));
    List<Signal> signals =
        modulations.isEmpty()
            ? List.of(stored.isEmpty() ? Constellation.QPSK : stored.get(0).signal())
            : modulations.stream()
                .map(name -> Flags.of("--modulation", () -> signal(name)))
                .toList();
    return links.stream()
        .map(this::withFading)
        .map(link -> channelErrorDb == null ? link : link.withChannelErrorDb(channelErrorDb))
        .map(this::withStreams)
        .map(link -> link.withUsers(Objects.requireNonNullElse(users, link.users())))
        .flatMap(link -> signals.stream().map(link::with))
        .toList();
  }

  private Link withFading(Link link) {
    Require.that(
        fading != Fading.BLOCK
            || link.channel().drops().isPresent()
            || link.channel().guards() == 0,
        "--fading: %d of the matrices are all zeros, and may be guards or blocked; if a codeword"
            + " can meet them, call their axis drop in place of block fading",
        link.channel().guards());
    return fading == null ? link : link.with(fading);
  }

  private Link withStreams(Link link) {
    if (streams == null) {
      return link;
    }
    Require.that(
        streams.matches("(?i)all|\\d{1,7}"),
        "--streams: '%s' is neither a number nor all",
        streams);
    return link.withStreams(
        streams.equalsIgnoreCase("all")
            ? link.channel().transmitAntennas()
            : Integer.parseInt(streams));
  }

  private List<Channel> channels(Console console) {
    if (measured.given()) {
      allowOnly(measured.applicable(), console);
      return List.of(
          measured.channel(
              model.antennas,
              Objects.requireNonNullElse(users, 1) > 1
                  || countsStreams
                  || console.hasFlag(EfficiencyOption.FLAG)
                  || (streams != null && !streams.equalsIgnoreCase("all")),
              console));
    }
    Require.that(
        console.hasFlag("--channel") || TdlOptions.FLAGS.stream().noneMatch(console::hasFlag),
        "%s describe a TDL channel; name one, as in --channel tdl-c300",
        String.join(", ", TdlOptions.FLAGS));
    List<Channel> channels = model.channels(console);
    allowOnly(model.applicable(), console);
    return channels;
  }

  private static Signal signal(String text) {
    String name = text.toLowerCase(Locale.ROOT);
    if (name.startsWith("bernoulli-gaussian:")) {
      return Signal.bernoulliGaussian(
          Flags.decimal(name.substring(name.indexOf(':') + 1)).doubleValue());
    }
    return Stream.<Signal>concat(Constellation.builtIn().stream(), Stream.of(Signal.GAUSSIAN))
        .filter(signal -> signal.name().equals(name))
        .findAny()
        .orElseGet(
            () -> {
              Require.that(
                  Files.exists(ArrayName.of(Flags.path(text)).file()),
                  "'%s' is neither a file nor one of bpsk, qpsk, 8psk, 16qam, 64qam, 256qam,"
                      + " gaussian, bernoulli-gaussian:P",
                  text);
              return ConstellationFile.read(Flags.path(text));
            });
  }

  private static List<String> given(Console console) {
    return Stream.concat(CHANNEL_FLAGS.stream(), TdlOptions.FLAGS.stream())
        .filter(console::hasFlag)
        .toList();
  }

  /** A flag that would be ignored is a mistake. */
  private static void allowOnly(List<String> allowed, Console console) {
    for (String flag : given(console)) {
      Require.that(
          allowed.contains(flag),
          "%s does not apply to the channel that %s chose; leave it out",
          flag,
          allowed.get(0));
    }
  }
}
