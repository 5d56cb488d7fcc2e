package org.ldpcfit.optimizer;

import java.util.Optional;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.se.Snr;

/** The iterations that a design's receiver needs at one SNR, at infinite length. */
public record Forecast(Snr snr, int iterations) {
  /** Without a budget, iterations are predicted this far above the threshold. */
  private static final double WORKING_MARGIN_DB = 0.5;

  private static final int MOST_ITERATIONS = 2000;

  /**
   * At the threshold within a budget, or without one half a decibel above it. Empty for a receiver
   * that does not iterate.
   */
  public static Optional<Forecast> of(Design design, Design.Fit fit) {
    if (design.cascaded()) {
      return Optional.empty();
    }
    Modem modem = design.modem();
    boolean limited = modem.iterationsOn(fit.link()).isPresent();
    Snr snr = fit.threshold().plusDb(limited ? 1e-3 : WORKING_MARGIN_DB);
    return design
        .evolution()
        .iterations(fit.link(), snr, limited ? modem : modem.detecting(MOST_ITERATIONS))
        .stream()
        .mapToObj(count -> new Forecast(snr, count))
        .findAny();
  }
}
