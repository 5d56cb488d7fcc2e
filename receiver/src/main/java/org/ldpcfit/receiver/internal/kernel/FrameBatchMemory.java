package org.ldpcfit.receiver.internal.kernel;

/** The posteriors and messages of several frames, one in each vector lane. */
public interface FrameBatchMemory {
  int lanes();

  /** Starts a new frame in this lane. It uses up the base-2 LLRs. */
  void write(int lane, float[] llrs);

  void read(int lane, float[] llrs);

  /** Updates the group of checks that has these edges. */
  void update(int firstEdge, int edges);

  /** Follows the last group of each sweep. */
  void endSweep();

  /** A bit for each frame that fails a check of this group. */
  int failing(int firstEdge, int edges);
}
