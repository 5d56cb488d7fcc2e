package org.ldpcfit.receiver.internal.kernel;

/**
 * The posteriors and messages of a quasi-cyclic codeword. A column is a run of Z posteriors,
 * followed by a copy of its first ones, so that a rotated read never has to wrap within a vector.
 */
public interface LayerMemory {
  /** Room for the widest vector. */
  int PADDING = 32;

  /**
   * The size of a memory.
   *
   * @param columns with the spare ones
   * @param blocks the nonzero ones
   */
  record Shape(int size, int columns, int blocks, int largestDegree) {
    /** Z, rounded up to whole vectors. */
    public int width(int lanes) {
      return (size + lanes - 1) / lanes * lanes;
    }

    /** The distance between columns. */
    public int stride() {
      return width(PADDING) + PADDING;
    }
  }

  void clearMessages();

  void read(int column, float[] posteriors);

  void write(int column, float[] posteriors);

  /**
   * The largest posterior that it holds, if it cannot hold them all and does not saturate by rule.
   */
  default float largestPosterior() {
    return Float.POSITIVE_INFINITY;
  }

  /**
   * Updates a block row, whose first block has this number. It moves each column, as it is rotated
   * for this row, to a spare one.
   */
  void update(int[] columns, int[] rotations, int[] spares, int firstBlock);

  boolean satisfied(int[] columns, int[] rotations);
}
