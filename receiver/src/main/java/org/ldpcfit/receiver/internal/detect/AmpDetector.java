package org.ldpcfit.receiver.internal.detect;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.ldpcfit.receiver.internal.channel.DrawnChannel;
import org.ldpcfit.receiver.internal.decode.CodedSymbols;
import org.ldpcfit.receiver.internal.decode.Denoiser;
import org.ldpcfit.receiver.internal.decode.Variances;
import org.ldpcfit.receiver.internal.linear.ChannelOperator;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;
import org.ldpcfit.se.Snr;

/**
 * The iteration that MAMP and OAMP share (Ma and Ping, 2017; Liu, Huang and Kurkoski, 2022). A
 * linear step turns the estimate x_t into r_t = x + Gaussian noise of variance v_γ. The denoiser
 * returns the posterior mean x̂ and its variance v̂, and x_{t+1} = (x̂/v̂ − r_t/v_γ)/(1/v̂ − 1/v_γ)
 * keeps the next error orthogonal to the last.
 */
public final class AmpDetector implements MimoDetector {
  /** A denoiser that seems to add noise would otherwise be divided by zero. */
  private static final double LARGEST_DIVERGENCE = 0.999;

  /** r, the input of the last nonlinear step. */
  final ComplexMatrix observation;

  /** x̂, its output. */
  final ComplexMatrix means;

  private final DrawnChannel channel;
  private final LinearStep linear;
  private final Stopping stopping;
  private final DampedEstimates estimates;
  private final ComplexMatrix received;
  private double disturbance;
  private double variance;
  private double mse;

  public AmpDetector(DrawnChannel channel, LinearStep linear, int slots, Stopping stopping) {
    ChannelOperator operator = channel.known();
    this.channel = channel;
    this.linear = linear;
    this.stopping = stopping;
    estimates = new DampedEstimates(operator, slots);
    received = new ComplexMatrix(operator.outputs(), slots);
    observation = new ComplexMatrix(operator.inputs(), slots);
    means = new ComplexMatrix(operator.inputs(), slots);
  }

  @Override
  public void send(ComplexMatrix symbols, Snr snr, UniformRandomProvider random) {
    disturbance = channel.send(symbols, snr.noiseVariance(), random, received);
  }

  @Override
  public int receive(CodedSymbols source, Consumer<Supplier<ComplexMatrix>> observer) {
    return iterate(source, observer);
  }

  /** As {@link #receive}, with any denoiser. */
  public int iterate(Denoiser denoiser, Consumer<Supplier<ComplexMatrix>> observer) {
    linear.start(disturbance);
    estimates.reset(received, disturbance);
    return stopping.iterate(
        denoiser,
        iteration -> {
          if (iteration > 1) {
            orthogonalise(observation, variance, means, mse, estimates.spare());
            estimates.advance(received);
          }
          variance = linear.detect(estimates, observation);
          mse = denoiser.estimate(observation, new Variances.Uniform(variance), means);
          observer.accept(() -> means);
          return mse;
        });
  }

  /** Writes x_{t+1}. */
  public static void orthogonalise(
      ComplexMatrix observation,
      double variance,
      ComplexMatrix means,
      double mse,
      ComplexMatrix out) {
    double divergence = Math.min(LARGEST_DIVERGENCE, mse / variance);
    out.set(means).mix(1 / (1 - divergence), -divergence / (1 - divergence), observation);
  }

  /** v_γ, the error variance of {@link #observation}. */
  double variance() {
    return variance;
  }
}
