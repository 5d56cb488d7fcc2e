package org.ldpcfit.workflow.code;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ldpcfit.code.NrCode;
import org.ldpcfit.code.ParityCheckMatrix;
import org.ldpcfit.code.Transmission;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.report.Standings;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.internal.text.Text;

/**
 * Chooses how 5G sends one message in a fixed number of slots, at one total power: on how many
 * streams, and with which modulation. Thresholds pick the likeliest way, and keep the close ones
 * for a simulation.
 *
 * @param size on the link's streams and with its modulation
 */
record NrChoice(
    NrCode size,
    List<Integer> laterRounds,
    Link link,
    Modem modem,
    boolean picksStreams,
    boolean picksModulation) {
  private static final List<Constellation> MODULATIONS =
      List.of(Constellation.QPSK, Constellation.QAM16, Constellation.QAM64, Constellation.QAM256);

  /** A threshold can flatter one choice over another by about this much. */
  private static final double CLOSE_DB = 1.2;

  /** Thresholds pool all drops, and so miss what fewer layers gain in a weak one. */
  private static final double CLOSE_BY_DROP_DB = 2.5;

  private static final int MOST_ALTERNATIVES = 4;

  private record Ranked(SentCode code, double thresholdDb) {}

  SentCode best() {
    size.requireSendable(link.constellation());
    // The given lengths must be whole symbols, whichever streams are chosen.
    size.transmission(link.constellation(), laterRounds);
    var own = new NrStreams(size, laterRounds, link, modem, isOpen());
    List<SentCode> withOwn = own.candidates();
    if (!picksModulation && !isOpen()) {
      return described(withOwn.get(0), "");
    }
    List<Ranked> field = new ArrayList<>(ranked(withOwn));
    if (picksModulation) {
      int bits = link.constellation().bitsPerSymbol();
      addWhileClose(
          MODULATIONS.stream().filter(other -> other.bitsPerSymbol() > bits).toList(), field);
      addWhileClose(
          MODULATIONS.stream()
              .filter(other -> other.bitsPerSymbol() < bits)
              .sorted(Comparator.comparingInt(other -> -other.size()))
              .toList(),
          field);
    }
    field.sort(Comparator.comparingDouble(Ranked::thresholdDb));
    SentCode first = field.get(0).code;
    String why =
        Text.format(
            ", the %s with its lowest threshold",
            !picksModulation
                ? "number of streams"
                : isOpen() ? "streams and modulation" : "modulation");
    if (first.link().streams() != link.streams() || !first.link().signal().equals(link.signal())) {
      why +=
          Text.format(
              " at this throughput; with %s that %s",
              Standings.scheme(link),
              own.asGiven()
                  .threshold(modem)
                  .map(snr -> Text.format("would be %.2f dB", snr.db()))
                  .orElse("has none"));
    }
    return described(first, why)
        .beside(
            field.stream()
                .skip(1)
                .filter(other -> isClose(other, field))
                .limit(MOST_ALTERNATIVES)
                .map(
                    other ->
                        described(
                            other.code,
                            ", which does better in simulation than the choice of its lowest"
                                + " threshold"))
                .toList(),
            Optional.of(asReleased(own, withOwn)));
  }

  private boolean isOpen() {
    return picksStreams && link.allowsOtherStreams();
  }

  /** What it could have chosen, and was not allowed to. */
  private List<String> held() {
    return Stream.of(
            !picksStreams && link.allowsOtherStreams() ? "streams" : "",
            picksModulation ? "" : "modulation")
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** It kept the link's modulation, and without a precoder all streams. */
  private SentCode asReleased(NrStreams own, List<SentCode> withOwn) {
    String why =
        ", as when these counts were begun; a new output also lets it choose its modulation and its"
            + " layers";
    List<SentCode> former =
        (link.isPrecoded() ? withOwn : List.of(own.asGiven()))
            .stream().map(code -> described(code, why)).toList();
    return former.get(0).beside(former.subList(1, former.size()), Optional.empty());
  }

  /** Each step away from the best modulation only costs more. */
  private void addWhileClose(List<Constellation> modulations, List<Ranked> field) {
    for (Constellation other : modulations) {
      int length = size.length() / link.constellation().bitsPerSymbol() * other.bitsPerSymbol();
      if (size.informationBits() > NrCode.HIGHEST_RATE * length
          || length > ParityCheckMatrix.LARGEST_SIDE) {
        return;
      }
      List<Ranked> more =
          ranked(
              new NrStreams(size.ofLength(length), List.of(), link.with(other), modem, isOpen())
                  .candidates());
      field.addAll(more);
      if (more.stream().noneMatch(choice -> choice.thresholdDb <= lowestDb(field))) {
        return;
      }
    }
  }

  private List<Ranked> ranked(List<SentCode> codes) {
    Modem ranking = NrStreams.ranking(link, modem);
    return codes.parallelStream().map(code -> new Ranked(code, code.neededDb(ranking))).toList();
  }

  private boolean isClose(Ranked choice, List<Ranked> field) {
    return choice.thresholdDb
        < lowestDb(field) + (link.channel().drops().isPresent() ? CLOSE_BY_DROP_DB : CLOSE_DB);
  }

  private static double lowestDb(List<Ranked> field) {
    return field.stream().mapToDouble(Ranked::thresholdDb).min().orElseThrow();
  }

  private SentCode described(SentCode sent, String why) {
    Transmission code = sent.asStored();
    return sent.chosenFor(
        Text.format(
            "5G sends %d bits in %d code block(s) of base graph %d with Z = %d, as %s%s. Its CRC"
                + " bits count as message bits.",
            code.length(),
            code.codeBlocks(),
            code.baseGraph().orElseThrow(),
            code.matrix().quasiCyclic().orElseThrow().lifting(),
            Standings.scheme(sent.link()),
            why),
        held());
  }
}
