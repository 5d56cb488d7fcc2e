package org.ldpcfit.se.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Ensemble;

/**
 * The decoder's fixed points, traced by message entropy from nearly 1 down to nearly 0.
 *
 * <p>Near its threshold, plain density evolution takes thousands of rounds. Holding the entropy and
 * tuning the SINR instead converges in a few, and reaches the unstable fixed points too.
 */
public final class DecoderCurve {
  private static final double HIGHEST_ENTROPY = 0.98;
  private static final double LOWEST_ENTROPY = 1e-4;

  /** Points are evenly spaced in x + this·ln x. */
  private static final double LOG_WEIGHT = 0.1;

  private static final double LOWEST_LOG_SINR = Math.log(1e-3);
  private static final double HIGHEST_LOG_SINR = Math.log(1e4);
  private static final double SETTLED = 2e-5;
  private static final int MOST_ROUNDS = 60;

  private final Ensemble ensemble;
  private final BitChannel channel;
  private final List<FixedPoint> points = new ArrayList<>();

  private DecoderCurve(Ensemble ensemble, BitChannel channel) {
    this.ensemble = ensemble;
    this.channel = channel;
  }

  public static DecoderCurve trace(Ensemble ensemble, Constellation constellation, int pointCount) {
    var curve = new DecoderCurve(ensemble, BitChannel.of(constellation));
    curve.trace(pointCount);
    return curve;
  }

  public List<FixedPoint> points() {
    return Collections.unmodifiableList(points);
  }

  /** −ln of the Bhattacharyya parameter of a bit whose neighbours in the symbol are known. */
  public double reliability(double snrDb) {
    double[] llrs = channel.given(new double[LlrGrid.FREQUENCIES]).llrs(Math.pow(10, snrDb / 10));
    return -Math.log(Math.max(1e-30, llrs[0]));
  }

  /** The lowest SNR at which ln(λ₂·ρ'(1)) is at most {@code share} of the reliability. */
  public double stabilityDb(double share) {
    double growth = Math.log(ensemble.degreeTwoGrowth());
    return growth <= 0
        ? Double.NEGATIVE_INFINITY
        : riseThroughZero(log -> share * reliability(log * 10 / Math.log(10)) - growth, 0)
            * 10
            / Math.log(10);
  }

  private void trace(int count) {
    double[] toCheck = LlrGrid.erased();
    double logSinr = Math.log(0.02);
    // A check says nothing until the entropy is about 1/degree, so dense ones need a longer trace.
    double lowest = Math.min(LOWEST_ENTROPY, 0.01 / ensemble.checkDegrees().largestDegree());
    for (int i = 0; i < count; i++) {
      double spacing =
          spacing(HIGHEST_ENTROPY) + (spacing(lowest) - spacing(HIGHEST_ENTROPY)) * i / (count - 1);
      double entropy = Roots.ofRising(x -> spacing(x) - spacing, lowest, 1, 1e-12);
      for (int round = 1; ; round++) {
        var state = new DecoderState(ensemble, channel, toCheck);
        double tuned = riseThroughZero(log -> entropy - state.entropy(Math.exp(log)), logSinr);
        boolean settled = round > 2 && Math.abs(tuned - logSinr) < SETTLED;
        logSinr = tuned;
        if (settled || round == MOST_ROUNDS) {
          points.add(new FixedPoint(ensemble, channel, state, toCheck, entropy, Math.exp(logSinr)));
          break;
        }
        toCheck = state.toCheck(Math.exp(logSinr));
      }
    }
  }

  private static double spacing(double entropy) {
    return entropy + LOG_WEIGHT * Math.log(entropy);
  }

  /** Widens a bracket from the guess, since each new SINR can cost a demodulator table. */
  private static double riseThroughZero(DoubleUnaryOperator rising, double guess) {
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
