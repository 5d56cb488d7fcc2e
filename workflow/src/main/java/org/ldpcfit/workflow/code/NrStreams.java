package org.ldpcfit.workflow.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ldpcfit.code.NrCode;
import org.ldpcfit.code.Transmission;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.internal.text.Text;

/** Chooses the number of streams on which 5G sends one message in a fixed number of slots. */
record NrStreams(NrCode size, List<Integer> laterRounds, Link link, Modem modem) {
  static final String NAME = "5g";

  /** Above this rate 5G needs so much more than its threshold that a lower rate may do better. */
  private static final double TRUSTED_RATE = 0.88;

  /** The search tries about so many numbers, and then as many around the best. */
  private static final int STREAM_COUNTS = 12;

  private static final int LONG_BUDGET = 300;

  SentCode best() {
    size.requireSendable();
    if (!link.leavesStreamsOpen() || (link.channel().changesBySlot() && link.channelError() > 0)) {
      return described(
          SentCode.of(NAME, size.transmission(link.constellation(), laterRounds), link),
          "",
          List.of());
    }
    int streams = bestStreams();
    String why = ", which gives it its lowest threshold";
    if (streams < link.streams()) {
      why +=
          " at this throughput; on all it "
              + on(link.streams(), List.of())
                  .inBetterRowOrder(modem)
                  .threshold(modem)
                  .map(snr -> Text.format("would be %.2f dB", snr.db()))
                  .orElse("has none");
    }
    List<SentCode> alternatives = new ArrayList<>();
    int trusted = Math.min(link.streams(), link.users() * fewestStreams(TRUSTED_RATE));
    if (trusted > streams) {
      alternatives.add(
          described(
              on(trusted, laterRounds),
              Text.format(
                  ", which does better in simulation than the %d of its lowest threshold", streams),
              List.of()));
    }
    return described(on(streams, laterRounds), why, alternatives);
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

  private SentCode described(SentCode sent, String why, List<SentCode> alternatives) {
    Transmission code = sent.asStored();
    String reason =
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
                    " on %d of %d streams",
                    sent.link().streams(), link.channel().transmitAntennas()),
            why);
    return sent.inBetterRowOrder(modem).chosenFor(reason, alternatives);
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

  private int bestStreams() {
    int most = link.streams() / link.users();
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
    // Thresholds without a budget are slow to settle, and a long budget ranks the choices alike.
    Modem ranking =
        modem.iterationsOn(link).isPresent()
            ? modem
            : modem
                .with(modem.receiver() == Receiver.MAMP ? Receiver.OAMP : modem.receiver())
                .detecting(LONG_BUDGET)
                .sweeping(1);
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
