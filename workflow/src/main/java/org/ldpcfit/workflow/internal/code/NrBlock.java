package org.ldpcfit.workflow.internal.code;

import java.util.List;
import org.ldpcfit.code.internal.matrix.ParityCheckMatrix;
import org.ldpcfit.code.internal.send.NrCode;
import org.ldpcfit.code.internal.send.Transmission;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Scheme;
import org.ldpcfit.workflow.code.Code;

/** A transport block of 5G NR, which matches its rate to any message and any length. */
public record NrBlock(CodeSize size) implements Code {
  static final String NAME = "5g";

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
    return new NrBlock(size.ofLength(bits));
  }

  @Override
  public Sizes sizes(int informationBits) {
    int bits = size.informationBits().orElse(informationBits);
    if (size.length().isEmpty()) {
      // It refuses a message that 5G cannot send at any length.
      CodeSize half = size.with(bits, (int) Math.min(ParityCheckMatrix.LARGEST_SIDE, 2L * bits));
      (size.informationBits().isPresent() ? half.nr() : half.inAnyBlocks())
          .requireSendable(Constellation.BPSK);
    }
    return new Sizes(bits, bits / NrCode.HIGHEST_RATE, ParityCheckMatrix.LARGEST_SIDE);
  }

  @Override
  public Transmission transmission(Constellation constellation) {
    return size.nr().transmission(constellation);
  }

  @Override
  public SentCode carrying(Payload payload, Link link) {
    Transmission code =
        size.with(payload.informationBits(), (int) payload.lengthUnder(link.scheme()))
            .inAnyBlocks()
            .transmission(link.constellation());
    Note description =
        Finding.NR_SENT.of(
            code.length(),
            code.codeBlocks(),
            code.baseGraph().orElseThrow(),
            code.matrix().quasiCyclic().orElseThrow().lifting(),
            link.scheme().descriptionOn(link.channel()));
    return SentCode.of(NAME, code, link).chosenFor(List.of(description), List.of());
  }

  /**
   * Its message, and the slots that its length takes on the link. It refuses a size that 5G lacks.
   */
  Payload payloadOn(Link link) {
    NrCode nr = size.nr();
    nr.requireSendable(link.constellation());
    return Payload.of(
        nr.informationBits(), transmission(link.constellation()).length(), link.scheme());
  }

  /** Under this scheme, in the slots that rounds of so many bits take on the link. */
  Transmission inRounds(List<Integer> rounds, Link link, Scheme scheme) {
    NrCode first = size.ofLength(rounds.get(0)).nr();
    List<Integer> lengths =
        scheme.equals(link.scheme())
            ? rounds
            : rounds.stream()
                .map(
                    bits ->
                        (int)
                            Payload.of(first.informationBits(), bits, link.scheme())
                                .lengthUnder(scheme))
                .toList();
    return first
        .ofLength(lengths.get(0))
        .transmission(scheme.constellation(), lengths.subList(1, lengths.size()));
  }
}
