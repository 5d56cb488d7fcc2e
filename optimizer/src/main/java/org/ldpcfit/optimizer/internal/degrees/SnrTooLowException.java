package org.ldpcfit.optimizer.internal.degrees;

import org.ldpcfit.se.InfeasibleException;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.text.Text;

/** Even the code of the lowest rate has its threshold above the SNR that was asked for. */
public final class SnrTooLowException extends InfeasibleException {
  private static final long serialVersionUID = 1;

  private final double lowestDb;

  public SnrTooLowException(String codes, Snr asked, double lowestDb) {
    super(
        "no %s decodes at %s dB; the lowest SNR that works is %.2f dB",
        codes, Text.number(asked.db()), Math.ceil(100 * lowestDb) / 100);
    this.lowestDb = lowestDb;
  }

  public double lowestDb() {
    return lowestDb;
  }
}
