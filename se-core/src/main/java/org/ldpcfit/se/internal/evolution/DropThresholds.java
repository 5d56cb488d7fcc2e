package org.ldpcfit.se.internal.evolution;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.channel.Drops;
import org.ldpcfit.se.internal.detector.ReceiverModel;

/**
 * A code's threshold on each of a link's {@link Drops}. The share of them that lie above an SNR
 * predicts the frame error rate there.
 *
 * @param db in rising order; 100 for a drop on which it never decodes
 */
public record DropThresholds(List<Double> db) {
  /** Of a link without drops. */
  public static final DropThresholds NONE = new DropThresholds(List.of());

  /** More would only take time. */
  private static final int MOST_DROPS = 400;

  /**
   * A share of fewer drops says little, and a code's finite length fails more frames than they do.
   */
  private static final int FEWEST_FAILING = 4;

  public DropThresholds {
    db = db.stream().sorted().toList();
  }

  /**
   * A code's thresholds under this receiver.
   *
   * @param quick a receiver whose thresholds cost less. Theirs are moved by what {@code receiver}
   *     needs more on the pooled drops.
   */
  public static DropThresholds of(
      CodeEvolution code, Link link, ReceiverModel receiver, ReceiverModel quick) {
    // With several users, a weak drop fails only some of them, and that share ranks codes wrongly.
    if (link.channel().drops().isEmpty() || !link.channel().isPresent() || link.users() > 1) {
      return NONE;
    }
    Drops drops = link.channel().drops().get();
    int count = Math.min(MOST_DROPS, drops.samples());
    double slowerDb =
        quick.equals(receiver) ? 0 : neededDb(code, link, receiver) - neededDb(code, link, quick);
    return new DropThresholds(
        IntStream.range(0, count)
            .parallel()
            .mapToObj(
                i ->
                    neededDb(
                        code,
                        link,
                        drops.drop(spread(i, count, drops.samples()), link.channel()),
                        quick))
            .map(db -> db < Snr.HIGHEST_DB ? Math.min(Snr.HIGHEST_DB, db + slowerDb) : db)
            .toList());
  }

  /**
   * One of the i-th of so many equal runs of drops, but not always its first: a file may have a
   * period.
   */
  private static int spread(int i, int runs, int drops) {
    int first = (int) ((long) i * drops / runs);
    return first + new SplittableRandom(i).nextInt((int) ((i + 1L) * drops / runs) - first);
  }

  private static double neededDb(CodeEvolution code, Link link, ReceiverModel receiver) {
    return code.threshold(link, receiver).map(Snr::db).orElse(Snr.HIGHEST_DB);
  }

  private static double neededDb(
      CodeEvolution code, Link link, Drops.Drop drop, ReceiverModel receiver) {
    int columns = link.channel().transmitAntennas();
    // A drop that had to be raised to unit power needs so much more, and an error adds to the
    // noise.
    return code.threshold(
            Link.of(drop.channel(), link.signal()).withStreams(link.streams()), receiver)
        .map(snr -> snr.db() + drop.normalisationDb())
        .filter(db -> Math.abs(db) < Snr.HIGHEST_DB)
        .flatMap(db -> link.withStreams(columns).snrThatActsAs(Snr.ofDb(db)))
        .map(Snr::db)
        .orElse(Snr.HIGHEST_DB);
  }

  public boolean isEmpty() {
    return db.isEmpty();
  }

  /** The predicted frame error rate; empty where it is too low for these drops to tell. */
  public Optional<Double> ferAt(Snr snr) {
    long failing =
        db.stream()
            .filter(threshold -> threshold > snr.db() || threshold >= Snr.HIGHEST_DB)
            .count();
    return failing < FEWEST_FAILING ? Optional.empty() : Optional.of((double) failing / db.size());
  }

  /**
   * The SNR that is predicted for this frame error rate; empty if the drops are too few for it, or
   * if too many never decode.
   */
  public Optional<Snr> snrAt(double fer) {
    int failing = (int) (fer * db.size() + 1e-9);
    return failing < FEWEST_FAILING
        ? Optional.empty()
        : Snr.upTo60Db(db.get(db.size() - 1 - failing));
  }
}
