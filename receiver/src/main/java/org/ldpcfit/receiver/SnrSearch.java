package org.ldpcfit.receiver;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.ldpcfit.receiver.internal.search.Allowance;
import org.ldpcfit.receiver.internal.search.Bracket;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.internal.text.Require;
import org.ldpcfit.se.internal.text.Text;

/**
 * What a search for the SNR that a code needs is to find, and what it may spend. The answer is the
 * SNR at which the code reaches a frame error rate (FER).
 *
 * <pre>{@code
 * Comparison.on(link).by(SnrSearch.forFer(0.1).within(0.3))
 * }</pre>
 *
 * @param fers the targets, which share their frames; the first is the headline
 * @param toleranceDb half the width of the interval; empty for one that suits the code's length
 */
public record SnrSearch(List<Double> fers, OptionalDouble toleranceDb, Effort effort) {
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
    Require.between(
        Parameter.FER, "the number of target error rates", fers.size(), 1, MOST_TARGETS);
    fers.forEach(
        fer -> Require.between(Parameter.FER, "the target frame error rate", fer, 1e-9, 0.9));
    toleranceDb.ifPresent(
        db -> Require.between(Parameter.TOLERANCE, "the tolerance in dB", db, 0.001, 10));
    fers = fers.stream().distinct().toList();
  }

  public static SnrSearch forFer(double fer) {
    return forFers(List.of(fer));
  }

  public static SnrSearch forFers(List<Double> fers) {
    return new SnrSearch(fers, OptionalDouble.empty(), new CurveAndProbes(OptionalLong.empty()));
  }

  /** Ends when the interval is no wider than twice this. */
  public SnrSearch within(double db) {
    return new SnrSearch(fers, OptionalDouble.of(db), effort);
  }

  public SnrSearch with(Effort other) {
    return new SnrSearch(fers, toleranceDb, other);
  }

  /** Stops narrowing the interval after this many frames in all, besides those of its curve. */
  public SnrSearch spendingAtMost(long frames) {
    Require.between(Parameter.MAX_FRAMES, "the number of frames", (double) frames, 1, 1e15);
    return with(new CurveAndProbes(OptionalLong.of(frames)));
  }

  /** The first target. */
  public double fer() {
    return fers.get(0);
  }

  public double lowestFer() {
    return Collections.min(fers);
  }

  /** A note for each target that its frames cannot prove. */
  public List<Note> warnings() {
    long most = Allowance.of(this, false).mostAtOneSnr();
    return fers.stream()
        .filter(fer -> most < Bracket.fewestDraws(fer))
        .map(fer -> Finding.TOO_FEW_FRAMES.of(Text.chance(fer), Bracket.fewestDraws(fer), most))
        .toList();
  }
}
