package org.ldpcfit.se.internal.density;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.ldpcfit.se.internal.numeric.Vectors;

/**
 * A state in which the decoder rests: at this SINR its messages keep this entropy, and it returns
 * this symbol MSE. It depends on the code and the constellation alone.
 */
public final class FixedPoint {
  /** The step of the finite differences. */
  private static final double NUDGE = 1e-6;

  private final Degrees degrees;
  private final BitChannel channel;
  private final LlrGrid grid;
  private final DecoderState state;
  private final double[] toCheck;
  private final double entropy;
  private final double sinr;
  private final double mse;
  private final boolean settled;
  private final Feedback feedback;

  /** Turns the decoder's MSE, as a function of the SINR, into the one that a detector gets. */
  @FunctionalInterface
  public interface Feedback {
    double mse(double sinr, DoubleUnaryOperator decoderMse);
  }

  FixedPoint(
      Degrees degrees,
      BitChannel channel,
      DecoderState state,
      double[] toCheck,
      double entropy,
      double sinr,
      boolean settled,
      Feedback feedback) {
    this.feedback = feedback;
    this.settled = settled;
    this.degrees = degrees;
    this.channel = channel;
    this.grid = channel.grid();
    this.state = state;
    this.toCheck = toCheck;
    this.entropy = entropy;
    this.sinr = sinr;
    this.mse = feedback.mse(sinr, state::mse);
  }

  public FixedPoint feeding(Feedback other) {
    return new FixedPoint(degrees, channel, state, toCheck, entropy, sinr, settled, other);
  }

  public boolean settled() {
    return settled && Double.isFinite(sinr + mse);
  }

  public double entropy() {
    return entropy;
  }

  public double sinr() {
    return sinr;
  }

  public double mse() {
    return mse;
  }

  /**
   * How {@code cost(sinr, mse)} changes as edges move to each variable degree, and then to each
   * check degree, while the message density stays frozen. Degrees come in rising order.
   */
  public double[] gradient(DoubleBinaryOperator cost, int[] variableDegrees, int[] checkDegrees) {
    var response = new Response(cost);
    double[] gradient = new double[variableDegrees.length + checkDegrees.length];
    double meanDegree = degrees.edgesPerBit();
    Powers variables = Powers.atVariable(state.fromCheck);
    for (int i = 0; i < variableDegrees.length; i++) {
      double[] others = variables.raisedTo(variableDegrees[i] - 1);
      gradient[i] =
          response.towards(
              others, 1, Vectors.product(others, state.fromCheck), meanDegree / variableDegrees[i]);
    }
    double[] edgeSlope = new double[grid.frequencies];
    Powers slopes = Powers.atVariable(state.fromCheck);
    double[] one = DoubleStream.generate(() -> 1).limit(grid.frequencies).toArray();
    degrees
        .variables()
        .forEach(
            (degree, fraction) ->
                Vectors.addScaled(
                    edgeSlope,
                    fraction * (degree - 1),
                    degree == 2 ? one : slopes.raisedTo(degree - 2)));
    Powers checks = Powers.atCheck(grid, toCheck);
    for (int j = 0; j < checkDegrees.length; j++) {
      double[] change = grid.transform(checks.raisedTo(checkDegrees[j] - 1));
      Vectors.addScaled(change, -1, state.fromCheck);
      double[] atEdge = state.atEdge.clone();
      double[] atNode = state.atNode.clone();
      Vectors.addScaled(atEdge, 1, Vectors.product(edgeSlope, change));
      Vectors.addScaled(atNode, meanDegree, Vectors.product(state.atEdge, change));
      gradient[variableDegrees.length + j] = response.towards(atEdge, 1, atNode, 1);
    }
    return gradient;
  }

  /** The cost's response to a change of densities, with the SINR retuned to hold the entropy. */
  private final class Response {
    private final double baseEntropy = state.entropy(sinr);
    private final double costPerMse;
    private final double costPerEntropy;

    Response(DoubleBinaryOperator cost) {
      double base = cost.applyAsDouble(sinr, mse);
      double nudged = sinr * (1 + NUDGE);
      double entropyChange = state.entropy(nudged) - baseEntropy;
      costPerMse = (cost.applyAsDouble(sinr, mse * (1 + NUDGE)) - base) / (mse * NUDGE);
      costPerEntropy =
          entropyChange < 0
              ? (base - cost.applyAsDouble(nudged, feedback.mse(nudged, state::mse)))
                  / entropyChange
              : 0;
    }

    double towards(double[] atEdge, double edgeRate, double[] atNode, double nodeRate) {
      BitChannel.Informed demodulator = channel.given(moved(state.atNode, atNode, nodeRate));
      double entropyChange =
          state.entropy(moved(state.atEdge, atEdge, edgeRate), demodulator.llrs(sinr))
              - baseEntropy;
      return (costPerEntropy * entropyChange
              + costPerMse * (feedback.mse(sinr, demodulator::mse) - mse))
          / NUDGE;
    }

    private static double[] moved(double[] from, double[] to, double rate) {
      double[] moved = new double[from.length];
      for (int k = 0; k < moved.length; k++) {
        moved[k] = from[k] + NUDGE * rate * (to[k] - from[k]);
      }
      return moved;
    }
  }
}
