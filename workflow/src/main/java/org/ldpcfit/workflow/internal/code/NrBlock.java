package org.ldpcfit.workflow.internal.code;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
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
 */
public record NrBlock(CodeSize size, Modulation modulation, boolean keepsStreams) implements Code {
  static final String NAME = "5g";

  /** Whether it keeps the link's modulation. */
  public enum Modulation {
    /** Until it is set beside a code of its size. */
    KEPT_ALONE,
    KEPT,
    CHOSEN
  }

  public NrBlock(CodeSize size) {
    this(size, Modulation.KEPT_ALONE, false);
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
    return new NrBlock(size.ofLength(bits), modulation, keepsStreams);
  }

  @Override
  public Code beside(CodeSize other, Constellation constellation) {
    int bits = constellation.bitsPerSymbol();
    int wholeSymbols = (other.length().orElseThrow() + bits - 1) / bits * bits;
    CodeSize own =
        size.with(
            size.informationBits().orElse(other.informationBits().orElseThrow()),
            size.length().orElse(wholeSymbols));
    boolean follows = own.equals(CodeSize.of(other.informationBits().orElseThrow(), wholeSymbols));
    return new NrBlock(
        size.informationBits().isPresent() ? own : own.inWholeBlocks(),
        follows && modulation == Modulation.KEPT_ALONE ? Modulation.CHOSEN : modulation,
        keepsStreams);
  }

  @Override
  public Code keepingModulation() {
    return new NrBlock(size, Modulation.KEPT, keepsStreams);
  }

  @Override
  public Code keepingStreams() {
    return new NrBlock(size, modulation, true);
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
    SentCode first =
        new NrBlock(size.ofLength(rounds.get(0)), Modulation.KEPT, keepsStreams)
            .sentOn(link, modem);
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
    boolean picksStreams = !keepsStreams && link.allowsOtherStreams();
    boolean picksModulation = modulation == Modulation.CHOSEN;
    List<Parameter> held = new ArrayList<>();
    if (keepsStreams && link.allowsOtherStreams()) {
      held.add(Parameter.STREAMS);
    }
    if (!picksModulation) {
      held.add(Parameter.MODULATION);
    }
    if (!picksStreams && !picksModulation) {
      return given.inBetterRowOrder(modem).chosenFor(List.of(description(given)), held);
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
            : picksStreams ? "streams and modulation" : "modulation";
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
    return best.chosenFor(List.of(description(best), reason), held)
        .beside(
            choices.stream()
                .skip(1)
                .map(other -> other.chosenFor(List.of(description(other), simulated), held))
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
