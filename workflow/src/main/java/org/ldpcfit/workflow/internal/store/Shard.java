package org.ldpcfit.workflow.internal.store;

import org.ldpcfit.receiver.Budget;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.internal.text.Require;

/** Part {@code index} of {@code count}, from 1, of a fixed number of frames at each SNR. */
public record Shard(int index, int count, long totalFrames) {
  public Shard {
    Require.between(Parameter.SHARD, "the number of shards", count, 1, 100_000);
    Require.between(Parameter.SHARD, "the shard's number", index, 1, count);
    Require.that(
        Parameter.SHARD,
        totalFrames >= count,
        "%d frames cannot be split into %d shards",
        totalFrames,
        count);
  }

  public long firstFrame() {
    return boundary(index - 1);
  }

  /** The frames that this shard simulates. */
  public Budget budget() {
    return Budget.ofFrames(boundary(index) - firstFrame());
  }

  private long boundary(int before) {
    return totalFrames / count * before + Math.min(before, totalFrames % count);
  }
}
