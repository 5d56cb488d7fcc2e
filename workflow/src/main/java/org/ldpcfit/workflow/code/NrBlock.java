package org.ldpcfit.workflow.code;

import java.util.List;
import java.util.OptionalInt;
import org.ldpcfit.code.NrCode;
import org.ldpcfit.code.Transmission;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Link;

/**
 * A transport block of 5G NR. Its length is that on the link's streams, and the same message takes
 * the same slots on the number of streams that has the lowest threshold. Beside a code of its size
 * it chooses its modulation too.
 */
public record NrBlock(CodeSize size, Modulation modulation, boolean keepsStreams) implements Code {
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

  @Override
  public SentCode sentOn(Link link, Modem modem) {
    return new NrChoice(
            size.nr(), List.of(), link, modem, !keepsStreams, modulation == Modulation.CHOSEN)
        .best();
  }

  /** On the streams that suit the first round. */
  @Override
  public SentCode sentInRounds(List<Integer> rounds, Link link, Modem modem) {
    return new NrChoice(
            size.ofLength(rounds.get(0)).nr(),
            rounds.subList(1, rounds.size()),
            link,
            modem,
            !keepsStreams,
            false)
        .best();
  }
}
