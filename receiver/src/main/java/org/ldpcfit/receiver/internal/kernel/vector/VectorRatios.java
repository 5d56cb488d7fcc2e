package org.ldpcfit.receiver.internal.kernel.vector;

import static jdk.incubator.vector.FloatVector.broadcast;
import static org.ldpcfit.receiver.internal.kernel.vector.VectorConstants.SPECIES;

import java.util.Optional;
import java.util.function.Supplier;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.ldpcfit.receiver.internal.kernel.DecoderKernels;
import org.ldpcfit.receiver.internal.kernel.FrameBatchMemory;
import org.ldpcfit.receiver.internal.kernel.Kernels;
import org.ldpcfit.receiver.internal.kernel.LayerMemory;

/**
 * Sum-product on likelihood ratios L = P(0)/P(1), which needs no exponential and no logarithm.
 *
 * <p>A check takes Q = L/R from each bit, and combines two inputs as x ⊞ y = (xy + 1)/(x + y). Its
 * new message R joins the inputs before the edge with those after it, and L becomes Q·R. Where that
 * would leave the range of a float, L is held at a limit, and the message is remembered as only the
 * part that L took in. The next Q is then still the true one. Messages are stored as 1/R.
 *
 * <p>Ratios are positive, so they are compared as integers, which takes one instruction.
 *
 * <p>Where channel LLRs change, the caller keeps what a limited L could not take in of them. The
 * rule is in Kschischang, Frey and Loeliger, "Factor graphs and the sum-product algorithm", 2001,
 * section V-E.
 */
public final class VectorRatios implements DecoderKernels {
  /** The most that a message can say. It also stands for the ⊞ of no inputs. */
  static final float LARGEST_MESSAGE = 0x1p32f;

  /** With this, the largest product in ⊞ is 2^(60 + 32 + 32), which a float holds. */
  static final float LARGEST_POSTERIOR = 0x1p60f;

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
  public Optional<Supplier<FrameBatchMemory>> frames(FrameBatchMemory.Shape shape) {
    return Optional.of(() -> new VectorRatioFrames(shape));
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
