package org.ldpcfit.receiver.internal.search;

import static org.ldpcfit.receiver.internal.search.Bracket.find;
import static org.ldpcfit.receiver.internal.search.Narrowing.nearest;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.RequiredSnr;
import org.ldpcfit.receiver.SnrSearch;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Snr;

/**
 * Carries out an {@link SnrSearch} for one code.
 *
 * <p>It walks along a grid of SNRs until it has points on both sides of the target. Then it tests a
 * point below its best guess and one above ({@link Narrowing}), until they prove the answer to lie
 * between them ({@link Bracket}). Frames come in batches, and each step depends only on the counts
 * so far, so a search that was interrupted ends where it would have ended anyway. Several targets
 * are served from the highest.
 */
public final class SnrFinder {
  /** The search gives up this far from its start. */
  private static final double REACH_DB = 30;

  private static final double LONGEST_STRIDE_DB = 2;

  /** Of its frames, a search saves this share where they cannot reach its tolerance anyway. */
  private static final double SAVED_SHARE = 0.45;

  /** Until the counts say otherwise, the logit of the FER falls by this much in a step. */
  private static final double FALL_PER_STEP = 2.5;

  private final List<Target> targets;
  private final Allowance allowance;
  private final Batches batches;
  private final double startDb;
  private final double stepDb;
  private final double toleranceDb;
  private final int drops;

  /**
   * The grid, and any tolerance that is not given, suit a code of this length, whose waterfall has
   * a width that goes as 1/√n. The interval rests on the link's drops, if it has only those of a
   * file.
   */
  public SnrFinder(SnrSearch search, Link link, int length, Snr guess) {
    targets = search.targets();
    allowance = Allowance.of(search, link.isAwgn());
    batches = new Batches(targets, allowance.curve());
    startDb = guess.db();
    stepDb = 0.05 * Math.max(1, Math.min(10, Math.round(600 / Math.sqrt(length))));
    toleranceDb =
        search
            .toleranceDb()
            .orElse(0.05 * Math.max(1, Math.min(5, Math.round(220 / Math.sqrt(length)))));
    drops = link.dropsInFile();
  }

  /** {@code progress} hears about how long a long search will take. */
  public RequiredSnr run(Measurements measurements, Progress progress) {
    Target lowest = Collections.min(targets, Comparator.comparingDouble(Target::rate));
    var estimate = new TimeEstimate(lowest, allowance, progress);
    Measurements reporting = estimate.advancing(measurements);
    List<Snr> drawn =
        allowance
            .curve()
            .map(
                perPoint ->
                    new EvenCurve(
                            reporting,
                            perPoint,
                            allowance.probes() ? lowest.likelyFer() : 0,
                            db -> isInReach(nearest(db, stepDb)))
                        .measure(firstDb(), stepDb))
            .orElse(List.of());
    while (allowance.probes()) {
      Optional<Snr> snr = next(measurements.points());
      if (snr.isEmpty()) {
        break;
      }
      reporting.extend(snr.get(), batches.next(measurements.points(), snr.get()));
      estimate.hear(measurements.points(), snr.get());
    }
    List<ErrorCount> points =
        measurements.points().stream().map(point -> point.restingOn(drops)).toList();
    List<RequiredSnr> answers =
        targets.stream()
            .map(target -> new Bracket(points, target).answer(toleranceDb, FALL_PER_STEP / stepDb))
            .toList();
    return answers.get(0).with(answers.subList(1, answers.size()), drawn);
  }

  /**
   * Whether a code may need less than another's answer, by a few frames at that SNR. It saves a
   * search for a choice that has no chance.
   */
  public boolean mayBeat(RequiredSnr other, Measurements measurements) {
    return other.byTarget().stream()
        .anyMatch(
            each ->
                each.snr()
                    .map(
                        snr ->
                            mayMeet(
                                each.target(), nearest(snr.db(), toleranceDb / 2), measurements))
                    .orElse(each.db() > 0));
  }

  private boolean mayMeet(Target target, Snr snr, Measurements measurements) {
    double fer = target.likelyFer();
    long failures = (long) Math.max(10, Math.min(100, 300 * Math.sqrt(fer)));
    long most = Math.max(allowance.mostProbed(), allowance.ofACurvePoint());
    measurements.extend(snr, new Budget(Math.min(most, (long) (failures / fer)), failures));
    return target.lowOf(find(measurements.points(), snr).orElseThrow()) < target.rate();
  }

  private Optional<Snr> next(List<ErrorCount> points) {
    if (points.isEmpty()) {
      return Optional.of(nearest(firstDb(), stepDb));
    }

    return points.stream()
        .filter(batches::isUnfinished)
        .map(ErrorCount::snr)
        .findFirst()
        .or(
            () ->
                targets.stream()
                    .sorted(Comparator.comparingDouble(target -> -target.rate()))
                    .map(target -> new Bracket(points, target))
                    .flatMap(
                        bracket ->
                            outwards(points, bracket).or(() -> inwards(points, bracket)).stream())
                    .findFirst());
  }

  /** Until the highest point seems to meet the target, and a lower one is proved not to. */
  private Optional<Snr> outwards(List<ErrorCount> points, Bracket bracket) {
    Target target = bracket.target();
    ErrorCount lowest = points.get(0);
    ErrorCount highest = points.get(points.size() - 1);
    double stride =
        stride(1L << Math.min(20, allowance.curve().isPresent() ? 0 : points.size() - 1));
    if (Double.isInfinite(bracket.highDb()) && target.of(highest) >= target.rate()) {
      return Optional.of(nearest(highest.snr().db() + stride, stepDb))
          .filter(any -> isInReach(highest.snr()));
    }
    if (Double.isFinite(bracket.lowDb()) || !isInReach(lowest.snr())) {
      return Optional.empty();
    }
    boolean soonProved = target.of(lowest) > Math.min(2 * target.rate(), (1 + target.rate()) / 2);
    return Optional.of(soonProved ? lowest.snr() : nearest(lowest.snr().db() - stride, stepDb));
  }

  private Optional<Snr> inwards(List<ErrorCount> points, Bracket bracket) {
    long left = allowance.left(points, bracket.target().likelyFer());
    if (bracket.isWithin(toleranceDb) || left <= 0) {
      return Optional.empty();
    }
    Snr highest = points.get(points.size() - 1).snr();
    double fineDb = stepDb / Math.ceil(2 * stepDb / toleranceDb - 1e-6);
    return bracket
        .line(FALL_PER_STEP / stepDb)
        .flatMap(line -> narrowest(new Narrowing(bracket, line, fineDb), (double) left))
        // On a floor at the target, the guess would wander off for good.
        .map(snr -> snr.db() > highest.db() && !isInReach(snr) ? highest : snr)
        .filter(snr -> snr.db() > bracket.lowDb() && snr.db() < bracket.highDb());
  }

  /**
   * Where the curve is too flat for the tolerance, the last frames would narrow the interval by
   * little, so they are saved.
   */
  private Optional<Snr> narrowest(Narrowing narrowing, double left) {
    double worthwhile =
        allowance.frameLimit().isPresent() || narrowing.affords(2 * toleranceDb, left)
            ? left
            : left - SAVED_SHARE * allowance.failures() / narrowing.bracket().target().likelyFer();
    boolean open = Double.isInfinite(narrowing.bracket().highDb());
    return worthwhile > 0 || open
        ? Optional.of(narrowing.next(2 * toleranceDb, Math.max(worthwhile, open ? left / 20 : 0)))
        : Optional.empty();
  }

  private double firstDb() {
    return stepDb * Math.ceil(startDb / stepDb - 1e-9);
  }

  private double stride(long steps) {
    return stepDb * Math.min(steps, Math.max(1, Math.round(LONGEST_STRIDE_DB / stepDb)));
  }

  private boolean isInReach(Snr snr) {
    return Math.abs(snr.db() - startDb) < REACH_DB && Math.abs(snr.db()) < 90;
  }
}
