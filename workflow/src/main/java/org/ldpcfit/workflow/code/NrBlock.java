package org.ldpcfit.workflow.code;

import java.util.List;
import java.util.OptionalInt;
import org.ldpcfit.code.NrCode;
import org.ldpcfit.code.Transmission;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Link;

/**
 * A transport block of 5G NR. If a link leaves the streams open, its length is that on all of them,
 * and the same message takes the same slots on the number of streams that has the lowest threshold.
 * Beside a code of its size it chooses its modulation too.
 */
public record NrBlock(CodeSize size, Modulation modulation) implements Code {
  /** Whether it keeps the link's modulation. */
  public enum Modulation {
    /** Until it is set beside a code of its size. */
    KEPT_ALONE,
    KEPT,
    CHOSEN
  }

  public NrBlock(CodeSize size) {
    this(size, Modulation.KEPT_ALONE);
  }

  public static NrBlock of(NrCode code) {
    return new NrBlock(
        new CodeSize(
            OptionalInt.of(code.informationBits()),
            OptionalInt.of(code.length()),
            code.redundancyVersion(),
            code.baseGraph(),
            code.lifting()));
  }

  @Override
  public String name() {
    return NrStreams.NAME;
  }

  @Override
  public Code ofLength(int bits) {
    return new NrBlock(size.ofLength(bits), modulation);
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
        own, follows && modulation == Modulation.KEPT_ALONE ? Modulation.CHOSEN : modulation);
  }

  @Override
  public Code keepingModulation() {
    return new NrBlock(size, Modulation.KEPT);
  }

  @Override
  public Transmission transmission(Constellation constellation) {
    return size.nr().transmission(constellation);
  }

  @Override
  public SentCode sentOn(Link link, Modem modem) {
    return new NrChoice(size.nr(), List.of(), link, modem, modulation == Modulation.CHOSEN).best();
  }

  /** On the streams that suit the first round. */
  @Override
  public SentCode sentInRounds(List<Integer> rounds, Link link, Modem modem) {
    return new NrChoice(
            size.ofLength(rounds.get(0)).nr(), rounds.subList(1, rounds.size()), link, modem, false)
        .best();
  }
}
