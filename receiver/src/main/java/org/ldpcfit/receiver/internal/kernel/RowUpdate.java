package org.ldpcfit.receiver.internal.kernel;

/**
 * A rule that can also take its inputs from a block row's columns, and put them back, as it goes.
 */
public interface RowUpdate extends CheckUpdate {
  /**
   * As {@link LayerMemory#update}, for {@code width} checks of columns that hold {@code size} bits.
   */
  void update(
      float[] posteriors,
      int[] columns,
      int[] rotations,
      int[] spares,
      int size,
      int width,
      float[] messages,
      int messagesAt);
}
