package org.ldpcfit.se.internal.numeric;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Many positive numbers, as the means of eight bins an octave, in rising order, with the share of
 * the numbers in each.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Histogram(double[] values, double[] shares) {
  private static final int BIN_SHIFT = 49;
  private static final double SMALLEST = 0x1p-50;
  private static final double LARGEST = 0x1p32;

  public double mean(DoubleUnaryOperator function) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += shares[i] * function.applyAsDouble(values[i]);
    }
    return sum;
  }

  /**
   * At most so many values that have the same first moments in their fourth roots, and so about the
   * same mean of any smooth function.
   */
  public Histogram shortened(int size) {
    double[] roots = Arrays.stream(values).map(value -> Math.pow(value, 0.25)).toArray();
    GaussRule rule = new GaussRule(roots, shares).lobatto(size, roots[0], roots[roots.length - 1]);
    double[] nodes = rule.nodes();
    double[] weights = rule.weights();
    int[] rising =
        IntStream.range(0, nodes.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> nodes[i]))
            .mapToInt(i -> i)
            .toArray();
    return new Histogram(
        Arrays.stream(rising).mapToDouble(i -> Math.max(SMALLEST, Math.pow(nodes[i], 4))).toArray(),
        Arrays.stream(rising).mapToDouble(i -> weights[i]).toArray());
  }

  /** Takes the numbers one by one. */
  public static final class Counter {
    private final double[] sums = new double[bin(LARGEST) + 1];
    private final int[] counts = new int[sums.length];

    public void add(double value) {
      double kept = value < SMALLEST ? SMALLEST : value;
      int bin = Math.min(sums.length - 1, bin(kept));
      sums[bin] += kept;
      counts[bin]++;
    }

    public Histogram histogram() {
      int[] used = IntStream.range(0, counts.length).filter(bin -> counts[bin] > 0).toArray();
      double total = Arrays.stream(counts).sum();
      return new Histogram(
          Arrays.stream(used).mapToDouble(bin -> sums[bin] / counts[bin]).toArray(),
          Arrays.stream(used).mapToDouble(bin -> counts[bin] / total).toArray());
    }

    private static int bin(double value) {
      return (int)
          ((Double.doubleToRawLongBits(value) - Double.doubleToRawLongBits(SMALLEST)) >> BIN_SHIFT);
    }
  }
}
