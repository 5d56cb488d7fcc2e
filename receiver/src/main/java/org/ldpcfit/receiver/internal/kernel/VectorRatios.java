package org.ldpcfit.receiver.internal.kernel;

import static jdk.incubator.vector.FloatVector.broadcast;
import static org.ldpcfit.receiver.internal.kernel.VectorKernels.SPECIES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/**
 * {@link RatioKernels} on the Vector API. Ratios are positive, so they are compared as integers,
 * which takes one instruction.
 */
final class VectorRatios implements RatioKernels {
  static final IntVector HIGHEST = broadcast(SPECIES, LARGEST_POSTERIOR).reinterpretAsInts();
  static final IntVector LOWEST = broadcast(SPECIES, 1 / LARGEST_POSTERIOR).reinterpretAsInts();

  /** The limits of a message. A chain of ⊞ starts within them, and then stays there. */
  static final IntVector SUREST_0 = broadcast(SPECIES, LARGEST_MESSAGE).reinterpretAsInts();

  static final IntVector SUREST_1 = broadcast(SPECIES, 1 / LARGEST_MESSAGE).reinterpretAsInts();

  /** Less these bits, a ratio's bits are negative where the decision is 1. */
  static final IntVector UNDECIDED = FloatVector.broadcast(SPECIES, 1).reinterpretAsInts();

  @Override
  public LayerMemory blockRows(LayerMemory.Shape shape) {
    return new VectorRatioRows(shape);
  }

  @Override
  public FrameBatchMemory lanes(
      int[] variables, int variableCount, int largestGroup, boolean layered) {
    return new VectorRatioFrames(variables, variableCount, largestGroup, layered);
  }

  /** In place. The sign is exact, even where the fast logarithm is a little off. */
  static void toLlrs(float[] ratios, float[] scratch) {
    System.arraycopy(ratios, 0, scratch, 0, ratios.length);
    Kernels.BEST.log2(ratios);
    int bound = SPECIES.loopBound(ratios.length);
    for (int i = 0; i < bound; i += SPECIES.length()) {
      FloatVector.fromArray(SPECIES, scratch, i)
          .reinterpretAsInts()
          .sub(UNDECIDED)
          .and(VectorConstants.SIGN)
          .or(FloatVector.fromArray(SPECIES, ratios, i).abs().reinterpretAsInts())
          .reinterpretAsFloats()
          .intoArray(ratios, i);
    }
    for (int i = bound; i < ratios.length; i++) {
      ratios[i] = Math.copySign(ratios[i], scratch[i] - 1);
    }
  }
}
