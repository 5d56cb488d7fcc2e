package org.ldpcfit.optimizer;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.se.Detector;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Require;
import org.ldpcfit.se.Snr;

/**
 * What to design: a code of one rate, or for one SNR, on some links, within limits and for one
 * receiver.
 */
public record DesignRequest(
    List<Link> links, OptionalDouble rate, Optional<Snr> snr, DesignLimits limits, Modem modem) {
  /** Of SINR, that cancelling all interference would gain. */
  private static final double NEGLIGIBLE_DB = 0.1;

  public DesignRequest {
    links = List.copyOf(links);
    Require.that(rate.isPresent() != snr.isPresent(), "a design needs either a rate or an SNR");
    modem = suiting(limits.appliedTo(modem), links, rate, snr);
  }

  /**
   * @deprecated pass a {@link Modem}
   */
  @Deprecated
  public DesignRequest(
      List<Link> links,
      OptionalDouble rate,
      Optional<Snr> snr,
      DesignLimits limits,
      boolean cascaded) {
    this(links, rate, snr, limits, Design.modem(cascaded));
  }

  /** Whether the detector never hears from the decoder. */
  public boolean cascaded() {
    return !modem.receiver().iterates();
  }

  /** What the user should know before the search begins, in sentences. */
  public List<String> advice() {
    return links.stream().allMatch(this::hasNoInterference)
        ? List.of(
            "This link has no interference to remove, so no code will gain over 5G from being"
                + " matched to it. At the same length, expect the two to be about level.")
        : List.of();
  }

  private Snr workingSnr(Link link) {
    return snr.orElseGet(() -> link.limit(rate.orElseThrow()));
  }

  private boolean hasNoInterference(Link link) {
    Detector detector = link.detector(workingSnr(link));
    return 10 * Math.log10(detector.sinr(0) / detector.sinr(1)) < NEGLIGIBLE_DB;
  }

  public Designer designer(Progress progress) {
    return Designer.on(links).within(limits).receivedBy(modem).reportingTo(progress);
  }

  /**
   * One receiver serves all links. Of those that are chosen, a later one serves wherever an earlier
   * one does.
   */
  private static Modem suiting(
      Modem modem, List<Link> links, OptionalDouble rate, Optional<Snr> snr) {
    return links.stream()
        .map(
            link ->
                modem.on(
                    link,
                    () -> snr.or(() -> link.limitForBits(link.bitsPerAntenna(rate.orElseThrow())))))
        .max(Comparator.comparing(Modem::receiver))
        .orElseThrow();
  }

  /** The highest rate whose threshold meets this SNR. */
  public DesignRequest at(Snr threshold) {
    return new DesignRequest(links, OptionalDouble.empty(), Optional.of(threshold), limits, modem);
  }

  public DesignRequest within(DesignLimits newLimits) {
    return new DesignRequest(links, rate, snr, newLimits, modem);
  }

  /** Puts the request to a designer, whose limits may be tighter. */
  public Design answer(Designer designer) {
    return rate.isPresent()
        ? designer.forRate(rate.getAsDouble())
        : designer.forSnr(snr.orElseThrow());
  }
}
