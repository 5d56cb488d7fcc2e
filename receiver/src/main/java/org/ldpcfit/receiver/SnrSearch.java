package org.ldpcfit.receiver;

import static org.ldpcfit.receiver.Bracket.find;
import static org.ldpcfit.receiver.Narrowing.nearest;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Require;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Text;

/**
 * Finds the SNR at which a code reaches a frame error rate (FER).
 *
 * <p>It walks along a grid of SNRs until it has points on both sides of the target. Then it tests a
 * point below its best guess and one above ({@link Narrowing}), until they prove the answer to lie
 * between them ({@link Bracket}). Frames come in batches, and each step depends only on the counts
 * so far, so a search that was interrupted ends where it would have ended anyway. Several targets
 * share their frames, and are served from the highest.
 *
 * <pre>{@code
 * RequiredSnr needed = SnrSearch.forFer(0.01).from(threshold).run(simulation.measurements(2));
 * }</pre>
 */
public final class SnrSearch implements Cloneable {
  /** The search gives up this far from its start. */
  private static final double REACH_DB = 30;

  private static final double LONGEST_STRIDE_DB = 2;
  private static final double SAVED_SHARE = 0.45;

  private static final int MOST_TARGETS = 10;
  private static final int CURVE_FRAMES = 200;
  private static final int CURVE_FAILURES = 12;

  /** Until the counts say otherwise, the logit of the FER falls by this much in a step. */
  private static final double FALL_PER_STEP = 2.5;

  /** The first is the headline. */
  private final List<Double> fers;

  private Progress progress = Progress.NONE;
  private double startDb;
  private double stepDb = 0.1;
  private double toleranceDb = 0.05;
  private OptionalLong frameLimit = OptionalLong.empty();
  private double mostFailures = 450;
  private Optional<Budget> curve = Optional.empty();
  private boolean narrows = true;
  private int drops;

  private SnrSearch(List<Double> fers) {
    Require.between("the number of target error rates", fers.size(), 1, MOST_TARGETS);
    fers.forEach(fer -> Require.between("the target frame error rate", fer, 1e-9, 0.9));
    this.fers = fers.stream().distinct().toList();
  }

  /** From 0 dB, on a grid of 0.1 dB, to within ±0.05 dB. */
  public static SnrSearch forFer(double fer) {
    return forFers(List.of(fer));
  }

  /** The same for several targets. The answer is for the first, and holds the others. */
  public static SnrSearch forFers(List<Double> fers) {
    return new SnrSearch(fers);
  }

  /** A first guess, such as the threshold. */
  public SnrSearch from(Snr guess) {
    return changed(search -> search.startDb = guess.db());
  }

  /** Walks along multiples of this step, and divides it where the tolerance needs a finer one. */
  public SnrSearch onGrid(double newStepDb) {
    Require.between("the step in dB", newStepDb, 0.001, 10);
    return changed(search -> search.stepDb = newStepDb);
  }

  /** On a grid that suits the waterfall of this length, whose width goes as 1/√n. */
  public SnrSearch onGridFor(int length) {
    return onGrid(0.05 * Math.max(1, Math.min(10, Math.round(600 / Math.sqrt(length)))));
  }

  /** On a grid that is fine enough for the tolerance, if this one is not. */
  public SnrSearch refined() {
    return onGrid(Math.min(stepDb, toleranceDb));
  }

  /** Ends when the interval is no wider than twice this. */
  public SnrSearch within(double newToleranceDb) {
    Require.between("the tolerance in dB", newToleranceDb, 0.001, 10);
    return changed(search -> search.toleranceDb = newToleranceDb);
  }

  /** Stops narrowing the interval after this many frames in all, besides those of a curve. */
  public SnrSearch spendingAtMost(long frames) {
    Require.between("the number of frames", (double) frames, 1, 1e15);
    return changed(search -> search.frameLimit = OptionalLong.of(frames));
  }

  /**
   * Without such a limit, it spends at most the frames that hold so many failures at the target;
   * 450 unless given.
   */
  public SnrSearch affording(int failures) {
    return changed(search -> search.mostFailures = failures);
  }

  /**
   * Measures only a curve for a chart: each point gets just this budget, and the last one has no
   * errors. The interval is what those frames prove, and may lack an end.
   */
  public SnrSearch withCurve(Budget perPoint) {
    return afterCurve(perPoint).changed(search -> search.narrows = false);
  }

  /** Measures that curve first, and then narrows the interval. */
  public SnrSearch afterCurve(Budget perPoint) {
    return changed(search -> search.curve = Optional.of(perPoint));
  }

  /**
   * With a curve of a few frames, unless it has one. Its last point can prove the lowest target,
   * and it takes a small part of any limit on the frames.
   */
  public SnrSearch withSomeCurve() {
    long frames =
        Math.min(
            Math.max(CURVE_FRAMES, 2 * Bracket.fewestDraws(Collections.min(fers))),
            frameLimit.orElse(Long.MAX_VALUE) / 10);
    return curve.isPresent() || frames < CURVE_FAILURES
        ? this
        : afterCurve(new Budget(frames, CURVE_FAILURES));
  }

  /** The answer's interval then rests on the drops, if the link has only those of a file. */
  public SnrSearch on(Link link) {
    return changed(search -> search.drops = link.dropsInFile());
  }

  /** Hears about how long a long search will take. */
  public SnrSearch reportingTo(Progress listener) {
    return changed(search -> search.progress = listener);
  }

  /** The first target. */
  public double fer() {
    return fers.get(0);
  }

  /** A warning for each target that its frames cannot prove, in sentences. */
  public List<String> warnings() {
    long most =
        curve.map(Budget::maxFrames).orElse(0L)
            + (narrows ? frameLimit.orElse(Long.MAX_VALUE / 2) : 0);
    return fers.stream()
        .filter(fer -> most < Bracket.fewestDraws(fer))
        .map(
            fer ->
                Text.format(
                    "A frame error rate of %s takes at least %d frames at one SNR to prove, and the"
                        + " limit is %d. The run goes on, but it will not find the SNR for that"
                        + " rate.",
                    Text.chance(fer), Bracket.fewestDraws(fer), most))
        .toList();
  }

  public RequiredSnr run(Measurements measurements) {
    double lowestFer = Collections.min(fers);
    Measurements reporting =
        TimeEstimate.advancing(
            measurements,
            Math.min(
                    (double) frameLimit.orElse(Long.MAX_VALUE),
                    narrows ? TimeEstimate.USUAL_FAILURES / lowestFer : 0)
                + curve.map(Budget::maxFrames).orElse(0L) * 2.0,
            progress);
    List<Snr> drawn =
        curve
            .map(
                perPoint ->
                    new EvenCurve(
                            reporting,
                            perPoint,
                            narrows ? lowestFer : 0,
                            db -> isInReach(nearest(db, stepDb)))
                        .measure(firstDb(), stepDb))
            .orElse(List.of());
    var estimate = new TimeEstimate(lowestFer, frameLimit.orElse(Long.MAX_VALUE), progress);
    while (narrows) {
      Optional<Snr> snr = next(measurements.points());
      if (snr.isEmpty()) {
        break;
      }
      reporting.extend(snr.get(), new Batches(fers, curve).next(measurements.points(), snr.get()));
      estimate.hear(measurements.points(), snr.get());
    }
    List<ErrorCount> points =
        measurements.points().stream().map(point -> point.restingOn(drops)).toList();
    List<RequiredSnr> answers =
        fers.stream()
            .map(fer -> new Bracket(points, fer).answer(toleranceDb, FALL_PER_STEP / stepDb))
            .toList();
    return answers.get(0).with(answers.subList(1, answers.size()), drawn);
  }

  /**
   * Whether a code may need less than another's answer, by a few frames at that SNR. It saves a
   * search for a choice that has no chance.
   */
  public boolean mayBeat(RequiredSnr other, Measurements measurements) {
    return other.byFer().stream()
        .anyMatch(
            each ->
                each.snr()
                    .map(
                        snr ->
                            mayMeet(each.fer(), nearest(snr.db(), toleranceDb / 2), measurements))
                    .orElse(each.db() > 0));
  }

  private boolean mayMeet(double fer, Snr snr, Measurements measurements) {
    long failures = (long) Math.max(10, Math.min(100, 300 * Math.sqrt(fer)));
    long most = narrows ? frameLimit.orElse(Long.MAX_VALUE) : curve.orElseThrow().maxFrames();
    measurements.extend(snr, new Budget(Math.min(most, (long) (failures / fer)), failures));
    return find(measurements.points(), snr).orElseThrow().ferLow() < fer;
  }

  private Optional<Snr> next(List<ErrorCount> points) {
    if (points.isEmpty()) {
      return Optional.of(nearest(firstDb(), stepDb));
    }

    return points.stream()
        .filter(new Batches(fers, curve)::isUnfinished)
        .map(ErrorCount::snr)
        .findFirst()
        .or(
            () ->
                fers.stream()
                    .sorted(Comparator.reverseOrder())
                    .map(fer -> new Bracket(points, fer))
                    .flatMap(
                        bracket ->
                            outwards(points, bracket).or(() -> inwards(points, bracket)).stream())
                    .findFirst());
  }

  /** Until the highest point seems to meet the target, and a lower one is proved not to. */
  private Optional<Snr> outwards(List<ErrorCount> points, Bracket bracket) {
    double fer = bracket.fer();
    ErrorCount lowest = points.get(0);
    ErrorCount highest = points.get(points.size() - 1);
    double stride = stride(1L << Math.min(20, curve.isPresent() ? 0 : points.size() - 1));
    if (Double.isInfinite(bracket.highDb()) && highest.fer() >= fer) {
      return Optional.of(nearest(highest.snr().db() + stride, stepDb))
          .filter(any -> isInReach(highest.snr()));
    }
    if (Double.isFinite(bracket.lowDb()) || !isInReach(lowest.snr())) {
      return Optional.empty();
    }
    boolean soonProved = lowest.fer() > Math.min(2 * fer, (1 + fer) / 2);
    return Optional.of(soonProved ? lowest.snr() : nearest(lowest.snr().db() - stride, stepDb));
  }

  private Optional<Snr> inwards(List<ErrorCount> points, Bracket bracket) {
    long ofCurve = curve.map(Budget::maxFrames).orElse(0L);
    long left =
        frameLimit.orElse((long) Math.ceil(mostFailures / bracket.fer()))
            - points.stream().mapToLong(point -> Math.max(0, point.frames() - ofCurve)).sum();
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
        frameLimit.isPresent() || narrowing.affords(2 * toleranceDb, left)
            ? left
            : left - SAVED_SHARE * mostFailures / narrowing.bracket().fer();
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

  private SnrSearch changed(Consumer<SnrSearch> change) {
    try {
      var copy = (SnrSearch) clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
