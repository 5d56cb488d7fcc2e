package org.ldpcfit.receiver.internal.detect;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.ldpcfit.receiver.internal.channel.DrawnChannel;
import org.ldpcfit.receiver.internal.decode.Demapper;
import org.ldpcfit.receiver.internal.decode.Denoiser;
import org.ldpcfit.receiver.internal.decode.Observation;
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

  private final ComplexMatrix observation;

  private final DrawnChannel channel;
  private final LinearStep linear;

  private final DampedEstimates estimates;
  private final ComplexMatrix received;
  private double disturbance;
  private double variance;

  public AmpDetector(DrawnChannel channel, LinearStep linear, int slots) {
    ChannelOperator operator = channel.known();
    this.channel = channel;
    this.linear = linear;

    estimates = new DampedEstimates(operator, slots);
    received = new ComplexMatrix(operator.outputs(), slots);
    observation = new ComplexMatrix(operator.inputs(), slots);
  }

  @Override
  public void send(ComplexMatrix symbols, Snr snr, UniformRandomProvider random) {
    disturbance = channel.send(symbols, snr.noiseVariance(), random, received);
  }

  @Override
  public Observation detect(Consumer<Supplier<ComplexMatrix>> trace) {
    linear.start(disturbance);
    estimates.reset(received, disturbance);
    return filtered();
  }

  @Override
  public Observation detectAgain(Demapper decoded) {
    return detectAgain(decoded.means(), decoded.mse());
  }

  private Observation detectAgain(ComplexMatrix means, double mse) {
    orthogonalise(observation, variance, means, mse, estimates.spare());
    estimates.advance(received);
    return filtered();
  }

  private Observation filtered() {
    variance = linear.detect(estimates, observation);
    return new Observation(observation, new Variances.Uniform(variance));
  }

  /** Takes turns with any denoiser, and returns the last detection. */
  public Observation iterate(
      Denoiser denoiser, Stopping stopping, Consumer<Supplier<ComplexMatrix>> trace) {
    ComplexMatrix means = observation.copy();
    Stopping.Watch watch = stopping.watch();
    Observation latest = detect(trace);
    while (true) {
      double mse = denoiser.estimate(latest, means);
      trace.accept(() -> means);
      if (denoiser.finished() || watch.givesUpAt(mse)) {
        return latest;
      }
      latest = detectAgain(means, mse);
    }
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

  int symbolCount() {
    return observation.length * observation.count;
  }
}
