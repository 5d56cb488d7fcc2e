package org.ldpcfit.se.internal.detector;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ldpcfit.se.Limits;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.channel.Draws;
import org.ldpcfit.se.internal.channel.Drops;
import org.ldpcfit.se.internal.channel.Gram;
import org.ldpcfit.se.internal.channel.Matrices;
import org.ldpcfit.se.internal.channel.SlotDrops;
import org.ldpcfit.se.internal.channel.Spectrum;
import org.ldpcfit.se.internal.numeric.Vectors;
import org.ldpcfit.se.internal.text.Require;

/**
 * Under fading, a codeword is lost when its one drop, or its one matrix, cannot carry the rate.
 * This finds the SNR at which a given share of them cannot. Each one's rate is that of {@link
 * Rates}, and it must serve every user.
 */
public final class Outage {
  private static final double TOLERANCE_DB = 1e-3;
  private static final double FIRST_STRIDE_DB = 3;

  private final Link link;
  private final List<Realisation> realisations;

  /**
   * @param power in the mean over its streams
   * @param streamPowers of each stream of each matrix; none where the streams are alike
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Realisation(Spectrum spectrum, double power, double[] streamPowers) {}

  private Outage(Link link, int count, IntFunction<Realisation> each) {
    this.link = link;
    realisations = IntStream.range(0, count).parallel().mapToObj(each).toList();
  }

  /** Empty for a channel whose draws all carry the same rate, or nearly so. */
  public static Optional<Outage> of(Link link) {
    Require.that(
        link.streamShare() == 1 || !link.isPrecoded(),
        "behind a precoder, the outage is computed for all streams only");
    link.channel().requirePresent();
    return link.channel()
        .drops()
        .map(drops -> new Outage(link, drops.samples(), index -> realisation(link, drops, index)))
        .or(
            () ->
                link.channel()
                    .sample()
                    .map(
                        stack ->
                            new Outage(
                                link,
                                stack.count(),
                                index -> realisation(link, List.of(stack.slotMatrix(index))))));
  }

  private static Realisation realisation(Link link, Drops drops, int index) {
    if (drops instanceof SlotDrops bySlot) {
      return realisation(link, bySlot.sample(index));
    }
    Drops.Drop drop = drops.drop(index, link.channel());
    return new Realisation(
        drop.channel().spectrum(), Math.pow(10, -drop.normalisationDb() / 10), new double[0]);
  }

  /** Empty unless weak draws decide the link's error rate, and each of them loses a whole frame. */
  public static Optional<Snr> snrOf(Link link, double bitsPerAntenna, double fer) {
    // A drop that fails one user loses only a share of the frames.
    return link.hasWeakDraws()
            && link.users() == 1
            && (link.streamShare() == 1 || !link.isPrecoded())
        ? of(link).flatMap(drops -> drops.snr(bitsPerAntenna, fer))
        : Optional.empty();
  }

  private static Realisation realisation(Link link, List<Draws.SlotMatrix> matrices) {
    int rows = link.channel().receiveAntennas();
    int antennas = link.channel().transmitAntennas();
    int columns = link.streams();
    IntUnaryOperator place = Matrices.placesOf(Matrices.spaced(columns, antennas), antennas);
    DoubleStream.Builder singularValues = DoubleStream.builder();
    DoubleStream.Builder powers = DoubleStream.builder();
    for (Draws.SlotMatrix matrix : matrices) {
      float[] all = matrix.entries();
      IntToDoubleFunction sent = at -> all[place.applyAsInt(at)];
      Arrays.stream(
              matrix
                  .singularValues()
                  .filter(any -> columns == antennas)
                  .orElseGet(() -> Gram.singularValues(rows, columns, sent)))
          .forEach(singularValues);
      Arrays.stream(Matrices.streamPowers(sent, rows, columns)).forEach(powers);
    }
    double[] streamPowers = powers.build().toArray();
    double power = Vectors.sum(streamPowers) / streamPowers.length;
    return new Realisation(
        power == 0
            ? link.spectrum()
            : Spectrum.ofSingularValues(singularValues.build().toArray(), streamPowers.length),
        power,
        link.isPrecoded() ? new double[0] : streamPowers);
  }

  /** The drops, or else the matrices, that the answer rests on. */
  public int matrices() {
    return realisations.size();
  }

  /** The lowest SNR at which at most this share of them is in outage, if 100 dB is enough. */
  public Optional<Snr> snr(double bitsPerAntenna, double probability) {
    Require.between(Parameter.OUTAGE, "the outage probability", probability, 1e-6, 0.999);
    long allowed = (long) (probability * realisations.size() + 1e-9);
    double pooledDb = Limits.of(link).forBits(bitsPerAntenna).map(Snr::db).orElse(0.0);
    // Each step of the bisection settles some for good, and most a little above the pooled limit.
    List<Realisation> open = realisations;
    double low = Snr.LOWEST_DB;
    double high = Snr.HIGHEST_DB;
    for (double middle = pooledDb;
        high - low > TOLERANCE_DB;
        middle =
            Math.min(
                (low + high) / 2,
                Math.max(pooledDb, low) + Math.max(FIRST_STRIDE_DB, low - pooledDb))) {
      // The link's effective SNR counts the mean power of its antennas, and here each has its own.
      double snr = link.effective(Snr.ofDb(middle)).ratio() / link.sentPower();
      Map<Boolean, List<Realisation>> carries =
          open.parallelStream()
              .collect(
                  Collectors.partitioningBy(
                      one -> carries(one, snr, bitsPerAntenna / link.streamShare())));
      List<Realisation> failing = carries.getOrDefault(false, List.of());
      if (failing.size() > allowed) {
        low = middle;
        open = failing;
      } else {
        high = middle;
        allowed -= failing.size();
        open = carries.getOrDefault(true, List.of());
      }
    }
    return high < Snr.HIGHEST_DB ? Optional.of(Snr.ofDb(high)) : Optional.empty();
  }

  private boolean carries(Realisation one, double snr, double bits) {
    double db = 10 * Math.log10(snr * one.power);
    return db >= Snr.LOWEST_DB
        && Rates.mampBits(one.spectrum, link.signal(), Snr.nearest(db)) >= bits
        && IntStream.range(0, link.users())
            .allMatch(user -> bitsAlone(one, user, snr).orElse(bits) >= bits);
  }

  /** What a user's streams would carry in the mean, if each arrived alone. */
  private OptionalDouble bitsAlone(Realisation one, int user, double snr) {
    return IntStream.range(0, one.streamPowers.length)
        .filter(stream -> stream % link.streams() / (link.streams() / link.users()) == user)
        .mapToDouble(stream -> link.signal().informationBits(snr * one.streamPowers[stream]))
        .average();
  }
}
