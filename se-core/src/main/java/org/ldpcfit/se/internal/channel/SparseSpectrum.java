package org.ldpcfit.se.internal.channel;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.ldpcfit.se.internal.numeric.GaussRule;

/**
 * The eigenvalues of sparse matrices by stochastic Lanczos quadrature (Ubaru, Chen and Saad, 2017).
 * Each <em>probe</em> is a vector of random phases. A few dozen products turn it into a quadrature
 * rule, and the mean of those rules is the spectrum.
 *
 * @param each of each matrix, at unit power
 * @param errorDb twice the standard error of the SNR at which the pooled spectrum carries a rate
 */
record SparseSpectrum(List<Spectrum> each, Spectrum pooled, int probes, double errorDb) {
  /** They resolve eigenvalues down to about a thousandth of the mean. */
  private static final int STEPS = 64;

  /** In all probes together. The error goes as one over the root of this. */
  private static final int PROBE_ENTRIES = 400_000;

  /** Each costs a small decomposition, which for a small matrix outweighs its products. */
  private static final int MOST_PROBES = 160;

  /** The probes of each matrix form so many groups, whose scatter gives the error. */
  private static final int GROUPS = 4;

  private static final double MERGED_RATIO = 1.04;

  /**
   * The largest node lies a little below the largest eigenvalue, and MAMP needs a bound above it.
   */
  private static final double SAFETY = 1.05;

  private static final double USUAL_SNR = 10;

  static SparseSpectrum of(List<SparseMatrix> matrices) {
    SparseMatrix first = matrices.get(0);
    int side = Math.min(first.rows(), first.columns());
    int perMatrix =
        GROUPS * (1 + Math.min(MOST_PROBES, PROBE_ENTRIES / side) / GROUPS / matrices.size());
    List<List<GaussRule>> rules =
        matrices.parallelStream().map(matrix -> probe(matrix, perMatrix)).toList();
    double filled = (double) side / first.columns();
    Spectrum pooled = mean(rules.stream().flatMap(List::stream).toList(), filled);
    int groups = matrices.size() > 1 ? GROUPS : perMatrix;
    var errorsDb = new SummaryStatistics();
    for (int group = 0; group < groups; group++) {
      int own = group;
      Spectrum part =
          mean(
              rules.stream()
                  .flatMap(
                      all ->
                          IntStream.range(0, perMatrix)
                              .filter(i -> i % groups == own)
                              .mapToObj(all::get))
                  .toList(),
              filled);
      errorsDb.addValue(
          10
              / Math.log(10)
              * part.mean(s -> Math.log1p(USUAL_SNR * s))
              / (1 - pooled.unresolvedShare(USUAL_SNR)));
    }
    // A blocked matrix has no spectrum, and whatever is sent through it is lost.
    return new SparseSpectrum(
        IntStream.range(0, matrices.size())
            .mapToObj(i -> matrices.get(i).power() > 0 ? mean(rules.get(i), filled) : pooled)
            .toList(),
        pooled,
        perMatrix * matrices.size(),
        2 * errorsDb.getStandardDeviation() / Math.sqrt(groups));
  }

  /** On the smaller of AᴴA and AAᴴ, since the other only has more zeros. */
  private static List<GaussRule> probe(SparseMatrix matrix, int count) {
    SparseMatrix adjoint = matrix.adjoint();
    boolean wide = matrix.rows() < matrix.columns();
    // Matrices that shared their probes would share their errors too.
    long seed = Arrays.hashCode(matrix.values());
    return IntStream.range(0, count)
        .parallel()
        .mapToObj(
            probe ->
                rule(
                    wide ? adjoint : matrix,
                    wide ? matrix : adjoint,
                    new SplittableRandom(seed << Integer.SIZE | probe)))
        .toList();
  }

  private static GaussRule rule(SparseMatrix first, SparseMatrix second, SplittableRandom random) {
    float[] current = new float[2 * first.columns()];
    float[] previous = new float[current.length];
    float[] next = new float[current.length];
    float[] image = new float[2 * first.rows()];
    for (int i = 0; i < current.length; i++) {
      current[i] = (float) ((random.nextBoolean() ? 1 : -1) / Math.sqrt(current.length));
    }
    double[] diagonal = new double[STEPS];
    double[] couplings = new double[STEPS];
    int steps = 0;
    double coupling = 0;
    do {
      first.multiply(1, current, 0, image, 0);
      second.multiply(1, image, 0, next, 0);
      diagonal[steps] = energy(image);
      for (int i = 0; i < next.length; i++) {
        next[i] -= (float) (diagonal[steps] * current[i] + coupling * previous[i]);
      }
      coupling = Math.sqrt(energy(next));
      couplings[steps++] = coupling;
      for (int i = 0; i < next.length; i++) {
        previous[i] = current[i];
        current[i] = (float) (next[i] / coupling);
      }
    } while (steps < STEPS && coupling > 1e-4 * diagonal[0]);
    return GaussRule.ofTridiagonal(
        Arrays.copyOf(diagonal, steps), Arrays.copyOf(couplings, steps - 1));
  }

  private static double energy(float[] vector) {
    double sum = 0;
    for (float part : vector) {
      sum += part * part;
    }
    return sum;
  }

  /** The rules describe this share of the eigenvalues, and the others are zeros. */
  private static Spectrum mean(List<GaussRule> rules, double share) {
    double[] nodes =
        rules.stream()
            .flatMapToDouble(rule -> Arrays.stream(rule.nodes()))
            .map(node -> Math.max(0, node))
            .toArray();
    DoubleStream weights =
        rules.stream()
            .flatMapToDouble(rule -> Arrays.stream(rule.weights()))
            .map(weight -> share * weight / rules.size());
    return Spectrum.of(
            DoubleStream.concat(
                    Arrays.stream(nodes),
                    DoubleStream.of(0, SAFETY * Arrays.stream(nodes).max().orElseThrow()))
                .toArray(),
            DoubleStream.concat(weights, DoubleStream.of(1 - share, 1e-9)).toArray())
        .coarsened(MERGED_RATIO);
  }
}
