package org.ldpcfit.se;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ldpcfit.se.internal.numeric.Vectors;

/**
 * Under block fading, a codeword is lost when its one matrix cannot carry the rate. This finds the
 * SNR at which a given share of the matrices cannot. Each matrix's rate is the area of {@link
 * Rates}.
 */
public final class Outage {

  private static final double TOLERANCE_DB = 1e-3;

  private final Link link;
  private final ChannelStack stack;

  private Outage(Link link, ChannelStack stack) {
    this.link = link;
    this.stack = stack;
  }

  /** Empty for a channel whose draws all carry the same rate, or nearly so. */
  public static Optional<Outage> of(Link link) {
    Require.that(link.streamShare() == 1, "the outage is computed for all streams only");
    return link.channel().sample().map(matrices -> new Outage(link, matrices));
  }

  /** The matrices that the answer rests on. */
  public int matrices() {
    return stack.count();
  }

  /**
   * The lowest SNR at which at most this share of the matrices is in outage, if 100 dB is enough.
   */
  public Optional<Snr> snr(double bitsPerAntenna, double probability) {
    Require.between("the outage probability", probability, 1e-6, 0.999);
    long allowed = (long) (probability * stack.count() + 1e-9);
    // Each step of the bisection settles some matrices for good.
    List<Integer> open = IntStream.range(0, stack.count()).boxed().toList();
    double low = Snr.LOWEST_DB;
    double high = Snr.HIGHEST_DB;
    while (high - low > TOLERANCE_DB) {
      double middle = (low + high) / 2;
      Map<Boolean, List<Integer>> fails =
          open.parallelStream()
              .collect(Collectors.partitioningBy(index -> bits(index, middle) < bitsPerAntenna));
      List<Integer> failing = fails.getOrDefault(true, List.of());
      if (failing.size() > allowed) {
        low = middle;
        open = failing;
      } else {
        high = middle;
        allowed -= failing.size();
        open = fails.getOrDefault(false, List.of());
      }
    }
    return high < Snr.HIGHEST_DB ? Optional.of(Snr.ofDb(high)) : Optional.empty();
  }

  private double bits(int index, double snrDb) {
    double[] values = stack.singularValues(index);
    double db =
        link.effective(Snr.ofDb(snrDb)).db()
            + 10 * Math.log10(Vectors.dot(values, values) / stack.transmitAntennas());
    return db < Snr.LOWEST_DB
        ? 0
        : Rates.of(
                Spectrum.ofSingularValues(values, stack.transmitAntennas()),
                link.signal(),
                Snr.ofDb(Math.min(Snr.HIGHEST_DB, db)))
            .mampBits();
  }
}
