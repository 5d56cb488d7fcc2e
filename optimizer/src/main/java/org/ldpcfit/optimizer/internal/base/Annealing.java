package org.ldpcfit.optimizer.internal.base;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.internal.evolution.BaseMatrix;
import org.ldpcfit.se.internal.numeric.Vectors;

/**
 * Searches for a base matrix by population annealing (Hukushima and Iba, 2003).
 *
 * <p>The matrix is judged by the weighted gaps of some {@link Member}s. A chain holds each member
 * at the SNR where it just decodes. It tries small changes, and turns each change of a count into
 * decibels by that count's slope. A change is kept if it costs less than T·Exp(1) in all. One
 * evolution for each trial is far cheaper than a threshold. After a round each chain finds its SNRs
 * again, the temperature T falls, and the worst chains continue from the best ones' matrices. The
 * chains are fixed in number and have their own random streams, so the threads do not change the
 * result.
 *
 * <p>A <em>bound</em> is a member whose gap must not pass 0. Its weight is a Lagrange multiplier,
 * which grows while the best chain breaks the bound and shrinks while it keeps it.
 */
final class Annealing {
  /** How long a search is. A sketch takes a twentieth of the time, and ends a little worse. */
  record Effort(int chains, int rounds) {
    static final Effort FULL = new Effort(8, 100);
    static final Effort SKETCH = new Effort(2, 20);
  }

  /** For each chain and round; a small matrix needs fewer. */
  private static final int TRIALS = 400;

  /** Times the columns, since one edge is a smaller part of a larger matrix. */
  private static final double FIRST_TEMPERATURE_DB = 0.02;

  private static final double LAST_TEMPERATURE_DB = 0.001;

  /**
   * A trial ends early once it has lost this much more than it may, which later members seldom win
   * back.
   */
  private static final double HOPELESS_DB = 0.01;

  /**
   * Many further members would outvote the core, so together they count at most this many times as
   * much.
   */
  private static final double BEYOND_CORE = 3;

  /** A bound's weight changes by the factor exp(this·excess), within the next two limits. */
  private static final double PER_EXCESS_DB = 3;

  private static final double LARGEST_EXPONENT = 0.4;
  private static final double HEAVIEST = 30;

  /** The weights aim this far inside their bounds, so that a matrix often keeps them all. */
  private static final double INSIDE_DB = 0.005;

  private static final double SLOPE_STEP_DB = 0.02;
  private static final int START_ATTEMPTS = 200;

  private final Effort effort;
  private final BaseShape shape;
  private final List<Member> members;
  private final List<Bound> bounds;
  private final List<FloorPenalty> penalties;

  /** Of the members, and then of the bounds. */
  private final double[] weights;

  private final List<Chain> chains = new ArrayList<>();
  private Optional<Found> best = Optional.empty();
  private int round;

  /** The search steers by {@code guide}, which is quick, and {@code proof} decides. */
  record Bound(Member guide, Member proof) {}

  /** A matrix, its members' weighted gaps, and the most by which it breaks a bound. */
  record Found(BaseMatrix base, double scoreDb, double excessDb) {
    static final Comparator<Found> BEST_FIRST =
        Comparator.comparingDouble(Found::excessDb).thenComparingDouble(Found::scoreDb);
  }

  /** The members rise in size, and so do the bounds. */
  Annealing(
      List<Member> members,
      List<Bound> bounds,
      List<FloorPenalty> penalties,
      Effort effort,
      long seed) {
    this.effort = effort;
    this.shape = members.get(0).shape();
    this.members = Stream.concat(members.stream(), bounds.stream().map(Bound::guide)).toList();
    this.bounds = bounds;
    this.penalties = penalties;
    weights =
        DoubleStream.concat(firstWeights(members.size()), firstWeights(bounds.size())).toArray();
    var seeds = new SplittableRandom(seed);
    for (int attempt = 0; attempt < START_ATTEMPTS && chains.size() < effort.chains; attempt++) {
      BaseGraph.start(shape, 0.04 * (attempt % 4), seeds)
          .ifPresent(start -> chains.add(new Chain(start, seeds.split())));
    }
  }

  private static DoubleStream firstWeights(int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> i == 0 ? 1 : Math.min(1, BEYOND_CORE / (count - 1)));
  }

  /** Where the bounds begin among the members. */
  private int firstBound() {
    return members.size() - bounds.size();
  }

  /** Goes on to this round. The result is empty if no matrix of this shape keeps the limits. */
  Optional<Found> runTo(int lastRound, Progress progress) {
    int columns = shape.messageColumns() + shape.rows();
    for (; round < lastRound && !chains.isEmpty(); round++) {
      double temperatureDb =
          FIRST_TEMPERATURE_DB
              * Math.pow(LAST_TEMPERATURE_DB / FIRST_TEMPERATURE_DB, round / (effort.rounds - 1.0))
              / columns;
      chains.parallelStream()
          .forEach(chain -> chain.anneal(temperatureDb, Math.min(12 * columns, TRIALS)));
      chains.sort(Comparator.comparingDouble(chain -> chain.scoreDb(members.size())));
      best =
          bounds.isEmpty()
              ? Optional.of(chains.get(0).found())
              : Stream.concat(best.stream(), chains.stream().map(Chain::found))
                  .min(Found.BEST_FIRST);
      reweigh(chains.get(0).excessesDb);
      for (int i = 0; i < chains.size() / 2; i++) {
        chains.get(chains.size() - 1 - i).continueFrom(chains.get(i));
      }
      progress.report("Searching for a base matrix", round + 1, effort.rounds);
    }
    return best;
  }

  private void reweigh(double[] excessesDb) {
    for (int i = 0; i < bounds.size(); i++) {
      double exponent =
          Math.max(
              -LARGEST_EXPONENT,
              Math.min(LARGEST_EXPONENT, PER_EXCESS_DB * (excessesDb[i] + INSIDE_DB)));
      weights[firstBound() + i] =
          Math.max(
              1 / (HEAVIEST * HEAVIEST),
              Math.min(HEAVIEST, weights[firstBound() + i] * StrictMath.exp(exponent)));
    }
  }

  private final class Chain {
    private final RandomGenerator random;
    private final double[] excessesDb = new double[bounds.size()];
    private BaseGraph graph;
    private double[] gapsDb = new double[members.size()];

    Chain(BaseGraph start, RandomGenerator random) {
      this.random = random;
      graph = start;
      Arrays.setAll(gapsDb, i -> members.get(i).gapDb(graph, 1));
    }

    void continueFrom(Chain better) {
      graph = better.graph.copy();
      gapsDb = better.gapsDb.clone();
    }

    /** By so many first members. */
    double scoreDb(int count) {
      return Vectors.dot(Arrays.copyOf(weights, count), Arrays.copyOf(gapsDb, count)) + penaltyDb();
    }

    Found found() {
      return new Found(
          graph.toMatrix(), scoreDb(firstBound()), Arrays.stream(excessesDb).reduce(0, Math::max));
    }

    private double penaltyDb() {
      return penalties.stream().mapToDouble(penalty -> penalty.costDb(graph, shape)).sum();
    }

    void anneal(double temperatureDb, int trials) {
      List<Gauge> gauges =
          IntStream.range(0, gapsDb.length)
              .mapToObj(i -> new Gauge(members.get(i), weights[i], gapsDb[i]))
              .toList();
      double penaltyDb = penaltyDb();
      for (int trial = 0; trial < trials; trial++) {
        double allowedDb = -temperatureDb * StrictMath.log(1 - random.nextDouble());
        if (graph.change(random)) {
          int changed = graph.firstChangedRow();
          double newPenaltyDb =
              changed < penalties.get(penalties.size() - 1).rows() ? penaltyDb() : penaltyDb;
          List<Gauge> touched = gauges.stream().filter(gauge -> gauge.rows > changed).toList();
          if (costsLessThan(allowedDb + penaltyDb - newPenaltyDb, touched)) {
            touched.forEach(Gauge::keep);
            penaltyDb = newPenaltyDb;
            graph.keep();
          }
        }
        graph.undo();
      }
      Arrays.setAll(gapsDb, i -> members.get(i).gapDb(graph, gapsDb[i]));
      Arrays.setAll(excessesDb, i -> bounds.get(i).proof.gapDb(graph, gapsDb[firstBound() + i]));
    }

    private boolean costsLessThan(double allowedDb, List<Gauge> gauges) {
      double leftDb = allowedDb;
      double laterWeight = gauges.stream().mapToDouble(gauge -> gauge.weight).sum();
      for (Gauge gauge : gauges) {
        laterWeight -= gauge.weight;
        double slackDb = HOPELESS_DB * laterWeight;
        leftDb -= gauge.costDb(leftDb + slackDb);
        if (leftDb + slackDb <= 0) {
          return false;
        }
      }
      return true;
    }

    /** Tells what a change costs one member, at the SNR of this round. */
    private final class Gauge {
      private final int rows;
      private final double weight;
      private final Member.Count count;

      /** Of ln count, for each decibel of the score. */
      private final double slope;

      private double kept;
      private double tried;

      Gauge(Member member, double weight, double gapDb) {
        this.weight = weight;
        rows = member.rows();
        count = member.at(gapDb);
        kept = count.of(graph, Double.POSITIVE_INFINITY);
        double quicker = member.at(gapDb + SLOPE_STEP_DB).of(graph, Double.POSITIVE_INFINITY);
        slope = Math.max(0.01, Math.log(kept / quicker) / SLOPE_STEP_DB) / weight;
      }

      /** Any cost above {@code mostDb} may be given as a lower one that is still above it. */
      double costDb(double mostDb) {
        tried = count.of(graph, kept * StrictMath.exp(slope * mostDb));
        return StrictMath.log(tried / kept) / slope;
      }

      void keep() {
        kept = tried;
      }
    }
  }
}
