package org.ldpcfit.se;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.ldpcfit.se.internal.channel.LinkCaveats;
import org.ldpcfit.se.internal.detector.Prediction;
import org.ldpcfit.se.internal.detector.Rates;
import org.ldpcfit.se.internal.numeric.Roots;
import org.ldpcfit.se.internal.signal.Dispersion;
import org.ldpcfit.se.internal.signal.Signal;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/** The most that a link carries at an SNR, and the lowest SNRs at which it carries a rate. */
public record Limits(Link link) {
  public static Limits of(Link link) {
    return new Limits(link);
  }

  /**
   * Those of Gaussian signals on all streams, unless the antennas are so unequal that the streams
   * of one of these schemes carry so many bits in a slot at a lower SNR.
   */
  public static Limits ofAnyScheme(Link link, double bitsPerSlot, List<Scheme> schemes) {
    return Stream.concat(
            Stream.of(link.channel().transmitAntennas()), schemes.stream().map(Scheme::streams))
        .distinct()
        .map(streams -> of(link.withStreams(streams).with(Signal.GAUSSIAN)))
        .min(
            Comparator.comparingDouble(
                each ->
                    each.forEfficiency(bitsPerSlot).map(Snr::db).orElse(Double.POSITIVE_INFINITY)))
        .orElseThrow();
  }

  public Rates rates(Snr snr) {
    Rates perStream = ratesOfAStream(link.effective(snr));
    return new Rates(
        link.streamShare() * perStream.mampBits(),
        link.streamShare() * perStream.casBits(),
        perStream.crossings());
  }

  private Rates ratesOfAStream(Snr effective) {
    Signal signal = link.signal();
    Rates mixed = Rates.of(link.spectrum(), signal, effective);
    Rates together =
        link.streamSinrs().map(own -> mixed.withoutPrecoder(own, signal, effective)).orElse(mixed);
    return link.unequalUsers().map(all -> all.rates(together, signal, effective)).orElse(together);
  }

  /** The lowest SNR, up to 100 dB, at which MAMP carries this many bits per transmit antenna. */
  public Optional<Snr> forBits(double bitsPerAntenna) {
    return lowestSnr(bitsPerAntenna, Rates::mampBits);
  }

  /** The same for any detector. One that does not iterate may never get there. */
  public Optional<Snr> forBits(double bitsPerAntenna, Prediction detector) {
    return detector.iterates()
        ? forBits(bitsPerAntenna)
        : withoutFeedback(bitsPerAntenna, detector);
  }

  /** The same for CAS-MAMP, which on an overloaded channel may never get there. */
  public Optional<Snr> cascadedForBits(double bitsPerAntenna) {
    return lowestSnr(bitsPerAntenna, Rates::casBits);
  }

  /** The lowest SNR at which any signal on the link's streams carries so many bits in a slot. */
  public Optional<Snr> forEfficiency(double bitsPerSlot) {
    return of(link.with(Signal.GAUSSIAN)).forBits(bitsPerSlot / link.channel().transmitAntennas());
  }

  /** The code rate whose limit, under this detector, is this SNR. */
  public double highestRate(Snr snr, Prediction detector) {
    double bits =
        detector.iterates()
            ? ratesOfAStream(link.effective(snr)).mampBits()
            : link.signal()
                .informationBits(
                    detector
                        .on(link, OptionalInt.empty())
                        .at(link.effective(snr))
                        .get()
                        .applyAsDouble(1));
    return bits / link.constellation().bitsPerSymbol();
  }

  /**
   * The SNR below which MAMP cannot carry a binary code of this rate. With a single crossing there,
   * a code can reach it.
   */
  public Snr forRate(double codeRate) {
    return lowestSnr(link.bitsPerAntenna(codeRate), Rates::mampBits)
        .orElseThrow(
            () ->
                new InfeasibleException(
                    "rate %s is out of reach at any SNR; this channel carries at most %.4f bits per"
                        + " antenna%s",
                    Text.number(codeRate),
                    rates(Snr.ofDb(Snr.HIGHEST_DB)).mampBits(),
                    LinkCaveats.deadStreams(link).map(dead -> ". " + dead).orElse("")));
  }

  private Optional<Snr> withoutFeedback(double bitsPerAntenna, Prediction detector) {
    return of(Link.of(Channel.awgn(), link.signal()))
        .forBits(bitsPerAntenna / link.streamShare())
        .flatMap(sinr -> snrForSinr(sinr.ratio(), detector))
        .flatMap(link::snrThatActsAs);
  }

  /** The effective SNR at which a detector that does not iterate gives this SINR. */
  public Optional<Snr> snrForSinr(double sinr, Prediction detector) {
    Prediction.Detectors detectors = detector.on(link, OptionalInt.empty());
    return Snr.upTo60Db(
        Roots.ofRising(
            db -> detectors.at(Snr.ofDb(db)).get().applyAsDouble(1) - sinr,
            10 * Math.log10(sinr),
            60,
            1e-7));
  }

  /**
   * An estimate of the SNR that the best code of this length needs for a frame error rate: the
   * normal approximation R = C − √(V/L)·Q⁻¹(FER) + log₂(L)/(2L) for L symbols (Polyanskiy, Poor and
   * Verdú, 2010). V is the dispersion of the scalar channel at the detector's fixed point.
   */
  public Optional<Snr> atLength(double codeRate, int length, double fer) {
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

  private Optional<Snr> lowestSnr(double bits, ToDoubleFunction<Rates> rate) {
    Require.that(
        Parameter.BITS,
        bits > 0 && Double.isFinite(bits),
        "the bits per antenna must be above 0, not %s",
        Text.number(bits));
    if (bits >= link.streamShare() * link.signal().entropyBits()) {
      return Optional.empty();
    }
    double db =
        Roots.ofRising(
            x -> rate.applyAsDouble(rates(Snr.ofDb(x))) - bits,
            Snr.LOWEST_DB,
            Snr.HIGHEST_DB,
            1e-7);
    return db < Snr.HIGHEST_DB ? Optional.of(Snr.ofDb(db)) : Optional.empty();
  }
}
