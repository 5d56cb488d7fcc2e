package org.ldpcfit.se;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.ldpcfit.se.internal.numeric.Roots;
import org.ldpcfit.se.internal.text.Text;

/** The lowest SNRs at which a link carries a rate. {@link Link} describes each. */
record Limits(Link link) {
  Snr forRate(double codeRate) {
    return lowestSnr(link.bitsPerAntenna(codeRate), Rates::mampBits)
        .orElseThrow(
            () ->
                new InfeasibleException(
                    "rate %s is out of reach at any SNR; this channel carries at most %.4f bits per"
                        + " antenna%s",
                    Text.number(codeRate),
                    link.rates(Snr.ofDb(Snr.HIGHEST_DB)).mampBits(),
                    LinkCaveats.deadStreams(link).map(". "::concat).orElse("")));
  }

  Optional<Snr> withoutFeedback(double bitsPerAntenna, Prediction detector) {
    return Link.of(Channel.awgn(), link.signal())
        .limitForBits(bitsPerAntenna / link.streamShare())
        .flatMap(sinr -> snrForSinr(sinr.ratio(), detector))
        .flatMap(link::snrThatActsAs);
  }

  /** The effective SNR at which a detector that does not iterate gives this SINR. */
  Optional<Snr> snrForSinr(double sinr, Prediction detector) {
    Prediction.Detectors detectors = detector.on(link, OptionalInt.empty());
    return Snr.upTo60Db(
        Roots.ofRising(
            db -> detectors.at(Snr.ofDb(db)).get().applyAsDouble(1) - sinr,
            10 * Math.log10(sinr),
            60,
            1e-7));
  }

  Optional<Snr> atLength(double codeRate, int length, double fer) {
    double symbols = (double) length / link.constellation().bitsPerSymbol();
    double deviations = new NormalDistribution(null, 0, 1).inverseCumulativeProbability(1 - fer);
    double share = link.streamShare();
    return lowestSnr(
        link.bitsPerAntenna(codeRate),
        rates ->
            rates.mampBits()
                - share
                    * deviations
                    * Math.sqrt(
                        Dispersion.of(link.constellation(), rates.crossings().get(0).sinr())
                            / symbols)
                + share * Math.log(symbols) / Math.log(2) / (2 * symbols));
  }

  Optional<Snr> lowestSnr(double bits, ToDoubleFunction<Rates> rate) {
    Require.that(
        bits > 0 && Double.isFinite(bits),
        "the bits per antenna must be above 0, not %s",
        Text.number(bits));
    if (bits >= link.streamShare() * link.signal().entropyBits()) {
      return Optional.empty();
    }
    double db =
        Roots.ofRising(
            x -> rate.applyAsDouble(link.rates(Snr.ofDb(x))) - bits,
            Snr.LOWEST_DB,
            Snr.HIGHEST_DB,
            1e-7);
    return db < Snr.HIGHEST_DB ? Optional.of(Snr.ofDb(db)) : Optional.empty();
  }
}
