package org.ldpcfit.se.internal.signal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ldpcfit.se.internal.numeric.PointSet;
import org.ldpcfit.se.internal.numeric.Vectors;

/**
 * Renames the bits of a constellation's labels, which changes nothing for a code but the order in
 * which an interleaver meets them. The points are equally likely, and have unit power.
 */
public final class Labelling {
  /** Tables give coordinates to three or four decimals. */
  private static final double ROUNDING = 2e-3;

  private final PointSet points;

  /** The bits, as masks of a label, from the most reliable. */
  private final int[] masks;

  public Labelling(PointSet points) {
    this.points = points;
    masks =
        IntStream.iterate(points.size() / 2, mask -> mask > 0, mask -> mask / 2)
            .boxed()
            .sorted(Comparator.comparingLong(mask -> Math.round(50 * Math.log(confusion(mask)))))
            .mapToInt(mask -> mask)
            .toArray();
  }

  /** The union bound on this bit's errors, at an SINR at which a code would use these points. */
  private double confusion(int mask) {
    double sinr = points.size() / 2.0;
    double sum = 0;
    for (int one = 0; one < points.size(); one++) {
      for (int other = 0; other < points.size(); other++) {
        if (((one ^ other) & mask) != 0) {
          double distance =
              Math.hypot(
                  points.real(one) - points.real(other),
                  points.imaginary(one) - points.imaginary(other));
          sum += Math.exp(-sinr * distance * distance / 4);
        }
      }
    }
    return sum;
  }

  /** The present label of each point, once the most reliable bit is the highest. */
  public int[] byReliability() {
    return labels(masks);
  }

  /**
   * The levels of one axis by label, if each bit steers one axis, and both axes are labelled alike.
   * The most reliable bit is the highest, and label 0 is the highest level.
   */
  public Optional<double[]> axis() {
    double[] across = levels(points::real, points::imaginary);
    double[] up = levels(points::imaginary, points::real);
    return Optional.of(across)
        .filter(
            any ->
                across.length * up.length == points.size()
                    && agree(across, up)
                    && Math.abs(Vectors.sum(across)) < ROUNDING * across.length);
  }

  public static boolean agree(double[] levels, double[] others) {
    return levels.length == others.length
        && IntStream.range(0, levels.length)
            .allMatch(i -> Math.abs(levels[i] - others[i]) < ROUNDING);
  }

  /** Along one axis, by the bits that leave the other as it is. */
  private double[] levels(IntToDoubleFunction along, IntToDoubleFunction other) {
    int[] own =
        Arrays.stream(masks)
            .filter(
                mask ->
                    IntStream.range(0, points.size())
                        .allMatch(
                            label ->
                                Math.abs(
                                        other.applyAsDouble(label)
                                            - other.applyAsDouble(label ^ mask))
                                    < ROUNDING))
            .toArray();
    int[] labels = labels(own);
    int highest =
        Arrays.stream(labels)
            .boxed()
            .max(Comparator.comparingDouble(along::applyAsDouble))
            .orElseThrow();
    return Arrays.stream(labels)
        .mapToDouble(label -> Math.sqrt(2) * along.applyAsDouble(label ^ highest))
        .toArray();
  }

  /** All labels of these bits, with the first of them changing the most slowly. */
  private static int[] labels(int[] masks) {
    int[] labels = {0};
    for (int mask : masks) {
      labels = Arrays.stream(labels).flatMap(label -> IntStream.of(label, label | mask)).toArray();
    }
    return labels;
  }
}
