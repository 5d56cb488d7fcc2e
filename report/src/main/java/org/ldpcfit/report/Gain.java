package org.ldpcfit.report;

import java.util.OptionalDouble;
import org.ldpcfit.receiver.RequiredSnr;
import org.ldpcfit.se.internal.text.Text;

/**
 * How much less SNR one code needs than another, in dB, with a 95% interval. Where either code has
 * only a bound, so has the gain: {@code db} is then empty, and an end may be infinite.
 */
public record Gain(OptionalDouble db, double lowDb, double highDb) {
  /** The two searches' errors are taken as independent. */
  public static Gain of(RequiredSnr code, RequiredSnr other) {
    if (code.snr().isEmpty() || other.snr().isEmpty()) {
      return new Gain(
          OptionalDouble.empty(), other.lowDb() - code.highDb(), other.highDb() - code.lowDb());
    }
    double gain = other.db() - code.db();
    return new Gain(
        OptionalDouble.of(gain),
        gain - Math.hypot(other.db() - other.lowDb(), code.highDb() - code.db()),
        gain + Math.hypot(other.highDb() - other.db(), code.db() - code.lowDb()));
  }

  /** As the end of a sentence that begins with the code. */
  String over(String other) {
    if (db.isEmpty()) {
      return lowDb > 0
          ? Text.format("gains at least %.2f dB over %s", lowDb, other)
          : highDb < 0
              ? Text.format("loses at least %.2f dB to %s", -highDb, other)
              : "could not be ranked against " + other;
    }
    if (Double.isInfinite(highDb - lowDb)) {
      return Text.format(
          "may gain %.2f dB over %s, which the frames are too few to bound",
          db.getAsDouble(), other);
    }
    if (lowDb < 0 && highDb > 0) {
      return Text.format(
          "is level with %s: its gain is %.2f dB (95%% interval %.2f to %.2f)",
          other, db.getAsDouble(), lowDb, highDb);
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
