package org.ldpcfit.receiver.internal.detect;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.receiver.internal.kernel.Kernels;
import org.ldpcfit.receiver.internal.linear.ChannelOperator;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;
import org.ldpcfit.receiver.internal.linear.Lanczos;
import org.ldpcfit.se.internal.channel.Spectrum;
import org.ldpcfit.se.internal.detector.MemoryFilter;

/**
 * MAMP's long-memory matched filter: u ← θ·(λ†I − AAᴴ)·u + ξ·z, and r = Aᴴu + Σ p_i·x_i.
 *
 * <p>It needs only products with A and Aᴴ. The past is held as one running sum of estimates for
 * each node of {@link MemoryFilter}'s rule. Damping leaves each error orthogonal to its difference
 * from earlier ones, so v_ti = v_tt and no old residual is kept.
 */
public final class MampStep implements LinearStep {
  private static final double RULE_ERROR = 2e-3;
  private static final int PIECE = 2048;

  private final ChannelOperator operator;
  private final ComplexMatrix filtered;
  private final ComplexMatrix matched;
  private final ComplexMatrix gram;
  private final List<ComplexMatrix> estimateSums = new ArrayList<>();

  private @Nullable MemoryFilter filter;

  public MampStep(ChannelOperator operator, int slots) {
    this.operator = operator;
    filtered = new ComplexMatrix(operator.outputs(), slots);
    gram = new ComplexMatrix(operator.outputs(), slots);
    matched = new ComplexMatrix(operator.inputs(), slots);
  }

  @Override
  public void start(double noiseVariance) {
    Spectrum spectrum = Lanczos.spectrumOf(operator);
    filter =
        MemoryFilter.of(spectrum.eigenvalues(), spectrum.weights(), RULE_ERROR)
            .apply(noiseVariance);

    while (estimateSums.size() < filter.size()) {
      estimateSums.add(matched.copy());
    }
    estimateSums.forEach(ComplexMatrix::clear);
    filtered.clear();
    matched.clear();
  }

  @Override
  public double detect(DampedEstimates latest, ComplexMatrix observation) {
    MemoryFilter memory = Objects.requireNonNull(filter);

    MemoryFilter.Step step = memory.advance(latest.variance());

    operator.gram(filtered, matched, gram);
    filtered.mix(step.carry() * memory.centre(), -step.carry(), gram);
    filtered.mix(1, step.intake(), latest.residual());
    operator.adjoint(filtered, matched);

    addMemory(memory, step, latest.estimate().data, observation.data);
    return step.variance();
  }

  /** Piece by piece, so that each running sum passes through the cache once. */
  private void addMemory(
      MemoryFilter memory, MemoryFilter.Step step, float[] estimate, float[] observation) {
    for (int from = 0; from < observation.length; from += PIECE) {
      int length = Math.min(PIECE, observation.length - from);
      System.arraycopy(matched.data, from, observation, from, length);
      for (int k = 0; k < memory.size(); k++) {
        float[] sum = estimateSums.get(k).data;
        Kernels.BEST.mix(
            (float) memory.decay(step, k),
            sum,
            from,
            (float) step.intake(),
            estimate,
            from,
            length);
        Kernels.BEST.mix(1, observation, from, (float) memory.weight(k), sum, from, length);
      }
    }
  }
}
