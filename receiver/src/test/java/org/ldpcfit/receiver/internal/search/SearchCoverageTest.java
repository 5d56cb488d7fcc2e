package org.ldpcfit.receiver.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.Counts;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.RequiredSnr;
import org.ldpcfit.receiver.SnrSearch;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.numeric.Roots;

/**
 * The interval of a search holds the truth, whatever the curve's shape and wherever the grid falls.
 */
class SearchCoverageTest {
  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
  private static final int TRIALS = 400;
  private static final SnrSearch USUAL = SnrSearch.DEFAULT;

  private static final Map<String, Function<Measurements, RequiredSnr>> SEARCHES =
      Map.of(
          "usual", Counts.finding(USUAL.within(0.05), 16_896, 3),
          "limited", Counts.finding(USUAL.within(0.125).spendingAtMost(1500), 100_000, 3),
          "curve only",
              Counts.finding(USUAL.with(new SnrSearch.CurveOnly(new Budget(5000, 50))), 2000, 3));

  private static final Map<String, DoubleUnaryOperator> CURVES =
      Map.of(
          "steep",
          waterfall(0.05, 0, 0),
          "usual",
          waterfall(0.17, 0, 0),
          "wide",
          waterfall(0.5, 0, 0),
          "floor at 0.3%",
          waterfall(0.14, 0.003, 1),
          "floor at 1.5%",
          waterfall(0.1, 0.015, 1),
          "slower floor at 1.5%",
          waterfall(0.1, 0.015, 0.3),
          "floor at 2%",
          waterfall(0.1, 0.02, 1),
          "slower floor at 2%",
          waterfall(0.1, 0.02, 0.3),
          "block fading",
          db -> -Math.expm1(-Math.pow(10, (1 - db) / 10)));

  private static DoubleUnaryOperator waterfall(double widthDb, double floor, double floorSlope) {
    return db ->
        Math.min(
            1,
            NORMAL.cumulativeProbability((3.2 - db) / widthDb)
                + floor * Math.exp(floorSlope * (3.2 - db)));
  }

  static Stream<Arguments> cases() {
    return SEARCHES.keySet().stream()
        .sorted()
        .flatMap(
            search -> CURVES.keySet().stream().sorted().map(curve -> Arguments.of(search, curve)));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("cases")
  void intervalCoversTheTruth(String search, String curve) {
    assertCovers(search, curve);
  }

  @Test
  void intervalOfALimitedSearchCoversAFloor() {
    assertCovers("limited", "floor at 2%");
  }

  @Test
  void searchSavesItsFramesWhereTheToleranceIsOutOfReach() {
    assertThat(
            IntStream.range(0, 20)
                .mapToLong(
                    trial ->
                        SEARCHES
                            .get("usual")
                            .apply(new Coins(CURVES.get("block fading"), trial))
                            .frames()))
        .allMatch(frames -> frames < 55_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"steep", "usual", "wide", "block fading"})
  void curveHasEvenPointsFromNearlyAllFailingToBelowTheTarget(String curve) {
    for (int trial = 0; trial < 20; trial++) {
      List<Snr> snrs =
          Counts.finding(USUAL.within(0.5), 16_896, 3)
              .apply(new Coins(CURVES.get(curve), trial))
              .curve();
      double step = snrs.get(1).db() - snrs.get(0).db();
      assertThat(snrs).hasSizeBetween(5, 13);
      assertThat(IntStream.range(0, snrs.size()))
          .allMatch(i -> Math.abs(snrs.get(i).db() - snrs.get(0).db() - i * step) < 1e-5);
      assertThat(CURVES.get(curve).applyAsDouble(snrs.get(0).db())).isGreaterThan(0.5);
      assertThat(CURVES.get(curve).applyAsDouble(snrs.get(snrs.size() - 1).db())).isLessThan(0.02);
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"usual", "floor at 0.3%"})
  void targetsThatShareFramesAreEachCovered(String curve) {
    DoubleUnaryOperator fer = CURVES.get(curve);
    var search =
        Counts.finding(
            SnrSearch.forFers(List.of(0.01, 1e-4)).within(0.1).with(new SnrSearch.ProbesOnly(100)),
            16_896,
            3);
    int[] covered = new int[2];
    for (int trial = 0; trial < TRIALS; trial++) {
      double shift = 0.25 * trial / TRIALS;
      List<RequiredSnr> answers =
          search.apply(new Coins(db -> fer.applyAsDouble(db - shift), trial)).byTarget();
      for (int i = 0; i < covered.length; i++) {
        RequiredSnr needed = answers.get(i);
        double truth =
            shift
                + Roots.ofRising(db -> needed.target().rate() - fer.applyAsDouble(db), 0, 30, 1e-9);
        covered[i] += needed.lowDb() <= truth && truth <= needed.highDb() ? 1 : 0;
      }
    }
    System.out.println(
        curve + ", two targets: " + Arrays.toString(covered) + " of " + TRIALS + " covered");
    assertThat(Math.min(covered[0], covered[1])).isGreaterThanOrEqualTo(TRIALS * 92 / 100);
  }

  private static void assertCovers(String search, String curve) {
    DoubleUnaryOperator fer = CURVES.get(curve);
    double truth = Roots.ofRising(db -> 0.01 - fer.applyAsDouble(db), 0, 30, 1e-9);
    int covered = 0;
    int precise = 0;
    long[] frames = new long[TRIALS];
    int points = 0;
    double[] widths = new double[TRIALS];
    double[] misses = new double[TRIALS];
    for (int trial = 0; trial < TRIALS; trial++) {
      double shift = 0.25 * trial / TRIALS;
      RequiredSnr needed =
          SEARCHES.get(search).apply(new Coins(db -> fer.applyAsDouble(db - shift), trial));
      covered += needed.lowDb() <= truth + shift && truth + shift <= needed.highDb() ? 1 : 0;
      precise += needed.precise() ? 1 : 0;
      frames[trial] = needed.frames();
      points += needed.points().size();
      widths[trial] = needed.highDb() - needed.lowDb();
      misses[trial] = Math.abs(needed.db() - truth - shift);
    }
    Arrays.sort(frames);
    Arrays.sort(widths);
    Arrays.sort(misses);
    System.out.printf(
        Locale.ROOT,
        "%s, %s: %.1f%% covered, %.1f%% precise, %d frames (%d at the 95th percentile) at %d SNRs,"
            + " median width %.2f dB, median miss %.3f dB%n",
        search,
        curve,
        100.0 * covered / TRIALS,
        100.0 * precise / TRIALS,
        frames[TRIALS / 2],
        frames[TRIALS * 95 / 100],
        points / TRIALS,
        widths[TRIALS / 2],
        misses[TRIALS / 2]);
    assertThat(covered).isGreaterThanOrEqualTo(TRIALS * 92 / 100);
  }

  /** Independent frames at a known rate. It skips from failure to failure, which is quick. */
  private static final class Coins implements Measurements {
    private final NavigableMap<Double, ErrorCount> counts = new TreeMap<>();
    private final DoubleUnaryOperator fer;
    private final SplittableRandom random;

    Coins(DoubleUnaryOperator fer, long seed) {
      this.fer = fer;
      random = new SplittableRandom(seed);
    }

    @Override
    public List<ErrorCount> points() {
      return List.copyOf(counts.values());
    }

    @Override
    public void extend(Snr snr, Budget budget) {
      ErrorCount start = counts.getOrDefault(snr.db(), ErrorCount.startingAt(0, snr, 1));
      long frames = start.frames();
      long failures = start.frameErrors();
      List<Long> failed = new ArrayList<>(start.failedFrames());
      double logOfSuccess = Math.log1p(-Math.max(1e-15, fer.applyAsDouble(snr.db())));
      while (frames < budget.maxFrames() && failures < budget.frameErrors()) {
        long nextFailure = frames + 1 + (long) (Math.log1p(-random.nextDouble()) / logOfSuccess);
        if (nextFailure <= budget.maxFrames() && failures++ < 100) {
          failed.add(nextFailure - 1);
        }
        frames = Math.min(nextFailure, budget.maxFrames());
      }
      counts.put(snr.db(), Counts.of(snr, 1, frames, failures, 1, failed, 0));
    }
  }
}
