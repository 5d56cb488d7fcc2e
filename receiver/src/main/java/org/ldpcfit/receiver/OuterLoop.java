package org.ldpcfit.receiver;

import org.apache.commons.rng.UniformRandomProvider;
import org.ldpcfit.receiver.internal.decode.Denoiser;
import org.ldpcfit.receiver.internal.linear.Block;
import org.ldpcfit.receiver.internal.linear.ChannelOperator;
import org.ldpcfit.se.Snr;

/** One MIMO block from transmitter to receiver, with the buffers for it. */
final class OuterLoop {
  /**
   * A frame has stalled when this many iterations have not lowered its MSE by {@link #PROGRESS}.
   */
  static final int PATIENCE = 40;

  private static final double PROGRESS = 0.995;

  /** A denoiser that seems to add noise would otherwise be divided by zero. */
  private static final double LARGEST_DIVERGENCE = 0.999;

  /** r, the input of the last nonlinear step. */
  final Block observation;

  /** x̂, its output. */
  final Block means;

  private final ChannelOperator operator;
  private final LinearStep linear;
  private final DampedEstimates estimates;
  private final Block received;
  private double variance;

  OuterLoop(ChannelOperator operator, Receiver receiver, int slots) {
    this.operator = operator;
    linear = receiver.linearStep(operator, slots);
    estimates = new DampedEstimates(operator, slots);
    received = new Block(operator.outputs(), slots);
    observation = new Block(operator.inputs(), slots);
    means = new Block(operator.inputs(), slots);
  }

  void send(Block symbols, Snr snr, UniformRandomProvider random) {
    operator.redraw(random);
    operator.forward(symbols, received);
    received.addNoise(snr.noiseVariance(), random);
  }

  /** Iterates until the denoiser finishes or stalls, and returns the iterations run. */
  int receive(
      Snr snr, Denoiser denoiser, int mostIterations, int patience, Runnable afterIteration) {
    linear.start(snr);
    estimates.reset(received, snr);
    double lowestMse = Double.POSITIVE_INFINITY;
    int lastProgress = 0;
    for (int iteration = 1; ; iteration++) {
      variance = linear.detect(estimates, observation);
      double mse = denoiser.estimate(observation, variance, means);
      afterIteration.run();
      if (mse < PROGRESS * lowestMse) {
        lowestMse = mse;
        lastProgress = iteration;
      }
      if (denoiser.finished()
          || iteration == mostIterations
          || iteration - lastProgress >= patience) {
        return iteration;
      }
      orthogonalise(observation, variance, means, mse, estimates.spare());
      estimates.advance(received);
    }
  }

  /** x = (x̂/v̂ − r/v_γ)/(1/v̂ − 1/v_γ), whose error is orthogonal to that of r. */
  static void orthogonalise(
      Block observation, double variance, Block means, double mse, Block out) {
    double divergence = Math.min(LARGEST_DIVERGENCE, mse / variance);
    out.set(means).mix(1 / (1 - divergence), -divergence / (1 - divergence), observation);
  }

  /** v_γ, the error variance of {@link #observation}. */
  double variance() {
    return variance;
  }

  static double meanSquaredError(Block estimate, Block truth) {
    Block error = estimate.copy();
    error.mix(1, -1, truth);
    return error.dot(error) / truth.length / truth.count;
  }
}
