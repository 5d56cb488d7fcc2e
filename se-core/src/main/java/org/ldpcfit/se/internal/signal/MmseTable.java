package org.ldpcfit.se.internal.signal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;

/**
 * An MMSE function that is costly to evaluate, held as one Chebyshev series for each octave of
 * SINR. Octaves are fitted on first use. Integrating the series gives the mutual information.
 */
public final class MmseTable {
  private static final int LOWEST_OCTAVE = -20;
  private static final int TERMS = 14;

  private final DoubleUnaryOperator exact;
  private final Map<Integer, double[]> octaves = new ConcurrentHashMap<>();

  public MmseTable(DoubleUnaryOperator exact) {
    this.exact = exact;
  }

  public double mmse(double sinr) {
    int octave = octaveOf(sinr);
    return Math.max(0, evaluate(series(octave), position(octave, sinr)));
  }

  public double informationBits(double sinr) {
    int last = octaveOf(sinr);
    double nats = area(last, position(last, sinr));
    for (int octave = LOWEST_OCTAVE; octave < last; octave++) {
      nats += area(octave, 1);
    }
    return Math.max(0, nats) / Math.log(2);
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

  private double area(int octave, double upTo) {
    double[] series = Arrays.copyOf(series(octave), TERMS + 2);
    double[] integral = new double[TERMS + 1];
    for (int k = 1; k <= TERMS; k++) {
      integral[k] = (series[k - 1] - series[k + 1]) / (2 * k);
    }
    return halfWidth(octave) * (evaluate(integral, upTo) - evaluate(integral, -1));
  }

  private double[] series(int octave) {
    return octaves.computeIfAbsent(octave, this::fit);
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
