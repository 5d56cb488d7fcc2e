package org.ldpcfit.workflow.measure;

import org.ldpcfit.receiver.Budget;
import org.ldpcfit.se.Require;

/** Part {@code index} of {@code count}, from 1, of a fixed number of frames at each SNR. */
record Shard(int index, int count, long totalFrames) {
  Shard {
    Require.between("the number of shards", count, 1, 100_000);
    Require.between("the shard's number", index, 1, count);
    Require.that(
        totalFrames >= count, "%d frames cannot be split into %d shards", totalFrames, count);
  }

  long firstFrame() {
    return boundary(index - 1);
  }

  /** The frames that this shard simulates. */
  Budget budget() {
    return Budget.ofFrames(boundary(index) - firstFrame());
  }

  private long boundary(int before) {
    return totalFrames / count * before + Math.min(before, totalFrames % count);
  }
}
