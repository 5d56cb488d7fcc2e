package org.ldpcfit.workflow.code;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ldpcfit.code.NrCode;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.se.Link;

/**
 * Chooses the number of streams on which 5G sends one message in a fixed number of slots, with one
 * modulation.
 */
record NrStreams(NrCode size, List<Integer> laterRounds, Link link, Modem modem, boolean isOpen) {
  static final String NAME = "5g";

  /** Above this rate 5G needs so much more than its threshold that a lower rate may do better. */
  private static final double TRUSTED_RATE = 0.88;

  /** The search tries about so many numbers, and then as many around the best. */
  private static final int STREAM_COUNTS = 12;

  private static final int LONG_BUDGET = 300;
  private static final int FEW_LAYERS = 8;

  /** The numbers of streams that are worth a simulation, from the one of the lowest threshold. */
  List<SentCode> candidates() {
    if (!isOpen) {
      return List.of(asGiven());
    }
    int streams = bestStreams();
    int trusted = Math.min(antennas(), link.users() * fewestStreams(TRUSTED_RATE));
    // Without a precoder thresholds are rougher, and each of a few layers is a large step.
    IntStream others =
        link.isPrecoded()
            ? IntStream.empty()
            : IntStream.rangeClosed(fewestStreams(NrCode.HIGHEST_RATE), antennas())
                .filter(count -> count == link.streams() || antennas() <= FEW_LAYERS);
    return IntStream.concat(IntStream.of(streams, Math.max(streams, trusted)), others)
        .distinct()
        .mapToObj(count -> on(count, laterRounds).inBetterRowOrder(modem))
        .toList();
  }

  SentCode asGiven() {
    return SentCode.of(NAME, size.transmission(link.constellation(), laterRounds), link)
        .inBetterRowOrder(modem);
  }

  /** Thresholds without a budget are slow to settle, and a long budget ranks the choices alike. */
  static Modem ranking(Link link, Modem modem) {
    return modem.iterationsOn(link).isPresent()
        ? modem
        : modem
            .with(modem.receiver() == Receiver.MAMP ? Receiver.OAMP : modem.receiver())
            .detecting(LONG_BUDGET)
            .sweeping(1);
  }

  private SentCode on(int streams, List<Integer> rounds) {
    return SentCode.of(
        NAME,
        size.ofLength(inSameSlots(size.length(), streams))
            .transmission(
                link.constellation(),
                rounds.stream().map(length -> inSameSlots(length, streams)).toList()),
        link.withStreams(streams));
  }

  /** For each user, so that the code's rate is no higher than this. */
  private int fewestStreams(double rate) {
    int most = link.streams() / link.users();
    return (int) Math.ceil(most * (size.informationBits() / rate / size.length()));
  }

  private int inSameSlots(int length, int streams) {
    int bits = link.constellation().bitsPerSymbol();
    return bits * (int) Math.ceil((double) length * streams / link.streams() / bits);
  }

  private int antennas() {
    return link.channel().transmitAntennas();
  }

  private int bestStreams() {
    int most = antennas() / link.users();
    int fewest = fewestStreams(NrCode.HIGHEST_RATE);
    int step = Math.max(1, (most - fewest) / STREAM_COUNTS);
    int near = lowest(IntStream.iterate(most, each -> each >= fewest, each -> each - step));
    int fine = Math.max(1, 2 * step / STREAM_COUNTS);
    return link.users()
        * lowest(
            IntStream.rangeClosed(-step / fine, step / fine)
                .map(i -> near - i * fine)
                .filter(each -> each >= fewest && each <= most));
  }

  /** Of these numbers of streams for each user, the first with the lowest threshold. */
  private int lowest(IntStream choices) {
    Modem ranking = ranking(link, modem);
    int[] all = choices.toArray();
    double[] needed =
        Arrays.stream(all)
            .parallel()
            .mapToDouble(each -> on(each * link.users(), List.of()).neededDb(ranking))
            .toArray();
    return all[
        IntStream.range(0, all.length)
            .reduce((best, next) -> needed[next] < needed[best] ? next : best)
            .orElseThrow()];
  }
}
