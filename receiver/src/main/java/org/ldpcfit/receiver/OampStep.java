package org.ldpcfit.receiver;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.receiver.internal.linear.Block;
import org.ldpcfit.receiver.internal.linear.ChannelOperator;
import org.ldpcfit.receiver.internal.linear.Lanczos;
import org.ldpcfit.receiver.internal.linear.Resolvent;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.Spectrum;

/** OAMP/VAMP's LMMSE step: r = x + Aᴴ(σ²/v·I + AAᴴ)⁻¹·z, scaled to be unbiased. */
final class OampStep implements LinearStep {
  /** Below this shift, float rounding makes the Gram matrix of a deficient channel indefinite. */
  private static final double SMALLEST_SHIFT = 1e-5;

  private final ChannelOperator operator;

  private final Function<ChannelOperator, Resolvent> solver;
  private @Nullable Frame frame;

  private record Frame(Resolvent resolvent, Spectrum spectrum, double noiseVariance) {}

  OampStep(ChannelOperator operator, Function<ChannelOperator, Resolvent> solver) {
    this.operator = operator;

    this.solver = solver;
  }

  @Override
  public void start(Snr snr) {
    frame = null; // frees the last frame's matrices first
    frame = new Frame(solver.apply(operator), Lanczos.spectrumOf(operator), snr.noiseVariance());
  }

  @Override
  public double detect(DampedEstimates latest, Block observation) {
    Frame current = Objects.requireNonNull(frame);
    double variance = latest.variance();
    double shift = Math.max(SMALLEST_SHIFT, current.noiseVariance / variance);
    double gain = current.spectrum.mean(s -> s / (shift + s));
    current.resolvent.apply(shift, latest.residual(), observation);
    observation.mix(1 / gain, 1, latest.estimate());
    return variance * current.spectrum.mean(s -> shift / (shift + s)) / gain;
  }
}
