package org.ldpcfit.se.internal.detector;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.channel.Matrices;
import org.ldpcfit.se.internal.signal.Signal;

/**
 * Users of unequal strength, each with a codeword of its own. The weakest decide what the link
 * carries. A receiver that iterates decodes the stronger ones first and cancels them, so each
 * <em>group</em> of the weakest users must decode by itself, and so must all users together. These
 * are the faces of the capacity region of a multiple-access channel that can bind.
 *
 * @param groups the weakest 1, 2, 4 and so on of the users, each without the others
 * @param weakestAmongAll the weakest user's streams, before anything is cancelled
 */
public record UnequalUsers(StreamSinrs all, List<Matrices> groups, StreamSinrs weakestAmongAll) {
  /** A sample of equal users scatters by less. */
  private static final double UNEQUAL_DB = 0.5;

  public static Optional<UnequalUsers> of(Matrices matrices, int users, int streamsOfEach) {
    StreamSinrs all = matrices.streamSinrs();
    double[] levelsDb =
        IntStream.range(0, users)
            .mapToDouble(user -> all.levelDb(user * streamsOfEach, (user + 1) * streamsOfEach))
            .toArray();
    List<Integer> rising =
        IntStream.range(0, users)
            .boxed()
            .sorted(Comparator.comparingDouble(user -> levelsDb[user]))
            .toList();
    int weakest = rising.get(0);
    if (levelsDb[rising.get(users - 1)] - levelsDb[weakest] < UNEQUAL_DB) {
      return Optional.empty();
    }
    List<Matrices> groups =
        IntStream.iterate(1, count -> count < users, count -> 2 * count)
            .mapToObj(
                count ->
                    IntStream.range(0, users * streamsOfEach)
                        .filter(stream -> rising.subList(0, count).contains(stream / streamsOfEach))
                        .toArray())
            .map(matrices::onColumns)
            .toList();
    return Optional.of(
        new UnequalUsers(
            all, groups, matrices.streamSinrs(stream -> stream / streamsOfEach == weakest)));
  }

  public Matrices weakest() {
    return groups.get(0);
  }

  public DetectorCurve curve(Signal signal) {
    return new WeakestCurve(
        Stream.concat(
                Stream.of(new WeakestCurve.Group(all.curve(signal), 1)),
                groups.stream()
                    .map(
                        group ->
                            new WeakestCurve.Group(
                                group.streamSinrs().curve(signal), group.power())))
            .toList(),
        weakestAmongAll.curve(signal));
  }

  /** What every stream carries, given the rates of all streams {@code together}. */
  public Rates rates(Rates together, Signal signal, Snr snr) {
    double bits = together.mampBits();
    for (Matrices group : groups) {
      Snr own = Snr.nearest(snr.db() + 10 * Math.log10(group.power()));
      StreamSinrs streams = group.streamSinrs();
      bits =
          Math.min(
              bits,
              Math.min(
                  Rates.of(streams.spectrum(), signal, own).mampBits(),
                  streams.mostBits(signal, own)));
    }
    return Rates.along(curve(signal), bits, signal, snr);
  }
}
