package org.ldpcfit.optimizer.internal.degrees;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ldpcfit.optimizer.DesignLimits;
import org.ldpcfit.optimizer.internal.base.AwgnLoss;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.evolution.DecoderCurve;

/**
 * Sequential linear programming with a trust region, at one rate and from one start.
 *
 * <p>Each step traces the decoder's fixed points, linearises the SNR that each one requires in all
 * variable and check fractions, and solves for the best move inside a box. A move is kept if the
 * traced gap improves. The box grows while the model predicts well and shrinks when it does not.
 */
final class Descent {
  private static final int POINTS = 100;
  private static final double LARGEST_BOX = 0.08;
  private static final double SMALLEST_BOX = 1e-4;

  /**
   * The descent ends when this many steps together gain less than {@link #SLOW_GAIN_DB}, or ten
   * times that under a budget, where gaps are wider.
   */
  private static final int PATIENCE = 4;

  /** A design for infinite length is judged by thousandths of a decibel. */
  private static final int PATIENCE_WITHOUT_ROOM = 7;

  private static final double SLOW_GAIN_DB = 5e-4;

  private static final int POLISHING_STEPS = 2;
  private static final double POLISHING_BOX = 0.02;

  private final Goal goal;
  private final boolean exact;
  private final DegreeSpace space;
  private final List<Double> gaps = new ArrayList<>();
  private Trial best;
  private double box = LARGEST_BOX;

  /** Whether the solver found no move at all in the last step. */
  private boolean solverFailed;

  /** Minimise the largest excess of a link's SNR over its reference. */
  record Goal(
      List<Link> links,
      List<Snr> references,
      DesignLimits limits,
      Modem modem,
      double rate,
      int smallestDegree,
      Optional<Bound> bound) {
    DegreeSpace space() {
      return new DegreeSpace(limits, smallestDegree);
    }
  }

  /** The threshold on AWGN may be no higher than this. */
  record Bound(AwgnLoss loss, double highestDb) {}

  private record Trial(Ensemble ensemble, List<Tunnel> judged, Optional<Tunnel> bounded) {
    Stream<Tunnel> tunnels() {
      return Stream.concat(judged.stream(), bounded.stream());
    }

    double[] requiredDb() {
      return tunnels().flatMapToDouble(Tunnel::requiredDb).toArray();
    }

    int firstBounded() {
      return (int) judged.stream().flatMapToDouble(Tunnel::requiredDb).count();
    }

    double gapDb() {
      return StepProgram.costDb(tunnels().mapToDouble(Tunnel::gapDb).toArray(), judged.size());
    }
  }

  /** It works on sketches of the decoder's curve. */
  Descent(Goal goal, Ensemble start) {
    this(goal, start, false);
  }

  private Descent(Goal goal, Ensemble start, boolean exact) {
    this.goal = goal;
    this.exact = exact;
    this.space = goal.space();
    this.best = trial(start);
  }

  /** Takes a few small steps on the exact curve. */
  void polish() {
    var fine = new Descent(goal, best.ensemble, true);
    fine.box = POLISHING_BOX;
    for (int step = 0; step < POLISHING_STEPS; step++) {
      fine.step();
    }
    best = fine.best;
  }

  double gapDb() {
    return best.gapDb();
  }

  /** An ensemble, and why it may be short of the best. */
  record Found(Ensemble ensemble, List<Note> warnings) {}

  Found result() {
    String reason =
        solverFailed ? "the linear programme failed" : finished() ? "" : "it ran out of steps";
    return new Found(
        space.rounded(best.ensemble),
        reason.isEmpty() ? List.of() : List.of(Finding.DEGREE_SEARCH_UNSETTLED.of(reason)));
  }

  boolean finished() {
    boolean budgeted = goal.modem.iterationsOn(goal.links.get(0)).isPresent();
    int patience = goal.limits.room() == 0 && !budgeted ? PATIENCE_WITHOUT_ROOM : PATIENCE;
    return box < SMALLEST_BOX
        || (gaps.size() >= patience
            && gaps.get(gaps.size() - patience) - best.gapDb()
                < (budgeted ? 10 : 1) * SLOW_GAIN_DB);
  }

  void step() {
    gaps.add(best.gapDb());
    List<double[]> slopes =
        best.tunnels().flatMap(tunnel -> tunnel.slopes(space).stream()).toList();
    var program =
        new StepProgram(
            space, best.ensemble, goal.limits.maxEdgesPerBit(), slopes, best.firstBounded());
    Trial from = best;
    solverFailed = true;
    while (best.equals(from) && box >= SMALLEST_BOX) {
      double success =
          program.solve(from.requiredDb(), box).map(move -> attempt(program, move)).orElse(0.0);
      box = Math.min(LARGEST_BOX, box * (success > 0.5 ? 1.6 : success > 0.2 ? 1 : 0.5));
    }
  }

  /** Returns the gain as a share of the one that the linear model promised. */
  private double attempt(StepProgram program, double[] move) {
    solverFailed = false;
    double before = best.gapDb();
    double promised =
        Math.max(
            1e-9,
            before
                - StepProgram.costDb(
                    program.shifted(best.requiredDb(), move, 1), best.firstBounded()));
    Trial next = trial(program.ensemble(move));
    if (before - next.gapDb() < 0.5 * promised) {
      // The required SNRs curved away from their tangents. Aim again, allowing for what was seen.
      Trial first = next;
      next =
          program
              .solve(program.shifted(first.requiredDb(), move, -1), box)
              .map(again -> trial(program.ensemble(again)))
              .filter(second -> second.gapDb() < first.gapDb())
              .orElse(first);
    }
    if (next.gapDb() < before) {
      best = next;
    }
    return (before - best.gapDb()) / promised;
  }

  private Trial trial(Ensemble near) {
    Ensemble ensemble = space.atRate(near.variableDegrees(), near.checkDegrees(), goal.rate);
    Constellation constellation = goal.links.get(0).constellation();
    DecoderCurve curve =
        exact
            ? DecoderCurve.trace(ensemble, constellation, POINTS)
            : DecoderCurve.sketch(ensemble, constellation, POINTS);
    List<Tunnel> tunnels =
        IntStream.range(0, goal.links.size())
            .mapToObj(
                i ->
                    new Tunnel(
                        ensemble,
                        curve,
                        goal.links.get(i),
                        goal.references.get(i).db(),
                        goal.limits,
                        goal.modem))
            .toList();
    return new Trial(
        ensemble,
        tunnels,
        goal.bound.map(
            bound ->
                new Tunnel(
                    ensemble,
                    curve,
                    bound.loss.awgn(),
                    bound.highestDb,
                    DesignLimits.DEFAULT,
                    bound.loss.decoder())));
  }
}
