package org.ldpcfit.se;

import java.util.Optional;
import org.ldpcfit.se.internal.text.Require;

/**
 * The signal-to-noise ratio 1/σ², for unit-power symbols and tr(AᴴA)/N = 1. On 3GPP's channels it
 * is theirs, at each receive antenna, where tr(AᴴA)/M = 1.
 */
public record Snr(double db) {
  public static final double LOWEST_DB = -100;
  public static final double HIGHEST_DB = 100;

  /** No receiver needs so much, so a search that gets there has found nothing. */
  public static final Snr UNREACHED = new Snr(60);

  public Snr {
    Require.between("the SNR in dB", db, LOWEST_DB, HIGHEST_DB);
    db += 0.0; // -0 dB and 0 dB must be one point
  }

  public static Snr ofDb(double db) {
    return new Snr(db);
  }

  /** Of any number of decibels, held to the range that an SNR may have. */
  public static Snr nearest(double db) {
    return new Snr(Math.max(LOWEST_DB, Math.min(HIGHEST_DB, db)));
  }

  /** The SNR at which each information bit has the given Eb/N0. */
  public static Snr ofEbN0Db(double ebn0Db, double informationBitsPerSymbol) {
    return new Snr(ebn0Db + 10 * Math.log10(informationBitsPerSymbol));
  }

  /** Empty from {@link #UNREACHED} up. */
  public static Optional<Snr> upTo60Db(double db) {
    return db < UNREACHED.db ? Optional.of(new Snr(db)) : Optional.empty();
  }

  public double ratio() {
    return Math.pow(10, db / 10);
  }

  public double noiseVariance() {
    return 1 / ratio();
  }

  public double ebn0Db(double informationBitsPerSymbol) {
    // Rounded, so that a table holds 0 and not 1e-16.
    return Math.round(1e12 * (db - 10 * Math.log10(informationBitsPerSymbol))) / 1e12;
  }

  public Snr plusDb(double stepDb) {
    return new Snr(db + stepDb);
  }
}
