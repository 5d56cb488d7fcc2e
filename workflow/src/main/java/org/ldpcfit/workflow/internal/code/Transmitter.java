package org.ldpcfit.workflow.internal.code;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.internal.text.Text;
import org.ldpcfit.workflow.code.Code;

/**
 * Sends a code with the choices that its users would make. 5G picks its number of streams, and
 * beside a code of its size its modulation too. Any other code takes the link's scheme.
 *
 * @param held which of {@code STREAMS} and {@code MODULATION} it must take from the link
 */
public record Transmitter(Code code, Set<Parameter> held) {
  public static Transmitter of(Code code) {
    return new Transmitter(code, Set.of());
  }

  public Transmitter holding(Parameter choice) {
    Set<Parameter> all = EnumSet.of(choice);
    all.addAll(held);
    return new Transmitter(code, all);
  }

  public Transmitter with(Code other) {
    return new Transmitter(other, held);
  }

  /** At the code's own size. The length of 5G is that on the link's streams. */
  public SentCode on(Link link, Modem modem) {
    return code instanceof NrBlock nr
        ? holding(Parameter.MODULATION).choosing(nr.payloadOn(link), link, modem)
        : code.sentOn(link, modem);
  }

  /** Set against a code of that size on this link. 5G takes from it what it lacks of a size. */
  public SentCode beside(CodeSize other, Link link, Modem modem) {
    if (!(code instanceof NrBlock nr)) {
      return on(link, modem);
    }
    CodeSize matched = other.inWholeSymbols(link.constellation());
    var sized = new NrBlock(nr.size().filledFrom(matched));
    return nr.size().agreesWith(matched)
        ? with(sized).choosing(sized.payloadOn(link), link, modem)
        : with(sized).on(link, modem);
  }

  /** For hybrid ARQ, in which each round sends so many further bits. 5G chooses for the first. */
  public SentCode inRounds(List<Integer> rounds, Link link, Modem modem) {
    if (!(code instanceof NrBlock nr)) {
      return SentCode.of(code.name(), code.family().inRounds(rounds), link).inBetterRowOrder(modem);
    }
    // It refuses rounds that are not whole symbols.
    nr.inRounds(rounds, link, link.scheme());
    SentCode first = with(nr.ofLength(rounds.get(0))).on(link, modem);
    return SentCode.of(code.name(), nr.inRounds(rounds, link, first.link().scheme()), first.link())
        .inBetterRowOrder(modem)
        .chosenFor(first.reasons(), first.held());
  }

  /** Its thresholds and limits on several links. It makes its choices on the first. */
  public Code.Judgement judgedOn(List<Link> links, Modem modem) {
    return code instanceof NrBlock
        ? on(links.get(0), modem).judgedOn(links, modem)
        : code.judgedOn(links, modem);
  }

  /** With the scheme of the lowest threshold, and the close ones as its alternatives. */
  private SentCode choosing(Payload payload, Link link, Modem modem) {
    var search =
        new SchemeSearch(
            link,
            modem,
            held,
            payload,
            code.sizes(payload.informationBits()),
            scheme -> Optional.of(code.carrying(payload, link.with(scheme))));
    SentCode given = code.carrying(payload, link).inBetterRowOrder(modem);
    if (search.choices().isEmpty()) {
      return given.chosenFor(List.of(), search.denied());
    }
    List<SentCode> likeliest = search.likeliest();
    SentCode best = likeliest.get(0);
    Note reason =
        best.link().scheme().equals(link.scheme())
            ? Finding.SCHEME_KEPT.of(search.choicesInWords())
            : Finding.SCHEME_CHANGED.of(
                search.choicesInWords(),
                link.scheme().descriptionOn(link.channel()),
                given
                    .threshold(modem)
                    .map(snr -> Text.format("would be %.2f dB", snr.db()))
                    .orElse("is never reached"));
    return best.chosenFor(List.of(reason), search.denied())
        .beside(
            likeliest.stream()
                .skip(1)
                .map(
                    other ->
                        other.chosenFor(List.of(Finding.SCHEME_SIMULATED.of()), search.denied()))
                .toList());
  }
}
