package org.ldpcfit.optimizer.internal.degrees;

import java.util.List;
import java.util.Optional;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.se.Channel;
import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Limits;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;

/**
 * What a search aims at: some links, and for each an {@linkplain Link#effective effective} SNR to
 * come close to. The search minimises the largest excess over those SNRs.
 */
public record Targets(List<Link> links, List<Snr> references) {
  /**
   * With a common SNR, all links must work there; without, each is judged against its own limit. A
   * detector that does not iterate leaves the decoder an AWGN channel.
   */
  public static Targets of(List<Link> links, Modem modem, double rate, Optional<Snr> common) {
    if (!modem.receiver().iterates()) {
      links.forEach(link -> limit(link, modem, rate));
      Link awgn = Link.of(Channel.awgn(), links.get(0).signal());
      return new Targets(List.of(awgn), List.of(Limits.of(awgn).forRate(rate)));
    }
    return new Targets(
        links,
        links.stream()
            .map(link -> link.effective(common.orElseGet(() -> Limits.of(link).forRate(rate))))
            .toList());
  }

  public static Snr limit(Link link, Modem modem, double rate) {
    Snr iterating = Limits.of(link).forRate(rate);
    return Limits.of(link)
        .forBits(link.bitsPerAntenna(rate), modem.prediction())
        .orElseThrow(
            () ->
                new InfeasibleException(
                    "no code of rate %.3g decodes on %s under %s, because the detector leaves too"
                        + " much interference at any SNR; a receiver that iterates has a limit of"
                        + " %.2f dB",
                    rate, link.description(), modem.description(link), iterating.db()));
  }

  /** No code of a higher rate decodes on all links at this SNR. */
  public static double highestRate(List<Link> links, Modem modem, Snr snr) {
    return links.stream()
        .mapToDouble(link -> Limits.of(link).highestRate(snr, modem.prediction()))
        .min()
        .orElseThrow();
  }
}
