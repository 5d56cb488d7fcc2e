package org.ldpcfit.cli.internal.options;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.optimizer.DesignLimits;
import org.ldpcfit.optimizer.DesignRequest;
import org.ldpcfit.optimizer.Family;
import org.ldpcfit.receiver.SnrSearch;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.workflow.Job;
import org.ldpcfit.workflow.internal.code.Payload;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say what to design. */
public final class DesignOptions {
  @Option(
      names = "--rate",
      paramLabel = "R",
      description = "The code rate, such as 0.5 or 1/2; finds the lowest SNR.")
  private @Nullable String rate;

  @Option(
      names = "--snr",
      paramLabel = "DB",
      description =
          "The SNR; finds the highest rate that meets --fer there, or without a length the highest"
              + " whose threshold does.")
  private @Nullable Double snrDb;

  @Option(names = "--max-variable-degree", paramLabel = "D", description = "Default 100.")
  private Integer maxVariableDegree = DesignLimits.DEFAULT.maxVariableDegree();

  @Option(names = "--max-check-degree", paramLabel = "D", description = "Default 100.")
  private Integer maxCheckDegree = DesignLimits.DEFAULT.maxCheckDegree();

  @Option(
      names = "--max-edges-per-bit",
      paramLabel = "E",
      description = "A bound on the mean variable degree, and so on the decoder's work.")
  private double maxEdgesPerBit = DesignLimits.DEFAULT.maxEdgesPerBit();

  @Option(
      names = "--stability-share",
      paramLabel = "S",
      description =
          "Below 1, trades threshold for a lower error floor; a length sets it by itself.")
  private double stabilityShare = DesignLimits.DEFAULT.stabilityShare();

  @Option(
      names = "--room",
      paramLabel = "R",
      description = "Room in the tunnel, as SINR over its square root; a length sets it by itself.")
  private double room = DesignLimits.DEFAULT.room();

  @Option(
      names = "--max-loss",
      paramLabel = "DB",
      description =
          "On AWGN, the code may need at most this much more SNR than 5G; the bound costs part of"
              + " the gain, and under strong interference may cost all of it.")
  private @Nullable Double maxLossDb;

  @Option(
      names = "--structure",
      paramLabel = "KIND",
      description =
          "peg, or qc for a quasi-cyclic code. Default: peg, but qc with --spectral-efficiency.")
  private @Nullable Structure structure;

  @Option(
      names = "--lifting",
      paramLabel = "Z",
      description =
          "With --structure qc or --family: the size of a block; default: one that suits the"
              + " length.")
  private @Nullable Integer lifting;

  @Option(
      names = "--family",
      paramLabel = "LOW:HIGH",
      description = "Or nested quasi-cyclic codes for every rate in this range, such as 1/3:3/4.")
  private @Nullable String family;

  @Option(
      names = "--information-bits",
      paramLabel = "K",
      description =
          "The message bits, in place of --length; 4224 by default beside --spectral-efficiency.")
  private @Nullable Integer informationBits;

  @Mixin private EfficiencyOption efficiency = new EfficiencyOption();
  @Mixin private TargetOption target = new TargetOption();

  /** The values of {@code --structure}. */
  public enum Structure {
    PEG,
    QC
  }

  private Family family(String range) {
    String[] ends = range.split(":", -1);
    Require.that(ends.length == 2, "write LOW:HIGH, such as 1/3:3/4");
    return new Family(
        Flags.fraction(ends[0]),
        Flags.fraction(ends[1]),
        Objects.requireNonNullElse(informationBits, Payload.USUAL_BITS),
        Flags.optional(lifting),
        List.of());
  }

  /** The job that these flags and the receiver's ask for. */
  public Job job(ChannelOptions channel, ReceiverOptions receiver, Console console) {
    List<Link> links = ChannelOptions.coded(channel.links(console));
    ReceiverOptions.sayIgnoredOn(links.get(0), console);
    List<Double> efficiencies = efficiency.values(console);
    boolean quasiCyclic =
        structure == Structure.QC
            || family != null
            || efficiencies.size() > (structure == null ? 0 : 1);
    if (quasiCyclic && structure == Structure.PEG) {
      console.sayIgnored("a family is quasi-cyclic", "--structure");
    }
    Require.that(
        lifting == null || (quasiCyclic && lifting > 0),
        "--lifting needs --structure qc, and a size above 0");
    var limits =
        new DesignLimits(
            maxVariableDegree,
            maxCheckDegree,
            maxEdgesPerBit,
            stabilityShare,
            room,
            maxLossDb == null ? OptionalDouble.empty() : OptionalDouble.of(maxLossDb));
    var request =
        new DesignRequest(
            links,
            goal(efficiencies, channel),
            new DesignRequest.Structure(quasiCyclic, OptionalInt.empty(), Flags.optional(lifting)),
            limits,
            receiver.settings(channel.designFile()),
            search().lowestFer());
    Job job =
        Job.of(informationBits == null ? request : request.ofMessage(informationBits))
            .with(receiver.execution(console));
    return channel.holdsStreams() ? job.keepingStreams() : job;
  }

  public SnrSearch search() {
    return target.search();
  }

  private DesignRequest.Goal goal(List<Double> efficiencies, ChannelOptions channel) {
    long given = Stream.of(rate, snrDb, family).filter(Objects::nonNull).count();
    Require.that(
        family == null || informationBits != null || !efficiencies.isEmpty(),
        "--family: give --information-bits too");
    Require.that(
        given == 1 || (given == 0 && !efficiencies.isEmpty()),
        "give either --spectral-efficiency, --rate or --snr, or else --family");
    return efficiencies.isEmpty()
        ? rates()
        : new DesignRequest.AtEfficiency(efficiencies, channel.held(), rates());
  }

  private DesignRequest.Goal rates() {
    if (family != null) {
      return Flags.of("--family", () -> family(Objects.requireNonNull(family)));
    }
    if (rate != null) {
      return new DesignRequest.AtRate(Flags.rate(rate));
    }
    return snrDb == null ? new DesignRequest.Unstated() : new DesignRequest.AtSnr(Flags.snr(snrDb));
  }
}
