package org.ldpcfit.se;

import java.io.Serializable;
import java.util.Optional;
import org.ldpcfit.se.internal.channel.Matrices;
import org.ldpcfit.se.internal.channel.Spectrum;
import org.ldpcfit.se.internal.detector.DetectorCurve;
import org.ldpcfit.se.internal.detector.StreamSinrs;
import org.ldpcfit.se.internal.detector.UnequalUsers;
import org.ldpcfit.se.internal.signal.Signal;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/** A channel and the signal sent over it. */
public final class Link implements Serializable {
  private static final long serialVersionUID = 1;

  /**
   * Without a precoder, more columns are symbols in time or frequency, and not antennas that may
   * rest.
   */
  private static final int MOST_LAYERS = 32;

  /** Behind a precoder, fewer random antennas leave the streams unequal. */
  private static final int FEW_ANTENNAS = 32;

  /** The power of a draw with this many entries varies by about 0.15 dB. */
  private static final int FEW_ENTRIES = 1024;

  /** Where the streams' SINRs scatter by more, one variance serves them badly. */
  private static final double UNEQUAL_DB = 0.5;

  private final Channel channel;
  private final Signal signal;
  private final Fading fading;
  private final double channelError;
  private final int users;
  private final int streams;
  private final transient Spectrum spectrum;

  private final transient double power;

  private Link(
      Channel channel, Signal signal, Fading fading, double channelError, int users, int streams) {
    this.streams = streams;
    this.users = users;
    this.channel = channel;
    this.signal = signal;
    this.fading = fading;
    this.channelError = channelError;
    Optional<Matrices> fewer = sentMatrices().filter(any -> streamShare() < 1);
    this.spectrum =
        fewer
            .map(sent -> sent.streamSinrs().spectrum())
            .orElseGet(() -> channel.spectrum().compressed(streamShare()));
    this.power = fewer.map(Matrices::power).orElse(1.0);
    Require.equalShares(users, streams());
  }

  public static Link of(Channel channel, Signal signal) {
    return new Link(channel, signal, channel.usualFading(), 0, 1, channel.transmitAntennas());
  }

  /** Fading changes what is simulated. Rates and thresholds stay those of the mean spectrum. */
  public Link with(Fading newFading) {
    Require.that(
        Parameter.FADING,
        newFading == Fading.NORMALIZED || channel.drops().isEmpty(),
        "each codeword already meets a drop of its own, unscaled; leave it out");
    Require.that(
        Parameter.FADING,
        newFading == Fading.NORMALIZED || channel.isRandom(),
        "%s is the same for every codeword, so it cannot fade",
        channel.description());

    return new Link(channel, signal, newFading, channelError, users, streams);
  }

  public Link with(Signal newSignal) {
    return new Link(channel, newSignal, fading, channelError, users, streams);
  }

  public Link with(Scheme scheme) {
    return withStreams(scheme.streams()).with(scheme.constellation());
  }

  public Scheme scheme() {
    return new Scheme(streams, constellation());
  }

  /**
   * The receiver knows A + E, where E is white and has this much of A's mean power, such as −20 dB.
   */
  public Link withChannelErrorDb(double errorDb) {
    Require.between(Parameter.CHANNEL_ERROR, "the channel error in dB", errorDb, -100, 0);
    Require.that(Parameter.CHANNEL_ERROR, !isAwgn(), "AWGN has no channel to estimate");
    return new Link(
        Parameter.CHANNEL_ERROR.blaming(channel::inFull),
        signal,
        fading,
        Math.pow(10, errorDb / 10),
        users,
        streams);
  }

  /**
   * The streams are shared equally among so many users, each with a codeword of its own, as in an
   * uplink.
   */
  public Link withUsers(int count) {
    Require.between(Parameter.USERS, "the number of users", count, 1, Channel.MOST_ANTENNAS);
    return new Link(channel, signal, fading, channelError, count, streams);
  }

  public int users() {
    return users;
  }

  /**
   * Sends so many streams, at the same total power: through as many columns of the random precoder,
   * or without one on {@linkplain Matrices#spaced evenly spaced} antennas.
   */
  public Link withStreams(int count) {
    Require.between(
        Parameter.STREAMS, "the number of streams", count, 1, channel.transmitAntennas());

    Channel sending =
        count == channel.transmitAntennas() || isPrecoded()
            ? channel
            : Parameter.STREAMS.blaming(channel::inFull);
    return new Link(sending, signal, fading, channelError, users, count);
  }

  /** One for each transmit antenna, unless {@link #withStreams} says otherwise. */
  public int streams() {
    return streams;
  }

  /**
   * Whether a transmitter could send another number of streams. Without a precoder, separate users
   * cannot.
   */
  public boolean allowsOtherStreams() {
    return channel.transmitAntennas() > users
        && !(channel.changesBySlot() && channelError > 0)
        && (isPrecoded() || (users == 1 && !isWide() && channel.isPresent()));
  }

  private boolean isWide() {
    return channel.transmitAntennas() > MOST_LAYERS;
  }

  /**
   * Whether a detector needs a variance for each stream, because the streams that one codeword
   * meets are few or differ in SINR. One variance for all then costs SNR, and can give an error
   * floor.
   */
  public boolean hasUnequalStreams() {
    if (channel.hasAlikeStreams()) {
      return !channel.hasFixedSpectrum()
          && !channel.changesBySlot()
          && streams > 1
          && channel.transmitAntennas() < FEW_ANTENNAS;
    }
    // The matrices of a fading model are not those of one drop.
    if (!isWide() || (channel.drops().isPresent() && dropsInFile() == 0)) {
      return true;
    }
    int drops =
        channel
            .sample()
            .map(
                stack ->
                    fading == Fading.BLOCK
                        ? stack.count()
                        : Math.max(1, dropsInFile() - stack.blockedDrops()))
            .orElse(1);
    return streamSinrs().map(own -> own.spreadDb(drops) > UNEQUAL_DB).orElse(true);
  }

  /** The streams for each transmit antenna. */
  public double streamShare() {
    return (double) streams() / channel.transmitAntennas();
  }

  /** The mean power of the antennas that send. */
  public double sentPower() {
    return power;
  }

  /** Whether the right singular vectors are random, as the theory assumes. */
  public boolean isPrecoded() {
    return channel.isPrecoded();
  }

  /** The normalised MSE ε of the receiver's estimate of A; 0 if it knows A. */
  public double channelError() {
    return channelError;
  }

  /** This link with a receiver that knows A. */
  public Link withKnownChannel() {
    return new Link(channel, signal, fading, 0, users, streams);
  }

  public Link behindPrecoder() {
    return new Link(channel.precoded(), signal, fading, channelError, users, streams);
  }

  /**
   * The SNR of one stream on a known channel of unit power that acts as this one does, with the
   * error as noise: (N/S)/((1 + ε)σ²/g + εβ) for S streams and the channel's gain g.
   */
  public Snr effective(Snr snr) {
    double noise =
        streamShare()
            / power
            * ((1 + channelError) * snr.noiseVariance() / gain() + channelError * channel.load());
    return actsAsItIs() ? snr : Snr.nearest(-10 * Math.log10(noise));
  }

  private double gain() {
    return Math.pow(10, channel.gainDb() / 10);
  }

  private boolean actsAsItIs() {
    return channelError == 0 && streamShare() == 1 && channel.gainDb() == 0;
  }

  /** The inverse of {@link #effective}; empty if the error alone is more noise than that. */
  public Optional<Snr> snrThatActsAs(Snr effective) {
    double noise =
        (effective.noiseVariance() * power / streamShare() - channelError * channel.load())
            / (1 + channelError)
            * gain();
    return actsAsItIs()
        ? Optional.of(effective)
        : noise > 1e-10 ? Optional.of(Snr.nearest(-10 * Math.log10(noise))) : Optional.empty();
  }

  /**
   * The message bits that go with this link's SNR in Eb/N0, for so many of each transmit antenna.
   * Eb is what all receive antennas together collect of one bit.
   */
  public double bitsOfTheSnr(double bitsPerAntenna) {
    return channel.countsSnrAtReceiver() ? bitsPerAntenna / gain() : bitsPerAntenna;
  }

  public Fading fading() {
    return fading;
  }

  /** Whether each codeword meets one drop or one draw, however weak. */
  public boolean fades() {
    return fading == Fading.BLOCK || channel.drops().isPresent();
  }

  /**
   * Whether it fades so much that its weak draws, and not its mean channel, decide the error rate.
   */
  public boolean hasWeakDraws() {
    return fades()
        && (channel.changesBySlot()
            || channel.drops().isPresent()
            || channel.transmitAntennas() * (long) channel.receiveAntennas() <= FEW_ENTRIES);
  }

  /** 0 unless codewords meet the same few drops again and again. */
  public int dropsInFile() {
    return channel.drops().map(drops -> drops.count().orElse(0)).orElse(0);
  }

  /** Whether there is no interference, and so nothing to detect. */
  public boolean isAwgn() {
    return !channel.needsDetector();
  }

  public Channel channel() {
    return channel;
  }

  public Signal signal() {
    return signal;
  }

  public Spectrum spectrum() {
    return spectrum;
  }

  /** Empty behind a precoder, or if the matrices are not at hand. */
  public Optional<StreamSinrs> streamSinrs() {
    return sentMatrices().map(Matrices::streamSinrs);
  }

  private Optional<Matrices> sentMatrices() {
    return channel
        .matrices()
        .filter(any -> channel.isPresent() || streamShare() == 1)
        .map(all -> all.onAntennas(streams()));
  }

  /**
   * What a decoder is left with once all interference is cancelled: AWGN if the streams are alike,
   * and else each stream's own power. Of unequal users it is the weakest one's.
   */
  public Link withoutInterference() {
    return of(
        channel.hasAlikeStreams() || !channel.isPresent()
            ? Channel.awgn()
            : unequalUsers()
                .map(UnequalUsers::weakest)
                .or(this::sentMatrices)
                .orElseThrow()
                .withoutInterference(),
        signal);
  }

  /** The SNR of that link, where this one has {@code snr}. */
  public Snr snrWithoutInterference(Snr snr) {
    return Snr.nearest(
        effective(snr).db()
            + 10 * Math.log10(unequalUsers().map(all -> all.weakest().power()).orElse(1.0)));
  }

  Optional<UnequalUsers> unequalUsers() {
    return sentMatrices()
        .filter(any -> users > 1 && channel.isPresent())
        .flatMap(sent -> sent.sharedBy(users));
  }

  /** Of one stream, at {@linkplain #effective effective} SNRs. */
  public DetectorCurve detectorCurve() {
    return unequalUsers()
        .map(all -> all.curve(signal))
        .or(() -> streamSinrs().map(own -> own.curve(signal)))
        .orElse(spectrum);
  }

  /** The signal, for work with a binary code; refuses one that cannot carry coded bits. */
  public Constellation constellation() {
    if (signal instanceof Constellation points && points.bitsPerSymbol() > 0) {
      return points;
    }
    throw new BadInputException(
        Parameter.MODULATION,
        "a binary code needs a constellation such as qpsk, not %s",
        signal.name());
  }

  /** The code rate times log₂ of the number of points, times the streams for each antenna. */
  public double bitsPerAntenna(double codeRate) {
    Require.codeRate(codeRate);
    if (signal instanceof Constellation points) {
      return streamShare() * codeRate * Math.log(points.size()) / Math.log(2);
    }
    throw new BadInputException(
        Parameter.RATE,
        "%s has no bits per symbol to take a code rate of; ask for bits per antenna, with %s",
        signal.name(),
        Parameter.BITS);
  }

  public String description() {
    return setting()
        + (streamShare() < 1 ? ", " + streams + (streams == 1 ? " stream" : " streams") : "")
        + ", "
        + signal.name();
  }

  /** The same without its scheme. */
  public String setting() {
    return channel.description()
        + (fading == channel.usualFading()
            ? ""
            : fading == Fading.BLOCK ? ", block fading" : ", normalized")
        + (channelError > 0
            ? Text.format(", channel error %.0f dB", 10 * Math.log10(channelError))
            : "")
        + (users > 1 ? ", " + users + " users" : "");
  }

  /** Rebuilds the spectrum, which is not serialised. */
  private Object readResolve() {
    return new Link(channel, signal, fading, channelError, users, streams);
  }
}
