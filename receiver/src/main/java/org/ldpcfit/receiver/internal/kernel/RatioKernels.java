package org.ldpcfit.receiver.internal.kernel;

import java.util.Optional;

/**
 * Sum-product on likelihood ratios L = P(0)/P(1), which needs no exponential and no logarithm.
 *
 * <p>A check takes Q = L/R from each bit, and combines two inputs as x ⊞ y = (xy + 1)/(x + y). Its
 * new message R joins the inputs before the edge with those after it, and L becomes Q·R. Where that
 * would leave the range of a float, L is held at a limit, and the message is remembered as only the
 * part that L took in. The next Q is then still the true one. Messages are stored as 1/R.
 *
 * <p>A limited L cannot give back the channel's part, so this serves only channel LLRs that never
 * change. The rule is in Kschischang, Frey and Loeliger, "Factor graphs and the sum-product
 * algorithm", 2001, section V-E.
 */
public interface RatioKernels {
  /** The most that a message can say. It also stands for the ⊞ of no inputs. */
  float LARGEST_MESSAGE = 0x1p32f;

  /** With this, the largest product in ⊞ is 2^(60 + 32 + 32), which a float holds. */
  float LARGEST_POSTERIOR = 0x1p60f;

  /** There is no scalar form, since the plain kernels on LLRs are the reference. */
  Optional<RatioKernels> IF_VECTORS = Accelerated.find(RatioKernels.class, "VectorRatios");

  /** For one quasi-cyclic codeword. It is read and written in base-2 LLRs. */
  LayerMemory blockRows(LayerMemory.Shape shape);

  /**
   * For frames side by side.
   *
   * @param variables the variable of each edge, in groups of {@link CheckKernels#LANES} checks, and
   *     within a group edge by edge; {@code variableCount} stands for a bit that is certainly 0
   */
  FrameBatchMemory lanes(int[] variables, int variableCount, int largestGroup, boolean layered);
}
