package org.ldpcfit.receiver.internal.detect;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.receiver.internal.linear.ChannelOperator;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;
import org.ldpcfit.receiver.internal.linear.Lanczos;
import org.ldpcfit.receiver.internal.linear.Resolvent;
import org.ldpcfit.se.internal.channel.Spectrum;

/**
 * OAMP/VAMP's LMMSE step (Ma and Ping, 2017; Rangan, Schniter and Fletcher, 2019): r = x +
 * Aᴴ(σ²/v·I + AAᴴ)⁻¹·z, scaled to be unbiased.
 */
public final class OampStep implements LinearStep {
  /** Below this shift, float rounding makes the Gram matrix of a deficient channel indefinite. */
  private static final double SMALLEST_SHIFT = 1e-5;

  private final ChannelOperator operator;

  private final Function<ChannelOperator, Resolvent> solver;
  private @Nullable Draw frame;

  private record Draw(Resolvent resolvent, Spectrum spectrum, double noiseVariance) {}

  public OampStep(ChannelOperator operator, Function<ChannelOperator, Resolvent> solver) {
    this.operator = operator;

    this.solver = solver;
  }

  @Override
  public void start(double noiseVariance) {
    frame = null; // frees the last frame's matrices first
    frame = new Draw(solver.apply(operator), Lanczos.spectrumOf(operator), noiseVariance);
  }

  @Override
  public double detect(DampedEstimates latest, ComplexMatrix observation) {
    Draw current = Objects.requireNonNull(frame);
    double variance = latest.variance();
    double shift = Math.max(SMALLEST_SHIFT, current.noiseVariance / variance);
    double gain = current.spectrum.mean(s -> s / (shift + s));
    current.resolvent.apply(shift, latest.residual(), observation);
    observation.mix(1 / gain, 1, latest.estimate());
    return variance * current.spectrum.mean(s -> shift / (shift + s)) / gain;
  }
}
