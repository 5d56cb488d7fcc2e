package org.ldpcfit.se.internal.signal;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleUnaryOperator;

/**
 * An MMSE function that is costly to evaluate, held as one Chebyshev series for each octave of
 * SINR. An octave is fitted on first use, with all below it. Integrating the series gives the
 * mutual information.
 */
public final class MmseTable {
  private static final int LOWEST_OCTAVE = -20;
  private static final int TERMS = 14;

  private final DoubleUnaryOperator exact;
  private final AtomicReferenceArray<Octave> octaves =
      new AtomicReferenceArray<>(Double.MAX_EXPONENT + 2 - LOWEST_OCTAVE);

  /** The series of the MMSE and of its integral, and the nats at the octave's two ends. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Octave(double[] series, double[] integral, double natsBefore, double natsAfter) {}

  public MmseTable(DoubleUnaryOperator exact) {
    this.exact = exact;
  }

  public double mmse(double sinr) {
    int octave = octaveOf(sinr);
    return Math.max(0, evaluate(octave(octave).series, position(octave, sinr)));
  }

  public double informationBits(double sinr) {
    int octave = octaveOf(sinr);
    Octave own = octave(octave);
    return Math.max(
            0, own.natsBefore + halfWidth(octave) * evaluate(own.integral, position(octave, sinr)))
        / Math.log(2);
  }

  private static int octaveOf(double sinr) {
    return Math.max(LOWEST_OCTAVE, Math.getExponent(sinr));
  }

  private static double start(int octave) {
    return octave == LOWEST_OCTAVE ? 0 : Math.scalb(1.0, octave);
  }

  private static double halfWidth(int octave) {
    return (start(octave + 1) - start(octave)) / 2;
  }

  private static double position(int octave, double sinr) {
    return (sinr - start(octave)) / halfWidth(octave) - 1;
  }

  private Octave octave(int octave) {
    Octave known = octaves.get(octave - LOWEST_OCTAVE);
    return known == null ? fitUpTo(octave) : known;
  }

  private synchronized Octave fitUpTo(int last) {
    double nats = 0;
    for (int octave = LOWEST_OCTAVE; octave <= last; octave++) {
      if (octaves.get(octave - LOWEST_OCTAVE) == null) {
        double[] series = fit(octave);
        double[] integral = integral(series);
        octaves.set(
            octave - LOWEST_OCTAVE,
            new Octave(series, integral, nats, nats + halfWidth(octave) * evaluate(integral, 1)));
      }
      nats = octaves.get(octave - LOWEST_OCTAVE).natsAfter;
    }
    return octaves.get(last - LOWEST_OCTAVE);
  }

  /** From the octave's start. */
  private static double[] integral(double[] series) {
    double[] padded = Arrays.copyOf(series, TERMS + 2);
    double[] integral = new double[TERMS + 1];
    for (int k = 1; k <= TERMS; k++) {
      integral[k] = (padded[k - 1] - padded[k + 1]) / (2 * k);
    }
    integral[0] = -2 * evaluate(integral, -1);
    return integral;
  }

  private double[] fit(int octave) {
    double[] series = new double[TERMS];
    for (int node = 0; node < TERMS; node++) {
      double angle = Math.PI * (node + 0.5) / TERMS;
      double value = exact.applyAsDouble(start(octave) + halfWidth(octave) * (1 + Math.cos(angle)));
      for (int k = 0; k < TERMS; k++) {
        series[k] += 2 * value * Math.cos(k * angle) / TERMS;
      }
    }
    return series;
  }

  /** Clenshaw's recurrence. */
  private static double evaluate(double[] series, double x) {
    double next = 0;
    double afterNext = 0;
    for (int k = series.length - 1; k > 0; k--) {
      double current = 2 * x * next - afterNext + series[k];
      afterNext = next;
      next = current;
    }
    return x * next - afterNext + series[0] / 2;
  }
}
