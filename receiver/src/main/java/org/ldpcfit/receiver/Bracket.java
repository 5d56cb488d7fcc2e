package org.ldpcfit.receiver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ldpcfit.se.Snr;

/**
 * What some counts prove about the SNR at which the frame error rate (FER) meets a target.
 *
 * <p>The FER does not rise with the SNR. So the answer lies above every point that fails too often
 * for the target, and below every point that fails too rarely. Each point is judged by an exact
 * binomial test on its own channel draws, and nothing is assumed of the curve's shape.
 *
 * <p>A search looks at a point again as its frames grow, and looks at several points. So a test is
 * stricter than the 2.5% that each end may miss, and the more so the more failures it has seen.
 */
final class Bracket {
  private static final double TOO_FEW = 0.02;

  /** Failures come soon where they are too many, so this end can afford more care. */
  private static final double TOO_MANY = 0.005;

  /** Later looks are far apart, so a level need not shrink by more than this. */
  private static final double STRICTEST = 40;

  private final double fer;
  private final List<ErrorCount> points;
  private final Optional<ErrorCount> low;
  private final Optional<ErrorCount> high;

  /** {@code points} rise in SNR. */
  Bracket(List<ErrorCount> points, double fer) {
    this.fer = fer;
    this.points = points;
    low = points.stream().filter(this::failsTooOften).reduce((lower, higher) -> higher);
    high =
        points.stream()
            .filter(point -> point.snr().db() > lowDb() && failsTooRarely(point))
            .findFirst();
  }

  boolean failsTooOften(ErrorCount point) {
    return point.fer() > fer && point.failuresByDraw().chanceOfAsMany(fer) < level(TOO_MANY, point);
  }

  private boolean failsTooRarely(ErrorCount point) {
    return point.fer() < fer && point.failuresByDraw().chanceOfAsFew(fer) < level(TOO_FEW, point);
  }

  private static double level(double first, ErrorCount point) {
    return first
        / Math.min(
            STRICTEST,
            1
                + (double) Math.min(point.frameErrors(), point.frames() - point.frameErrors())
                    / point.framesPerDraw());
  }

  /** The code needs more than this. */
  double lowDb() {
    return low.map(point -> point.snr().db()).orElse(Double.NEGATIVE_INFINITY);
  }

  /** This is enough. */
  double highDb() {
    return high.map(point -> point.snr().db()).orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * Where the measured curve crosses the target, and how steeply it falls there.
   *
   * @param slope of logit FER, for each decibel
   */
  record Crossing(double db, double slope) {}

  /**
   * A best guess, which proves nothing. Points that are out of order are pooled, and a line in
   * logit FER joins those on either side of the target. Empty if one side has none.
   */
  Optional<Crossing> crossing() {
    List<Pool> falling = new ArrayList<>();
    for (ErrorCount point : points) {
      double db = point.snr().db();
      if (db >= lowDb() && db <= highDb() && point.frames() > 0) {
        var pool = new Pool(db, (double) point.frames(), (double) point.frameErrors());
        while (!falling.isEmpty() && falling.get(falling.size() - 1).fer() <= pool.fer()) {
          pool = pool.plus(falling.remove(falling.size() - 1));
        }
        falling.add(pool);
      }
    }
    int over = (int) falling.stream().filter(pool -> pool.fer() >= fer).count();
    if (over == 0 || over == falling.size()) {
      return Optional.empty();
    }
    Pool before = falling.get(over - 1);
    Pool after = falling.get(over);
    double excess = before.logit() - Math.log(fer / (1 - fer));
    double share = excess / Math.max(excess / 2, before.logit() - after.logit());
    double db = before.db + (excess > 0 ? share : 0) * (after.db - before.db);
    Pool first = falling.get(0);
    Pool last = falling.get(falling.size() - 1);
    return Optional.of(
        new Crossing(
            Math.max(lowDb(), Math.min(highDb(), db)),
            Math.max(0.1, first.logit() - last.logit()) / (last.db - first.db)));
  }

  private record Pool(double db, double frames, double failures) {
    Pool plus(Pool other) {
      double both = frames + other.frames;
      return new Pool(
          (db * frames + other.db * other.frames) / both, both, failures + other.failures);
    }

    double fer() {
      return failures / frames;
    }

    /** A count of none stands for half. */
    double logit() {
      return Math.log(Math.max(0.5, failures) / Math.max(0.5, frames - failures));
    }
  }

  RequiredSnr answer(double toleranceDb) {
    return new RequiredSnr(
        fer,
        crossing().map(crossing -> Snr.ofDb(crossing.db)),
        low.map(ErrorCount::snr),
        high.map(ErrorCount::snr),
        isWithin(toleranceDb),
        points);
  }

  boolean isWithin(double toleranceDb) {
    return highDb() - lowDb() <= 2 * toleranceDb + 1e-6;
  }
}
