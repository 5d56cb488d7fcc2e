package org.ldpcfit.se.internal.detector;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.ldpcfit.se.internal.numeric.GaussRule;

/**
 * The coefficients of MAMP's long-memory matched filter (Liu, Huang and Kurkoski, <i>Memory
 * AMP</i>, 2022). The filter replaces OAMP's matrix inverse by one step of a series in each
 * iteration:
 *
 * <pre>
 * u_t = θ_t·(λ†·I − AAᴴ)·u_{t−1} + ξ_t·(y − A·x_t)
 * r_t = Aᴴ·u_t + Σ_i p_i·x_i
 * </pre>
 *
 * <p>λ† is the middle of the spectrum, and θ_t = 1/(λ† + σ²/v_tt) makes the series converge. So u_t
 * weighs the residual of estimate i, at eigenvalue s of AAᴴ, with a polynomial G_i(s). With Σ_s for
 * the sum over eigenvalues divided by N, and v_ij for the covariances of the estimates' errors,
 *
 * <pre>
 * p_i = Σ_s s·G_i
 * v_γ = Σ_ij [σ²·Σ_s s·G_i·G_j + v_ij·(Σ_s s²·G_i·G_j − p_i·p_j)]
 * </pre>
 *
 * <p>These p_i make the error of r_t orthogonal to all earlier errors, and v_γ is its variance.
 * Each step picks the ξ_t that minimises v_γ, and scales all G_i so that Σ p_i = 1. That keeps r_t
 * unbiased and nothing overflows.
 *
 * <p>Every sum is an integral of a polynomial in s, so a short quadrature rule can stand in for the
 * spectrum. One running sum for each of its nodes then holds the whole past, and neither cost nor
 * memory grows with t.
 */
public final class MemoryFilter {
  private static final int MOST_NODES = 48;

  private final double noiseVariance;
  private final double centre;
  private final double[] nodes;
  private final double[] weights;

  /** Σ_i G_i at each node. */
  private final double[] gains;

  /** Σ_ij G_i·v_ij·G_j for each pair of nodes. */
  private final double[][] covariances;

  /**
   * The update u ← carry·(λ†·u − AAᴴu) + intake·z, and the error variance of the output.
   *
   * @param carry θ, scaled
   * @param intake ξ, scaled
   */
  public record Step(double carry, double intake, double variance) {}

  /**
   * The filters of one spectrum, by noise variance. Each rule gets enough nodes to integrate the
   * converged filter to about {@code ruleError}.
   */
  public static DoubleFunction<MemoryFilter> of(
      double[] eigenvalues, double[] masses, double ruleError) {
    int[] seen =
        IntStream.range(0, masses.length).filter(i -> eigenvalues[i] * masses[i] > 0).toArray();
    double[] support = Arrays.stream(seen).mapToDouble(i -> eigenvalues[i]).toArray();
    double lowest = Arrays.stream(support).min().orElseThrow();
    double highest = Arrays.stream(support).max().orElseThrow();
    // Every integral carries a factor s, so the rule is built for the measure s·dμ.
    var exact =
        new GaussRule(
            support, Arrays.stream(seen).mapToDouble(i -> eigenvalues[i] * masses[i]).toArray());
    // A search asks for thousands of SNRs, which share a few sizes.
    Map<Integer, GaussRule> rules = new ConcurrentHashMap<>();
    return noiseVariance -> {
      double root = Math.sqrt((highest + noiseVariance) / (lowest + noiseVariance));
      int size =
          (int)
              Math.min(
                  MOST_NODES, 2 + Math.log(ruleError) / (2 * Math.log((root - 1) / (root + 1))));
      GaussRule rule = rules.computeIfAbsent(size, nodes -> exact.lobatto(nodes, lowest, highest));
      return new MemoryFilter(noiseVariance, (lowest + highest) / 2, rule.nodes(), rule.weights());
    };
  }

  private MemoryFilter(double noiseVariance, double centre, double[] nodes, double[] weights) {
    this.noiseVariance = noiseVariance;
    this.centre = centre;
    this.nodes = nodes;
    this.weights = weights;
    gains = new double[nodes.length];
    covariances = new double[nodes.length][nodes.length];
  }

  /** A filter with this one's rule and no past. */
  public MemoryFilter restarted() {
    return new MemoryFilter(noiseVariance, centre, nodes, weights);
  }

  public int size() {
    return nodes.length;
  }

  /** λ†, the middle of the spectrum. */
  public double centre() {
    return centre;
  }

  public double node(int k) {
    return nodes[k];
  }

  public double weight(int k) {
    return weights[k];
  }

  /** What a step leaves of the past at node k. */
  public double decay(Step step, int k) {
    return step.carry * (centre - nodes[k]);
  }

  /** Takes in an estimate that sums up all earlier ones, so that v_ti = v_tt. */
  public Step advance(double variance) {
    return advance(variance, Arrays.stream(gains).map(gain -> gain * variance).toArray());
  }

  /**
   * Takes in a new estimate, with the weight that minimises the output's error.
   *
   * @param variance v_tt
   * @param withPast Σ_i G_i·v_ti at each node
   */
  public Step advance(double variance, double[] withPast) {
    double theta = 1 / (centre + noiseVariance / variance);
    double[] decays = Arrays.stream(nodes).map(s -> theta * (centre - s)).toArray();
    double pastGain = 0;
    double fresh = noiseVariance;
    double cross = 0;
    double past = 0;
    for (int k = 0; k < nodes.length; k++) {
      double weighted = weights[k] * decays[k];
      pastGain += weighted * gains[k];
      fresh += weights[k] * (nodes[k] - 1) * variance;
      cross += weighted * (noiseVariance * gains[k] + (nodes[k] - 1) * withPast[k]);
      past +=
          weighted
              * decays[k]
              * (noiseVariance * gains[k] * gains[k] + nodes[k] * covariances[k][k]);
      for (int l = 0; l < nodes.length; l++) {
        past -= weighted * weights[l] * decays[l] * covariances[k][l];
      }
    }
    // v_γ = keep²·past + 2·keep·intake·cross + intake²·fresh, least under keep·pastGain + intake =
    // 1.
    double spread = past - 2 * pastGain * cross + pastGain * pastGain * fresh;
    double keep = spread > 1e-12 * fresh ? (pastGain * fresh - cross) / spread : 0;
    double intake = 1 - keep * pastGain;
    double output = keep * keep * past + 2 * keep * intake * cross + intake * intake * fresh;
    var step = new Step(keep * theta, intake, Math.max(output, noiseVariance));
    remember(step, variance, withPast);
    return step;
  }

  private void remember(Step step, double variance, double[] withPast) {
    for (int k = 0; k < nodes.length; k++) {
      double decay = decay(step, k);
      for (int l = 0; l < nodes.length; l++) {
        double other = decay(step, l);
        covariances[k][l] =
            decay * other * covariances[k][l]
                + step.intake
                    * (decay * withPast[k] + other * withPast[l] + step.intake * variance);
      }
      gains[k] = decay * gains[k] + step.intake;
    }
  }
}
