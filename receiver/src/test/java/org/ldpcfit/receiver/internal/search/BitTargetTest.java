package org.ldpcfit.receiver.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.Counts;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.RequiredSnr;
import org.ldpcfit.receiver.SnrSearch;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.numeric.Roots;

/**
 * The interval for a bit error rate holds the truth, although wrong bits come in bursts of any
 * size.
 */
class BitTargetTest {
  private static final int BITS = 1000;
  private static final int TRIALS = 60;
  private static final double TARGET = 1e-3;

  /** Stalled frames have up to 100 wrong bits, and fall as a waterfall. */
  private static double stalls(double db) {
    return 1 / (1 + Math.exp(8 * (db - 3)));
  }

  @ParameterizedTest
  @CsvSource({"0,1", "0.2,3", "0.002,450"})
  void intervalCoversTheTruth(double floor, int wrongInTheFloor) {
    DoubleUnaryOperator floors = db -> floor * Math.min(1, Math.exp(3 - db));
    double truth =
        Roots.ofRising(
            db ->
                TARGET
                    - (50.5 * stalls(db)
                            + (1 - stalls(db)) * floors.applyAsDouble(db) * wrongInTheFloor)
                        / BITS,
            0,
            30,
            1e-9);
    List<RequiredSnr> answers =
        IntStream.range(0, TRIALS)
            .mapToObj(
                trial ->
                    Counts.finding(
                            SnrSearch.forBers(List.of(TARGET)).within(0.15).spendingAtMost(12_000),
                            4000,
                            3)
                        .apply(frames(floors, wrongInTheFloor, new SplittableRandom(trial))))
            .toList();
    assertThat(
            answers.stream().filter(needed -> needed.lowDb() <= truth && truth <= needed.highDb()))
        .hasSizeGreaterThanOrEqualTo(TRIALS * 92 / 100);
    assertThat(
            answers.stream()
                .filter(needed -> Math.abs(needed.db() - truth) < 0.2 && needed.high().isPresent()))
        .hasSizeGreaterThanOrEqualTo(TRIALS * 8 / 10);
  }

  private static Measurements frames(
      DoubleUnaryOperator floors, int wrongInTheFloor, SplittableRandom random) {
    var counts = new TreeMap<Double, ErrorCount>();
    return new Measurements() {
      @Override
      public List<ErrorCount> points() {
        return List.copyOf(counts.values());
      }

      @Override
      public void extend(Snr snr, Budget budget) {
        ErrorCount count = counts.getOrDefault(snr.db(), ErrorCount.startingAt(0, snr, BITS));
        while (!budget.isSpentBy(count)) {
          int wrong =
              random.nextDouble() < stalls(snr.db())
                  ? 1 + random.nextInt(100)
                  : random.nextDouble() < floors.applyAsDouble(snr.db()) ? wrongInTheFloor : 0;
          count = count.plus(Counts.frame(count.frames(), wrong, 1), 0);
        }
        counts.put(snr.db(), count);
      }
    };
  }
}
