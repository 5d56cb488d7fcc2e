package org.ldpcfit.receiver.internal.linear;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.simple.RandomSource;
import org.ldpcfit.se.internal.channel.Spectrum;
import org.ldpcfit.se.internal.numeric.GaussRule;

/** Stochastic Lanczos quadrature: a spectrum from a few dozen products, with no decomposition. */
public final class Lanczos {
  private static final int STEPS = 20;

  /** Probes are added until they hold about this many entries; the relative error is 1/√this. */
  private static final int PROBE_ENTRIES = 16_000;

  /** The largest Ritz value lies below the largest eigenvalue, and MAMP needs a bound above it. */
  private static final double SAFETY = 1.02;

  private Lanczos() {}

  /** The known spectrum, or else an estimate. */
  public static Spectrum spectrumOf(ChannelOperator operator) {
    return operator.knownSpectrum().orElseGet(() -> estimate(operator));
  }

  static Spectrum estimate(ChannelOperator operator) {
    int probes = 2 * Math.min(32, 1 + PROBE_ENTRIES / (2 * operator.inputs()));
    var current =
        new ComplexMatrix(operator.inputs(), probes)
            .addNoise(1, RandomSource.XO_SHI_RO_256_PP.create(0L));
    var previous = new ComplexMatrix(operator.inputs(), probes);
    var next = new ComplexMatrix(operator.inputs(), probes);
    var image = new ComplexMatrix(operator.outputs(), probes);
    double[] diagonal = new double[STEPS];
    double[] offDiagonal = new double[STEPS];
    // The probes advance as one long vector, whose spectral measure is the mean of theirs.
    current.mix(1 / Math.sqrt(current.dot(current)), 0, current);
    int steps = 0;
    double coupling = 0;
    do {
      operator.forward(current, image);
      operator.adjoint(image, next);
      next.mix(1, -coupling, previous);
      diagonal[steps] = next.dot(current);
      next.mix(1, -diagonal[steps], current);
      coupling = Math.sqrt(next.dot(next));
      offDiagonal[steps++] = coupling;
      previous.set(current);
      current.mix(0, 1 / coupling, next);
    } while (steps < STEPS && coupling > 1e-3);
    return calibrated(
        GaussRule.ofTridiagonal(
            Arrays.copyOf(diagonal, steps), Arrays.copyOf(offDiagonal, steps - 1)));
  }

  /**
   * The mean eigenvalue is known to be 1. Tilting the weights to match removes much of the noise.
   */
  private static Spectrum calibrated(GaussRule rule) {
    int size = rule.nodes().length;
    double[] nodes =
        Arrays.copyOf(Arrays.stream(rule.nodes()).map(s -> Math.max(0, s)).toArray(), size + 1);
    double[] weights = Arrays.copyOf(rule.weights(), size + 1);
    double mean = IntStream.range(0, size).mapToDouble(i -> weights[i] * nodes[i]).sum();
    double variance =
        IntStream.range(0, size).mapToDouble(i -> weights[i] * Math.pow(nodes[i] - mean, 2)).sum();
    double tilt = variance > 1e-9 ? (1 - mean) / variance : 0;
    Arrays.setAll(weights, i -> weights[i] * Math.max(0, 1 + tilt * (nodes[i] - mean)));
    nodes[size] = SAFETY * Arrays.stream(nodes).max().orElseThrow();
    weights[size] = 1e-9;
    return Spectrum.of(nodes, weights);
  }
}
