package org.ldpcfit.workflow;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ldpcfit.code.NrCode;
import org.ldpcfit.code.Transmission;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.receiver.Simulation;
import org.ldpcfit.report.Standings;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Text;

/**
 * A code with the choices that its own users would make: its order of rows, and for 5G its number
 * of streams.
 *
 * @param link with the streams that it sends
 * @param notes what was chosen, in sentences
 * @param secondChoice one that only a simulation can rule out
 */
public record Contender(
    String name,
    Transmission code,
    Link link,
    List<String> notes,
    Optional<Contender> secondChoice) {
  /** Above this rate 5G needs so much more than its threshold that a lower rate may do better. */
  private static final double TRUSTED_RATE = 0.88;

  /** The search for the number of streams tries about so many, and then as many around the best. */
  private static final int STREAM_COUNTS = 12;

  private static final int LONG_BUDGET = 300;

  /** A smaller gain of another choice is within the evolution's accuracy. */
  private static final double WORTHWHILE_DB = 0.005;

  public Contender {
    notes = List.copyOf(notes);
  }

  /** Just as it is. */
  public static Contender of(String name, Transmission code, Link link) {
    return new Contender(name, code, link, List.of(), Optional.empty());
  }

  /**
   * 5G NR. If the link leaves the streams open, the size is that on all of them, and the same
   * message takes the same slots on the number of streams that has the lowest threshold.
   */
  public static Contender nr(NrCode size, Link link, Modem modem) {
    return nr(size, List.of(), link, modem);
  }

  /** With later rounds of hybrid ARQ, on the streams that suit the first. */
  public static Contender nr(NrCode size, List<Integer> laterRounds, Link link, Modem modem) {
    size.requireSendable();

    if (!link.leavesStreamsOpen() || (link.channel().changesBySlot() && link.channelError() > 0)) {
      return of("5g", size.transmission(link.constellation(), laterRounds), link)
          .inBetterRowOrder(modem)
          .describingNr("");
    }
    IntFunction<Contender> on =
        streams ->
            of(
                    "5g",
                    size.ofLength(inSameSlots(size.length(), link, streams))
                        .transmission(
                            link.constellation(),
                            laterRounds.stream()
                                .map(length -> inSameSlots(length, link, streams))
                                .toList()),
                    link.withStreams(streams))
                .inBetterRowOrder(modem);
    int streams = bestStreams(size, link, modem);
    Contender best =
        on.apply(streams)
            .describingNr(
                ", which gives it its lowest threshold"
                    + (streams == link.streams()
                        ? ""
                        : " at this throughput; on all it "
                            + nr(size, link.withStreams(link.streams()), modem)
                                .threshold(modem)
                                .map(snr -> Text.format("would be %.2f dB", snr.db()))
                                .orElse("has none")));
    int trusted = Math.min(link.streams(), link.users() * fewestStreams(size, link, TRUSTED_RATE));
    return trusted <= streams
        ? best
        : new Contender(
            best.name,
            best.code,
            best.link,
            best.notes,
            Optional.of(
                on.apply(trusted)
                    .describingNr(
                        Text.format(
                            ", which does better in simulation than the %d of its lowest threshold",
                            streams))));
  }

  private Contender describingNr(String why) {
    return noting(
        Text.format(
            "5G sends %d bits in %d code block(s) of base graph %d with Z = %d%s%s. Its CRC bits"
                + " count as message bits.",
            code.length(),
            code.codeBlocks(),
            code.baseGraph().orElseThrow(),
            code.matrix().quasiCyclic().orElseThrow().lifting(),
            link.isAwgn()
                ? ""
                : Text.format(
                    " on %d of %d streams", link.streams(), link.channel().transmitAntennas()),
            why));
  }

  /** For each user, so that the code's rate is no higher than this. */
  private static int fewestStreams(NrCode size, Link link, double rate) {
    int most = link.streams() / link.users();
    return (int) Math.ceil(most * (size.informationBits() / rate / size.length()));
  }

  private static int inSameSlots(int length, Link link, int streams) {
    int bits = link.constellation().bitsPerSymbol();
    return bits * (int) Math.ceil((double) length * streams / link.streams() / bits);
  }

  private static int bestStreams(NrCode size, Link link, Modem modem) {
    int users = link.users();
    int most = link.streams() / users;

    int fewest = fewestStreams(size, link, NrCode.HIGHEST_RATE);
    IntFunction<Contender> on =
        each ->
            of(
                "5g",
                size.ofLength(inSameSlots(size.length(), link, each * users))
                    .transmission(link.constellation()),
                link.withStreams(each * users));
    int step = Math.max(1, (most - fewest) / STREAM_COUNTS);
    // Thresholds without a budget are slow to settle, and a long budget ranks the choices alike.
    Modem ranking =
        modem.iterationsOn(link).isPresent()
            ? modem
            : modem
                .with(modem.receiver() == Receiver.MAMP ? Receiver.OAMP : modem.receiver())
                .detecting(LONG_BUDGET)
                .sweeping(1);
    int near =
        lowest(IntStream.iterate(most, each -> each >= fewest, each -> each - step), on, ranking);
    int fine = Math.max(1, 2 * step / STREAM_COUNTS);
    return users
        * lowest(
            IntStream.rangeClosed(-step / fine, step / fine)
                .map(i -> near - i * fine)
                .filter(each -> each >= fewest && each <= most),
            on,
            ranking);
  }

  /** Of equal thresholds, the first. */
  private static int lowest(IntStream choices, IntFunction<Contender> contender, Modem modem) {
    int[] all = choices.toArray();
    double[] needed =
        Arrays.stream(all)
            .parallel()
            .mapToDouble(choice -> contender.apply(choice).neededDb(modem))
            .toArray();
    return all[
        IntStream.range(0, all.length)
            .reduce((best, next) -> needed[next] < needed[best] ? next : best)
            .orElseThrow()];
  }

  /**
   * Within a budget, a quasi-cyclic code takes its sparsest block rows first if that lowers its
   * threshold.
   */
  public Contender inBetterRowOrder(Modem modem) {
    if (modem.iterationsOn(link).isEmpty()
        || !Settings.DEFAULT.with(modem).decodesByBlockRows(code.matrix())) {
      return this;
    }
    var sorted = new Contender(name, code.sparsestRowsFirst(), link, notes, secondChoice);
    return sorted.neededDb(modem) < neededDb(modem) - WORTHWHILE_DB
        ? sorted.noting(
            name
                + " is decoded with its sparsest block rows first, which suits this budget better.")
        : this;
  }

  /** Empty if no threshold describes the code, or if it never decodes. */
  public Optional<Snr> threshold(Modem modem) {
    return Thresholds.of(code, link, modem);
  }

  private double neededDb(Modem modem) {
    return threshold(modem).map(Snr::db).orElse(Double.POSITIVE_INFINITY);
  }

  /** The keys that {@code --json} gives of these choices. */
  public Standings.Choices choices() {
    return new Standings.Choices(link.streams(), code.codeBlocks(), code.baseGraph(), notes);
  }

  public Simulation simulation(Settings settings) {
    return Simulation.of(code, link, settings);
  }

  private Contender noting(String note) {
    return new Contender(
        name, code, link, Stream.concat(Stream.of(note), notes.stream()).toList(), secondChoice);
  }
}
