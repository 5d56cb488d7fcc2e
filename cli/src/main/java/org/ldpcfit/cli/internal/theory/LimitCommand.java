package org.ldpcfit.cli.internal.theory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.cli.internal.console.Console;
import org.ldpcfit.cli.internal.console.Flags;
import org.ldpcfit.cli.internal.options.ChannelOptions;
import org.ldpcfit.cli.internal.options.TableOption;
import org.ldpcfit.cli.internal.view.Caveats;
import org.ldpcfit.cli.internal.view.LinkColumns;
import org.ldpcfit.report.Table;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Limits;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.detector.Outage;
import org.ldpcfit.se.internal.detector.Rates;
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
      "limit --load 1,1.5 --kappa 10,50 --rate 1/2,3/4 --out limits.tex",
      "limit --channel tdl-a30 --antennas 2 --rate 1/2 --outage 0.1"
    },
    description =
        "The SNR below which no code carries a rate. --load, --kappa, --modulation and --rate take"
            + " lists.")
public final class LimitCommand implements Runnable {
  @Mixin private ChannelOptions channel = new ChannelOptions();

  @Option(
      names = "--rate",
      paramLabel = "R",
      split = ",",
      description = "The code rate, such as 0.5 or 1/2.")
  private List<String> rates = List.of();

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

  @Mixin private TableOption file = new TableOption();
  @Mixin private Console console = new Console();

  /** One link at one rate. A limit is empty if no SNR carries that. */
  private record Row(
      Link link, @Nullable Double rate, double bits, Optional<Snr> limit, Optional<Snr> cascaded) {
    static Row of(Link link, @Nullable Double rate, double bits) {
      return new Row(
          link, rate, bits, Limits.of(link).forBits(bits), Limits.of(link).cascadedForBits(bits));
    }

    Optional<Rates> ratesAtLimit() {
      return limit.map(Limits.of(link)::rates);
    }

    boolean limitIsBound() {
      return ratesAtLimit().filter(there -> !there.hasSingleCrossing()).isPresent();
    }
  }

  @Override
  public void run() {
    Require.that(rates.isEmpty() != (bits == null), "give either --rate or --bits");
    file.requireWritable(console);
    List<Link> links = channel.links(console);
    List<Double> codeRates = rates.stream().map(Flags::rate).distinct().toList();
    Caveats.of(links, console);
    List<Row> rows =
        links.stream()
            .flatMap(
                link ->
                    bits != null
                        ? Stream.of(Row.of(link, null, bits))
                        : codeRates.stream()
                            .map(rate -> Row.of(link, rate, link.bitsPerAntenna(rate))))
            .toList();
    Row first = rows.get(0);
    if (rows.size() == 1 && first.limit.isEmpty()) {
      double most = Limits.of(first.link).rates(Snr.ofDb(100)).mampBits();
      throw new InfeasibleException(
          "%s bits per antenna are out of reach at any SNR; ask for at most %.4f%s",
          Text.number(first.bits),
          Math.floor(1e4 * most - 0.5) / 1e4,
          first.rate == null
              ? ""
              : Text.format(
                  ", which is --rate %.3f",
                  Math.floor(1e3 * most * first.rate / first.bits - 0.5) / 1e3));
    }
    Map<Row, Optional<Snr>> outages = outages(rows);
    Table<Row> table = table(rows, outages);
    file.write(table);
    if (rows.size() == 1) {
      console.result(table.record(), facts(first, outages));
    } else {
      console.points(table);
      if (rows.stream().anyMatch(row -> row.cascaded.isEmpty())) {
        console.note("A dash stands where no SNR carries the rate.");
      }
    }
    Caveats.ofCrossings(rows.stream().flatMap(row -> row.ratesAtLimit().stream()), console);
  }

  private Table<Row> table(List<Row> rows, Map<Row, Optional<Snr>> outages) {
    Table<Row> table =
        LinkColumns.withLoad(rows, Row::link)
            .column("rate", bits == null ? "rate" : "", "%.3f", Row::rate)
            .column("bitsPerAntenna", bits == null ? "" : "bits per antenna", "%.4f", Row::bits)
            .column(
                "limitSnrDb",
                "MAMP dB",
                row -> db(row.limit),
                row ->
                    row.limit
                        .map(snr -> Text.format(row.limitIsBound() ? ">%.3f" : "%.3f", snr.db()))
                        .orElse("-"))
            .hidden("limitIsBound", Row::limitIsBound)
            .hidden(
                "limitEbn0Db",
                row ->
                    row.limit.map(snr -> snr.ebn0Db(row.link.bitsOfTheSnr(row.bits))).orElse(null))
            .column("casLimitSnrDb", "CAS-MAMP dB", "%.3f", row -> db(row.cascaded))
            .naming(console.scale());
    return outages.isEmpty()
        ? table
        : table
            .hidden("outageProbability", any -> outage)
            .column(
                "outageSnrDb",
                "outage " + Text.number(outage) + " dB",
                "%.3f",
                row -> db(outages.getOrDefault(row, Optional.empty())));
  }

  private static @Nullable Double db(Optional<Snr> snr) {
    return snr.map(Snr::db).orElse(null);
  }

  private String facts(Row row, Map<Row, Optional<Snr>> outages) {
    Function<Optional<Snr>, String> decibels =
        snr -> snr.map(reached -> Text.format("%.3f dB", reached.db())).orElse("never reached");
    List<String> lines =
        new ArrayList<>(
            List.of(
                Console.fact("bits per antenna", Text.format("%.4f", row.bits)),
                Console.fact(
                    row.limitIsBound() ? "MAMP limit, at least" : "MAMP limit",
                    decibels.apply(row.limit)),
                Console.fact(
                    "  as Eb/N0",
                    Text.format(
                        "%.3f dB",
                        row.limit.orElseThrow().ebn0Db(row.link.bitsOfTheSnr(row.bits)))),
                Console.fact("CAS-MAMP limit", decibels.apply(row.cascaded))));
    for (Optional<Snr> needed : outages.values()) {
      lines.add(Console.fact("outage probability", Text.number(outage)));
      lines.add(Console.fact("SNR for that outage", decibels.apply(needed)));
    }
    return String.join("\n", lines);
  }

  /** Of the rows whose links fade. */
  private Map<Row, Optional<Snr>> outages(List<Row> rows) {
    boolean asked = console.hasFlag("--outage");
    Require.that(
        !asked || rows.stream().allMatch(row -> row.link.fades()),
        "--outage needs a channel that fades: Rayleigh or TDL, a drop axis, or --fading block");
    Map<Link, Optional<Outage>> draws = new HashMap<>();
    Map<Row, Optional<Snr>> outages = new HashMap<>();
    for (Row row : rows) {
      if (row.link.fades() && (asked || row.link.streamShare() == 1 || !row.link.isPrecoded())) {
        outages.put(
            row,
            draws
                .computeIfAbsent(row.link, this::draws)
                .map(sample -> sample.snr(row.bits, outage))
                .orElse(row.limit));
      }
    }
    return outages;
  }

  private Optional<Outage> draws(Link link) {
    Optional<Outage> draws = Outage.of(link);
    console.quote(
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
    return draws;
  }
}
