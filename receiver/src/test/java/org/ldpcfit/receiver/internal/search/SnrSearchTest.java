package org.ldpcfit.receiver.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.Counts;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.RequiredSnr;
import org.ldpcfit.receiver.SnrSearch;
import org.ldpcfit.receiver.internal.frames.DrawRunner;
import org.ldpcfit.receiver.internal.frames.FrameSource;
import org.ldpcfit.se.Note;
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
        if (!consumer.test(Counts.frame(frame, fails ? 9 : 0, 1))) {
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
    assertThat(
            Counts.finding(SnrSearch.forFer(0.5), 20_000, 9)
                .apply(measurements(waterfall(0.2), 1))
                .db())
        .isCloseTo(3.23, within(0.1));
  }

  @Test
  void floorAboveTheTargetGivesABound() {
    RequiredSnr needed =
        Counts.finding(SnrSearch.DEFAULT, 20_000, 0).apply(measurements(db -> 0.3, 1));
    assertThat(needed.snr()).isEmpty();
    assertThat(needed.high()).isEmpty();
    assertThat(needed.lowDb()).isGreaterThan(25);
  }

  @Test
  void floorAtTheTargetKeepsTheSearchWithinReach() {
    for (long seed = 1; seed <= 20; seed++) {
      RequiredSnr needed =
          Counts.finding(
                  SnrSearch.forFer(0.2).within(0.4).with(new SnrSearch.ProbesOnly(450)), 2000, 10)
              .apply(measurements(db -> db < 12 ? 0.9 : 0.22, seed));
      assertThat(needed.points()).allMatch(point -> point.snr().db() <= 42);
      assertThat(needed.precise()).isFalse();
    }
  }

  @Test
  void interruptedSearchEndsWhereItWouldHave() {
    var search = Counts.finding(SnrSearch.DEFAULT, 20_000, 3);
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
            kept.extend(
                snr, new Budget(Math.min(budget.maxFrames(), done + 70), budget.frameErrors()));
            if (!budget.isSpentBy(Bracket.find(points(), snr).orElseThrow())) {
              throw new CancellationException();
            }
          }
        };
    Throwable interruption;
    do {
      interruption = catchThrowable(() -> search.apply(stumbling));
    } while (interruption instanceof CancellationException);
    assertThat(search.apply(stumbling).snr())
        .isPresent()
        .isEqualTo(search.apply(measurements(waterfall(0.17), 5)).snr());
  }

  @Test
  void curveGivesEachPointItsBudgetAndEndsWithoutErrors() {
    var budget = new Budget(300, 20);
    List<ErrorCount> points =
        Counts.finding(SnrSearch.DEFAULT.with(new SnrSearch.CurveOnly(budget)), 100_000, 3)
            .apply(measurements(waterfall(0.17), 1))
            .points();
    assertThat(points).hasSizeGreaterThan(5).allMatch(budget::isSpentBy);
    assertThat(points.get(points.size() - 1).frameErrors()).isZero();
  }

  @Test
  void finishedSearchSendsNoFurtherFrame() {
    var search = Counts.finding(SnrSearch.forFers(List.of(0.01, 0.1)), 20_000, 3);
    for (long seed = 1; seed <= 10; seed++) {
      Measurements kept = measurements(waterfall(0.17), seed);
      assertThat(search.apply(kept)).isEqualTo(search.apply(kept));
    }
  }

  @Test
  void hundredFramesCannotBoundOnePercent() {
    RequiredSnr needed =
        Counts.finding(
                SnrSearch.DEFAULT.with(new SnrSearch.CurveOnly(new Budget(100, 10))), 20_000, 3)
            .apply(measurements(waterfall(0.05), 1));
    assertThat(needed.low()).isPresent();
    assertThat(needed.high()).isEmpty();
    assertThat(needed.precise()).isFalse();
  }

  @Test
  void longSearchSaysOnceHowLongItWillTake() {
    List<String> notes = new ArrayList<>();
    var estimate =
        new TimeEstimate(
            new Target(Target.Measure.FER, 1e-4),
            Allowance.of(SnrSearch.forFer(1e-4), false),
            new Progress() {
              @Override
              public void report(String stage, long done, long total) {}

              @Override
              public void note(Note note) {
                notes.add(note.text());
              }
            });
    for (long frames = 100; frames < 2000; frames += 100) {
      estimate.hear(
          List.of(Counts.of(Snr.ofDb(3), 1, frames, 0, 1, List.of(), frames / 100.0)), Snr.ofDb(3));
    }

    assertThat(notes).singleElement().asString().contains("200000 frames", "33 minutes");
  }
}
