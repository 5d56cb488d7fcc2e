package org.ldpcfit.receiver;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.ldpcfit.receiver.internal.search.Allowance;
import org.ldpcfit.receiver.internal.search.Target;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.internal.text.Require;

/**
 * What a search for the SNR that a code needs is to find, and what it may spend. The answer is the
 * SNR at which the code reaches a frame error rate (FER), or a bit error rate.
 *
 * <pre>{@code
 * Comparison.on(link).by(SnrSearch.forFer(0.1).within(0.3))
 * }</pre>
 *
 * @param targets which share their frames; the first is the headline
 * @param toleranceDb half the width of the interval; empty for one that suits the code's length
 */
public record SnrSearch(List<Target> targets, OptionalDouble toleranceDb, Effort effort) {
  public static final SnrSearch DEFAULT = forFer(0.01);

  private static final int MOST_TARGETS = 10;

  /** Which frames a search sends. */
  public sealed interface Effort {}

  /** A curve for a chart, and then whatever narrows the interval, up to a limit if there is one. */
  public record CurveAndProbes(OptionalLong mostFrames) implements Effort {}

  /**
   * A curve alone, to a point without errors. The interval is what it proves, and may lack an end.
   */
  public record CurveOnly(Budget perPoint) implements Effort {}

  /** No curve, and at most the frames that hold so many failures at the target. */
  public record ProbesOnly(int failures) implements Effort {}

  public SnrSearch {
    Require.between("the number of target error rates", targets.size(), 1, MOST_TARGETS);
    toleranceDb.ifPresent(
        db -> Require.between(Parameter.TOLERANCE, "the tolerance in dB", db, 0.001, 10));
    targets = targets.stream().distinct().toList();
  }

  public static SnrSearch forFer(double fer) {
    return forFers(List.of(fer));
  }

  public static SnrSearch forFers(List<Double> fers) {
    return of(Target.Measure.FER, fers);
  }

  /** Over the message bits. */
  public static SnrSearch forBers(List<Double> bers) {
    return of(Target.Measure.BER, bers);
  }

  private static SnrSearch of(Target.Measure measure, List<Double> rates) {
    return new SnrSearch(
        rates.stream().map(rate -> new Target(measure, rate)).toList(),
        OptionalDouble.empty(),
        new CurveAndProbes(OptionalLong.empty()));
  }

  /** Ends when the interval is no wider than twice this. */
  public SnrSearch within(double db) {
    return new SnrSearch(targets, OptionalDouble.of(db), effort);
  }

  public SnrSearch with(Effort other) {
    return new SnrSearch(targets, toleranceDb, other);
  }

  /** Stops narrowing the interval after this many frames in all, besides those of its curve. */
  public SnrSearch spendingAtMost(long frames) {
    Require.between(Parameter.MAX_FRAMES, "the number of frames", (double) frames, 1, 1e15);
    return with(new CurveAndProbes(OptionalLong.of(frames)));
  }

  /** That of the first target, or about the one that goes with its bit error rate. */
  public double fer() {
    return targets.get(0).likelyFer();
  }

  public double lowestFer() {
    return targets.stream().mapToDouble(Target::likelyFer).min().orElseThrow();
  }

  /** A note for each target that its frames cannot prove. */
  public List<Note> warnings() {
    long most = Allowance.of(this, false).mostAtOneSnr();
    return targets.stream()
        .filter(target -> most < target.fewestDraws())
        .map(target -> Finding.TOO_FEW_FRAMES.of(target.inWords(), target.fewestDraws(), most))
        .toList();
  }
}
