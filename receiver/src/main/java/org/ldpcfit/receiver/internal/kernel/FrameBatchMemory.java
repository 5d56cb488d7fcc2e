package org.ldpcfit.receiver.internal.kernel;

/** The posteriors and messages of several frames, one in each vector lane. */
public interface FrameBatchMemory {
  /**
   * A Tanner graph, and whether each group of checks sees the changes of those before it.
   *
   * @param variables the variable of each edge, in groups of {@link CheckKernels#LANES} checks, and
   *     within a group edge by edge; {@code variableCount} stands for a bit that is certainly 0
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Shape(int[] variables, int variableCount, int largestGroup, boolean layered) {}

  int lanes();

  /** Starts a new frame in this lane. It uses up the LLRs, which are in the rule's own units. */
  void write(int lane, float[] llrs);

  void read(int lane, float[] llrs);

  /** Updates the group of checks that has these edges. */
  void update(int firstEdge, int edges);

  /** Follows the last group of each sweep. */
  void endSweep();

  /** A bit for each frame that fails a check of this group. */
  int failing(int firstEdge, int edges);
}
