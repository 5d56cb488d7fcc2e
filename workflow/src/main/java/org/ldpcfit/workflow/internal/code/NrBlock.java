package org.ldpcfit.workflow.internal.code;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.send.NrCode;
import org.ldpcfit.code.internal.send.Transmission;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.Scheme;
import org.ldpcfit.se.internal.text.Text;
import org.ldpcfit.workflow.code.Code;

/**
 * A transport block of 5G NR. Its length is that on the link's streams, and the same message takes
 * the same slots on the number of streams that has the lowest threshold. Beside a code of its size
 * it chooses its modulation too.
 *
 * @param follows whether it has the size of a code that it is compared with
 * @param held what it may not choose
 */
public record NrBlock(CodeSize size, boolean follows, Set<Parameter> held) implements Code {
  static final String NAME = "5g";

  public NrBlock(CodeSize size) {
    this(size, false, Set.of());
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public double nominalRate() {
    return (double) size.nr().informationBits() / size.nr().length();
  }

  @Override
  public Code ofLength(int bits) {
    return new NrBlock(size.ofLength(bits), follows, held);
  }

  @Override
  public Code beside(CodeSize other, Constellation constellation) {
    int bits = constellation.bitsPerSymbol();
    int wholeSymbols = (other.length().orElseThrow() + bits - 1) / bits * bits;
    CodeSize own =
        size.with(
            size.informationBits().orElse(other.informationBits().orElseThrow()),
            size.length().orElse(wholeSymbols));
    boolean same = own.equals(CodeSize.of(other.informationBits().orElseThrow(), wholeSymbols));
    return new NrBlock(
        size.informationBits().isPresent() ? own : own.inWholeBlocks(), follows || same, held);
  }

  @Override
  public Code holding(Parameter choice) {
    Set<Parameter> all = EnumSet.of(choice);
    all.addAll(held);
    return new NrBlock(size, follows, all);
  }

  @Override
  public Transmission transmission(Constellation constellation) {
    return size.nr().transmission(constellation);
  }

  /** On the streams that suit the first round. */
  @Override
  public SentCode sentInRounds(List<Integer> rounds, Link link, Modem modem) {
    // It refuses rounds that are not whole symbols.
    size.ofLength(rounds.get(0))
        .nr()
        .transmission(link.constellation(), rounds.subList(1, rounds.size()));
    SentCode first = new NrBlock(size.ofLength(rounds.get(0)), false, held).sentOn(link, modem);
    return inSlotsOf(link, rounds, first.link().scheme())
        .orElseThrow()
        .inBetterRowOrder(modem)
        .chosenFor(first.reasons(), first.held());
  }

  @Override
  public SentCode sentOn(Link link, Modem modem) {
    NrCode nr = size.nr();
    nr.requireSendable(link.constellation());
    SentCode given = SentCode.of(NAME, nr.transmission(link.constellation()), link);
    boolean picksStreams = !held.contains(Parameter.STREAMS) && link.allowsOtherStreams();
    boolean picksModulation = follows && !held.contains(Parameter.MODULATION);
    List<Parameter> denied = new ArrayList<>();
    if (!picksStreams && link.allowsOtherStreams()) {
      denied.add(Parameter.STREAMS);
    }
    if (!picksModulation) {
      denied.add(Parameter.MODULATION);
    }
    if (!picksStreams && !picksModulation) {
      return given.inBetterRowOrder(modem).chosenFor(List.of(description(given)), denied);
    }
    List<SentCode> choices =
        new SchemeSearch(
                link,
                modem,
                nominalRate(),
                NrCode.HIGHEST_RATE,
                scheme -> inSlotsOf(link, List.of(nr.length()), scheme))
            .likeliest(picksStreams, picksModulation);
    SentCode best = choices.get(0);
    String chosen =
        !picksModulation
            ? "number of streams"
            : picksStreams ? "choice of streams and modulation" : "modulation";
    Note reason =
        best.link().scheme().equals(link.scheme())
            ? Finding.SCHEME_KEPT.of(chosen)
            : Finding.SCHEME_CHANGED.of(
                chosen,
                link.scheme().descriptionOn(link.channel()),
                given
                    .inBetterRowOrder(modem)
                    .threshold(modem)
                    .map(snr -> Text.format("would be %.2f dB", snr.db()))
                    .orElse("is never reached"));
    Note simulated = Finding.SCHEME_SIMULATED.of();
    return best.chosenFor(List.of(description(best), reason), denied)
        .beside(
            choices.stream()
                .skip(1)
                .map(other -> other.chosenFor(List.of(description(other), simulated), denied))
                .toList());
  }

  /**
   * The same message under this scheme, in the slots that rounds of so many bits take on the link.
   */
  private Optional<SentCode> inSlotsOf(Link link, List<Integer> rounds, Scheme scheme) {
    int symbolBits = scheme.constellation().bitsPerSymbol();
    List<Long> lengths =
        rounds.stream()
            .map(
                bits ->
                    symbolBits
                        * (long) Math.ceil((double) bits * scheme.streams() / link.scheme().bits()))
            .toList();
    if (Collections.max(lengths) > ParityCheckMatrix.LARGEST_SIDE) {
      return Optional.empty();
    }
    List<Integer> later = lengths.stream().skip(1).map(Long::intValue).toList();
    NrCode code = size.ofLength(rounds.get(0)).nr().ofLength(lengths.get(0).intValue());
    return Optional.of(
        SentCode.of(NAME, code.transmission(scheme.constellation(), later), link.with(scheme)));
  }

  private static Note description(SentCode sent) {
    Transmission code = sent.asStored();
    return Finding.NR_SENT.of(
        code.length(),
        code.codeBlocks(),
        code.baseGraph().orElseThrow(),
        code.matrix().quasiCyclic().orElseThrow().lifting(),
        sent.link().scheme().descriptionOn(sent.link().channel()));
  }
}
