package org.ldpcfit.receiver.internal.frames;

import java.io.Serializable;
import org.ldpcfit.se.internal.text.Require;

/**
 * How a count of errors is spread over channel draws. Frames of one draw tend to fail together, and
 * bits of one frame always do, so only the draws are independent.
 *
 * @param squares the sum, over draws, of the squared errors in each
 * @param first the errors in the first draw, which an earlier run may share
 * @param last the errors in the last draw, which a later run may share
 */
public record Bursts(long squares, long first, long last) implements Serializable {
  public Bursts {
    Require.that(
        squares >= 0 && first >= 0 && last >= 0, "these error counts contradict each other");
  }

  /** The worst case for a total of which only that is known: every burst is as large as can be. */
  public static Bursts atWorst(long errors, long largest) {
    long burst = Math.min(errors, largest);
    return new Bursts(errors * burst, burst, burst);
  }

  /** Appends a run that begins in this one's last draw. */
  public Bursts joined(Bursts next, boolean oneDraw, boolean nextOneDraw) {
    return new Bursts(
        squares + next.squares + 2 * last * next.first,
        oneDraw ? first + next.first : first,
        nextOneDraw ? last + next.last : next.last);
  }

  /** Appends a run that begins with a new draw. */
  public Bursts followedBy(Bursts next) {
    return new Bursts(squares + next.squares, first, next.last);
  }
}
