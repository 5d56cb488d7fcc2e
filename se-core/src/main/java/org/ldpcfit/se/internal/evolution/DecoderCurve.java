package org.ldpcfit.se.internal.evolution;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.Ensemble;
import org.ldpcfit.se.internal.density.BitChannel;
import org.ldpcfit.se.internal.density.FixedPoint;
import org.ldpcfit.se.internal.density.FixedPointTracer;
import org.ldpcfit.se.internal.detector.Prediction;

/**
 * The states in which an ensemble's decoder can rest: pairs (ρ_k, v_k) of the SINR that it hears
 * and the symbol MSE that it returns. They depend on the code and the constellation alone. MAMP
 * decodes if ρ_k &lt; η(v_k) at every one of them, and if the decoder is stable.
 *
 * <p>This is the raw material of a design. {@link DensityEvolution} gives the answers.
 */
public final class DecoderCurve {
  private final Ensemble ensemble;
  private final BitChannel channel;
  private final List<FixedPoint> fixedPoints;
  private final List<Point> points;

  /**
   * A fixed point, with the entropy of its variable-to-check messages, and whether its search
   * converged.
   */
  public record Point(double entropy, double sinr, double mse, boolean settled) {}

  DecoderCurve(Ensemble ensemble, BitChannel channel, int pointCount) {
    this(ensemble, channel, FixedPointTracer.trace(ensemble.degrees(), channel, pointCount));
  }

  private DecoderCurve(Ensemble ensemble, BitChannel channel, List<FixedPoint> fixedPoints) {
    this.ensemble = ensemble;
    this.channel = channel;
    this.fixedPoints = fixedPoints;
    points =
        fixedPoints.stream()
            .map(point -> new Point(point.entropy(), point.sinr(), point.mse(), point.settled()))
            .toList();
  }

  public static DecoderCurve trace(Ensemble ensemble, Constellation constellation, int pointCount) {
    return new DecoderCurve(ensemble, constellation.bitChannel(), pointCount);
  }

  /** Several times quicker than {@link #trace}, and within about 0.01 dB of it. */
  public static DecoderCurve sketch(
      Ensemble ensemble, Constellation constellation, int pointCount) {
    return new DecoderCurve(ensemble, constellation.roughBitChannel(), pointCount);
  }

  /** With the MSEs that its answers are worth to this detector. */
  public DecoderCurve feeding(Prediction detector) {
    return new DecoderCurve(
        ensemble,
        channel,
        fixedPoints.stream().map(point -> point.feeding(detector::mseFedBack)).toList());
  }

  /** By falling entropy. */
  public List<Point> points() {
    return points;
  }

  /**
   * How {@code cost(sinr, mse)} changes at one point as edges move to each variable degree, and
   * then to each check degree. Degrees come in rising order.
   */
  public double[] gradient(
      int point, DoubleBinaryOperator cost, int[] variableDegrees, int[] checkDegrees) {
    return fixedPoints.get(point).gradient(cost, variableDegrees, checkDegrees);
  }

  /** −ln of the Bhattacharyya parameter of a bit whose neighbours in the symbol are known. */
  public double reliability(double snrDb) {
    double[] llrs = channel.given(channel.grid().known()).llrs(Math.pow(10, snrDb / 10));
    return -Math.log(Math.max(1e-30, llrs[0]));
  }

  /** The lowest SNR at which ln(λ₂·ρ'(1)) is at most {@code share} of the reliability. */
  public double stabilityDb(double share) {
    double growth = Math.log(ensemble.degreeTwoGrowth());
    return growth <= 0
        ? Double.NEGATIVE_INFINITY
        : FixedPointTracer.riseThroughZero(
                log -> share * reliability(log * 10 / Math.log(10)) - growth, 0)
            * 10
            / Math.log(10);
  }
}
