package org.ldpcfit.receiver.internal.decode;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;
import org.ldpcfit.se.Constellation;
import org.ldpcfit.se.internal.signal.BernoulliGaussian;
import org.ldpcfit.se.internal.signal.Signal;

/** Independent symbols of any signal. */
public final class UncodedSymbols implements SymbolSource {
  private static final int MOST_BITS = 8;

  private final Signal signal;
  private final @Nullable Demodulator demodulator;
  private final float[] noPriors;

  public UncodedSymbols(Signal signal, int symbols) {
    this.signal = signal;
    this.demodulator =
        signal instanceof Constellation points ? new PointDemodulator(points, symbols) : null;
    this.noPriors = new float[MOST_BITS * symbols];
  }

  @Override
  public void transmit(UniformRandomProvider random, ComplexMatrix symbols) {
    symbols.clear();
    if (signal instanceof Constellation points) {
      for (int i = 0; i < symbols.data.length; i += 2) {
        int label = 0;
        for (double rest = random.nextDouble();
            label < points.size() - 1 && rest >= points.probability(label);
            label++) {
          rest -= points.probability(label);
        }
        symbols.data[i] = (float) points.real(label);
        symbols.data[i + 1] = (float) points.imaginary(label);
      }
    } else if (signal instanceof BernoulliGaussian sparse) {
      symbols.addNoise(1 / sparse.activity(), random);
      for (int i = 0; i < symbols.data.length; i += 2) {
        if (random.nextDouble() >= sparse.activity()) {
          Arrays.fill(symbols.data, i, i + 2, 0);
        }
      }
    }
  }

  @Override
  public double estimate(Observation observation, ComplexMatrix means) {
    ComplexMatrix received = observation.symbols();
    Variances variances = observation.variances();
    if (demodulator == null) {
      return shrink(
          ((BernoulliGaussian) signal).activity(), received.data, variances.mean(), means.data);
    }
    demodulator.observe(received.data, variances);
    return demodulator.estimate(noPriors, noPriors, means.data);
  }

  private static double shrink(double activity, float[] received, double variance, float[] means) {
    double gain = 1 / (1 + activity * variance);
    double sum = 0;
    for (int i = 0; i < received.length; i += 2) {
      double energy = received[i] * received[i] + received[i + 1] * received[i + 1];
      double active =
          1 / (1 + (1 - activity) / (activity * (1 - gain)) * Math.exp(-gain * energy / variance));
      means[i] = (float) (active * gain * received[i]);
      means[i + 1] = (float) (active * gain * received[i + 1]);
      sum += active * gain * (variance + (1 - active) * gain * energy);
    }
    return 2 * sum / received.length;
  }
}
