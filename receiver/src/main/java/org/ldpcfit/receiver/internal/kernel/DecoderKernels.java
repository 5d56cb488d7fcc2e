package org.ldpcfit.receiver.internal.kernel;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * One check rule with a memory of its own, which is quicker than a {@link CheckUpdate} on floats.
 */
public interface DecoderKernels {
  /** Sum-product on likelihood ratios; see {@code VectorRatios}. */
  Optional<DecoderKernels> RATIOS = Accelerated.find(DecoderKernels.class, "VectorRatios");

  /** For one quasi-cyclic codeword, with the checks of a block row across the lanes. */
  LayerMemory blockRows(LayerMemory.Shape shape);

  /** For frames side by side, if the rule has a form of its own for them. */
  default Optional<Supplier<FrameBatchMemory>> frames(FrameBatchMemory.Shape shape) {
    return Optional.empty();
  }
}
