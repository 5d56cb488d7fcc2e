package org.ldpcfit.receiver.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ldpcfit.receiver.Counts;
import org.ldpcfit.receiver.RequiredSnr;
import org.ldpcfit.receiver.SnrSearch;
import org.ldpcfit.receiver.comparison.Gain;
import org.ldpcfit.receiver.internal.frames.FrameSource;
import org.ldpcfit.se.Progress;
import org.ldpcfit.se.internal.numeric.Roots;

/** A gain's interval holds the truth, although it is made of two intervals that are not centred. */
class GainCoverageTest {
  private static final int TRIALS = 400;
  private static final Function<Measurements, RequiredSnr> SEARCH =
      Counts.finding(SnrSearch.DEFAULT.within(0.125).spendingAtMost(1500), 20_000, 3);

  /** Logistic, with a floor that falls by the factor e in each decibel. */
  private record Curve(double slope, double floor) {
    double fer(double db) {
      return Math.min(1, 1 / (1 + Math.exp(slope * (db - 3.2))) + floor * Math.exp(3.2 - db));
    }

    double neededDb() {
      return Roots.ofRising(db -> 0.01 - fer(db), 0, 30, 1e-9);
    }

    RequiredSnr search(double shiftDb, SplittableRandom random) {
      FrameSource coins =
          (snr, from, to, consumer) -> {
            for (long number = from; number < to; number++) {
              int errors = random.nextDouble() < fer(snr.db() - shiftDb) ? 1 : 0;

              if (!consumer.test(Counts.frame(number, errors, 1))) {
                return;
              }
            }
          };
      return SEARCH.apply(Measurements.of(coins, 1, Progress.NONE));
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"60,0", "12,0", "20,0.003", "20,0.015"})
  void intervalCoversTheGainOfASteepCode(double otherSlope, double otherFloor) {
    var own = new Curve(30, 0);
    var other = new Curve(otherSlope, otherFloor);
    var random = new SplittableRandom(1);
    int covered = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      double ownShift = random.nextDouble(0.25);
      double otherShift = random.nextDouble(0.25);
      Gain gain = Gain.of(own.search(ownShift, random), other.search(otherShift, random));
      double truth = other.neededDb() + otherShift - own.neededDb() - ownShift;
      covered += gain.lowDb() <= truth && truth <= gain.highDb() ? 1 : 0;
    }
    System.out.println("gain covered in " + covered + " of " + TRIALS);
    assertThat(covered).isGreaterThanOrEqualTo(TRIALS * 92 / 100);
  }
}
