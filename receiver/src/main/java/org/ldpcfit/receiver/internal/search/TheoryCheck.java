package org.ldpcfit.receiver.internal.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Snr;

/** Tells where a simulation lies too far from its threshold for the theory to describe the link. */
public final class TheoryCheck {
  /** What the theory's usual approximations and a modem's arithmetic cost together. */
  private static final double USUAL_MISS_DB = 1.1;

  /**
   * A waterfall reaches a FER of 1/e about this far above its threshold, over the root of the
   * message bits.
   */
  private static final double WATERFALL_DB = 20;

  /** A lower FER may be a floor, which no threshold claims to show. */
  private static final double LOWEST_FER = 0.003;

  private TheoryCheck() {}

  /**
   * A note, if the counts prove that. The threshold is asked for only where the limit leaves room
   * for doubt.
   */
  public static Optional<Note> of(
      String name,
      List<ErrorCount> points,
      Link link,
      Optional<Snr> limit,
      Supplier<Optional<Snr>> threshold) {
    if (link.hasWeakDraws() || limit.flatMap(snr -> farAbove(snr, points)).isEmpty()) {
      return Optional.empty();
    }
    return threshold
        .get()
        .flatMap(
            snr ->
                farAbove(snr, points)
                    .map(
                        point ->
                            Finding.THEORY_MISSES.of(
                                name,
                                100 * point.fer(),
                                point.snr().db(),
                                point.snr().db() - snr.db())));
  }

  private static Optional<ErrorCount> farAbove(Snr snr, List<ErrorCount> points) {
    return points.stream()
        .filter(
            point ->
                point.ferLow() > LOWEST_FER
                    && point.snr().db() - snr.db()
                        > USUAL_MISS_DB
                            + WATERFALL_DB
                                * Math.sqrt(-Math.log(point.ferLow()) / point.informationBits()))
        .max(Comparator.comparingDouble(point -> point.snr().db()));
  }
}
