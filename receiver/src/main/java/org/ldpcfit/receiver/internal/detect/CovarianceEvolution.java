package org.ldpcfit.receiver.internal.detect;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ldpcfit.receiver.internal.decode.Denoiser;
import org.ldpcfit.receiver.internal.decode.Observation;
import org.ldpcfit.receiver.internal.decode.Variances;
import org.ldpcfit.receiver.internal.linear.ComplexMatrix;
import org.ldpcfit.se.Snr;
import org.ldpcfit.se.internal.channel.Spectrum;
import org.ldpcfit.se.internal.detector.MemoryFilter;

/**
 * The paper's covariance-matrix state evolution of MAMP, with damping. No channel is drawn.
 *
 * <p>The linear half is exact: the errors' covariances v_ij give the covariance of all of the
 * filter's outputs so far. The nonlinear half is sampled: the real denoiser sees the signal in
 * Gaussian noise that has just that covariance with the earlier noise.
 */
public final class CovarianceEvolution {
  private static final double RULE_ERROR = 1e-6;

  private final MemoryFilter filter;
  private final double noiseVariance;
  private final int iterations;

  /** v_ij of the damped estimates. */
  private final double[][] errorCovariance;

  /** G_i at each node, as it stood in each iteration. */
  private final List<double[][]> rowsByIteration = new ArrayList<>();

  /** The Cholesky factor of the outputs' covariance, and the white noise that it colours. */
  private final double[][] factor;

  private final List<ComplexMatrix> innovations = new ArrayList<>();

  public CovarianceEvolution(Spectrum spectrum, Snr snr, int iterations) {
    this.filter =
        MemoryFilter.of(spectrum.eigenvalues(), spectrum.weights(), RULE_ERROR)
            .apply(snr.noiseVariance());
    this.noiseVariance = snr.noiseVariance();
    this.iterations = iterations;
    errorCovariance = new double[iterations][iterations];
    factor = new double[iterations][iterations];
  }

  /** The MSE after each iteration, for a denoiser whose true symbols are {@code signal}. */
  public double[] run(ComplexMatrix signal, Denoiser denoiser, UniformRandomProvider random) {
    double samples = (double) signal.length * signal.count;
    double[] mse = new double[iterations];
    List<ComplexMatrix> errors = new ArrayList<>(List.of(signal.copy()));
    errors.get(0).mix(-1, 0, signal);
    var damping = new Damping();
    damping.reset(signal.dot(signal));
    ComplexMatrix means = signal.copy();
    for (int t = 0; t < iterations && !denoiser.finished(); t++) {
      for (int i = 0; i <= t; i++) {
        errorCovariance[t][i] = errors.get(0).dot(errors.get(t - i)) / samples;
        errorCovariance[i][t] = errorCovariance[t][i];
      }
      double variance = advanceFilter(t);
      ComplexMatrix observation = observe(signal, t, random);
      double posterior =
          denoiser.estimate(new Observation(observation, new Variances.Uniform(variance)), means);
      mse[t] = means.meanSquaredError(signal);
      ComplexMatrix error = signal.copy();
      AmpDetector.orthogonalise(observation, variance, means, posterior, error);
      error.mix(1, -1, signal);
      errors.add(0, error);
      Damping.blend(damping.admit(age -> error.dot(errors.get(age))), errors);
    }
    return mse;
  }

  private double advanceFilter(int t) {
    double[][] before = t == 0 ? new double[0][] : rowsByIteration.get(t - 1);
    MemoryFilter.Step step =
        filter.advance(
            Math.max(1e-12, errorCovariance[t][t]), weighted(before, errorCovariance[t]));
    double[][] rows = new double[t + 1][filter.size()];
    for (int i = 0; i <= t; i++) {
      for (int k = 0; k < filter.size(); k++) {
        rows[i][k] = i == t ? step.intake() : filter.decay(step, k) * before[i][k];
      }
    }
    rowsByIteration.add(rows);
    return step.variance();
  }

  /** Σ_i coefficients_i·G_i at each node. */
  private double[] weighted(double[][] rows, double[] coefficients) {
    return IntStream.range(0, filter.size())
        .mapToDouble(
            k ->
                IntStream.range(0, rows.length)
                    .mapToDouble(i -> coefficients[i] * rows[i][k])
                    .sum())
        .toArray();
  }

  private ComplexMatrix observe(ComplexMatrix signal, int t, UniformRandomProvider random) {
    double[] covariances = outputCovariances(t);
    innovations.add(new ComplexMatrix(signal.length, signal.count).addNoise(1, random));
    ComplexMatrix observation = signal.copy();
    for (int s = 0; s <= t; s++) {
      double rest = covariances[s];
      for (int j = 0; j < s; j++) {
        rest -= factor[t][j] * factor[s][j];
      }
      // Near the fixed point the outputs repeat, and the matrix is singular to rounding.
      factor[t][s] =
          s == t
              ? Math.sqrt(rest > 1e-7 * covariances[t] ? rest : 0)
              : factor[s][s] > 0 ? rest / factor[s][s] : 0;
      observation.mix(1, factor[t][s], innovations.get(s));
    }
    return observation;
  }

  /** Of output t with each output up to t: Σ_ij σ²·Σ s·G_i·G_j + v_ij·(Σ s²·G_i·G_j − p_i·p_j). */
  private double[] outputCovariances(int t) {
    double[][] rows = rowsByIteration.get(t);
    double[] gains = weighted(rows, DoubleStream.generate(() -> 1).limit(t + 1L).toArray());
    double[] covariances = new double[t + 1];
    for (int j = 0; j <= t; j++) {
      double[] withError = weighted(rows, errorCovariance[j]);
      double mean =
          IntStream.range(0, filter.size()).mapToDouble(k -> filter.weight(k) * withError[k]).sum();
      for (int s = j; s <= t; s++) {
        for (int k = 0; k < filter.size(); k++) {
          covariances[s] +=
              filter.weight(k)
                  * rowsByIteration.get(s)[j][k]
                  * (noiseVariance * gains[k] + filter.node(k) * withError[k] - mean);
        }
      }
    }
    return covariances;
  }
}
