package org.ldpcfit.receiver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.Snr;

class SnrSearchTest {
  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

  /** Frames that fail independently, at a known rate. */
  static FrameSource coin(DoubleUnaryOperator fer, long seed) {
    return (snr, from, to, consumer) -> {
      double rate = fer.applyAsDouble(snr.db());
      for (long frame = from; frame < to; frame++) {
        boolean fails = DrawRunner.random(seed, snr.db(), frame).nextDouble() < rate;
        if (!consumer.test(
            new Frame(
                frame,
                fails ? Frame.Outcome.STALLED : Frame.Outcome.DECODED,
                fails ? 9 : 0,
                1,
                0))) {
          return;
        }
      }
    };
  }

  private static Measurements measurements(DoubleUnaryOperator fer, long seed) {
    return Measurements.of(coin(fer, seed), 100, Progress.NONE);
  }

  private static DoubleUnaryOperator waterfall(double widthDb) {
    return db -> NORMAL.cumulativeProbability((3.23 - db) / widthDb);
  }

  @Test
  void searchesDownwardsFromAGuessThatIsTooHigh() {
    assertThat(SnrSearch.forFer(0.5).from(Snr.ofDb(9)).run(measurements(waterfall(0.2), 1)).db())
        .isCloseTo(3.23, within(0.1));
  }

  @Test
  void floorAboveTheTargetGivesABound() {
    RequiredSnr needed = SnrSearch.forFer(0.01).run(measurements(db -> 0.3, 1));
    assertThat(needed.snr()).isEmpty();
    assertThat(needed.high()).isEmpty();
    assertThat(needed.lowDb()).isGreaterThan(25);
  }

  @Test
  void floorAtTheTargetKeepsTheSearchWithinReach() {
    for (long seed = 1; seed <= 20; seed++) {
      RequiredSnr needed =
          SnrSearch.forFer(0.2)
              .from(Snr.ofDb(10))
              .onGrid(0.5)
              .within(0.4)
              .run(measurements(db -> db < 12 ? 0.9 : 0.22, seed));
      assertThat(needed.points()).allMatch(point -> point.snr().db() <= 42);
      assertThat(needed.precise()).isFalse();
    }
  }

  @Test
  void interruptedSearchEndsWhereItWouldHave() {
    SnrSearch search = SnrSearch.forFer(0.01).from(Snr.ofDb(3));
    Measurements kept = measurements(waterfall(0.17), 5);
    Measurements stumbling =
        new Measurements() {
          @Override
          public List<ErrorCount> points() {
            return kept.points();
          }

          @Override
          public void extend(Snr snr, Budget budget) {
            long done =
                points().stream()
                    .filter(point -> point.snr().equals(snr))
                    .mapToLong(ErrorCount::frames)
                    .sum();
            kept.extend(snr, Budget.ofFrames(Math.min(budget.maxFrames(), done + 7)));
          }
        };
    assertThat(search.run(stumbling).snr())
        .isPresent()
        .isEqualTo(search.run(measurements(waterfall(0.17), 5)).snr());
  }

  @Test
  void curveGivesEachPointItsBudgetAndEndsWithoutErrors() {
    var budget = new Budget(300, 20);
    List<ErrorCount> points =
        SnrSearch.forFer(0.01)
            .from(Snr.ofDb(3))
            .withCurve(budget)
            .run(measurements(waterfall(0.17), 1))
            .points();
    assertThat(points).hasSizeGreaterThan(5).allMatch(budget::isSpentBy);
    assertThat(points.get(points.size() - 1).frameErrors()).isZero();
  }

  @Test
  void finishedSearchSendsNoFurtherFrame() {
    SnrSearch search =
        SnrSearch.forFers(List.of(0.01, 0.1)).from(Snr.ofDb(3)).afterCurve(new Budget(30, 10));
    for (long seed = 1; seed <= 10; seed++) {
      Measurements kept = measurements(waterfall(0.17), seed);
      assertThat(search.run(kept)).isEqualTo(search.run(kept));
    }
  }

  @Test
  void hundredFramesCannotBoundOnePercent() {
    RequiredSnr needed =
        SnrSearch.forFer(0.01)
            .from(Snr.ofDb(3))
            .withCurve(new Budget(100, 10))
            .run(measurements(waterfall(0.05), 1));
    assertThat(needed.low()).isPresent();
    assertThat(needed.high()).isEmpty();
    assertThat(needed.precise()).isFalse();
  }

  @Test
  void longSearchSaysOnceHowLongItWillTake() {
    List<String> notes = new ArrayList<>();
    var estimate =
        new TimeEstimate(
            1e-4,
            Long.MAX_VALUE,
            new Progress() {
              @Override
              public void report(String stage, long done, long total) {}

              @Override
              public void note(String sentence) {
                notes.add(sentence);
              }
            });
    for (long frames = 100; frames < 2000; frames += 100) {
      estimate.hear(
          List.of(
              new ErrorCount(
                  Snr.ofDb(3), 1, 0, frames, 0, 0, 0, 0, frames, List.of(), frames / 100.0, 0)),
          Snr.ofDb(3));
    }

    assertThat(notes).singleElement().asString().contains("200000 frames", "33 minutes");
  }
}
