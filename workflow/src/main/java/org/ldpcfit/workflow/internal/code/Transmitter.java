package org.ldpcfit.workflow.internal.code;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.Scheme;
import org.ldpcfit.se.internal.text.Text;
import org.ldpcfit.workflow.code.Code;

/**
 * Sends a code with the choices that its users would make. At a spectral efficiency every code
 * picks its scheme. Otherwise only 5G does: its number of streams, and beside a code of its size
 * its modulation too.
 *
 * @param held which of {@code STREAMS} and {@code MODULATION} it must take from the link
 * @param scheme the one that the code was designed for, if it is to be sent so
 */
public record Transmitter(Code code, Set<Parameter> held, Optional<Scheme> scheme) {
  /** Thresholds of a built code are cheap, so its streams are searched finely. */
  private static final int STREAM_COUNTS = 12;

  private static final int LONG_BUDGET = 300;

  public static Transmitter of(Code code) {
    return new Transmitter(code, Set.of(), Optional.empty());
  }

  public Transmitter holding(Parameter choice) {
    Set<Parameter> all = EnumSet.of(choice);
    all.addAll(held);
    return new Transmitter(code, all, scheme);
  }

  public Transmitter with(Code other) {
    return new Transmitter(other, held, scheme);
  }

  /** At the code's own size. The length of 5G is that on the link's streams. */
  public SentCode on(Link link, Modem modem) {
    return code instanceof NrBlock nr
        ? holding(Parameter.MODULATION).choosing(nr.payloadOn(link), link, modem)
        : code.sentOn(scheme.map(link::with).orElse(link), modem);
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

  /**
   * With so many message bits in a slot. It refuses an efficiency at which the code never decodes.
   */
  public SentCode carrying(double efficiency, Link link, Modem modem) {
    if (scheme.isPresent()) {
      return on(link, modem).chosenFor(List.of(), held.stream().sorted().toList());
    }
    Schemes schemes = schemes(Payload.USUAL_BITS, link);
    Payload payload = schemes.at(efficiency);
    Function<Payload, Optional<SentCode>> decoding =
        each ->
            Optional.of(each)
                .filter(schemes::anyFits)
                .map(any -> choosing(each, link, modem))
                .filter(sent -> mayDecode(sent, modem));
    SentCode best =
        decoding
            .apply(payload)
            .orElseThrow(
                () ->
                    schemes.refusal(
                        code.name(),
                        payload,
                        schemes.nearest(payload, other -> decoding.apply(other).isPresent())));
    // A matrix of one length may miss the slots by a little, and the other codes take those of the
    // best.
    return best.beside(
        best.alternatives().stream()
            .filter(other -> Math.abs(other.slots() - best.slots()) < 1e-9)
            .toList());
  }

  private static boolean mayDecode(SentCode sent, Modem modem) {
    return sent.evolution().isEmpty() || sent.threshold(ranking(sent.link(), modem)).isPresent();
  }

  /** With another code's payload. One that keeps a message size of its own has that efficiency. */
  public SentCode matching(Payload other, Link link, Modem modem) {
    return choosing(payloadLike(other, link), link, modem);
  }

  /** It refuses at once what fits no scheme. */
  public Payload payloadLike(Payload other, Link link) {
    Schemes schemes = schemes(other.informationBits(), link);
    Payload own =
        schemes.sizes().informationBits() == other.informationBits()
            ? other
            : schemes.at(other.efficiency());
    if (!schemes.anyFits(own)) {
      throw schemes.refusal(code.name(), own, schemes.nearest(own, schemes::anyFits));
    }
    return own;
  }

  private Schemes schemes(int informationBits, Link link) {
    return new Schemes(link, held, code.sizes(informationBits));
  }

  /** For hybrid ARQ, in which each round sends so many further bits. 5G chooses for the first. */
  public SentCode inRounds(List<Integer> rounds, Link link, Modem modem) {
    if (!(code instanceof NrBlock nr)) {
      return SentCode.of(code.name(), code.family().inRounds(rounds), link).inBestRowOrder(modem);
    }
    // It refuses rounds that are not whole symbols.
    nr.inRounds(rounds, link, link.scheme());
    SentCode first = with(nr.ofLength(rounds.get(0))).on(link, modem);
    return SentCode.of(code.name(), nr.inRounds(rounds, link, first.link().scheme()), first.link())
        .inBestRowOrder(modem)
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
    Schemes schemes = schemes(payload.informationBits(), link);
    Function<Scheme, SentCode> under = scheme -> code.carrying(payload, link.with(scheme));
    if (schemes.choices().isEmpty()) {
      return under
          .apply(link.scheme())
          .inBestRowOrder(modem)
          .chosenFor(List.of(), schemes.denied());
    }
    Modem ranking = ranking(link, modem);
    var search =
        new SchemeSearch(
            schemes, payload, STREAM_COUNTS, scheme -> under.apply(scheme).neededDb(ranking));
    List<Ranked> close =
        search.close(
            search.candidates().parallelStream()
                .map(under.andThen(sent -> sent.inBestRowOrder(modem)))
                .map(sent -> new Ranked(sent, sent.neededDb(ranking)))
                .toList(),
            Ranked::thresholdDb);
    SentCode best = close.get(0).code;
    Note reason =
        best.link().scheme().equals(link.scheme())
                || !(code instanceof NrBlock)
                || !schemes.fits(payload, link.scheme())
            ? Finding.SCHEME_KEPT.of(schemes.choicesInWords())
            : Finding.SCHEME_CHANGED.of(
                schemes.choicesInWords(),
                link.scheme().descriptionOn(link.channel()),
                under
                    .apply(link.scheme())
                    .inBestRowOrder(modem)
                    .threshold(modem)
                    .map(snr -> Text.format("would be %.2f dB", snr.db()))
                    .orElse("is never reached"));
    return best.chosenFor(List.of(reason), schemes.denied())
        .beside(
            close.stream()
                .skip(1)
                .map(
                    other ->
                        other.code.chosenFor(
                            List.of(Finding.SCHEME_SIMULATED.of()), schemes.denied()))
                .toList());
  }

  private record Ranked(SentCode code, double thresholdDb) {}

  /** Thresholds without a budget are slow to settle, and a long budget ranks the choices alike. */
  private static Modem ranking(Link link, Modem modem) {
    return modem.iterationsOn(link).isPresent()
        ? modem
        : modem
            .with(modem.receiver() == Receiver.MAMP ? Receiver.OAMP : modem.receiver())
            .detecting(LONG_BUDGET)
            .sweeping(1);
  }
}
