package org.ldpcfit.receiver.internal.kernel;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * The loops that bring posteriors to the check rules and back, {@link CheckKernels#LANES} at a
 * time.
 */
public interface LayerKernels {
  LayerKernels BEST = Accelerated.or(new PlainLayers(), LayerKernels.class, "VectorLayers");

  /**
   * inputs ← P − R, where P is read from {@code offset} on in a column that wraps round at its
   * size.
   */
  void subtractRotated(
      float[] posteriors,
      int column,
      int offset,
      int size,
      float[] messages,
      int messagesAt,
      float[] inputs,
      int inputsAt,
      int width);

  /** values ← values − R. */
  void subtract(float[] values, float[] messages, int messagesAt, int length);

  /** R ← fresh, and fresh ← the change of R. */
  void exchange(float[] fresh, float[] messages, int messagesAt, int length);

  /** out ← a + b. */
  void add(float[] a, int aAt, float[] b, int bAt, float[] out, int outAt, int length);

  /**
   * Whether the decisions in these rotated columns add up to 0, for each of {@code size} checks.
   *
   * @param undecided the posterior below which a bit is 1: 0 for LLRs, and 1 for ratios
   */
  boolean satisfied(float[] posteriors, float undecided, int[] columns, int[] rotations, int size);

  /** Whole-number min-sum in 16-bit lanes, where the machine has them. */
  Optional<DecoderKernels> shortMinSum(int sixtyFourths, int offset, int limit, int posteriorLimit);

  /** Frames side by side under any rule, where the machine has vectors. */
  Optional<Supplier<FrameBatchMemory>> frames(
      FrameBatchMemory.Shape shape, CheckUpdate rule, float posteriorLimit);
}
