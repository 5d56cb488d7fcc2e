package org.ldpcfit.se.internal.density;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ldpcfit.se.internal.numeric.Roots;

/**
 * Finds the decoder's fixed points, by message entropy from nearly 1 down to nearly 0.
 *
 * <p>Near its threshold, plain density evolution takes thousands of rounds. Holding the entropy at
 * x and tuning the SINR until H(λ(ρ(a)) ⊛ channel) = x converges in a few, and reaches the unstable
 * fixed points too. This is how Méasson, Montanari, Richardson and Urbanke trace the extended BP
 * curve.
 */
public final class FixedPointTracer {
  private static final double HIGHEST_ENTROPY = 0.98;
  private static final double LOWEST_ENTROPY = 1e-4;

  /** Points are evenly spaced in x + this·ln x. */
  private static final double LOG_WEIGHT = 0.1;

  private static final double LOWEST_LOG_SINR = Math.log(1e-3);
  private static final double HIGHEST_LOG_SINR = Math.log(1e4);
  private static final double SETTLED = 2e-5;

  /** A last change of ln SINR below this, about 0.001 dB, does not show in a threshold. */
  private static final double TOLERABLE = 2e-4;

  private static final int MOST_ROUNDS = 60;
  private static final int STRIDE = 10;

  private FixedPointTracer() {}

  /** The two halves of the curve are traced side by side. */
  public static List<FixedPoint> trace(Degrees degrees, BitChannel channel, int count) {
    return IntStream.range(0, 2)
        .parallel()
        .mapToObj(half -> trace(degrees, channel, count, half * count / 2, (half + 1) * count / 2))
        .flatMap(List::stream)
        .toList();
  }

  private static List<FixedPoint> trace(
      Degrees degrees, BitChannel channel, int count, int from, int to) {
    List<FixedPoint> points = new ArrayList<>();
    double[] toCheck = channel.grid().erased();
    double logSinr = Math.log(0.02);
    // A check says nothing until the entropy is about 1/degree, so dense ones need a longer trace.
    double lowest = Math.min(LOWEST_ENTROPY, 0.01 / degrees.checks().lastKey());
    // A half that begins in the middle gets there in long strides.
    for (int i = from % STRIDE; i < to; i += i < from ? STRIDE : 1) {
      double spacing =
          spacing(HIGHEST_ENTROPY) + (spacing(lowest) - spacing(HIGHEST_ENTROPY)) * i / (count - 1);
      double entropy = Roots.ofRising(x -> spacing(x) - spacing, lowest, 1, 1e-12);
      for (int round = 1; ; round++) {
        var state = new DecoderState(degrees, channel, toCheck);
        double tuned = riseThroughZero(log -> entropy - state.entropy(Math.exp(log)), logSinr);
        double change = Math.abs(tuned - logSinr);
        boolean settled = round > 2 && change < SETTLED;
        logSinr = tuned;
        if (i < from && round > 2) {
          break;
        }
        if (settled || round == MOST_ROUNDS) {
          points.add(
              new FixedPoint(
                  degrees,
                  channel,
                  state,
                  toCheck,
                  entropy,
                  Math.exp(logSinr),
                  change < TOLERABLE,
                  (sinr, mse) -> mse.applyAsDouble(sinr)));
          break;
        }
        toCheck = state.toCheck(Math.exp(logSinr));
      }
    }
    return List.copyOf(points);
  }

  private static double spacing(double entropy) {
    return entropy + LOG_WEIGHT * Math.log(entropy);
  }

  /**
   * The ln SINR at which a function rises through 0. It widens a bracket from the guess, since each
   * new SINR can cost a demodulator table.
   */
  public static double riseThroughZero(DoubleUnaryOperator rising, double guess) {
    double direction = rising.applyAsDouble(guess) < 0 ? 1 : -1;
    double near = guess;
    for (double step = 0.02; ; step = Math.min(2 * step, 0.5)) {
      double far = Math.max(LOWEST_LOG_SINR, Math.min(HIGHEST_LOG_SINR, near + direction * step));
      if (far == near || direction * rising.applyAsDouble(far) >= 0) {
        return Roots.ofRising(
            rising::applyAsDouble, Math.min(near, far), Math.max(near, far), 1e-9);
      }
      near = far;
    }
  }
}
