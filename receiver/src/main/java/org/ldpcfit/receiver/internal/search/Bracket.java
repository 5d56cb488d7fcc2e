package org.ldpcfit.receiver.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.RequiredSnr;
import org.ldpcfit.se.Snr;

/**
 * What some counts prove about the SNR at which an error rate meets a {@link Target}.
 *
 * <p>The rate does not rise with the SNR. So the answer lies above every point that fails too often
 * for the target, and below every point that fails too rarely. Each point is judged by a test on
 * its own channel draws, which for frames is the exact binomial one, and nothing is assumed of the
 * curve's shape.
 *
 * <p>A search looks at a point again as its frames grow, and looks at several points. So a test is
 * stricter than the 2.5% that each end may miss, and the more so the more failures it has seen, and
 * the more points are close calls, as they are on a flat curve.
 */
final class Bracket {
  static final double TOO_FEW = 0.02;

  /** Failures come soon where they are too many, so this end can afford more care. */
  private static final double TOO_MANY = 0.005;

  /** Later looks are far apart, so a level need not shrink by more than this. */
  private static final double STRICTEST = 40;

  private final Target target;
  private final List<ErrorCount> points;

  /** The points with many frames whose rate is within a factor of two of the target. */
  private final long closeCalls;

  private final Optional<ErrorCount> low;
  private final Optional<ErrorCount> high;

  /** {@code points} rise in SNR. */
  Bracket(List<ErrorCount> points, Target target) {
    this.target = target;
    this.points = points;
    long manyDraws = target.fewestDraws();
    closeCalls =
        points.stream()
            .filter(
                point ->
                    point.draws() >= manyDraws
                        && Math.abs(Math.log(target.of(point) / target.rate())) < Math.log(2))
            .count();
    // A test is costly, so each end is sought from the side where the first find settles it.
    low =
        IntStream.range(0, points.size())
            .mapToObj(i -> points.get(points.size() - 1 - i))
            .filter(this::failsTooOften)
            .findFirst();
    high =
        points.stream()
            .filter(point -> point.snr().db() > lowDb() && failsTooRarely(point))
            .findFirst();
  }

  private boolean failsTooOften(ErrorCount point) {
    return target.of(point) > target.rate() && target.chanceOf(point) < level(TOO_MANY, point);
  }

  private boolean failsTooRarely(ErrorCount point) {
    return target.of(point) < target.rate() && target.chanceOf(point) < level(TOO_FEW, point);
  }

  private double level(double first, ErrorCount point) {
    double looks =
        1
            + (double) Math.min(point.frameErrors(), point.frames() - point.frameErrors())
                / point.framesPerDraw();
    return first / Math.min(STRICTEST, looks * Math.max(1, closeCalls / 2.0));
  }

  Target target() {
    return target;
  }

  int framesPerDraw() {
    return points.get(0).framesPerDraw();
  }

  Optional<ErrorCount> at(Snr snr) {
    return find(points, snr);
  }

  /** The code needs more than this. */
  double lowDb() {
    return low.map(point -> point.snr().db()).orElse(Double.NEGATIVE_INFINITY);
  }

  /** This is enough. */
  double highDb() {
    return high.map(point -> point.snr().db()).orElse(Double.POSITIVE_INFINITY);
  }

  static Optional<ErrorCount> find(List<ErrorCount> points, Snr snr) {
    for (ErrorCount point : points) {
      if (point.snr().db() == snr.db()) {
        return Optional.of(point);
      }
    }
    return Optional.empty();
  }

  /** The nearest SNR within the interval. */
  double held(double db) {
    return Math.max(lowDb(), Math.min(highDb(), db));
  }

  /** Through the points of the interval, if they lie on both sides of the target. */
  Optional<Waterfall> line(double usualSlope) {
    List<ErrorCount> within =
        points.stream()
            .filter(point -> point.frames() > 0 && held(point.snr().db()) == point.snr().db())
            .toList();
    return within.stream().anyMatch(point -> target.of(point) >= target.rate())
            && within.stream().anyMatch(point -> target.of(point) < target.rate())
        ? Optional.of(Waterfall.fit(target.asTrials(within), usualSlope))
        : Optional.empty();
  }

  RequiredSnr answer(double toleranceDb, double usualSlope) {
    return new RequiredSnr(
        target,
        line(usualSlope)
            .map(line -> line.dbAt(target.rate()))
            .map(
                db ->
                    Math.max(
                        points.get(0).snr().db(),
                        Math.min(points.get(points.size() - 1).snr().db(), db)))
            .map(db -> Snr.ofDb(held(db))),
        low.map(ErrorCount::snr),
        high.map(ErrorCount::snr),
        isWithin(toleranceDb),
        points,
        List.of(),
        List.of());
  }

  boolean isWithin(double toleranceDb) {
    return highDb() - lowDb() <= 2 * toleranceDb + 1e-6;
  }
}
