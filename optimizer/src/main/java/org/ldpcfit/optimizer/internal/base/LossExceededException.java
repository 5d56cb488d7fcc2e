package org.ldpcfit.optimizer.internal.base;

import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.internal.text.Text;

/** No code that was found keeps the bound on its {@link AwgnLoss}. */
public final class LossExceededException extends InfeasibleException {
  private static final long serialVersionUID = 1;

  private final double smallestLossDb;

  public LossExceededException(double boundDb, double smallestLossDb) {
    super(
        "no code was found that loses at most %s dB to 5G on AWGN; the smallest loss that was"
            + " reached is %.2f dB",
        Text.number(boundDb), Math.ceil(100 * smallestLossDb) / 100);
    this.smallestLossDb = smallestLossDb;
  }

  public double smallestLossDb() {
    return smallestLossDb;
  }
}
