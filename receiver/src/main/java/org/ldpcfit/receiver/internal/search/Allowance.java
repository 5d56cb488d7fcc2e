package org.ldpcfit.receiver.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.SnrSearch;

/**
 * The frames that a search may send.
 *
 * @param curve the budget of each point of its curve, if it has one
 * @param frameLimit of all its probes together, if the user set one
 * @param failures otherwise the probes end with the frames that hold so many at the target
 */
public record Allowance(
    Optional<Budget> curve, boolean probes, OptionalLong frameLimit, int failures) {
  private static final int USUAL_FAILURES = 450;

  /** Frames without a detector are cheap. */
  private static final int FAILURES_ON_AWGN = 5000;

  private static final int CURVE_FRAMES = 200;
  private static final int CURVE_FAILURES = 12;

  public static Allowance of(SnrSearch search, boolean onAwgn) {
    if (search.effort() instanceof SnrSearch.CurveOnly only) {
      return new Allowance(Optional.of(only.perPoint()), false, OptionalLong.empty(), 0);
    }
    if (search.effort() instanceof SnrSearch.ProbesOnly only) {
      return new Allowance(Optional.empty(), true, OptionalLong.empty(), only.failures());
    }
    // The curve's last point can prove the lowest target, and it takes a small part of any limit.
    OptionalLong limit = ((SnrSearch.CurveAndProbes) search.effort()).mostFrames();
    long frames =
        Math.min(
            Math.max(
                CURVE_FRAMES, 2 * new Target(Target.Measure.FER, search.lowestFer()).fewestDraws()),
            limit.orElse(Long.MAX_VALUE) / 10);
    return new Allowance(
        frames < CURVE_FAILURES
            ? Optional.empty()
            : Optional.of(new Budget(frames, CURVE_FAILURES)),
        true,
        limit,
        onAwgn ? FAILURES_ON_AWGN : USUAL_FAILURES);
  }

  long ofACurvePoint() {
    return curve.map(Budget::maxFrames).orElse(0L);
  }

  /** By the user's limit alone. */
  long mostProbed() {
    return probes ? frameLimit.orElse(Long.MAX_VALUE / 2) : 0;
  }

  public long mostAtOneSnr() {
    return ofACurvePoint() + mostProbed();
  }

  /** What the probes for this target may still send. */
  long left(List<ErrorCount> points, double fer) {
    return frameLimit.orElse((long) Math.ceil(failures / fer))
        - points.stream().mapToLong(point -> Math.max(0, point.frames() - ofACurvePoint())).sum();
  }
}
