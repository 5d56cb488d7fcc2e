package org.ldpcfit.workflow;

import org.ldpcfit.receiver.Budget;
import org.ldpcfit.se.Require;
import org.ldpcfit.workflow.measure.Recording;

/**
 * Part {@code index} of {@code count}, from 1, of a fixed number of frames at each SNR.
 *
 * @deprecated use {@link Recording#asShard}
 */
@Deprecated
public record Shard(int index, int count, long totalFrames) {
  public Shard {
    Require.between("the number of shards", count, 1, 100_000);
    Require.between("the shard's number", index, 1, count);
    Require.that(
        totalFrames >= count, "%d frames cannot be split into %d shards", totalFrames, count);
  }

  public Budget budget() {
    return Budget.ofFrames(totalFrames / count + (index <= totalFrames % count ? 1 : 0));
  }
}
