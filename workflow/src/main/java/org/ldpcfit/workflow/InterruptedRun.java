package org.ldpcfit.workflow;

import java.util.function.Supplier;
import org.ldpcfit.workflow.measure.Interrupted;

/** A job or a comparison was cancelled. What it had counted is saved, and is here too. */
public final class InterruptedRun extends Interrupted {
  private static final long serialVersionUID = 1;

  private InterruptedRun(Interrupted cause) {
    super(cause.curve(), cause);
  }

  static <T> T ifInterrupted(Supplier<T> work) {
    try {
      return work.get();
    } catch (Interrupted interrupted) {
      throw new InterruptedRun(interrupted);
    }
  }

  /**
   * @deprecated use {@link #curve}
   */
  @Deprecated
  public Result result() {
    return new Result(curve());
  }
}
