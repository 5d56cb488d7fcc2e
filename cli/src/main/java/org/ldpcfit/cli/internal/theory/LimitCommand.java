package org.ldpcfit.cli.internal.theory;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.cli.internal.options.ChannelOptions;
import org.ldpcfit.cli.internal.view.Caveats;
import org.ldpcfit.report.Table;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Limits;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.detector.Outage;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ldpcfit limit}. */
@Command(
    name = "limit",
    footer = {
      "limit --load 1.5 --kappa 10 --rate 1/2",
      "limit --channel tdl-a30 --antennas 2 --rate 1/2 --outage 0.1"
    },
    description = "The SNR below which no code carries a rate.")
public final class LimitCommand implements Runnable {
  @Mixin private ChannelOptions channel = new ChannelOptions();

  @Option(names = "--rate", paramLabel = "R", description = "The code rate, such as 0.5 or 1/2.")
  private @Nullable String rate;

  @Option(
      names = "--bits",
      paramLabel = "B",
      description = "Or the bits per transmit antenna, as continuous signals need.")
  private @Nullable Double bits;

  @Option(
      names = "--outage",
      paramLabel = "P",
      description = "With drops or --fading block: the outage probability (default 0.01).")
  private double outage = 0.01;

  @Mixin private Console console = new Console();

  @Override
  public void run() {
    Require.that((rate == null) != (bits == null), "give either --rate or --bits");
    Link link = channel.link(console);
    double codeRate = rate == null ? Double.NaN : Flags.rate(rate);
    double wanted = bits != null ? bits : link.bitsPerAntenna(codeRate);
    Caveats.of(List.of(link), console);
    Snr limit =
        Limits.of(link)
            .forBits(wanted)
            .orElseThrow(
                () ->
                    new InfeasibleException(
                        "%s bits per antenna are out of reach at any SNR; ask for at most %.4f",
                        Text.number(wanted),
                        Math.floor(1e4 * Limits.of(link).rates(Snr.ofDb(100)).mampBits() - 0.5)
                            / 1e4));
    Optional<Double> cascaded = Limits.of(link).cascadedForBits(wanted).map(Snr::db);
    boolean reachable = Limits.of(link).rates(limit).hasSingleCrossing();
    Table<Snr> table =
        new Table<>(List.of(limit))
            .column("bitsPerAntenna", "bits per antenna", "%.4f", any -> wanted)
            .column(
                "limitSnrDb", reachable ? "MAMP limit" : "MAMP limit, at least", "%.3f dB", Snr::db)
            .hidden("limitIsBound", any -> !reachable)
            .column(
                "limitEbn0Db",
                "  as Eb/N0",
                "%.3f dB",
                snr -> snr.ebn0Db(link.bitsOfTheSnr(wanted)))
            .column(
                "casLimitSnrDb",
                "CAS-MAMP limit",
                any -> cascaded.orElse(null),
                any -> cascaded.map(db -> Text.format("%.3f dB", db)).orElse("never reached"));
    Require.that(
        link.fades() || !console.hasFlag("--outage"),
        "--outage needs a channel that fades: Rayleigh or TDL, a drop axis, or --fading block");
    if (link.fades()
        && (console.hasFlag("--outage") || link.streamShare() == 1 || !link.isPrecoded())) {
      addOutage(table, link, wanted);
    }
    console.result(table.record(), Console.facts(table));

    Caveats.ofCrossings(Stream.of(Limits.of(link).rates(limit)), console);
  }

  private void addOutage(Table<Snr> table, Link link, double wanted) {
    Optional<Outage> draws = Outage.of(link);
    Optional<Snr> needed =
        draws.isPresent() ? draws.get().snr(wanted, outage) : Limits.of(link).forBits(wanted);
    table
        .column(
            "outageProbability", "outage probability", any -> outage, any -> Text.number(outage))
        .column(
            "outageSnrDb",
            "SNR for that outage",
            any -> needed.map(Snr::db).orElse(null),
            any -> needed.map(snr -> Text.format("%.3f dB", snr.db())).orElse("never reached"));
    console.note(
        "%s",
        draws
            .map(
                sample ->
                    Text.format(
                        "The outage rests on %d %s%s.",
                        sample.matrices(),
                        link.channel().drops().isPresent() ? "drops" : "matrices",
                        sample.matrices() * outage < 10
                            ? ", which is few for this probability"
                            : ""))
            .orElse(
                "The draws of this channel all carry the same rate, or nearly so: its outage SNR is"
                    + " its limit."));
  }
}
