package org.ldpcfit.receiver.internal.kernel;

/** A check node's arithmetic, which any schedule can take. */
@FunctionalInterface
public interface CheckUpdate {
  int SCRATCH = 3;

  /**
   * Computes the messages of {@code width} checks of one degree. Inputs and messages are laid out
   * edge by edge, {@code length} in all, and the width is a multiple of {@link CheckKernels#LANES}.
   *
   * @param scratch {@link #SCRATCH} times as long as the inputs
   */
  void update(
      float[] inputs, int length, int width, float[] messages, int messagesAt, float[] scratch);
}
