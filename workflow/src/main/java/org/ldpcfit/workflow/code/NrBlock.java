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
 */
public record NrBlock(CodeSize size) implements Code {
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
    return new NrBlock(size.ofLength(bits));
  }

  @Override
  public Code beside(CodeSize other, Constellation constellation) {
    int bits = constellation.bitsPerSymbol();
    int wholeSymbols = (other.length().orElseThrow() + bits - 1) / bits * bits;
    return new NrBlock(
        size.with(
            size.informationBits().orElse(other.informationBits().orElseThrow()),
            size.length().orElse(wholeSymbols)));
  }

  @Override
  public Transmission transmission(Constellation constellation) {
    return size.nr().transmission(constellation);
  }

  @Override
  public SentCode sentOn(Link link, Modem modem) {
    return new NrStreams(size.nr(), List.of(), link, modem).best();
  }

  /** On the streams that suit the first round. */
  @Override
  public SentCode sentInRounds(List<Integer> rounds, Link link, Modem modem) {
    return new NrStreams(
            size.ofLength(rounds.get(0)).nr(), rounds.subList(1, rounds.size()), link, modem)
        .best();
  }
}
