package org.ldpcfit.se;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The power with which each stream of some matrices arrives, which is that of its column. */
final class StreamPowers {
  /** More would only take time. */
  private static final int MOST_STREAMS = 20_000;

  private StreamPowers() {}

  /**
   * A stack of 1×1 matrices, one for each stream. Each matrix gives its entries row by row, as a
   * real and an imaginary part.
   */
  static Channel asStack(List<IntToDoubleFunction> matrices, int rows, int columns) {
    int count = Math.min(matrices.size(), MOST_STREAMS / columns);
    var stack = new ChannelStack.Builder(1, 1, (long) count * columns);
    for (int i = 0; i < count; i++) {
      IntToDoubleFunction entries = matrices.get((int) ((long) i * matrices.size() / count));
      double[] powers = new double[columns];
      for (int at = 0; at < 2 * rows * columns; at++) {
        powers[at / 2 % columns] += Math.pow(entries.applyAsDouble(at), 2);
      }
      for (int stream = 0; stream < columns; stream++) {
        // A matrix of zeros would be left out, and a dead stream must count.
        stack.set(i * columns + stream, 0, 0, false, Math.max(1e-6, Math.sqrt(powers[stream])));
      }
    }
    return stack.build(ChannelStack.Source.NONE).withoutPrecoder();
  }

  static double[] equalisingGains(double[] powers) {
    for (int stream = 0; stream < powers.length; stream++) {
      Require.that(
          powers[stream] > 0,
          "stream %d is all zeros, so power control cannot raise it",
          stream + 1);
    }
    return Arrays.stream(powers).map(power -> 1 / Math.sqrt(power)).toArray();
  }
}
