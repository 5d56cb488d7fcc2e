package org.ldpcfit.receiver;

import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.internal.text.Require;

/**
 * When a point is finished: at this many frames or this many frame errors, whichever comes first.
 */
public record Budget(long maxFrames, long frameErrors) {
  public static final Budget DEFAULT = new Budget(1000, 100);

  public Budget {
    Require.between(Parameter.MAX_FRAMES, "the number of frames", (double) maxFrames, 1, 1e15);
    Require.that(
        Parameter.FRAME_ERRORS,
        frameErrors >= 1,
        "the number of frame errors must be at least 1, not %d",
        frameErrors);
  }

  /** Exactly this many frames. */
  public static Budget ofFrames(long frames) {
    return new Budget(frames, Long.MAX_VALUE);
  }

  public boolean isSpentBy(ErrorCount count) {
    return count.frames() >= maxFrames || count.frameErrors() >= frameErrors;
  }

  /** The FER at the frame that spent this budget, as far as the listed failures tell it. */
  public double ferOf(ErrorCount count) {
    long failures = 0;
    for (long failed : count.failedFrames()) {
      long sent = failed - count.firstFrame() + 1;
      if (sent > maxFrames) {
        return (double) failures / maxFrames;
      }
      if (++failures == frameErrors) {
        return (double) failures / sent;
      }
    }
    return failures < count.frameErrors()
        ? count.fer()
        : (double) failures / Math.min(count.frames(), maxFrames);
  }
}
