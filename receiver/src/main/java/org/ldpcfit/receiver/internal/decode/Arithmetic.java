package org.ldpcfit.receiver.internal.decode;

import java.util.Optional;
import java.util.function.Supplier;
import org.ldpcfit.receiver.internal.kernel.CheckUpdate;
import org.ldpcfit.receiver.internal.kernel.DecoderKernels;
import org.ldpcfit.receiver.internal.kernel.FrameBatchMemory;
import org.ldpcfit.receiver.internal.kernel.Kernels;
import org.ldpcfit.receiver.internal.kernel.LayerKernels;

/**
 * How a decoder computes: its check rule, and whether it counts in whole steps. Whole numbers are
 * held in floats, which hold them exactly.
 *
 * @param step the base-2 LLR that 1 stands for
 * @param limit the largest channel LLR; infinite in floating point
 * @param quicker the same arithmetic in kernels of its own, where it has them
 */
public record Arithmetic(
    CheckUpdate rule, float step, float limit, Optional<DecoderKernels> quicker) {
  /** A posterior has three bits more than a message. */
  public static int posteriorLimit(int messageLimit) {
    return 8 * messageLimit + 7;
  }

  public static Arithmetic floating(CheckUpdate rule, Optional<DecoderKernels> quicker) {
    return new Arithmetic(rule, 1, Float.POSITIVE_INFINITY, quicker);
  }

  public boolean isFixed() {
    return Float.isFinite(limit);
  }

  /** The posterior of a bit that is known to be 0. */
  float certain() {
    return isFixed() ? posteriorLimit((int) limit) : 1e30f;
  }

  /** Saturates a whole-number posterior. */
  float saturated(float posterior) {
    int largest = posteriorLimit((int) limit);
    return Math.max(-largest, Math.min(largest, (int) posterior));
  }

  /** Saturates posteriors, if they are whole numbers. */
  void saturate(float[] posteriors, int from, int to) {
    for (int i = from; isFixed() && i < to; i++) {
      posteriors[i] = saturated(posteriors[i]);
    }
  }

  /** Memories for frames side by side, where the machine has vectors. */
  Optional<Supplier<FrameBatchMemory>> frames(FrameBatchMemory.Shape shape) {
    return quicker
        .flatMap(kernels -> kernels.frames(shape))
        .or(
            () ->
                LayerKernels.BEST.frames(
                    shape, rule, isFixed() ? certain() : Float.POSITIVE_INFINITY));
  }

  /** Turns base-2 LLRs into the decoder's steps, in place. */
  void quantise(float[] llrs) {
    if (isFixed()) {
      Kernels.BEST.quantise(llrs, llrs.length, 1 / step, limit);
    }
  }
}
