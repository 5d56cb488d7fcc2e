package org.ldpcfit.receiver.internal.channel;

import org.apache.commons.rng.UniformRandomProvider;
import org.ldpcfit.receiver.internal.linear.ChannelOperator;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;

/**
 * The channel of one frame: the true one that the symbols cross, and the one that the receiver
 * knows. Detectors expect a channel of unit power, so y is scaled to suit.
 */
public interface DrawnChannel {
  /** Draws the next channel, and writes y = A·x + n. Returns the variance of y − known·x. */
  double send(
      ComplexMatrix symbols,
      double noiseVariance,
      UniformRandomProvider random,
      ComplexMatrix received);

  /** What the receiver takes A to be. */
  ChannelOperator known();

  /** A channel that the receiver knows without error. A draw of power g meets noise of σ²/g. */
  record Exact(ChannelOperator known) implements DrawnChannel {
    @Override
    public double send(
        ComplexMatrix symbols,
        double noiseVariance,
        UniformRandomProvider random,
        ComplexMatrix received) {
      known.redraw(random);
      known.forward(symbols, received);
      received.addNoise(noiseVariance / known.drawnPower(), random);
      return noiseVariance / known.drawnPower();
    }
  }

  /**
   * The receiver knows Â = A + E, where E is white and has the share ε of A's mean power. Its best
   * guess of A is Â/(1 + ε), and what that misses acts as noise of variance β·ε/(1 + ε).
   */
  record Estimated(ChannelOperator truth, ChannelOperator known, double error)
      implements DrawnChannel {
    @Override
    public double send(
        ComplexMatrix symbols,
        double noiseVariance,
        UniformRandomProvider random,
        ComplexMatrix received) {
      double noise = new Exact(truth).send(symbols, noiseVariance, random, received);
      known.redraw(random);
      double share = error / truth.drawnPower();
      double scale = (1 + share) / Math.sqrt(known.drawnPower());
      received.mix(scale, 0, received);
      return scale * scale * (noise + share / (1 + share) * truth.inputs() / truth.outputs());
    }
  }
}
