package org.ldpcfit.receiver.internal.frames;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.ldpcfit.receiver.Budget;
import org.ldpcfit.receiver.ErrorCount;
import org.ldpcfit.receiver.Frame;
import org.ldpcfit.se.Snr;

/** Somewhere that frames are simulated: this machine's threads, or a cluster. */
@FunctionalInterface
public interface FrameSource {
  /** Hands over frames {@code from..to−1} in order, until the consumer returns false. */
  void deliver(Snr snr, long from, long to, Predicate<Frame> consumer);

  /**
   * Continues a count until the budget is spent. The rule is applied in frame order, so the result
   * does not depend on how the work was split.
   */
  default ErrorCount extend(ErrorCount start, Budget budget, Consumer<ErrorCount> listener) {
    if (budget.isSpentBy(start)) {
      return start;
    }
    ErrorCount[] count = {start};
    long[] clock = {System.nanoTime()};
    deliver(
        start.snr(),
        start.nextFrame(),
        start.firstFrame() + budget.maxFrames(),
        frame -> {
          long now = System.nanoTime();
          count[0] = count[0].plus(frame, (now - clock[0]) / 1e9);
          clock[0] = now;
          listener.accept(count[0]);
          return !budget.isSpentBy(count[0]);
        });
    return count[0];
  }
}
