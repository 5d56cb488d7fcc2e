package org.ldpcfit.receiver.internal.detect;

/**
 * When an iterating receiver gives up.
 *
 * @param patience a frame has stalled when this many iterations have not lowered its MSE by 0.5%
 */
public record Stopping(int mostIterations, int patience) {
  public static final int USUAL_PATIENCE = 40;
  private static final double PROGRESS = 0.995;

  Watch watch() {
    return new Watch(this);
  }

  /** Follows one frame. */
  static final class Watch {
    private final Stopping rule;
    private double lowestMse = Double.POSITIVE_INFINITY;
    private int count;
    private int lastProgress;

    private Watch(Stopping rule) {
      this.rule = rule;
    }

    /** Takes the MSE of each iteration in turn. */
    boolean givesUpAt(double mse) {
      count++;
      if (mse < PROGRESS * lowestMse) {
        lowestMse = mse;
        lastProgress = count;
      }
      return count == rule.mostIterations || count - lastProgress >= rule.patience;
    }
  }
}
