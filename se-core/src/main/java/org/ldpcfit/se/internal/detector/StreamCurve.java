package org.ldpcfit.se.internal.detector;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.numeric.Histogram;
import org.ldpcfit.se.internal.numeric.LogTable;
import org.ldpcfit.se.internal.numeric.Roots;
import org.ldpcfit.se.internal.numeric.Vectors;
import org.ldpcfit.se.internal.signal.Signal;

/**
 * The detector's curve without a precoder: the one SINR at which the signal carries what the
 * streams carry in the mean, ρ = I⁻¹(mean I(ρ_i)). It is cubic between the nodes of a grid of SNRs
 * and gains snr·u.
 */
final class StreamCurve extends DetectorCurve {
  /**
   * Where less information than this is lacking, its tables lose their digits. The lack then falls
   * exponentially.
   */
  private static final double SMALLEST_LACK = 1e-5;

  /** More than a continuous signal carries at any SNR. */
  private static final double MOST_BITS = 64;

  /** A stream that lacks so much less than the weakest, in the logarithm, adds nothing. */
  private static final double NEGLIGIBLE = -30;

  /** Of the SINR against the SNR, for a tangent beyond a ceiling. */
  private static final double FLATTEST_SLOPE = 0.05;

  private static final int LAST = StreamSinrs.STEPS - 1;

  private static final Map<Signal, LogTable> LOG_LACKS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final StreamSinrs streams;

  /**
   * By SINR, the logarithm of what a stream lacks of the signal's entropy. Unlike I it never
   * saturates.
   */
  private final LogTable logLack;

  /** ln(ρ/snr) by gain, for each SNR that was asked for. */
  private final AtomicReferenceArray<double[]> rows = new AtomicReferenceArray<>(StreamSinrs.STEPS);

  StreamCurve(StreamSinrs streams, Signal signal) {
    this.streams = streams;
    logLack = LOG_LACKS.computeIfAbsent(signal, StreamCurve::logLack);
  }

  private static LogTable logLack(Signal signal) {
    double entropy = Math.min(MOST_BITS, signal.entropyBits());
    DoubleUnaryOperator lack = sinr -> entropy - signal.informationBits(sinr);
    double knee = 1;
    while (knee < 0x1p40 && lack.applyAsDouble(1.25 * knee) > SMALLEST_LACK) {
      knee *= 1.25;
    }
    double last = knee;
    double lastLack = lack.applyAsDouble(last);
    double decay = signal.mmse(last) / Math.log(2) / lastLack;
    return new LogTable(
        -24,
        40,
        sinr ->
            sinr <= last
                ? Math.log(lack.applyAsDouble(sinr))
                : Math.log(lastLack) - decay * (sinr - last));
  }

  @Override
  public double sinr(double snr, double priorVariance) {
    double snrStep = Math.max(0, Math.min(LAST, StreamSinrs.stepOf(snr)));
    double gainStep = Math.max(0, StreamSinrs.stepOf(snr * priorVariance));
    return snr
        * Math.exp(
            cubic(
                snrStep,
                step -> {
                  double[] row = row(step);
                  return cubic(gainStep, gain -> row[gain]);
                }));
  }

  @Override
  public DoubleBinaryOperator requiredSnrDb(double ceilingDb) {
    return (sinr, mse) ->
        snrDb(
            10 * Math.log10(Math.max(1e-12, sinr)),
            mse / Math.max(1e-9, 1 - sinr * mse),
            ceilingDb);
  }

  @Override
  public double cleanSinrDb(double snrDb) {
    return sinrDb(snrDb, 0);
  }

  @Override
  public double snrDbForCleanSinr(double sinrDb) {
    return Double.isFinite(sinrDb) ? snrDb(sinrDb, 0, Snr.HIGHEST_DB) : sinrDb;
  }

  private double sinrDb(double snrDb, double priorVariance) {
    return 10 * Math.log10(sinr(Math.pow(10, snrDb / 10), priorVariance));
  }

  private double snrDb(double sinrDb, double priorVariance, double ceilingDb) {
    double highestDb = sinrDb(ceilingDb, priorVariance);
    if (highestDb < sinrDb) {
      return ceilingDb
          + (sinrDb - highestDb)
              / Math.max(FLATTEST_SLOPE, highestDb - sinrDb(ceilingDb - 1, priorVariance));
    }
    return Roots.ofRising(
        db -> sinrDb(db, priorVariance) - sinrDb,
        Math.min(ceilingDb, sinrDb) - 1,
        ceilingDb,
        1e-11);
  }

  private double[] row(int snrStep) {
    double[] row = rows.get(snrStep);
    if (row == null) {
      double snr = StreamSinrs.valueAt(snrStep);
      row =
          IntStream.rangeClosed(0, LAST)
              .mapToDouble(gain -> Math.log(equivalentShare(streams.shares(gain), snr)))
              .toArray();
      rows.set(snrStep, row);
    }
    return row;
  }

  private double equivalentShare(Histogram streamShares, double snr) {
    double[] shares = streamShares.values();
    double weakest = logLack.at(snr * shares[0]);
    double lack = 0;
    for (int i = 0; i < shares.length; i++) {
      double relative = logLack.at(snr * shares[i]) - weakest;
      if (relative < NEGLIGIBLE) {
        break;
      }
      lack += streamShares.shares()[i] * Math.exp(relative);
    }
    // The mean bounds it, and is its value where the SINRs are too small for the table.
    return Math.min(
        Vectors.dot(shares, streamShares.shares()),
        logLack.whereItFallsTo(weakest + Math.log(lack)) / snr);
  }

  /** Catmull and Rom's curve through the nodes of the grid, and straight beyond the last. */
  private static double cubic(double step, IntToDoubleFunction node) {
    int left = (int) Math.min(LAST - 1, step);
    double t = step - left;
    double from = node.applyAsDouble(left);
    double to = node.applyAsDouble(left + 1);
    if (left == LAST - 1) {
      return from + t * (to - from);
    }
    double before = node.applyAsDouble(Math.max(0, left - 1));
    double after = node.applyAsDouble(left + 2);
    return from
        + t
            / 2
            * (to
                - before
                + t
                    * (2 * before
                        - 5 * from
                        + 4 * to
                        - after
                        + t * (3 * (from - to) + after - before)));
  }
}
