package org.ldpcfit.receiver.comparison;

import java.util.OptionalDouble;
import org.ldpcfit.receiver.RequiredSnr;
import org.ldpcfit.se.internal.text.Text;

/**
 * How much less SNR one code needs than another, in dB, with a 95% interval. There is none where
 * either code never reaches the target, and an end that the frames do not prove is infinite.
 */
public record Gain(OptionalDouble db, double lowDb, double highDb) {
  /** Codes are level if the whole interval lies so near to 0. */
  private static final double LEVEL_DB = 0.2;

  /** The two searches' errors are taken as independent. */
  public static Gain of(RequiredSnr code, RequiredSnr other) {
    if (code.snr().isEmpty() || other.snr().isEmpty()) {
      // How far a search went before it gave up says nothing of a code.
      return new Gain(OptionalDouble.empty(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    double gain = other.db() - code.db();
    return new Gain(
        OptionalDouble.of(gain),
        gain - Math.hypot(other.db() - other.lowDb(), code.highDb() - code.db()),
        gain + Math.hypot(other.highDb() - other.db(), code.db() - code.lowDb()));
  }

  /** As the end of a sentence that begins with the code. */
  public String over(String other) {
    if (db.isEmpty()) {
      return "has no gain to give against "
          + other
          + ", since the SNR for the target was not found for both";
    }
    if (Double.isInfinite(highDb - lowDb)) {
      return Text.format(
          "may gain %.2f dB over %s, which the frames are too few to bound",
          db.getAsDouble(), other);
    }
    if (lowDb < 0 && highDb > 0) {
      return Text.format(
          Math.max(-lowDb, highDb) <= LEVEL_DB
              ? "is level with %s: its gain is %.2f dB (95%% interval %.2f to %.2f)"
              : "may gain or lose against %s, and the frames do not decide it: the estimate is %.2f"
                  + " dB (95%% interval %.2f to %.2f)",
          other,
          db.getAsDouble(),
          lowDb,
          highDb);
    }
    return db.getAsDouble() >= 0
        ? Text.format(
            "gains %.2f dB over %s (95%% interval %.2f to %.2f)",
            db.getAsDouble(), other, lowDb, highDb)
        : Text.format(
            "loses %.2f dB to %s (95%% interval %.2f to %.2f)",
            -db.getAsDouble(), other, -highDb, -lowDb);
  }
}
