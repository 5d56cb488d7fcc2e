package org.ldpcfit.se.internal.density;

import java.util.function.DoubleUnaryOperator;
import org.ldpcfit.se.internal.numeric.LogTable;

/** What a symmetric Gaussian LLR, N(m, 2m), says of its bit, as functions of its mean m. */
final class GaussianLlr {
  private static final int LOWEST_OCTAVE = -27;
  private static final int HIGHEST_OCTAVE = 7;
  private static final int STEPS = 100;

  /** The mean of a bit that is as good as known. */
  static final double CERTAIN = 1 << HIGHEST_OCTAVE;

  /** In bits. */
  static final LogTable ENTROPY =
      table(mean -> expected(mean, llr -> Math.log1p(Math.exp(-llr)) / Math.log(2)));

  static final LogTable MMSE = table(mean -> expected(mean, llr -> 2 / (1 + Math.exp(llr))));

  /** The mean of the channel with the complementary capacity. */
  static final LogTable.Unbounded RECIPROCAL =
      table(mean -> ENTROPY.whereItFallsTo(1 - ENTROPY.at(mean))).unbounded();

  private GaussianLlr() {}

  private static LogTable table(DoubleUnaryOperator function) {
    return new LogTable(LOWEST_OCTAVE, HIGHEST_OCTAVE, function);
  }

  /** By the trapezoid rule, for a function that vanishes at large LLRs. */
  private static double expected(double mean, DoubleUnaryOperator function) {
    double step = Math.min(70, mean + 10 * Math.sqrt(2 * mean)) / STEPS;
    double sum = 0;
    for (int i = -STEPS; i <= STEPS; i++) {
      double offset = i * step - mean;
      sum += Math.exp(-offset * offset / (4 * mean)) * function.applyAsDouble(i * step);
    }
    return sum * step / Math.sqrt(4 * Math.PI * mean);
  }
}
