package org.ldpcfit.se.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The density of a check's output for two inputs. Each pair of magnitudes is split between the two
 * bins around its result so that the mean of tanh²(L/2) is kept.
 *
 * <p>The result lies within ln 2 below the smaller input, so for one smaller input the larger ones
 * fall into a few runs, each with one output bin. The split is linear in tanh², so running sums
 * handle a whole run at once, and the work is far below one step for each pair.
 */
final class CheckNode {
  private static final int BINS = LlrGrid.CERTAIN + 1;
  private static final double[] DOUBT =
      IntStream.range(0, BINS)
          .mapToDouble(i -> i == LlrGrid.CERTAIN ? 0 : LlrGrid.doubtAt(i * LlrGrid.STEP))
          .toArray();
  private static final Run[] RUNS = runs();

  private CheckNode() {}

  /**
   * Larger inputs from..to−1 send perMass·Σm + perDoubt·Σm·doubt to {@code bin}, the rest above.
   */
  private record Run(int smaller, int from, int to, int bin, double perMass, double perDoubt) {}

  static double[] combine(double[] a, double[] b) {
    double[] massA = new double[BINS + 1];
    double[] massB = new double[BINS + 1];
    double[] doubtA = new double[BINS + 1];
    double[] doubtB = new double[BINS + 1];
    for (int j = BINS - 1; j >= 0; j--) {
      massA[j] = massA[j + 1] + a[j];
      massB[j] = massB[j + 1] + b[j];
      doubtA[j] = doubtA[j + 1] + a[j] * DOUBT[j];
      doubtB[j] = doubtB[j + 1] + b[j] * DOUBT[j];
    }
    double[] out = new double[BINS];
    out[0] = a[0] * massB[0] + b[0] * massA[1];
    out[BINS - 1] = a[BINS - 1] * b[BINS - 1];
    for (Run run : RUNS) {
      double weightA = a[run.smaller];
      double weightB = b[run.smaller];
      int fromA = Math.max(run.from, run.smaller + 1); // equal inputs count once
      double mass =
          weightA * (massB[run.from] - massB[run.to]) + weightB * (massA[fromA] - massA[run.to]);
      double doubt =
          weightA * (doubtB[run.from] - doubtB[run.to])
              + weightB * (doubtA[fromA] - doubtA[run.to]);
      double lower = run.perMass * mass + run.perDoubt * doubt;
      out[run.bin] += lower;
      out[run.bin + 1] += mass - lower;
    }
    return out;
  }

  private static Run[] runs() {
    List<Run> runs = new ArrayList<>();
    for (int i = 1; i < BINS - 1; i++) {
      int to = BINS;
      for (int bin = i - 1; to > i; bin--) {
        int from = to;
        while (from > i && DOUBT[i] + (1 - DOUBT[i]) * DOUBT[from - 1] <= DOUBT[bin]) {
          from--;
        }
        double width = DOUBT[bin] - DOUBT[bin + 1];
        if (from < to) {
          runs.add(
              new Run(
                  i, from, to, bin, (DOUBT[i] - DOUBT[bin + 1]) / width, (1 - DOUBT[i]) / width));
        }
        to = from;
      }
    }
    return runs.toArray(Run[]::new);
  }
}
