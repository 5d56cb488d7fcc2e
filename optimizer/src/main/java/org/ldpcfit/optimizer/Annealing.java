package org.ldpcfit.optimizer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.ldpcfit.se.BaseMatrix;
import org.ldpcfit.se.IterationCounter;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.numeric.Roots;
import org.ldpcfit.se.internal.numeric.Vectors;

/**
 * Searches for a base matrix by population annealing (Hukushima and Iba, 2003).
 *
 * <p>The matrix is judged by some <em>members</em>, which are its top left corners. A chain holds
 * each member at the SNR where it just decodes within a budget of iterations. It tries small
 * changes, and turns each change of a count into decibels by that count's slope. A change is kept
 * if it costs less than T·Exp(1) in all. One evolution for each trial is far cheaper than a
 * threshold. After a round each chain finds its SNRs again, the temperature T falls, and the worst
 * chains continue from the best ones' matrices. The chains are fixed in number and have their own
 * random streams, so the threads do not change the result.
 */
final class Annealing {
  private static final int CHAINS = 8;
  private static final int REPLACED = 4;
  private static final int ROUNDS = 100;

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

  /** The further members together count at most this many times as much as the core. */
  private static final double BEYOND_CORE = 3;

  private static final double WIDEST_GAP_DB = 40;
  private static final double SLOPE_STEP_DB = 0.02;
  private static final int START_ATTEMPTS = 200;

  private final BaseGraph.Shape shape;
  private final List<Member> members;
  private final List<FloorPenalty> penalties;

  /** Many further members would outvote the core, whose few rows already give it the widest gap. */
  private final double[] weights;

  /**
   * A corner of so many rows. On each link it is judged by how far above its reference it decodes
   * within {@code budget}.
   */
  record Member(int rows, List<IterationCounter> counters, List<Snr> references, double budget) {
    List<IterationCounter.AtSnr> at(double gapDb) {
      return IntStream.range(0, counters.size())
          .mapToObj(
              i ->
                  counters
                      .get(i)
                      .at(Snr.ofDb(Math.max(-90, Math.min(90, references.get(i).db() + gapDb)))))
          .toList();
    }
  }

  /** The members rise in size. */
  Annealing(BaseGraph.Shape shape, List<Member> members, List<FloorPenalty> penalties) {
    this.penalties = penalties;
    this.shape = shape;
    this.members = members;
    weights =
        IntStream.range(0, members.size())
            .mapToDouble(i -> i == 0 ? 1 : Math.min(1, BEYOND_CORE / (members.size() - 1)))
            .toArray();
  }

  /** Empty if no matrix of this shape keeps the limits. */
  Optional<BaseMatrix> run(long seed, Progress progress) {
    var seeds = new SplittableRandom(seed);
    List<Chain> chains = new ArrayList<>();
    for (int attempt = 0; attempt < START_ATTEMPTS && chains.size() < CHAINS; attempt++) {
      BaseGraph.start(shape, 0.04 * (attempt % 4), seeds)
          .ifPresent(start -> chains.add(new Chain(start, seeds.split())));
    }
    int columns = shape.messageColumns() + shape.rows();
    for (int round = 0; round < ROUNDS && !chains.isEmpty(); round++) {
      double temperatureDb =
          FIRST_TEMPERATURE_DB
              * Math.pow(LAST_TEMPERATURE_DB / FIRST_TEMPERATURE_DB, round / (ROUNDS - 1.0))
              / columns;
      chains.parallelStream()
          .forEach(chain -> chain.anneal(temperatureDb, Math.min(12 * columns, TRIALS)));
      chains.sort(Comparator.comparingDouble(Chain::scoreDb));
      for (int i = 0; i < Math.min(REPLACED, chains.size() / 2); i++) {
        chains.get(chains.size() - 1 - i).continueFrom(chains.get(i));
      }
      progress.report("Searching for a base matrix", round + 1, ROUNDS);
    }
    return chains.stream().findFirst().map(best -> best.graph.toMatrix());
  }

  private final class Chain {
    private final RandomGenerator random;
    private BaseGraph graph;
    private double[] gapsDb = new double[members.size()];

    Chain(BaseGraph start, RandomGenerator random) {
      this.random = random;
      graph = start;
      Arrays.setAll(gapsDb, i -> neededGapDb(members.get(i), 1));
    }

    void continueFrom(Chain better) {
      graph = better.graph.copy();
      gapsDb = better.gapsDb.clone();
    }

    double scoreDb() {
      return Vectors.dot(weights, gapsDb) + penaltyDb();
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
          List<Gauge> touched =
              gauges.stream().filter(gauge -> gauge.member.rows > changed).toList();
          if (costsLessThan(allowedDb + penaltyDb - newPenaltyDb, touched)) {
            touched.forEach(Gauge::keep);
            penaltyDb = newPenaltyDb;
            graph.keep();
          }
        }
        graph.undo();
      }
      Arrays.setAll(gapsDb, i -> neededGapDb(members.get(i), gapsDb[i]));
    }

    private boolean costsLessThan(double allowedDb, List<Gauge> gauges) {
      double leftDb = allowedDb;
      for (int i = 0; i < gauges.size(); i++) {
        double slackDb = HOPELESS_DB * (gauges.size() - 1 - i) * weights[weights.length - 1];
        leftDb -= gauges.get(i).costDb(leftDb + slackDb);
        if (leftDb + slackDb <= 0) {
          return false;
        }
      }
      return true;
    }

    private double neededGapDb(Member member, double guess) {
      DoubleUnaryOperator spare =
          db -> member.budget / count(member, member.at(db), 2 * member.budget) - 1;
      double high = Math.min(WIDEST_GAP_DB, guess + 0.05);
      while (high < WIDEST_GAP_DB && spare.applyAsDouble(high) < 0) {
        high = Math.min(WIDEST_GAP_DB, 2 * high - guess);
      }
      return Roots.ofRising(spare::applyAsDouble, guess - 3, high, 1e-4);
    }

    /** On the slowest link. */
    private double count(Member member, List<IterationCounter.AtSnr> links, double most) {
      int[][] rows = graph.corner(member.rows);
      double worst = 0;
      for (IterationCounter.AtSnr link : links) {
        worst = Math.max(worst, link.count(rows, shape.messageColumns() + member.rows, most));
      }
      return worst;
    }

    /** Tells what a change costs one member, at the SNR of this round. */
    private final class Gauge {
      private final Member member;
      private final List<IterationCounter.AtSnr> links;

      /** Of ln count, for each decibel of the score. */
      private final double slope;

      private double kept;
      private double tried;

      Gauge(Member member, double weight, double gapDb) {
        this.member = member;
        links = member.at(gapDb);
        kept = count(member, links, 2 * member.budget);
        double quicker = count(member, member.at(gapDb + SLOPE_STEP_DB), 2 * member.budget);
        slope = Math.max(0.01, Math.log(kept / quicker) / SLOPE_STEP_DB) / weight;
      }

      /** Any cost above {@code mostDb} may be given as a lower one that is still above it. */
      double costDb(double mostDb) {
        tried =
            count(
                member, links, Math.min(2 * member.budget, kept * StrictMath.exp(slope * mostDb)));
        return StrictMath.log(tried / kept) / slope;
      }

      void keep() {
        kept = tried;
      }
    }
  }
}
