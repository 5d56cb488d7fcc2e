package org.ldpcfit.workflow.measure;

import java.util.concurrent.CancellationException;

/** A simulation was cancelled. What it had counted is saved, and is here too. */
public final class Interrupted extends CancellationException {
  private static final long serialVersionUID = 1;

  private final transient Curve curve;

  Interrupted(Curve curve, CancellationException cause) {
    super(cause.getMessage());
    this.curve = curve;
    initCause(cause);
  }

  public Curve curve() {
    return curve;
  }
}
