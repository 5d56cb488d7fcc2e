package org.ldpcfit.optimizer.internal.degrees;

import java.util.Optional;
import org.ldpcfit.optimizer.Design;
import org.ldpcfit.receiver.Modem;
import org.ldpcfit.receiver.Receiver;
import org.ldpcfit.receiver.Settings;
import org.ldpcfit.se.Finding;
import org.ldpcfit.se.Link;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.Parameter;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.evolution.CodeEvolution;

/** The iterations that a design's receiver needs at one SNR, at infinite length. */
public record Forecast(Snr snr, int iterations) {
  /** Without a budget, iterations are predicted this far above the threshold. */
  private static final double WORKING_MARGIN_DB = 0.5;

  private static final int MOST_ITERATIONS = 2000;

  /** A code needs OAMP if it does not decode in MAMP's iterations this far above its threshold. */
  private static final double ALLOWED_DB = 1;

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

  /** A warning if this code's threshold is out of reach in the iterations that MAMP has. */
  public static Optional<Note> ofMamp(CodeEvolution code, Design.Fit fit, Modem modem) {
    Snr snr = fit.threshold().plusDb(ALLOWED_DB);
    int most = Settings.DEFAULT.iterations();
    if (!isUnlimitedMamp(fit.link(), modem)
        || code.iterations(fit.link(), snr, modem.detecting(most)).isPresent()) {
      return Optional.empty();
    }
    return Optional.of(
        Finding.CODE_NEEDS_OAMP.of(most, snr.db(), Parameter.RECEIVER.is(Receiver.OAMP)));
  }

  private static boolean isUnlimitedMamp(Link link, Modem modem) {
    return modem.receiver() == Receiver.MAMP
        && modem.iteratesOn(link)
        && modem.detections().isEmpty();
  }
}
